#include "chips/splc780d_instructions.hpp"

#include <fmt/core.h>

namespace lcdbench::splc780d {

std::string describe_instruction(const Transfer& transfer) {
  const std::uint8_t code = transfer.byte;
  const auto has = [code](std::uint8_t bit) { return (code & bit) != 0; };
  switch (instruction_of(code)) {
    case Instruction::clear:
      return "clear display";
    case Instruction::home:
      return "return home";
    case Instruction::entry_mode:
      return fmt::format("entry mode: {}{}", has(kIncrement) ? "increment" : "decrement",
                         has(kShiftOnWrite) ? ", shift" : "");
    case Instruction::display_control:
      return fmt::format("display {}{}{}", has(kDisplayOn) ? "on" : "off",
                         has(kCursorOn) ? ", cursor" : "", has(kBlinkOn) ? ", blink" : "");
    case Instruction::shift:
      return fmt::format("shift {} {}", has(kShiftDisplay) ? "display" : "cursor",
                         has(kShiftRight) ? "right" : "left");
    case Instruction::function_set: {
      // A lone nibble says nothing of lines and font.
      const Access& access = transfer.access;
      const bool lone = code == access.value && (access.valid & kLowerDataPins) == 0;
      const char* one_line = has(kTallFont) ? ", 1 line, 5x10" : ", 1 line";
      const char* format = has(kTwoLines) ? ", 2 lines" : one_line;
      return fmt::format("function set: {}-bit{}", has(kEightBit) ? 8 : 4, lone ? "" : format);
    }
    case Instruction::cgram_address:
      return fmt::format("set CGRAM 0x{:02X}", code & kCgramAddress);
    case Instruction::ddram_address:
      return fmt::format("set DDRAM 0x{:02X}", code & kDdramAddress);
    default:
      return "instruction 0x00";
  }
}

}  // namespace lcdbench::splc780d
