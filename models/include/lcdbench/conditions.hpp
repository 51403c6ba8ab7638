// The circumstances under which a display is judged.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "lcdbench/pins.hpp"
#include "lcdbench/report.hpp"
#include "lcdbench/time.hpp"

namespace lcdbench {

/// Counts a rule's violations without failing, for the whole run or a span of it.
struct Waiver {
  Rule rule{};
  std::string reason;
  Time from = -Time::never();
  Time to = Time::never();
};

/// The state of the chip at time 0. The two 4-bit states exist in character chips only.
enum class StartState : std::uint8_t { power_on, eight_bit, four_bit, four_bit_out_of_step };

/// What lies between the master's pins and the display's.
struct Board {
  std::array<Time, kPinCount> delay{};  ///< Of each pin, indexed by `Pin`.
  Time skew;                            ///< Worst case between any two pins.
  std::optional<Time> edge_time;        ///< The strobe's rise and fall time; ideal if absent.
};

/// How pin changes that were recorded, not simulated against the model, are to be taken.
struct Recording {
  Time resolution;              ///< The sample period; 0 for a simulator's exact times.
  bool measured_edges = false;  ///< The strobe was recorded in volts.
  bool mid_stream = false;      ///< The display was set up and written before the recording began.
};

struct Conditions {
  std::string module = "jhd162a";  ///< A built-in module, or the path of a TOML file.
  std::string timing;              ///< A table to use in place of the module's; name or path.
  std::string oscillator;          ///< "slow", "typ", "fast" or a frequency; empty for the default.
  /// How long the display had power at time 0; `power-on` is not judged if absent.
  std::optional<Time> powered_for = Time{};
  StartState start = StartState::power_on;
  PinMask unwired = 0;        ///< Pins that are not connected, such as DB3..0 on a 4-bit bus.
  bool drivers_known = true;  ///< The master floats the bus for a read, so `contention` is seen.
  Board board;
  std::optional<Recording> recording;
  std::optional<Frequency> clock;  ///< The clock that moves the pins, for advice in cycles.
  bool drop_when_busy = false;     ///< Lose a write that comes while busy, as a chip would.
  bool strict = false;             ///< Warnings fail.
  std::vector<Waiver> waivers;
};

}  // namespace lcdbench
