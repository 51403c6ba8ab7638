#include "sim/bench.hpp"

#include <algorithm>

#include "sim/master_clock.hpp"

namespace lcdbench {
namespace {

/// A testbench's signals as a board has them: what is inside the core is no pin, and neither is
/// what the testbench feeds to it, though `lcd_rs` and `lcd_data` may well be the names of both.
std::vector<Signal> as_on_a_board(const Outline& outline) {
  std::vector<Signal> signals = outline.signals;
  for (Signal& signal : signals) {
    signal.named_only = outline.outer_nets.count(signal.net) == 0;
    if (outline.host_nets.count(signal.net) != 0) signal.direction = Direction::input;
  }
  return signals;
}

/// A core's pins are its ports. Only in a testbench, which has no outputs, are inner nets searched.
Wiring wire_up(const Module& module, const Outline& outline, const std::vector<std::string>& pins) {
  std::vector<Signal> signals = outline.signals;
  const auto ports_end = signals.begin() + static_cast<std::ptrdiff_t>(outline.port_count);
  const bool core = std::any_of(signals.begin(), ports_end, [](const Signal& port) {
    return port.direction != Direction::input;
  });
  for (auto net = ports_end; net != signals.end(); ++net) net->named_only = core;
  if (core) return find_wiring(module, signals, pins);
  try {
    return find_wiring(module, as_on_a_board(outline), pins);
  } catch (const AmbiguousPin&) {
    throw;
  } catch (const Error&) {
    return find_wiring(module, signals, pins);
  }
}

Design load_top(const SimOptions& options, const Module& module, Verilator& verilator) {
  const Sources& sources = options.sources;
  if (sources.verilog.empty() && sources.vhdl.empty() && sources.top.empty()) {
    fail(
        "name the design's sources, as in: lcdbench sim my_lcd.v --module jhd162a --clock "
        "clk=50MHz");
  }
  return load_design(sources, verilator, [&](const Outline& outline) {
    try {
      wire_up(module, outline, options.run.pins);
      return true;
    } catch (const AmbiguousPin&) {
      return true;
    } catch (const Error&) {
      return false;
    }
  });
}

}  // namespace

Bench::Bench(const SimOptions& options, const Module& module, const fs::path& work)
    : folder(work),
      verilator(work / "verilator", options.sources.verilator_flags),
      design(load_top(options, module, verilator)),
      wiring(wire_up(module, design.outline, options.run.pins)),
      plan(plan_inputs(options, module.family(), design, wiring)) {
  const ClockChoice choice(design.outline, wiring, plan.clocks);
  Wrapping wrapping = {wiring, {}, !options.stimulus.empty(), choice.own_clocks()};
  std::vector<std::string> clock_names;
  for (const InputPlan::Clock& clock : plan.clocks) {
    wrapping.clocks.push_back(clock.bit);
    setup.clocks.push_back(clock.frequency);
    clock_names.push_back(clock.name);
  }
  if (!options.stimulus.empty()) {
    stimulus = std::make_unique<Stimulus>(options.stimulus, design.outline.ports(), clock_names);
  }
  note_idle_inputs(plan, design, wiring, stimulus ? stimulus->driven() : Taps{});
  compiled = compile_design(design, wrapping, options.design_waves, verilator);

  setup.inputs.resize(compiled.layout.input_words);
  for (const auto& [bit, level] : plan.constants) put(setup.inputs, bit, level);
  for (const auto& [bit, level] : plan.resets) put(setup.inputs, bit, level);
  setup.seed = options.seed;
  setup.folders = options.sources.search_folders();
  setup.waves_from = options.waves_from;
  setup.waves_to = options.waves_to;
  master_clock = choice.choose(compiled, setup, plan.choices);
}

void Bench::put(PortWords& words, PortBit bit, bool level) const {
  const std::size_t at = compiled.layout.inputs.at(bit.first) + bit.second;
  const std::uint32_t mask = 1U << at % 32;
  words[at / 32] = level ? words[at / 32] | mask : words[at / 32] & ~mask;
}

}  // namespace lcdbench
