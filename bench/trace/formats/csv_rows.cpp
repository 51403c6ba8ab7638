#include "trace/formats/csv_rows.hpp"

#include <algorithm>

#include "base/numbers.hpp"
#include "base/text.hpp"
#include "trace/formats/decimal.hpp"
#include "trace/probe.hpp"

namespace lcdbench::trace {
namespace {

constexpr std::string_view kHexDigits = "0123456789abcdef";
constexpr std::string_view kUnknownDigits = "xzu";

/// Where the quote that opens at `open` closes, or npos. A doubled quote is part of the text.
std::size_t closing_quote(std::string_view line, std::size_t open) {
  std::size_t close = line.find('"', open + 1);
  while (close != line.npos && line.substr(close, 2) == "\"\"") close = line.find('"', close + 2);
  return close;
}

/// Four letters for each digit, in lower case; nothing if one is neither hexadecimal nor unknown.
std::optional<std::string> letters_of_hex(std::string_view digits) {
  std::string letters;
  for (const char digit : digits) {
    if (const std::size_t value = kHexDigits.find(digit); value != kHexDigits.npos) {
      letters += fmt::format("{:04b}", value);
    } else if (kUnknownDigits.find(digit) != kUnknownDigits.npos) {
      letters.append(4, digit);
    } else {
      return std::nullopt;
    }
  }
  return letters;
}

}  // namespace

bool CsvLines::advance() {
  for (;;) {
    if (rest_.empty() && (rest_ = blocks_.next(number_ + 1)).empty()) return false;
    if (!std::exchange(after_return_, false) || rest_[0] != '\n') break;
    rest_.remove_prefix(1);
  }
  std::size_t end = 0;
  while (rest_[end] != '\n' && rest_[end] != '\r') ++end;
  after_return_ = rest_[end] == '\r';
  text_ = rest_.substr(0, end);
  rest_.remove_prefix(end + 1);
  ++number_;
  return true;
}

void split_cells(std::string_view line, char separator, Cells& cells) {
  cells.clear();
  for (std::size_t at = 0; at < line.size(); ++at) {
    while (at < line.size() && line[at] == ' ') ++at;
    const std::size_t first = at;
    const bool quoted = at < line.size() && line[at] == '"';
    const std::size_t close = quoted ? closing_quote(line, at) : line.npos;
    if (close != line.npos) at = close;
    while (at < line.size() && line[at] != separator) ++at;
    std::string_view cell = without_blanks({line.data() + first, at - first});
    if (close != line.npos && cell.back() == '"') {
      cell = without_blanks(cell.substr(1, cell.size() - 2));
    }
    cells.push_back(cell);
  }
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
}

bool is_one_of(std::string_view cell, std::string_view list) {
  return contains(list, "|" + to_lower(cell) + "|");
}

bool is_comment(std::string_view line) {
  line = without_blanks(line);
  if (!line.empty() && line[0] == '"') line.remove_prefix(1);
  return !line.empty() &&
         (line[0] == '#' || line[0] == ';' || line[0] == '%' || line.substr(0, 2) == "//");
}

std::optional<Level> read_level_word(std::string_view cell) {
  if (cell.size() == 1) return level_of(cell[0]);
  const std::string word = to_lower(cell);
  if (word == "high" || word == "true") return Level::high;
  if (word == "low" || word == "false") return Level::low;
  return word == "nan" ? std::optional(Level::x) : std::nullopt;
}

std::optional<std::uint64_t> read_bus_value(std::string_view cell, int width) {
  const std::string lower = to_lower(cell);
  std::string_view digits = lower;
  int base = 10;
  if (starts_with(digits, "0x")) {
    base = 16;
    digits.remove_prefix(2);
  } else if (ends_with(digits, "h")) {
    base = 16;
    digits.remove_suffix(1);
  } else if (starts_with(digits, "0b")) {
    base = 2;
    digits.remove_prefix(2);
  } else if (digits.size() == static_cast<std::size_t>(width) &&
             digits.find_first_not_of("01") == digits.npos) {
    base = 2;
  }
  const std::optional<std::uint64_t> whole = whole_number<std::uint64_t>(digits, base);
  std::uint64_t value = whole.value_or(0);
  if (!whole) {
    // Rigol writes a pod's byte as "5.600000E+01".
    const std::optional<Decimal> number = read_decimal(cell);
    const double real = number && number->mark != 0 && number->unit.empty() ? number->value() : -1;
    if (real < 0 || real > 1e15) return std::nullopt;
    value = static_cast<std::uint64_t>(real);
    if (static_cast<double>(value) != real) return std::nullopt;
  }
  return width >= 64 || value >> width == 0 ? std::optional(value) : std::nullopt;
}

std::optional<std::string> read_bus_letters(std::string_view cell, int width) {
  const auto size = static_cast<std::size_t>(width);
  const auto is_level = [](char letter) { return level_of(letter).has_value(); };
  std::string letters = to_lower(cell);
  // With a letter for each bit, a "0x" at the front is two of them.
  const bool bit_by_bit =
      letters.size() == size && std::all_of(letters.begin(), letters.end(), is_level);
  if (!bit_by_bit && starts_with(letters, "0x")) {
    letters = letters_of_hex(letters.substr(2)).value_or("");
  } else if (!bit_by_bit && ends_with(letters, "h")) {
    letters = letters_of_hex(letters.substr(0, letters.size() - 1)).value_or("");
  } else if (starts_with(letters, "0b")) {
    letters.erase(0, 2);
  }
  // Digits may be wider than the bus, as long as that adds nothing.
  std::size_t first = 0;
  while (
      letters.size() - first > size &&
      (letters[first] == '0' || (letters[first] != '1' && letters[first] == letters[first + 1]))) {
    ++first;
  }
  letters.erase(0, first);
  const bool fits = letters.size() <= size && std::all_of(letters.begin(), letters.end(), is_level);
  if (!fits || letters.find_first_of(kUnknownDigits) == letters.npos) return std::nullopt;
  return letters;
}

}  // namespace lcdbench::trace
