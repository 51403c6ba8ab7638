#include "base/encoding.hpp"

#include <fmt/core.h>

#include <array>

#include "base/text.hpp"

namespace lcdbench {
namespace {

constexpr char32_t kByteOrderMark = 0xFEFF;
constexpr char32_t kReplacementCharacter = 0xFFFD;
constexpr char32_t kLastCodePoint = 0x10FFFF;

bool is_high_surrogate(char32_t code) { return code >= 0xD800 && code <= 0xDBFF; }
bool is_low_surrogate(char32_t code) { return code >= 0xDC00 && code <= 0xDFFF; }
bool is_scalar_value(char32_t code) {
  return code <= kLastCodePoint && !is_high_surrogate(code) && !is_low_surrogate(code);
}

std::u32string decode_utf16(std::string_view bytes, bool big_endian) {
  std::u32string text;
  for (std::size_t i = 0; i + 1 < bytes.size(); i += 2) {
    const auto first = static_cast<unsigned char>(bytes[i]);
    const auto second = static_cast<unsigned char>(bytes[i + 1]);
    const char32_t unit = big_endian ? first << 8 | second : second << 8 | first;
    if (is_low_surrogate(unit) && !text.empty() && is_high_surrogate(text.back())) {
      text.back() = 0x10000 + ((text.back() & 0x3FF) << 10 | (unit & 0x3FF));
    } else {
      text += unit;
    }
  }
  return text;
}

}  // namespace

void append_utf8(std::string& text, char32_t code_point) {
  if (code_point < 0x80) {
    text += static_cast<char>(code_point);
    return;
  }
  if (!is_scalar_value(code_point)) code_point = kReplacementCharacter;
  const int tail = code_point < 0x800 ? 1 : code_point < 0x10000 ? 2 : 3;
  text += static_cast<char>((0xFF80U >> tail) | (code_point >> (6 * tail)));
  for (int i = tail - 1; i >= 0; --i) {
    text += static_cast<char>(0x80U | ((code_point >> (6 * i)) & 0x3FU));
  }
}

std::u32string decode_utf8(std::string_view text) {
  constexpr std::array<char32_t, 4> kSmallest = {0, 0x80, 0x800, 0x10000};
  std::u32string result;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const auto lead = static_cast<unsigned char>(text[i]);
    const std::size_t tail = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : lead >= 0xC0 ? 1 : 0;
    char32_t code = lead & (0x3FU >> tail);
    bool valid = tail > 0 && lead < 0xF8 && i + tail < text.size();
    for (std::size_t k = 1; valid && k <= tail; ++k) {
      const auto next = static_cast<unsigned char>(text[i + k]);
      valid = (next & 0xC0U) == 0x80;
      code = code << 6 | (next & 0x3FU);
    }
    valid = valid && code >= kSmallest.at(tail) && is_scalar_value(code);
    result += valid ? code : lead;
    if (valid) i += tail;
  }
  return result;
}

std::string printable(std::string_view text) {
  std::string result;
  for (const char32_t code : decode_utf8(text)) {
    if (code < 0x20 || (code >= 0x7F && code < 0xA0)) {
      result += fmt::format("\\x{:02x}", static_cast<unsigned>(code));
    } else {
      append_utf8(result, code == 0xFFFE || code == 0xFFFF ? kReplacementCharacter : code);
    }
  }
  return result;
}

std::string normalise_text(std::string_view bytes) {
  const bool two = bytes.size() >= 2;
  const bool big = starts_with(bytes, "\xFE\xFF") || (two && bytes[0] == 0 && bytes[1] != 0);
  const bool little = starts_with(bytes, "\xFF\xFE") || (two && bytes[0] != 0 && bytes[1] == 0);
  const std::u32string codes = big || little ? decode_utf16(bytes, big) : decode_utf8(bytes);
  std::string text;
  for (std::size_t i = 0; i < codes.size(); ++i) {
    if (i == 0 && codes[i] == kByteOrderMark) continue;
    if (codes[i] == '\n' && i > 0 && codes[i - 1] == '\r') continue;
    append_utf8(text, codes[i] == '\r' ? '\n' : codes[i]);
  }
  return text;
}

}  // namespace lcdbench
