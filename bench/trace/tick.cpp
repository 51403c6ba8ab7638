#include "trace/tick.hpp"

#include "base/units.hpp"
#include "trace/limits.hpp"

namespace lcdbench::trace {

Tick Tick::of(Frequency rate) { return {kPicosecondMillihertz, rate.millihertz}; }

std::optional<Time> Tick::times(std::int64_t count, int exponent) const {
  __extension__ using Wide = __int128;
  constexpr Wide kHuge = Wide{1} << 120;
  Wide above = Wide{count} * picoseconds;
  Wide below = divisor;
  if (above == 0) return Time{};
  for (; exponent > 0; --exponent, above *= 10) {
    if (above > kHuge || above < -kHuge) return std::nullopt;
  }
  for (; exponent < 0; ++exponent, below *= 10) {
    if (below > kHuge) return Time{};
  }
  // Halves round up on both sides of 0, so that an interval does not depend on where it lies.
  above += below / 2;
  const Wide whole = above >= 0 ? above / below : (above - below + 1) / below;
  if (whole > kLatestTime.ps || whole < -kLatestTime.ps) return std::nullopt;
  return Time{static_cast<std::int64_t>(whole)};
}

}  // namespace lcdbench::trace
