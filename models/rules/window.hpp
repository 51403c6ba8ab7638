// One timed check, and the words for it.
#pragma once

#include <string>
#include <string_view>

#include "lcdbench/conditions.hpp"
#include "spec/timing.hpp"

namespace lcdbench {

/// An interval that a row of the timing table limits.
struct Window {
  Row row{};
  Time from;
  Time to;
  PinMask pins = 0;       ///< The pins that moved.
  Time lost;              ///< What the board's edges and skew take from the margin.
  std::string_view note;  ///< A literal that tells causes apart: "clear display", "rises".
  bool polled = false;    ///< A status read showed ready, so the wait adapts to clock and chip.

  Time measured() const { return is_maximum(row) ? to - from + lost : to - from - lost; }
};

/// Clock edges are rounded to the picosecond, so an interval between two can be off by this.
inline constexpr Time kEdgeRounding = {1};

/// The whole half cycles that an interval holds. Halves count, for logic on the falling edge.
std::int64_t half_cycles_in(Time time, Frequency clock);

/// The circumstances that a finding's words depend on.
struct Wording {
  const Timing& timing;
  const Conditions& conditions;
  Frequency oscillator;

  /// "E high for 360 ns; tPW needs 450 ns"
  std::string message(const Window& window, const Limit& limit) const;
  /// "at 50 MHz, hold E for 23 cycles (now 18)"
  std::string help(const Window& window, Time limit) const;
  /// The sample rate that would settle an unresolved window.
  static std::string sampling_help(const Window& window, Time limit);
};

}  // namespace lcdbench
