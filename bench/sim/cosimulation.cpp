#include "sim/cosimulation.hpp"

#include <algorithm>

#include "lcdbench/systemc.hpp"
#include "os/worker.hpp"
#include "report/output_folder.hpp"
#include "rules/ledger.hpp"
#include "sim/read_probe.hpp"
#include "sim/runner.hpp"

namespace lcdbench {
namespace {

/// Runs a function as the one thread of a simulation.
class OneThread : public sc_core::sc_module {
 public:
  SC_HAS_PROCESS(OneThread);

  OneThread(const sc_core::sc_module_name& name, std::function<void()> body)
      : sc_module(name), body_(std::move(body)) {
    SC_THREAD(run_body);
    set_stack_size(std::size_t{64} << 20U);  // Verilator keeps wide values on the stack.
  }

  void run_to_end() const {
    sc_core::sc_start();
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  void run_body() {
    try {
      body_();
    } catch (const std::exception&) {
      failure_ = std::current_exception();
    }
  }

  std::function<void()> body_;
  std::exception_ptr failure_;
};

Conditions conditions_of(const Bench& bench, const SimOptions& options) {
  Conditions conditions = options.run.conditions;
  // After a warm restart, the display has had power for long.
  const bool warm = conditions.start != StartState::power_on;
  conditions.powered_for = conditions.powered_for.value_or(warm ? 1000_ms : Time{});
  conditions.unwired = bench.wiring.unwired;
  conditions.drivers_known = !bench.wiring.db_in[7] || bench.wiring.db_oe[7];
  conditions.clock = bench.master_clock;
  return conditions;
}

void judge_undriven_pins(const Bench& bench, Ledger& ledger) {
  const Outline& outline = bench.design.outline;
  for (int index = static_cast<int>(Pin::e); index < kPinCount; ++index) {
    const std::optional<std::size_t> signal = bench.wiring.pins.at(index).value_or(Tap{}).signal;
    if (!signal || outline.undriven.count(outline.signals[*signal].net) == 0) continue;
    const auto pin = static_cast<Pin>(index);
    ledger.violate(
        {Rule::unknown, Time{}, Time{}, role_of(pin),
         fmt::format("nothing drives {}, the {} pin; the model takes it as low",
                     outline.signals[*signal].name, label_of(pin)),
         fmt::format("drive it; or, if your tools or your board tie it low, add --pin {}=0",
                     role_of(pin)),
         mask_of(pin)});
  }
  ledger.give_context("");
}

void describe_run(const Bench& bench, const SimOptions& options, Outcome& outcome) {
  outcome.subject = bench.design.top;
  outcome.choices = bench.plan.choices;
  outcome.choices.emplace_back("pins", bench.wiring.summary);
  if (bench.stimulus) {
    for (const std::string& bus : bench.stimulus->buses()) outcome.choices.emplace_back("bus", bus);
  }
  if (options.seed != 0) {
    outcome.choices.emplace_back("registers",
                                 fmt::format("start at random (--seed {})", options.seed));
  }
  if (const StartState start = outcome.conditions.start; start != StartState::power_on) {
    outcome.choices.emplace_back("start", fmt::format("a warm restart, {}", start_name(start)));
  }
  for (const auto* notes : {&bench.design.notes, &bench.wiring.notes, &bench.plan.notes}) {
    outcome.notes.insert(outcome.notes.end(), notes->begin(), notes->end());
  }
}

void attach_logs(const Bench& bench, const fs::path& printed, Outcome& outcome) {
  write_file(bench.folder / output::kBuildLog, bench.design.log);
  outcome.logs.push_back(bench.folder / output::kBuildLog);
  if (printed.empty()) return;
  outcome.logs.push_back(printed);
  outcome.notes.push_back(fmt::format("what the design printed is in {}", output::kDesignLog));
}

}  // namespace

Outcome cosimulate(const Bench& bench, const SimOptions& options, Journal& journal, bool reported) {
  const Conditions conditions = conditions_of(bench, options);
  const std::unique_ptr<Lcd> lcd = make_lcd("lcd", conditions, reported ? &journal : nullptr);
  Display& display = lcd->display();
  const Expectation expectation(options.run, display.module());
  InstanceSetup setup = bench.setup;
  setup.may_write_files = reported;
  if (reported && options.design_waves) setup.waves = bench.folder / "design.fst";
  DesignOutput output(reported ? bench.folder / output::kDesignLog : fs::path());
  RunLog log;
  const bool reads = can_read(bench.design, bench.wiring);
  std::string ended;
  std::optional<Screen> replaced;

  judge_undriven_pins(bench, display.ledger());
  watch_for_endless_instants();
  const OneThread thread("design", [&] {
    Progress progress("simulating", reported && !options.run.output.quiet);
    Runner runner(
        {bench, options, expectation, *lcd, display, output, reads ? &log : nullptr, progress},
        setup);
    ended = runner.run();
    replaced = runner.stop_rule().replaced();
  });
  thread.run_to_end();
  const Time end = lcd->finish().end;
  const Screen screen = replaced.value_or(display.screen());
  if (!interrupted()) expectation.judge(display.ledger(), screen, end);
  for (const Rule rule : {Rule::read_access, Rule::read_hold}) {
    if (!reads) display.ledger().excuse(rule, "the design has no input from the data bus");
  }
  judge_reads(bench, log, display);

  Outcome outcome(display, journal);
  outcome.report.screen = screen;
  describe_run(bench, options, outcome);
  outcome.ended = ended;
  outcome.cut_short = interrupted();
  outcome.expected_image = expectation.image();
  outcome.design_waves = setup.waves;
  outcome.design_waves_end = setup.waves_to;
  if (reported) attach_logs(bench, output.close(), outcome);
  return outcome;
}

}  // namespace lcdbench
