// Plays a vector at the pins, with every edge where the vector puts it.
#pragma once

#include <functional>

#include "vectors/judge.hpp"

namespace lcdbench::vectors {

class PinMaster {
 public:
  /// `drive` is given all the pins, at each instant at which one moves.
  PinMaster(const Play& play, Display& display, Judge& judge, std::function<void(Pins)> drive);

  /// Does what is due at `now`, at first 0, and returns when more is; Time::never() at the end.
  Time act(Time now);

 private:
  Time next_sample();

  const Play& play_;
  Display& display_;
  Judge& judge_;
  std::function<void(Pins)> drive_;
  std::vector<PinStep> changes_;
  std::size_t change_ = 0;
  std::size_t cycle_ = 0;
};

/// Plays a vector at the pins of a display that is under no SystemC kernel.
Result play_directly(const Play& play, Display& display);

}  // namespace lcdbench::vectors
