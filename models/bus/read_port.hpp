// The display's side of the data bus: what it drives and when, and `contention` with the master.
#pragma once

#include <optional>

#include "bus/observer.hpp"
#include "chips/chip.hpp"

namespace lcdbench {

class ReadPort {
 public:
  ReadPort(const Chip& chip, Ledger& ledger);

  bool reading() const { return reading_; }
  /// A read is under way from `time` on, or goes on with other address pins.
  void begin(Time time, const Access& read, Time slope);
  /// The read has ended. Returns the byte that it showed last.
  std::optional<std::uint8_t> end(Time time);
  /// Judges the read that has just ended for contention.
  void judge(const Access& read);
  /// The master takes the data of the latest read on a clock edge at `time`.
  void judge_sample(Time time) const;
  /// Takes each instant's pins, after begin() or end().
  void on_pins(Time time, Pins master);

  Drive drive(Time time) const;
  /// The first instant after `time` at which drive() may differ.
  Time next_change(Time time) const;

 private:
  const Chip* chip_;
  Ledger* ledger_;
  std::uint8_t wired_;
  bool reading_ = false;
  Access read_;
  std::uint8_t lines_ = 0;
  std::optional<Window> access_;  // From when the chip began to fetch what it shows.
  Time valid_from_;
  Drive last_;  // At the end of the last read.
  Time valid_until_ = -Time::never();
  Time driven_until_ = -Time::never();

  PinMask master_drives_ = 0;
  Time master_released_ = -Time::never();
  PinMask clashed_ = 0;
  bool turning_round_ = false;  // The master has not driven since the last read.
};

}  // namespace lcdbench
