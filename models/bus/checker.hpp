// Turns timed pin changes into transfers, and measures every window on the way.
#pragma once

#include <optional>

#include "bus/activity.hpp"
#include "bus/protocol.hpp"
#include "bus/pulse_shape.hpp"
#include "bus/read_port.hpp"
#include "bus/setup_hold.hpp"
#include "chips/chip.hpp"

namespace lcdbench {

/// All that concerns a strobe is judged at its end, when it is known whom it was for.
class BusChecker {
 public:
  BusChecker(Chip& chip, Observer* observer);

  /// One whole instant. Each call is later than the one before.
  void on_instant(Time time, Pins pins, Time slope);
  /// Forgets the pins, as before the first instant.
  void interrupt(Time time);
  /// Hands a strobe to the chip. For strobes that come with no pins.
  const Transfer& deliver(const Access& access);
  void finish(Time end);

  const ReadPort& read_port() const { return read_port_; }
  std::uint64_t strobes() const { return strobes_; }
  std::uint64_t screen_revision() const { return screen_revision_; }

 private:
  /// The strobe that is under way.
  struct Pulse {
    Time start;
    std::optional<StrobeEdge> leading;  ///< None if it was on from the first instant.
    bool read = false;
    bool clash = false;  ///< /RD and /WR were both low.
    std::uint8_t selected = 0;
    ChangeTimes::Latest address;     ///< As it stood at the start.
    ChangeTimes::Latest moved;       ///< The first address change inside the pulse.
    std::optional<Time> data_moved;  ///< The last change of write data inside the pulse.
    std::uint64_t passed_bytes = 0;  ///< Those that came, stood for a busy time, and went.
  };

  Strobe known_strobe(Time time, Pins pins);
  void begin_pulse(StrobeEdge edge, Strobe strobe, bool is_edge);
  void continue_pulse(Time time, Pins pins, Strobe strobe, PinMask changed);
  void end_pulse(const Pulse& pulse, StrobeEdge trailing, PinMask changed);
  void judge_deselection(const Pulse& pulse);
  void judge_address(const Pulse& pulse, StrobeEdge trailing);
  void judge_moved_address(const Pulse& pulse, Time end);
  void note_data_move(Pulse& pulse, Time time) const;
  void judge_passed_bytes(const Pulse& pulse, Time end);
  void judge_levels(const Access& access, PinMask sampled);
  void follow_side_pins(Time time, Pins pins, PinMask changed);
  void retire_transfer();

  Chip& chip_;
  Ledger& ledger_;
  const Conditions& conditions_;
  Observer* observer_;
  Protocol protocol_;
  ReadPort read_port_;
  Activity activity_;
  ChangeTimes changes_;
  PulseShape shape_;
  Hold address_hold_;
  Hold data_hold_;

  bool started_ = false;
  Pins pins_;
  Strobe strobe_ = Strobe::unknown;  // The last that was known.
  bool strobe_lost_ = false;
  std::optional<Pulse> pulse_;
  std::optional<Transfer> transfer_;  // Kept until its hold windows have had time to close.
  std::uint64_t strobes_ = 0;
  std::uint64_t screen_revision_ = 0;
};

}  // namespace lcdbench
