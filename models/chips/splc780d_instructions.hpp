// The instruction codes of the SPLC780D and its relatives (JHD162A sheet, section 11).
#pragma once

#include <cstdint>
#include <string>

#include "chips/transfer.hpp"

namespace lcdbench::splc780d {

/// The instructions that are written, in the order of the highest bit that is set.
enum class Instruction : std::uint8_t {
  // clang-format off
  none, clear, home, entry_mode, display_control, shift, function_set, cgram_address, ddram_address
  // clang-format on
};
constexpr Instruction instruction_of(std::uint8_t code) {
  return static_cast<Instruction>(code == 0 ? 0 : 32 - __builtin_clz(code));
}

// Entry mode set.
inline constexpr std::uint8_t kIncrement = 0x02;     ///< I/D
inline constexpr std::uint8_t kShiftOnWrite = 0x01;  ///< S
// Display on/off control.
inline constexpr std::uint8_t kDisplayOn = 0x04;  ///< D
inline constexpr std::uint8_t kCursorOn = 0x02;   ///< C
inline constexpr std::uint8_t kBlinkOn = 0x01;    ///< B
// Cursor or display shift.
inline constexpr std::uint8_t kShiftDisplay = 0x08;  ///< S/C
inline constexpr std::uint8_t kShiftRight = 0x04;    ///< R/L
// Function set.
inline constexpr std::uint8_t kEightBit = 0x10;  ///< DL
inline constexpr std::uint8_t kTwoLines = 0x08;  ///< N
inline constexpr std::uint8_t kTallFont = 0x04;  ///< F
// The addresses, in their instructions and in the status.
inline constexpr std::uint8_t kCgramAddress = 0x3F;  ///< ACG
inline constexpr std::uint8_t kDdramAddress = 0x7F;  ///< ADD
inline constexpr std::uint8_t kBusyFlag = 0x80;      ///< BF

/// DB3..0, which a 4-bit bus leaves out.
inline constexpr std::uint8_t kLowerDataPins = kDataPins & ~kUpperDataPins;

/// An instruction in words: "set DDRAM 0x40".
std::string describe_instruction(const Transfer& transfer);

}  // namespace lcdbench::splc780d
