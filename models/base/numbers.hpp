// Whole numbers in text.
#pragma once

#include <charconv>
#include <cstdint>
#include <optional>
#include <string_view>

namespace lcdbench {

/// The value of a text that is digits and nothing else, if the type can hold it.
template <typename Integer>
std::optional<Integer> whole_number(std::string_view text, int base = 10) {
  Integer value = 0;
  const char* end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), end, value, base);
  return error == std::errc() && stop == end ? std::optional(value) : std::nullopt;
}

/// The value of bare hex digits; nothing for other text, or above `most`.
inline std::optional<std::uint32_t> read_hex(std::string_view text, std::uint32_t most) {
  const std::optional<std::uint32_t> value = whole_number<std::uint32_t>(text, 16);
  return value <= most ? value : std::nullopt;
}

}  // namespace lcdbench
