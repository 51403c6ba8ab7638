#include "report/summary.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cstdlib>

#include "base/text.hpp"
#include "base/units.hpp"
#include "cli/command.hpp"

namespace lcdbench {
namespace {

/// To three decimals of its unit. A margin is rounded apart, so one of a picosecond still shows.
std::string figure(const std::optional<Time>& time) {
  if (!time) return "";
  std::int64_t step = 1;
  while (std::abs(time->ps) / step >= 1'000'000) step *= 1000;
  return to_string(Time{(time->ps + (time->ps < 0 ? -step : step) / 2) / step * step});
}

/// To five digits, and towards the side on which the design conforms.
Frequency rounded(Frequency frequency, bool up) {
  std::int64_t step = 1;
  while (frequency.millihertz / step >= 100'000) step *= 10;
  return {(frequency.millihertz + (up ? step - 1 : 0)) / step * step};
}

std::string unused_waiver_note(const Waiver& waiver) {
  std::string note = fmt::format("the waiver of {}", to_string(waiver.rule));
  if (waiver.from != Waiver{}.from) note += " from " + to_string(waiver.from);
  if (waiver.to != Waiver{}.to) note += " up to " + to_string(waiver.to);
  if (!waiver.reason.empty()) note += fmt::format(" (\"{}\")", waiver.reason);
  return note + " is unused: it covered no finding";
}

}  // namespace

Verdict verdict_of(const Outcome& outcome) {
  const Verdict verdict = outcome.report.verdict;
  return outcome.cut_short && verdict == Verdict::pass ? Verdict::inconclusive : verdict;
}

int exit_status_of(Verdict verdict) {
  if (verdict == Verdict::pass) return kExitPass;
  return verdict == Verdict::fail ? kExitFail : kExitInconclusive;
}

std::string verdict_reason(const Outcome& outcome) {
  const auto count = [&](Standing standing) -> std::uint64_t {
    const std::vector<RuleResult>& rules = outcome.report.rules;
    return std::count_if(rules.begin(), rules.end(), [&](const RuleResult& result) {
      return standing_of(outcome, result) == standing;
    });
  };
  std::vector<std::string> parts;
  const auto add = [&](Standing standing, std::string_view noun, std::string_view state) {
    if (count(standing) > 0) parts.push_back(counted(count(standing), noun).append(state));
  };
  if (outcome.cut_short) parts.emplace_back("the run was cut short");
  if (verdict_of(outcome) == Verdict::pass) add(Standing::ok, "rule", " met");
  add(Standing::failed, "rule", " broken");
  add(Standing::unresolved, "rule", " unresolved at this sample rate");
  add(Standing::warned, "warning", "");
  add(Standing::waived, "rule", " waived");
  if (verdict_of(outcome) == Verdict::pass && count(Standing::not_judged) > 0) {
    parts.push_back(fmt::format("{} not judged", count(Standing::not_judged)));
  }
  return join(parts, ", ");
}

std::string title_of(const Outcome& outcome) {
  return outcome.subject.empty() ? outcome.module.name
                                 : outcome.subject + " on " + outcome.module.name;
}

bool can_fail(const Outcome& outcome, const RuleResult& result) {
  return result.severity == Severity::error || outcome.conditions.strict;
}

Standing standing_of(const Outcome& outcome, const RuleResult& result) {
  if (result.violations > 0) return can_fail(outcome, result) ? Standing::failed : Standing::warned;
  if (result.unresolved > 0) return Standing::unresolved;
  if (result.waived > 0) return Standing::waived;
  return result.checks > 0 ? Standing::ok : Standing::not_judged;
}

std::string_view to_string(Standing standing) {
  constexpr std::array<std::string_view, 6> kWords = {"ok",         "FAIL",   "warning",
                                                      "unresolved", "waived", "not judged"};
  return kWords.at(static_cast<std::size_t>(standing));
}

std::vector<MarginRow> margin_rows(const Outcome& outcome) {
  std::vector<MarginRow> rows;
  rows.reserve(outcome.report.rules.size());
  for (const RuleResult& result : outcome.report.rules) {
    MarginRow& row = rows.emplace_back(MarginRow{&result, standing_of(outcome, result)});
    row.rule = to_string(result.rule);
    row.checks = std::to_string(result.checks);
    // A rule can break in a check that has no measure. The others' margin would then mislead.
    if (result.violations > 0 && result.margin() >= Time{}) continue;
    row.limit = figure(result.limit);
    row.worst = figure(result.worst);
    row.margin = figure(result.margin());
  }
  std::stable_partition(rows.begin(), rows.end(),
                        [](const MarginRow& row) { return row.standing != Standing::not_judged; });
  return rows;
}

std::string_view kind_of(const Finding& finding) {
  if (finding.waived) return "waived";
  return finding.unresolved ? "unresolved" : to_string(finding.severity);
}

std::string headline_of(const Finding& finding) {
  return finding.source.empty() ? finding.message
                                : fmt::format("{} ({})", finding.message, finding.source);
}

std::string place_of(const Finding& finding) {
  std::string place = "at " + format_instant(finding.time);
  if (!finding.context.empty()) place += ", " + finding.context;
  if (finding.count > 1) place += fmt::format("; {} more like it", finding.count - 1);
  return place;
}

std::string waiver_reason(const Outcome& outcome, const Finding& finding) {
  for (const Waiver& waiver : outcome.conditions.waivers) {
    if (finding.waived && waiver.rule == finding.rule && waiver.from <= finding.time &&
        finding.time <= waiver.to && !waiver.reason.empty()) {
      return waiver.reason;
    }
  }
  return "";
}

Facts run_facts(const Outcome& outcome) {
  const Module& module = outcome.module;
  Facts facts = {{"display", fmt::format("{}; timing {}, oscillator {}", module.title,
                                         module.timing.name, to_string(outcome.oscillator))}};
  facts.insert(facts.end(), outcome.choices.begin(), outcome.choices.end());
  std::string run =
      counted(outcome.report.strobes, "strobe") + ", ended at " + to_string(outcome.report.end);
  if (!outcome.ended.empty()) run += ": " + outcome.ended;
  facts.emplace_back("run", run);
  for (const Corner& corner : outcome.corners) {
    const std::string result =
        corner.verdict == Verdict::fail ? "FAIL" : std::string(to_string(corner.verdict));
    facts.emplace_back(kCornerFact, trim(fmt::format("{:<4} {:>8}  {:<17}  {}  {}{}", corner.name,
                                                     to_string(corner.oscillator), corner.start,
                                                     result, join(corner.broken, ", "),
                                                     corner.reported ? " (reported here)" : "")));
  }
  return facts;
}

std::string tolerance_of(const Outcome& outcome) {
  const Tolerance& tolerance = outcome.report.tolerance;
  std::vector<std::string> parts;
  if (tolerance.fastest_clock) {
    parts.push_back("fastest clock " + to_string(rounded(*tolerance.fastest_clock, false)));
  }
  if (tolerance.slowest_oscillator) {
    parts.push_back("slowest display oscillator " +
                    to_string(rounded(*tolerance.slowest_oscillator, true)));
  }
  if (tolerance.skew) parts.push_back("most board skew " + to_string(*tolerance.skew));
  return join(parts, ", ");
}

std::vector<std::string> notes_of(const Outcome& outcome) {
  std::vector<std::string> notes = outcome.notes;
  const Screen& screen = outcome.report.screen;
  const auto any = [](const std::vector<std::uint8_t>& dots) {
    return std::find(dots.begin(), dots.end(), 1) != dots.end();
  };
  if (outcome.report.verdict == Verdict::pass && outcome.report[Rule::expect].checks == 0 &&
      !any(screen.dots) && !any(screen.unseen)) {
    notes.emplace_back(
        "the screen is blank. If it should not be, check the pins chosen, their polarity and the "
        "length of the run");
  }
  for (const std::size_t index : outcome.report.unused_waivers) {
    notes.push_back(unused_waiver_note(outcome.conditions.waivers.at(index)));
  }
  return notes;
}

Facts all_facts(const Outcome& outcome) {
  Facts facts = run_facts(outcome);
  if (const std::string tolerance = tolerance_of(outcome); !tolerance.empty()) {
    facts.emplace_back("tolerance", tolerance);
  }
  for (const std::string& note : notes_of(outcome)) facts.emplace_back("note", note);
  return facts;
}

}  // namespace lcdbench
