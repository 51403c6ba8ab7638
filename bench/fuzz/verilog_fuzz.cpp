// The reader of preprocessed Verilog, through every rewriting step.
#include <algorithm>
#include <cstdint>
#include <cstdlib>

#include "base/error.hpp"
#include "verilog/rewrite/rewrite.hpp"
#include "verilog/text.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace lcdbench;
  const std::string source(reinterpret_cast<const char*>(data), size);
  const VerilogText text(source);
  if (text.edited() != source) std::abort();
  VectorNames vectors;
  for (const ModuleSpan& module : text.modules()) {
    for (std::size_t at = module.first; at < module.end; ++at)
      vectors[module.name].insert(text.name(at));
  }
  try {
    rewrite_translate_off(source);
    rewrite_dialects(source);
    rewrite_sensitivity(source);
    rewrite_simulator_habits(source);
    rewrite_procedural_z(source, vectors);
    rewrite_blocking_registers(source, vectors);
    rewrite_start_up(source);
    rewrite_forks(source);
    Outline outline;
    (size % 2 == 0 ? outline.vectors : outline.memories) = vectors;
    for (const auto& [module, names] : vectors) outline.modules.insert(module);
    rewrite_testbench_assignments(source, outline);
    rewrite_delayed_logic(source, outline);
    early_assignments(text, outline);
    has_uneven_delays(text);
    rewrite_part_writes(source, outline);
    if (!vectors.empty()) rewrite_net_as_port(source, vectors.begin()->first, {"", "db", 7, 0});
  } catch (const Error&) {
    // Statements nest too deep.
  }
  return 0;
}
