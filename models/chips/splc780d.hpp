// The SPLC780D as the bus sees it: nibbles, the busy flag and execution times. The S6A0069 differs
// in its reset state and in having an initialisation flow of its own.
#pragma once

#include "chips/busy_timer.hpp"
#include "chips/chip.hpp"
#include "chips/splc780d_core.hpp"
#include "chips/splc780d_start_up.hpp"

namespace lcdbench {

class Splc780dChip final : public Chip {
 public:
  explicit Splc780dChip(const ChipContext& context);

  std::uint8_t data_pins(const Access& next) const override;
  std::optional<std::uint8_t> output(const Access& read, Time time) const override;
  Time next_output_change(Time time) const override;
  Transfer complete(const Access& access) override;
  void finish(Time end) override;
  Screen screen(Blink blink) const override;

 private:
  bool is_second_nibble(const Access& access) const;
  /// A byte as the next read strobe puts it on the bus.
  static std::uint8_t on_bus(std::uint8_t byte, bool second) { return second ? byte << 4 : byte; }
  void drop_torn_nibble(const Access& access);
  void judge_wait(const Access& access, bool second);
  void check_data_read(const Access& access, bool second) const;
  void check_status_read(const Access& access, bool second);
  /// Carries out the access that completes `byte`.
  Operation carry_out(const Access& access, std::uint8_t byte);
  Operation write_byte(const Access& access, std::uint8_t byte);
  void execute(std::uint8_t instruction, Time time);

  Splc780dCore core_;
  BusyTimer timer_;
  Splc780dStartUp start_up_;
  std::optional<Access> first_nibble_;
  bool missed_nibble_ = false;  // The first half of this byte came before the recording began.
  bool dropping_ = false;       // This byte came while the chip was busy, and is lost.
  bool status_busy_ = false;
  std::optional<std::uint8_t>
      previous_address_;  // Before a data access; a status may still show it.
};

}  // namespace lcdbench
