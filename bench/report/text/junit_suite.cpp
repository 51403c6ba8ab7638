#include "report/text/junit_suite.hpp"

#include <fmt/core.h>

#include "base/text.hpp"
#include "report/summary.hpp"

namespace lcdbench {
namespace {

std::string finding_details(const Outcome& outcome, const Finding& finding) {
  std::string text =
      fmt::format("{}: {}\n  {}\n", kind_of(finding), headline_of(finding), place_of(finding));
  if (finding.measured && finding.limit) {
    text += fmt::format("  measured {}, limit {}\n", to_string(*finding.measured),
                        to_string(*finding.limit));
  }
  if (!finding.help.empty()) text += fmt::format("  help: {}\n", finding.help);
  const std::string reason = waiver_reason(outcome, finding);
  return reason.empty() ? text : text + fmt::format("  waived: {}\n", reason);
}

JunitCase rule_case(const Outcome& outcome, const MarginRow& row) {
  JunitCase item{row.rule};
  if (row.standing == Standing::not_judged) {
    item.result = JunitCase::Result::skipped;
    item.message = "not judged: " + row.result->not_judged;
    return item;
  }
  // An unresolved rule is no failure, but CI must not show it as green.
  const bool unresolved = row.standing == Standing::unresolved;
  if (unresolved && can_fail(outcome, *row.result)) item.result = JunitCase::Result::error;
  if (row.standing == Standing::failed) item.result = JunitCase::Result::failed;
  for (const Finding& finding : outcome.report.findings) {
    if (finding.rule != row.result->rule) continue;
    if (item.message.empty() && !finding.waived && finding.unresolved == unresolved) {
      item.message =
          (unresolved ? "unresolved: " : "") + finding.message + ", " + place_of(finding);
    }
    item.details += finding_details(outcome, finding);
  }
  item.details += counted(row.result->checks, "check");
  if (!row.margin.empty()) {
    item.details +=
        fmt::format("; worst {}, limit {}, margin {}", row.worst, row.limit, row.margin);
  }
  return item;
}

}  // namespace

JunitSuite junit_suite(const Outcome& outcome) {
  JunitSuite suite{title_of(outcome), {}, all_facts(outcome)};
  for (const MarginRow& row : margin_rows(outcome)) suite.cases.push_back(rule_case(outcome, row));
  if (outcome.cut_short) {
    suite.cases.push_back({"run", JunitCase::Result::error,
                           "the run was cut short at " + to_string(outcome.report.end)});
  }
  return suite;
}

}  // namespace lcdbench
