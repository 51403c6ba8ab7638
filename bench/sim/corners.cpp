#include "sim/corners.hpp"

#include <algorithm>
#include <thread>

#include "base/text.hpp"
#include "os/worker.hpp"
#include "report/screen/file.hpp"
#include "sim/cosimulation.hpp"

namespace lcdbench {
namespace {

constexpr std::array<const char*, 3> kOscillators = {"slow", "typ", "fast"};

fs::path cold_screen(const Bench& bench, const std::string& oscillator) {
  return bench.folder / (oscillator + ".pbm");
}

/// Runs a corner and returns its verdict's digit, then the rules that it breaks.
std::string run_corner(const Bench& bench, const SimOptions& options) {
  Journal unused;
  const Outcome outcome = cosimulate(bench, options, unused, false);
  if (outcome.conditions.start == StartState::power_on) {
    write_file(cold_screen(bench, outcome.conditions.oscillator),
               encode_pbm(outcome.report.screen));
  }
  std::string answer = std::to_string(static_cast<int>(verdict_of(outcome)));
  for (const RuleResult& rule : outcome.report.rules) {
    if (standing_of(outcome, rule) == Standing::failed)
      answer += fmt::format(" {}", to_string(rule.rule));
  }
  return answer;
}

void run_in_parallel(const Bench& bench, const Module& module, const std::vector<SimOptions>& runs,
                     std::vector<Corner>& table) {
  const std::size_t first = table.size();
  const auto job = [&](std::size_t index) { return run_corner(bench, runs[first + index]); };
  for (const std::string& answer :
       run_in_workers(runs.size() - first, std::thread::hardware_concurrency(), job)) {
    const std::vector<std::string> words = split(answer, ' ');
    const Conditions& conditions = runs[table.size()].run.conditions;
    table.push_back({conditions.oscillator,
                     module.timing.oscillator.choose(conditions.oscillator),
                     std::string(start_name(conditions.start)),
                     static_cast<Verdict>(std::stoi(words[0])),
                     {words.begin() + 1, words.end()}});
  }
}

}  // namespace

Corners run_corners(const Bench& bench, const SimOptions& options, const Module& module) {
  std::vector<SimOptions> runs;
  const auto add_runs = [&](StartState start) {
    for (const char* oscillator : kOscillators) {
      RunOptions& run = runs.emplace_back(options).run;
      run.conditions.oscillator = oscillator;
      run.conditions.start = start;
      // A warm restart must lead to the screen that a cold start does.
      if (start != StartState::power_on && run.expected_lines.empty() &&
          run.expected_image.empty()) {
        run.expected_image = cold_screen(bench, oscillator);
      }
    }
  };
  Corners corners;
  add_runs(StartState::power_on);
  run_in_parallel(bench, module, runs, corners.table);
  if (module.family() == Family::character) {
    for (const StartState start :
         {StartState::eight_bit, StartState::four_bit, StartState::four_bit_out_of_step}) {
      add_runs(start);
    }
    run_in_parallel(bench, module, runs, corners.table);
  }
  const auto failed =
      std::find_if(corners.table.begin(), corners.table.end(),
                   [](const Corner& corner) { return corner.verdict != Verdict::pass; });
  const std::size_t worst = failed == corners.table.end() ? 0 : failed - corners.table.begin();
  corners.table[worst].reported = true;
  corners.worst = runs[worst];
  return corners;
}

}  // namespace lcdbench
