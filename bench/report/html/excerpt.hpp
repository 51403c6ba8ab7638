// The few edges around a finding, laid out along an axis.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "report/time_span.hpp"

namespace lcdbench {

/// A stretch of time in which no pin that is shown moves.
struct Stretch {
  TimeSpan span;
  std::optional<Pins> pins;   ///< None before the record begins, and where changes are left out.
  std::uint64_t omitted = 0;  ///< How many changes are left out.
  bool shortened = false;     ///< It is not to scale.
  double left = 0;            ///< On an axis from 0 to 1.
  double right = 0;
};

/// A finding's span, its required window, and the strobes that they touch. A wait may be a
/// thousand times as long as a strobe, so long stretches are shortened, as data sheets do.
class Excerpt {
 public:
  Excerpt(const Outcome& outcome, const Finding& finding);

  /// They follow each other without a gap; there is at least one.
  const std::vector<Stretch>& stretches() const { return stretches_; }
  /// Where on the axis an end of a stretch lies, such as an end of the span or the window.
  double place(Time time) const;

 private:
  std::vector<Stretch> stretches_;
};

}  // namespace lcdbench
