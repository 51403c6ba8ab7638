#include "stimulus/value.hpp"

#include <algorithm>
#include <charconv>
#include <string>

#include "base/error.hpp"
#include "base/text.hpp"

namespace lcdbench {
namespace {

/// `bits = bits * factor + addend`, growing as needed.
void multiply_add(Bits& bits, unsigned factor, unsigned addend) {
  unsigned carry = addend;
  for (Bits::reference bit : bits) {
    carry += bit ? factor : 0;
    bit = (carry & 1U) != 0;
    carry >>= 1U;
  }
  for (; carry != 0; carry >>= 1U) bits.push_back((carry & 1U) != 0);
}

unsigned digit_value(char letter) {
  return static_cast<unsigned>(std::string_view("0123456789abcdef").find(letter));
}

/// The bytes between the quotes, with `\n`, `\t`, `\\`, `\"` and `\xNN` resolved.
std::string unescape(std::string_view text) {
  std::string bytes;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] != '\\') {
      bytes += text[i];
      continue;
    }
    const std::string escape = to_lower(text.substr(i + 1, 3));
    const std::size_t simple = std::string_view("nt\\\"").find(escape[0]);
    if (escape.size() == 3 && escape[0] == 'x' && digit_value(escape[1]) < 16 &&
        digit_value(escape[2]) < 16) {
      bytes += static_cast<char>(digit_value(escape[1]) * 16 + digit_value(escape[2]));
      i += 3;
    } else if (simple != std::string_view::npos) {
      bytes += "\n\t\\\""[simple];
      ++i;
    } else {
      fail(R"("{}" has a backslash that begins none of \n, \t, \\, \" and \xNN)", text);
    }
  }
  return bytes;
}

Bits pack_string(std::string_view text, std::size_t width) {
  const std::string bytes = unescape(text);
  Bits bits;
  for (auto byte = bytes.rbegin(); byte != bytes.rend(); ++byte) {
    for (unsigned i = 0; i < 8; ++i) bits.push_back((*byte >> i & 1) != 0);
  }
  while (!bits.empty() && !bits.back()) bits.pop_back();
  if (bits.size() > width) {
    fail("\"{}\" takes {} bytes, and the port has {}", text, bytes.size(), counted(width, "bit"));
  }
  return bits;
}

/// What stands before a number's digits.
struct NumberForm {
  unsigned base = 10;               ///< 0 if it is none.
  std::optional<std::size_t> size;  ///< In bits, if a Verilog number gives it.
  bool is_signed = false;
};

/// Takes `0x`, `0b` or a Verilog number's `8'sh` off the front of `digits`.
NumberForm take_form(std::string& digits) {
  NumberForm form;
  std::size_t mark = digits.find('\'');
  if (mark == std::string::npos) {
    if (!starts_with(digits, "0x") && !starts_with(digits, "0b")) return form;
    mark = 0;
  } else if (digits.find_first_not_of("0123456789") != mark) {
    return {0};
  } else {
    std::size_t size = 0;
    if (std::from_chars(digits.data(), digits.data() + mark, size).ec == std::errc()) {
      form.size = size;
    }
    form.is_signed = digits[mark + 1] == 's';
    if (form.is_signed) ++mark;
  }
  const char letter = digits[mark + 1];
  digits.erase(0, mark + 2);
  if (letter == 'x' || letter == 'h') {
    form.base = 16;
  } else if (letter != 'd') {
    form.base = letter == 'o' ? 8 : letter == 'b' ? 2 : 0;
  }
  return form;
}

/// The two's complement, of the same width.
void negate(Bits& bits) {
  bits.flip();
  multiply_add(bits, 1, 1);
}

Bits read_number(std::string_view text, std::size_t width) {
  std::string digits = to_lower(text);
  if (digits == "true" || digits == "false") digits = digits == "true" ? "1" : "0";
  digits.erase(std::remove(digits.begin(), digits.end(), '_'), digits.end());
  const bool negative = starts_with(digits, "-");
  if (negative || starts_with(digits, "+")) digits.erase(0, 1);
  const NumberForm form = take_form(digits);
  const unsigned base = form.base;
  const std::size_t size = std::min(form.size.value_or(width), width);
  const auto is_digit = [base](char letter) { return digit_value(letter) < base; };
  if (digits.empty() || !std::all_of(digits.begin(), digits.end(), is_digit)) {
    fail(
        "'{}' is not a value; write 42, 0x2A, 0b101010, or text in double quotes, "
        "which a shell needs as '\"text\"'",
        text);
  }
  Bits bits;
  for (const char letter : digits) {
    multiply_add(bits, base, digit_value(letter));
    if (bits.size() > size) fail("{} does not fit in {}", text, counted(size, "bit"));
  }
  // IEEE 1364, section 3.5.1: 4'shF is -1. The port takes it with its sign extended.
  const bool zero = bits.empty();
  const bool has_sign_bit = form.is_signed && !zero && bits.size() == form.size;
  bits.resize(width, has_sign_bit);
  if (!negative || zero) return bits;
  negate(bits);
  if (!has_sign_bit && !bits.back()) fail("{} does not fit in {}", text, counted(width, "bit"));
  return bits;
}

}  // namespace

Bits parse_value(std::string_view text, std::size_t width) {
  text = trim(text);
  const bool quoted = text.size() >= 2 && text.front() == '"' && text.back() == '"';
  Bits bits =
      quoted ? pack_string(text.substr(1, text.size() - 2), width) : read_number(text, width);
  bits.resize(width);
  return bits;
}

std::string spell_value(const Bits& value) {
  if (value.size() == 1) return value[0] ? "1" : "0";
  std::string digits;
  for (std::size_t low = 0; low < value.size(); low += 4) {
    unsigned digit = 0;
    for (unsigned i = 0; i < 4 && low + i < value.size(); ++i)
      digit |= value[low + i] ? 1U << i : 0;
    digits += "0123456789ABCDEF"[digit];
  }
  while (digits.size() > 2 && digits.back() == '0') digits.pop_back();
  return "0x" + std::string(digits.rbegin(), digits.rend());
}

std::optional<Bits> offset_address(Bits address, std::uint64_t offset) {
  for (Bits::reference bit : address) {
    offset += bit ? 1 : 0;
    bit = (offset & 1U) != 0;
    offset >>= 1U;
  }
  if (offset != 0) return std::nullopt;
  return address;
}

}  // namespace lcdbench
