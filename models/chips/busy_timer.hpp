// One chip's execution time, and the `busy` and `slow-oscillator` rules on it.
#pragma once

#include <algorithm>
#include <string_view>

#include "rules/ledger.hpp"

namespace lcdbench {

class BusyTimer {
 public:
  explicit BusyTimer(Ledger& ledger) : ledger_(&ledger) {}

  /// Work begins at a latching edge. `cause` is a literal: "clear display".
  void start(Time time, Row row, std::string_view cause) {
    wait_ = {row, time, time, 0, {}, cause};
    until_ = time + ledger_->limit(row);
    judged_ = true;
  }
  /// Busy in a way that another rule judges.
  void block_until(Time time) {
    until_ = time;
    judged_ = false;
  }

  bool busy_at(Time time) const { return time < until_; }
  Time until() const { return until_; }
  /// Whether this is the one to judge, of two chips that one access is for: it is ready later, or
  /// at once but with no status read to cover the wait.
  bool outlasts(const BusyTimer& other) const {
    return until_ != other.until_ ? until_ > other.until_ : !wait_.polled;
  }
  /// Whether even the slowest chip must be ready by `time`.
  bool surely_ready_at(Time time) const {
    return judged_ && time - ledger_->resolution() > wait_.from + ledger_->slowest_limit(wait_.row);
  }

  /// A status read showed ready. In a recording that may be sooner than the limit.
  void saw_ready(Time time) {
    wait_.polled = true;
    until_ = std::min(until_, time);
  }

  /// Judges the wait up to an access at `time`. False if it was surely too short.
  bool judge(Time time) const;

 private:
  Ledger* ledger_;
  Window wait_;
  Time until_ = -Time::never();
  bool judged_ = false;
};

}  // namespace lcdbench
