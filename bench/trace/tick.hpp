// The unit of a recording's time stamps, and their exact conversion to picoseconds.
#pragma once

#include <cstdint>
#include <optional>

#include "lcdbench/time.hpp"

namespace lcdbench::trace {

/// What a file counts time in: `picoseconds / divisor`.
struct Tick {
  std::int64_t picoseconds = 1;
  std::int64_t divisor = 1;

  static Tick of(Time period) { return {period.ps, 1}; }
  static Tick of(Frequency rate);

  /// `count * 10^exponent` ticks, to the nearest picosecond; nothing beyond kLatestTime.
  std::optional<Time> times(std::int64_t count, int exponent = 0) const;
  /// One tick, rounded up.
  Time period() const { return {(picoseconds + divisor - 1) / divisor}; }
};

}  // namespace lcdbench::trace
