// Where a finding lies in time, for the waves and the diagrams.
#pragma once

#include <algorithm>

#include "report/outcome.hpp"

namespace lcdbench {

struct TimeSpan {
  Time from;
  Time to;
};

inline bool is_setup_rule(Rule rule) {
  return rule == Rule::addr_setup || rule == Rule::data_setup;
}
inline bool is_hold_rule(Rule rule) {
  return rule == Rule::addr_hold || rule == Rule::data_hold || rule == Rule::read_hold;
}

/// Where a window of this length lies: a setup time ends with its span, all others begin with it.
inline TimeSpan anchor_window(Rule rule, TimeSpan span, Time length) {
  return is_setup_rule(rule) ? TimeSpan{span.to - length, span.to}
                             : TimeSpan{span.from, span.from + length};
}

/// The window that a timed finding's limit asks for, with what the board takes from it.
inline TimeSpan required_window(const Finding& finding) {
  const Time span = finding.time - finding.from;
  const Time board = finding.limit_is_maximum ? Time{} : span - finding.measured.value_or(span);
  return anchor_window(finding.rule, {finding.from, finding.time},
                       finding.limit.value_or(span) + board);
}

/// The shortest strobe that the module allows: the natural unit of a picture of its bus.
inline Time strobe_scale(const Outcome& outcome) {
  const std::optional<Limit>& pulse = outcome.module.timing[Row::pulse];
  return std::max(pulse ? pulse->time : Time{}, 10_ns);
}

}  // namespace lcdbench
