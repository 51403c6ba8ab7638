#include "bus/setup_hold.hpp"

namespace lcdbench {
namespace {

/// Counts a window whose true length is unknown but no less than `seen`.
void pass_if_long_enough(Ledger& ledger, Row row, Time seen) {
  const std::optional<Rule> rule = rule_of(row);
  if (rule && seen - ledger.resolution() >= ledger.limit(row)) ledger.pass(*rule);
}

}  // namespace

void judge_setup(Ledger& ledger, Row row, ChangeTimes::Latest change, Time edge, Time lost) {
  if (change.pins == 0) {
    pass_if_long_enough(ledger, row, edge - change.time);
  } else {
    ledger.measure_between_pins({row, change.time, edge, change.pins, lost});
  }
}

void Hold::expire(Time time) {
  if (std::exchange(pins_, 0) != 0) {
    pass_if_long_enough(*ledger_, window_.row, time - window_.from - window_.lost);
  }
}

}  // namespace lcdbench
