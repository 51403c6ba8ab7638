// The /RST pin of the graphic chips, and the `reset` and `init` rules on it.
#pragma once

#include "chips/context.hpp"

namespace lcdbench {

class ResetPin {
 public:
  explicit ResetPin(const ChipContext& context) : context_(context) {}

  bool low() const { return low_; }
  /// The pin has this level from `time` on; `edge` is false for its first known value. Returns
  /// whether a reset begins.
  bool set(Time time, bool low, bool edge);
  /// Judges an access that is not allowed during reset, or before one.
  void judge_access(const Access& access);

 private:
  void judge_pulse() const;
  void judge_first_access(Time time) const;

  ChipContext context_;
  bool low_ = false;
  bool was_low_ = false;
  bool accessed_ = false;
  bool fall_seen_ = false;
  Time fell_;
  Time rose_ = -Time::never();
};

}  // namespace lcdbench
