// The words that every report uses, so that they all say the same. The text is raw: each writer
// escapes it for its own format.
#pragma once

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "report/outcome.hpp"

namespace lcdbench {

/// The report's verdict, but never a pass for a run that was cut short.
Verdict verdict_of(const Outcome& outcome);
int exit_status_of(Verdict verdict);
/// "1 rule broken, 2 warnings": what follows the verdict.
std::string verdict_reason(const Outcome& outcome);
/// "lcd_top on jhd162a"
std::string title_of(const Outcome& outcome);

/// Whether the rule counts for the verdict.
bool can_fail(const Outcome& outcome, const RuleResult& result);

enum class Standing : std::uint8_t { ok, failed, warned, unresolved, waived, not_judged };
Standing standing_of(const Outcome& outcome, const RuleResult& result);
/// "ok", "FAIL"
std::string_view to_string(Standing standing);

/// A line of the table of margins. A figure that does not apply is empty.
struct MarginRow {
  const RuleResult* result;
  Standing standing;
  std::string rule, limit, worst, margin, checks;
};
/// The judged rules, then the others.
std::vector<MarginRow> margin_rows(const Outcome& outcome);

/// "error", "warning", "waived" or "unresolved".
std::string_view kind_of(const Finding& finding);
/// The message with its source.
std::string headline_of(const Finding& finding);
/// `at 21.000420 ms, writing "clear display"; 67 more like it`
std::string place_of(const Finding& finding);
/// The reason that a waived finding's waiver gives; empty if there is none.
std::string waiver_reason(const Outcome& outcome, const Finding& finding);

using Facts = std::vector<std::pair<std::string, std::string>>;
/// The name of the facts that are rows of a table, lined up with blanks. They hold no user's text.
inline constexpr std::string_view kCornerFact = "corner";
/// The module, what the run chose, and how it ended.
Facts run_facts(const Outcome& outcome);
/// "fastest clock 51.1 MHz, most board skew 5 ns"; empty if nothing has a bound.
std::string tolerance_of(const Outcome& outcome);
/// The outcome's notes, and one for each waiver that covered nothing.
std::vector<std::string> notes_of(const Outcome& outcome);
/// The run's facts, its tolerance and its notes, in one list.
Facts all_facts(const Outcome& outcome);

}  // namespace lcdbench
