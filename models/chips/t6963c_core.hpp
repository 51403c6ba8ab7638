// The T6963C's commands, operand stack and auto modes, byte by byte.
//
// Source: Toshiba T6963C sheet (2002-01-07), pages 9-26. Left out: dual scan, the 5x8 and 7x8
// fonts, /HALT, and the wait for the scan in screen peek and copy, which no sheet puts a time to.
#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "chips/context.hpp"
#include "chips/t6963c_layers.hpp"

namespace lcdbench {

class T6963cCore {
 public:
  enum class Auto : std::uint8_t { off, write, read };

  T6963cCore(const ChipContext& context, Ram& ram) : context_(context), ram_(&ram) {}

  /// Runs a command, and returns the operands that it took.
  std::uint16_t execute(std::uint8_t code, Time time);
  Operation write_data(std::uint8_t byte, Time time);
  /// What a data read returns; nothing if the model cannot know.
  std::optional<std::uint8_t> data_output() const;
  void finish_read(Time time);
  void reset();
  void set_font_width(int dots) { registers_.font_width = dots; }
  /// Reports a picture that depends on registers that were never set.
  void judge_registers(Time end) const;

  Auto auto_mode() const { return auto_; }
  bool error_flag() const { return error_flag_; }
  std::uint16_t address_pointer() const { return address_pointer_.value_or(0); }
  /// False in a recording that has not yet shown a command.
  bool mode_known() const { return commanded_ || !context_.mid_stream(); }
  /// False in a recording that has not yet shown all the registers that the picture depends on.
  bool picture_known() const;
  T6963cLayers layers() const { return {context_.module, registers_, *ram_}; }

 private:
  std::optional<std::uint16_t> take_operands(std::uint8_t code, Time time);
  void leave_auto_for(std::uint8_t code, Time time);
  void set_register(std::uint8_t code, std::uint16_t operands, Time time);
  void set_mode(std::uint8_t code, Time time);
  void set_auto(std::uint8_t code, Time time);
  void move_data(std::uint8_t code, std::uint8_t byte, Time time);
  void peek_or_copy(bool copy, Time time);
  void change_bit(std::uint8_t code, Time time);
  /// The address pointer for an access; nothing where a recording has not shown it.
  std::optional<std::uint16_t> address_for_access(Time time);
  void step_pointer(int by);
  std::string unset_registers() const;

  ChipContext context_;
  Ram* ram_;
  T6963cRegisters registers_;
  std::optional<std::uint16_t> address_pointer_;
  std::array<std::uint8_t, 2> stack_{};  // The older byte first.
  int stacked_ = 0;
  Auto auto_ = Auto::off;
  bool error_flag_ = false;
  bool fetched_ = false;
  std::optional<std::uint8_t> fetched_byte_;
  bool commanded_ = false;
  bool display_mode_set_ = false;
};

}  // namespace lcdbench
