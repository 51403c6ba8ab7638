// Hexadecimal numbers in the data files.
#pragma once

#include <charconv>
#include <cstdint>
#include <optional>
#include <string_view>

namespace lcdbench {

/// The value of bare hex digits; nothing for other text, or above `most`.
inline std::optional<std::uint32_t> read_hex(std::string_view text, std::uint32_t most) {
  std::uint32_t value = 0;
  const char* end = text.data() + text.size();
  const auto result = std::from_chars(text.data(), end, value, 16);
  if (result.ec != std::errc() || result.ptr != end || value > most) return std::nullopt;
  return value;
}

}  // namespace lcdbench
