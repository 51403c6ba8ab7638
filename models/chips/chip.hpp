// What the three families of controller have in common.
#pragma once

#include <memory>
#include <optional>
#include <string_view>

#include "chips/blink.hpp"
#include "chips/context.hpp"
#include "chips/ram.hpp"
#include "chips/transfer.hpp"

namespace lcdbench {

/// A controller at transaction level: timed strobes go in; state, busy time and findings come out.
class Chip {
 public:
  Chip(const ChipContext& context, std::size_t ram_bytes) : context_(context), ram_(ram_bytes) {}
  virtual ~Chip() = default;
  Chip(const Chip&) = delete;
  Chip& operator=(const Chip&) = delete;

  /// The data pins that the next strobe uses.
  virtual std::uint8_t data_pins(const Access& /*next*/) const { return 0xFF; }
  /// What a read that is under way shows at `time`. Nothing if the chip leaves the bus alone.
  virtual std::optional<std::uint8_t> output(const Access& read, Time time) const = 0;
  /// The first instant after `time` at which output() may differ.
  virtual Time next_output_change(Time time) const = 0;
  /// Carries out a strobe that has ended. In a simulation, a read's `value` is its output().
  virtual Transfer complete(const Access& access) = 0;

  /// /RST has this level from `time` on; `edge` is false for its first known value.
  virtual void set_reset(Time /*time*/, bool /*low*/, bool /*edge*/) {}
  /// The FS pin: 6x8 if high.
  virtual void set_font_select(bool /*high*/) {}

  /// Judges what only the end of the run can tell.
  virtual void finish(Time end) = 0;
  virtual Screen screen(Blink blink) const = 0;

  Ram& ram() { return ram_; }
  const ChipContext& context() const { return context_; }

 protected:
  /// A blank screen of the module's size.
  Screen blank_screen() const;
  /// Reports, at the end of the run, dots that come from RAM that was never written.
  void judge_unwritten(Time end, const Screen& shown, std::string_view ram_name) const;

  ChipContext context_;
  Ram ram_;
};

/// The chip of the context's module.
std::unique_ptr<Chip> make_chip(const ChipContext& context);

}  // namespace lcdbench
