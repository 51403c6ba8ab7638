#include "rules/tolerance.hpp"

#include <algorithm>

#include "base/units.hpp"

namespace lcdbench {
namespace {

/// The frequency at which an interval that is `has` at `clock` becomes `needs`, rounded down.
std::int64_t hertz_that_shrinks(Time has, Time needs, Frequency clock) {
  // Counting half cycles undoes the rounding of edges to picoseconds.
  const std::int64_t halves = half_cycles_in(has, clock);
  const bool on_edges = has <= cycles_to_time(halves, {clock.millihertz * 2}) + kEdgeRounding;
  if (on_edges) return scale_down(halves, kPicosecondMillihertz / 2000, needs.ps);
  // One end is on another clock's edge, or after a delay.
  return scale_down(clock.millihertz, has.ps, needs.ps) / 1000;
}

}  // namespace

Frequency slowest_oscillator_for(const Limit& figure, Time wait) {
  const std::int64_t exact =
      scale_up(figure.time.ps, figure.at.value_or(Frequency{}).millihertz, std::max(wait, 1_ps).ps);
  return {scale_up(exact, 1, 1000) * 1000};
}

void ToleranceMeter::note(const Window& window, const Limit& figure, Time limit) {
  if (window.polled) return;
  const Time has = window.to - window.from;
  const Time needs = limit + window.lost;
  if (needs > Time{} &&
      static_cast<double>(has.ps) < least_ratio_ * static_cast<double>(needs.ps)) {
    least_ratio_ = static_cast<double>(has.ps) / static_cast<double>(needs.ps);
    has_ = has;
    needs_ = needs;
  }
  if (!figure.at) return;
  const Time wait = window.measured();
  no_oscillator_ |= wait <= Time{};
  const double product = static_cast<double>(figure.time.ps) * figure.at->hertz();
  if (no_oscillator_ || product <= most_hertz_ * static_cast<double>(wait.ps)) return;
  most_hertz_ = product / static_cast<double>(wait.ps);
  slowest_ = std::max(slowest_.value_or(Frequency{}), slowest_oscillator_for(figure, wait));
}

Tolerance ToleranceMeter::result(const Conditions& conditions) const {
  Tolerance tolerance;
  if (!no_oscillator_) tolerance.slowest_oscillator = slowest_;
  if (skew_ && *skew_ >= Time{} && !conditions.recording.value_or(Recording{}).resolution.ps) {
    tolerance.skew = skew_;
  }
  // A pin's delay does not scale with the clock, so the simple ratio would be wrong.
  const auto& delays = conditions.board.delay;
  const bool delayed = std::any_of(delays.begin(), delays.end(), [](Time t) { return t.ps != 0; });
  if (conditions.clock && !hopeless_ && !delayed && has_ > Time{}) {
    const std::int64_t hertz = hertz_that_shrinks(has_, needs_, *conditions.clock);
    if (hertz > 0 && hertz < Time::never().ps / 1000)
      tolerance.fastest_clock = Frequency{hertz * 1000};
  }
  return tolerance;
}

}  // namespace lcdbench
