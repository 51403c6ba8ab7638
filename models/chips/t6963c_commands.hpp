// The command codes of the T6963C (T6963C sheet, page 11).
#pragma once

#include <cstdint>
#include <string>

namespace lcdbench::t6963c {

// The first code of each command or group of commands.
inline constexpr std::uint8_t kCursorPointer = 0x21, kOffsetRegister = 0x22, kAddressPointer = 0x24;
inline constexpr std::uint8_t kTextHome = 0x40, kTextArea = 0x41;
inline constexpr std::uint8_t kGraphicHome = 0x42, kGraphicArea = 0x43;
inline constexpr std::uint8_t kModeSet = 0x80, kDisplayMode = 0x90, kCursorPattern = 0xA0;
inline constexpr std::uint8_t kAutoWrite = 0xB0, kAutoRead = 0xB1, kAutoReset = 0xB2;
inline constexpr std::uint8_t kDataReadWrite = 0xC0, kScreenPeek = 0xE0, kScreenCopy = 0xE8;
inline constexpr std::uint8_t kBitSetReset = 0xF0;

// The fields of mode set.
inline constexpr std::uint8_t kMode = 0x07, kExternalCg = 0x08;
enum Mode : std::uint8_t { or_mode = 0, xor_mode = 1, and_mode = 3, text_attribute = 4 };
/// The bits of display mode.
enum Shown : std::uint8_t { cursor_blink = 1, cursor = 2, text = 4, graphic = 8 };
// The bits of data read/write.
inline constexpr std::uint8_t kDataRead = 0x01, kDecrement = 0x02, kNonvariable = 0x04;
// The fields of bit set/reset.
inline constexpr std::uint8_t kBitNumber = 0x07, kBitSet = 0x08;
// The bits that count in the operands of set cursor pointer and set offset register.
inline constexpr std::uint8_t kCursorX = 0x7F, kCursorY = 0x1F, kOffset = 0x1F;

/// The group of a code, or 0 if the chip has no such command.
std::uint8_t group_of(std::uint8_t code);
int operand_count(std::uint8_t code);
/// The height that a code of cursor pattern select gives, in lines.
constexpr int cursor_lines(std::uint8_t code) { return code - kCursorPattern + 1; }

/// A command in words: "set address 0x1234". D1 is the low byte of `operands`.
std::string describe_command(std::uint8_t code, std::uint16_t operands);

}  // namespace lcdbench::t6963c
