// The instruction codes and status bits of the KS0108 (KS0108B sheet, page 13).
#pragma once

#include <cstdint>
#include <string>

namespace lcdbench::ks0108 {

// The first code of each instruction. The rest of a code is its argument.
inline constexpr std::uint8_t kDisplayOnOff = 0x3E, kSetAddress = 0x40, kSetPage = 0xB8;
inline constexpr std::uint8_t kStartLine = 0xC0;

inline constexpr std::uint8_t kStatusBusy = 0x80, kStatusOff = 0x20, kStatusReset = 0x10;
/// The bits of the status that are always 0.
inline constexpr std::uint8_t kStatusZeros = 0xFF & ~(kStatusBusy | kStatusOff | kStatusReset);

/// The instruction of a code, or 0 if the chip has no such one.
constexpr std::uint8_t group_of(std::uint8_t code) {
  if ((code & 0xFE) == kDisplayOnOff) return kDisplayOnOff;
  if ((code & 0xF8) == kSetPage) return kSetPage;
  return (code & 0x40) != 0 ? code & 0xC0 : 0;
}
/// The Y address, page or line in a code; 1 for display on.
constexpr int argument_of(std::uint8_t code) { return code - group_of(code); }

/// An instruction in words: "set page 2".
std::string describe_instruction(std::uint8_t code);

}  // namespace lcdbench::ks0108
