// What a display tells whoever keeps a record of the run.
#pragma once

#include <cstdint>

#include "chips/transfer.hpp"
#include "lcdbench/pins.hpp"
#include "rules/breach.hpp"

namespace lcdbench {

/// What the display does to the data bus.
struct Drive {
  std::uint8_t mask = 0;  ///< The lines that it drives.
  std::uint8_t value = 0;
  bool valid = false;  ///< Inside the read window; outside, the lines carry anything.

  friend bool operator==(Drive a, Drive b) {
    return a.mask == b.mask && a.value == b.value && a.valid == b.valid;
  }
};

/// The connector from one instant on, at the display's end of the board.
struct Levels {
  Time time;
  Pins master;    ///< What the master drives; in a recording, the pins as recorded.
  Drive display;  ///< Nothing in a recording.
};

/// Levels and transfers each come in order of time. A breach comes when it is certain, which may be
/// long after its span.
class Observer {
 public:
  virtual ~Observer() = default;
  virtual void on_levels(const Levels& levels) = 0;
  virtual void on_transfer(const Transfer& transfer) = 0;
  virtual void on_breach(const Breach& breach) = 0;
};

}  // namespace lcdbench
