// Plays a part of a tape.
#pragma once

#include <functional>

#include "bus/display.hpp"
#include "os/progress.hpp"
#include "trace/edges.hpp"

namespace lcdbench::trace {

struct Playback {
  const Tape* tape = nullptr;
  Time from;
  Time to;
  Time resolution;
  PinMask strobes = 0;
  /// Times are moved onto this grid, which begins at the tape's start.
  std::optional<Tick> grid;
  /// The strobe pins count as unknown before this.
  Time strobes_known = -Time::never();

  /// Gives `take` the levels at `from`, and then each change up to `to`, while it returns true.
  void play(const std::function<bool(const Change&)>& take,
            const ProgressSink& progress = {}) const;
};

/// The instant of a grid that is nearest to `time`.
Time nearest_on_grid(Time time, Time origin, Tick period);

void apply(const Change& change, Display& display);

}  // namespace lcdbench::trace
