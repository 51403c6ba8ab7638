#include "chips/t6963c_commands.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace lcdbench::t6963c {

std::uint8_t group_of(std::uint8_t code) {
  if (code == kCursorPointer || code == kOffsetRegister || code == kAddressPointer) return code;
  if (code == kScreenPeek || code == kScreenCopy || (code & 0xFC) == kTextHome) return code;
  if ((code & 0xFC) == kAutoWrite) return std::min(code, kAutoReset);
  if ((code & 0xF8) == kCursorPattern || (code & 0xF8) == kDataReadWrite) return code & 0xF8;
  const std::uint8_t high = code & 0xF0;
  return high == kModeSet || high == kDisplayMode || high == kBitSetReset ? high : 0;
}

int operand_count(std::uint8_t code) {
  const std::uint8_t group = group_of(code);
  if (group == kDataReadWrite) return (code & kDataRead) == 0 ? 1 : 0;
  return group != 0 && group < kModeSet ? 2 : 0;
}

std::string describe_command(std::uint8_t code, std::uint16_t operands) {
  constexpr std::array<const char*, 8> kModes = {"OR", "XOR", "?", "AND", "text attribute",
                                                 "?",  "?",   "?"};
  constexpr std::array<const char*, 4> kLayers = {"off", "text", "graphic", "text and graphic"};
  const auto has = [code](std::uint8_t bit) { return (code & bit) != 0; };
  switch (group_of(code)) {
    case kCursorPointer:
      return fmt::format("set cursor {}, {}", operands & 0xFF, operands >> 8);
    case kOffsetRegister:
      return fmt::format("set offset {}", operands & kOffset);
    case kAddressPointer:
      return fmt::format("set address 0x{:04X}", operands);
    case kTextHome:
    case kGraphicHome:
      return fmt::format("set {} home 0x{:04X}", code == kTextHome ? "text" : "graphic", operands);
    case kTextArea:
    case kGraphicArea:
      return fmt::format("set {} area {}", code == kTextArea ? "text" : "graphic", operands & 0xFF);
    case kModeSet:
      return fmt::format("mode: {}{}", kModes.at(code & kMode),
                         has(kExternalCg) ? ", CG RAM only" : "");
    case kDisplayMode:
      return fmt::format("display {}{}{}", kLayers.at((has(text) ? 1 : 0) + (has(graphic) ? 2 : 0)),
                         has(cursor) ? ", cursor" : "", has(cursor_blink) ? ", blink" : "");
    case kCursorPattern:
      return fmt::format("cursor height {}", cursor_lines(code));
    case kAutoWrite:
      return "auto write";
    case kAutoRead:
      return "auto read";
    case kAutoReset:
      return "auto reset";
    case kDataReadWrite: {
      const char* step = has(kNonvariable) ? "" : has(kDecrement) ? ", decrement" : ", increment";
      if (has(kDataRead)) return fmt::format("data read{}", step);
      return fmt::format("data write 0x{:02X}{}", operands, step);
    }
    case kScreenPeek:
      return "screen peek";
    case kScreenCopy:
      return "screen copy";
    case kBitSetReset:
      return fmt::format("{} bit {}", has(kBitSet) ? "set" : "reset", code & kBitNumber);
    default:
      return fmt::format("command 0x{:02X}", code);
  }
}

}  // namespace lcdbench::t6963c
