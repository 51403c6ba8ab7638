// A 128x64 module of two KS0108B (S6B0108) column drivers.
//
// Sources: Samsung KS0108B sheet (1997), and the compatible Neotec NT7108C's for the wrap of Y and
// the dummy read. Left out: the ADC pin, and the frame that a new start line waits for.
#pragma once

#include <array>

#include "chips/busy_timer.hpp"
#include "chips/chip.hpp"
#include "chips/reset_pin.hpp"

namespace lcdbench {

/// `ram()` holds the left chip's 8 pages of 64 bytes, then the right chip's.
class Ks0108Chips final : public Chip {
 public:
  explicit Ks0108Chips(const ChipContext& context);

  std::optional<std::uint8_t> output(const Access& read, Time time) const override;
  Time next_output_change(Time time) const override;
  Transfer complete(const Access& access) override;
  void set_reset(Time time, bool low, bool edge) override;
  void finish(Time end) override;
  Screen screen(Blink blink) const override;

 private:
  /// One chip.
  struct Half {
    std::size_t base;  ///< Of its RAM.
    BusyTimer timer;
    bool on;
    bool on_known;  ///< Only what an instruction or a reset has set is compared with a recording.
    int start_line = 0;
    std::optional<int> page;
    std::optional<int> y;
    std::optional<std::uint8_t> output_register;
    int reads = 0;  ///< Data reads since anything else moved the address; counts up to 2.
    Time first_read;
  };

  std::uint8_t status(const Half& half, Time time) const;
  /// Returns whether the read showed the chip busy.
  bool read_status(Half& half, const Access& access);
  /// Any access but a status read, to the chips from `first` to `last`.
  Operation carry_out(Half* first, Half* last, const Access& access);
  void execute(Half& half, std::uint8_t code, Time time);
  void move_data(Half& half, const Access& access);
  void end_reads(Half& half);

  std::array<Half, 2> halves_;
  ResetPin reset_;
};

}  // namespace lcdbench
