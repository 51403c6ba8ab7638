#include "harness/compile.hpp"

#include <dlfcn.h>

#include <algorithm>

#include "base/error.hpp"
#include "base/read_file.hpp"
#include "base/text.hpp"
#include "harness/templates.hpp"
#include "harness/toolchain.hpp"

namespace lcdbench {
namespace {

std::vector<std::string> verilator_arguments(const Design& design, Features features) {
  std::vector<std::string> arguments = split(
      "--cc -O3 --prefix Vtop --Mdir obj --top-module lcdbench_top --x-initial unique "
      "--x-assign unique --output-split 0 --timescale-override /1ps -Wno-lint -Wno-style "
      "-Wno-CONTASSREG -Wno-ENDLABEL -Wno-ZERODLY -Wno-PKGNODECL wrapper.sv rewritten.sv "
      "--timescale",
      ' ');
  arguments.push_back((design.time_unit.empty() ? "1ns" : design.time_unit) + "/1ps");
  arguments.emplace_back(features.timed ? "--timing" : "--no-timing");
  if (features.timed) arguments.emplace_back("--assert");
  if (features.waves) arguments.emplace_back("--trace-fst");
  return arguments;
}

void verilate(const Verilator& verilator, std::vector<std::string> arguments) {
  Completion run = verilator.run(arguments);
  if (run.status != 0 && contains(run.err, "BLKLOOPINIT")) {
    // A loop that sets an array with <= must be unrolled, however long it is.
    arguments.insert(arguments.end(), {"--unroll-count", "65536", "--unroll-stmts", "10000000"});
    run = verilator.run(arguments);
  }
  if (run.status != 0) verilator.reject(run);
}

/// If the code only looks for the clock's rise, and has only clocked logic with the gates behind
/// it, the name of its last level. The harness can then leave out the evaluation of each fall. Any
/// other use of the clock gives "".
std::string last_level_if_only_rises_count(const std::string& code) {
  const std::string last = "__Vtrigrprev__TOP__clock0";
  if (contains(code, "___act_") || contains(code, "___ico_")) return {};
  std::string dense;
  std::copy_if(code.begin(), code.end(), std::back_inserter(dense),
               [](char letter) { return letter != ' ' && letter != '\n'; });
  for (const std::string& known : {"((IData)(vlSelf->clock0)&(~(IData)(vlSelf->" + last + ")))",
                                   "vlSelf->" + last + "=vlSelf->clock0;",
                                   std::string("if(VL_UNLIKELY((vlSelf->clock0&0xfeU)))")}) {
    if (!contains(dense, known)) return {};
    for (std::size_t at = 0; (at = dense.find(known, at)) != std::string::npos;) {
      dense.erase(at, known.size());
    }
  }
  return contains(dense, "vlSelf->clock0") || contains(dense, "TOP.clock0") || contains(dense, last)
             ? ""
             : last;
}

std::string design_header(const fs::path& folder, std::size_t clocks, Features features) {
  std::vector<std::string> files;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder)) {
    if (entry.path().extension() == ".cpp") files.push_back(entry.path().filename());
  }
  std::sort(files.begin(), files.end());
  std::string header =
      fmt::format("#define LCDBENCH_CLOCK_COUNT {}\n#define LCDBENCH_CLOCKS", clocks);
  for (std::size_t i = 0; i < clocks; ++i) header += fmt::format(" &root->clock{},", i);
  header += features.waves ? "\n#define LCDBENCH_WAVES\n" : "\n";
  std::string fast_code;
  for (const std::string& file : files) {
    header += fmt::format("#include \"{}\"\n", file);
    if (!contains(file, "Slow") && file != "Vtop.cpp") fast_code += read_file(folder / file);
  }
  const std::string last_level = last_level_if_only_rises_count(fast_code);
  if (last_level.empty() || clocks != 1 || features.timed || features.waves) return header;
  // Inlining a large design into the loop would cost more build time than it saves.
  constexpr std::size_t kSmallCode = 200'000;
  return header + fmt::format("#define LCDBENCH_RISES_ONLY {}\n#define LCDBENCH_INLINING {}\n",
                              last_level,
                              fast_code.size() < kSmallCode ? "__attribute__((flatten))" : "");
}

}  // namespace

CompiledDesign compile_design(const Design& design, const Wrapping& wrapping, bool waves,
                              const Verilator& verilator) {
  const Wrapped wrapped = wrap_design(design, wrapping);
  const Features features = {design.timed, waves};
  const std::vector<std::string> arguments = verilator_arguments(design, features);
  const BuildCache cache(verilator.folder());
  const Toolchain toolchain(verilator, cache);
  const std::string key =
      content_key({toolchain.identity(), harness_templates().at("harness.cc"), wrapped.wrapper,
                   wrapped.design, join(arguments, "\n"), join(verilator.flags(), "\n")});

  CompiledDesign compiled = {nullptr, wrapped.layout};
  const auto build = [&](const fs::path& entry) {
    write_file(verilator.folder() / "wrapper.sv", wrapped.wrapper);
    write_file(verilator.folder() / "rewritten.sv", wrapped.design);
    verilate(verilator, arguments);
    const fs::path output = verilator.folder() / "obj";
    write_file(output / "design.h", design_header(output, wrapping.clocks.size(), features));
    toolchain.build(output, features, entry / "design.so");
    compiled.rebuilt = true;
  };
  for (;;) {
    void* library = dlopen((cache.entry(key, build) / "design.so").c_str(), RTLD_NOW | RTLD_LOCAL);
    void* interface = library != nullptr ? dlsym(library, "lcdbench_interface") : nullptr;
    if (interface != nullptr) {
      compiled.interface = static_cast<const LcdbenchInterface*>(interface);
      return compiled;
    }
    cache.discard(key);
    if (compiled.rebuilt) fail("cannot load the compiled design: {}", dlerror());
  }
}

}  // namespace lcdbench
