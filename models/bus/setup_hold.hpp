// Setup and hold windows, for any pins against any edge.
#pragma once

#include <array>
#include <utility>

#include "rules/ledger.hpp"

namespace lcdbench {

/// When each pin last changed.
class ChangeTimes {
 public:
  /// The latest change among some pins.
  struct Latest {
    Time time;
    PinMask pins = 0;  ///< Those that changed then; none if all still have their first value.
  };

  /// The pins have their first values, which are no changes, from `time` on.
  void start(Time time) {
    start_ = time;
    changed_ = 0;
  }
  void note(Time time, PinMask pins) {
    changed_ |= pins;
    for (; pins != 0; pins &= pins - 1) times_[__builtin_ctz(pins)] = time;
  }
  Latest latest(PinMask pins) const {
    Latest found = {start_};
    for (pins &= changed_; pins != 0; pins &= pins - 1) {
      const int pin = __builtin_ctz(pins);
      if (times_[pin] > found.time) found = {times_[pin]};
      if (times_[pin] == found.time) found.pins |= PinMask{1} << pin;
    }
    return found;
  }

 private:
  Time start_;
  PinMask changed_ = 0;
  std::array<Time, kPinCount> times_{};
};

/// Judges a setup window that ends at `edge`.
void judge_setup(Ledger& ledger, Row row, ChangeTimes::Latest change, Time edge, Time lost = {});

/// A hold window: it opens at a strobe's end, and the first change of its pins closes it.
class Hold {
 public:
  Hold(Ledger& ledger, Row row) : ledger_(&ledger), window_{row} {}

  void open(Time edge, PinMask pins, Time lost) {
    expire(edge);
    window_.from = edge;
    window_.lost = lost;
    pins_ = pins;
  }
  void on_change(Time time, PinMask changed) {
    if ((changed & pins_) == 0) return;
    window_.to = time;
    window_.pins = changed & std::exchange(pins_, 0);
    ledger_->measure_between_pins(window_);
  }
  /// The pins have not moved up to `time`: that is a check with no measure, if long enough.
  void expire(Time time);

 private:
  Ledger* ledger_;
  Window window_;
  PinMask pins_ = 0;
};

}  // namespace lcdbench
