// The connector as a probe would see it, for the waves and the diagrams.
#pragma once

#include <vector>

#include "report/outcome.hpp"

namespace lcdbench {

/// The pins with the display's share of the bus: X where it drives outside its read window, and
/// where both sides drive.
inline Pins resolve(const Levels& levels) {
  const PinMask driven = levels.display.mask;
  const PinMask sound = levels.display.valid ? driven & levels.master.floating() : 0;
  Pins pins = levels.master;
  return pins.set_all(driven, Level::x).set_data(levels.display.value, sound);
}

/// The wired control pins, from top to bottom as the data sheets draw them.
inline std::vector<Pin> control_pins(const Outcome& outcome) {
  const PinMask wired = pins_of(outcome.module.family()) & ~outcome.conditions.unwired;
  std::vector<Pin> pins;
  for (const Pin pin : {Pin::rst, Pin::fs, Pin::cs1, Pin::cs2, Pin::rs, Pin::rw, Pin::e, Pin::cd,
                        Pin::ce, Pin::rd, Pin::wr}) {
    if ((wired & mask_of(pin)) != 0) pins.push_back(pin);
  }
  return pins;
}

/// DB7..0, or DB7..4 if the rest is unwired.
inline PinMask data_pins(const Outcome& outcome) {
  constexpr PinMask kLower = kDataPins & ~kUpperDataPins;
  return (outcome.conditions.unwired & kLower) == kLower ? kUpperDataPins : kDataPins;
}

}  // namespace lcdbench
