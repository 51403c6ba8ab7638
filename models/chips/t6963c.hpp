// The T6963C as the bus sees it: status, execution times and reset.
#pragma once

#include "chips/busy_timer.hpp"
#include "chips/chip.hpp"
#include "chips/reset_pin.hpp"
#include "chips/t6963c_core.hpp"

namespace lcdbench {

class T6963cChip final : public Chip {
 public:
  explicit T6963cChip(const ChipContext& context);

  std::optional<std::uint8_t> output(const Access& read, Time time) const override;
  Time next_output_change(Time time) const override;
  Transfer complete(const Access& access) override;
  void set_reset(Time time, bool low, bool edge) override;
  void set_font_select(bool high) override { core_.set_font_width(high ? 6 : 8); }
  void finish(Time end) override;
  Screen screen(Blink blink) const override;

 private:
  std::uint8_t status(Time time) const;
  /// Returns whether the read showed the chip busy.
  bool read_status(const Access& access);
  void carry_out(const Access& access, Transfer& transfer);

  T6963cCore core_;
  BusyTimer timer_;
  ResetPin reset_;
  bool status_checked_;
};

}  // namespace lcdbench
