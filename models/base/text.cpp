#include "base/text.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>
#include <numeric>

#include "base/error.hpp"

namespace lcdbench {
namespace {

std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const std::size_t replace = diagonal + (letter == b[j - 1] ? 0 : 1);
      diagonal = row[j];
      row[j] = std::min({replace, row[j] + 1, row[j - 1] + 1});
    }
  }
  return row.back();
}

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

std::string to_lower(std::string_view text) {
  std::string result(text);
  for (char& c : result) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  return result;
}

std::string to_upper(std::string_view text) {
  std::string result(text);
  for (char& c : result) c = static_cast<char>(std::toupper(static_cast<unsigned char>(c)));
  return result;
}

std::string_view trim(std::string_view text) {
  constexpr std::string_view kBlanks = " \t\r\n";
  const std::size_t first = text.find_first_not_of(kBlanks);
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(kBlanks) - first + 1);
}

bool starts_with(std::string_view text, std::string_view prefix) {
  return text.substr(0, prefix.size()) == prefix;
}

bool ends_with(std::string_view text, std::string_view suffix) {
  return text.size() >= suffix.size() && text.substr(text.size() - suffix.size()) == suffix;
}

bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

std::vector<std::string> split(std::string_view text, char separator) {
  std::vector<std::string> parts;
  for (;;) {
    const std::size_t end = text.find(separator);
    parts.emplace_back(text.substr(0, end));
    if (end == std::string_view::npos) return parts;
    text.remove_prefix(end + 1);
  }
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
  std::string text;
  for (const std::string& part : parts) {
    if (&part != parts.data()) text += separator;
    text += part;
  }
  return text;
}

std::string counted(std::uint64_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string suggest(std::string_view word, const std::vector<std::string>& choices) {
  constexpr std::size_t kMostListed = 40;
  const std::string lower = to_lower(word.substr(0, 200));
  const std::string* nearest = nullptr;
  std::size_t least = std::min<std::size_t>(3, 1 + word.size() / 3);
  for (const std::string& choice : choices) {
    const std::size_t distance = edit_distance(lower, to_lower(choice));
    if (distance < least) {
      least = distance;
      nearest = &choice;
    }
  }
  if (nearest != nullptr) return fmt::format("Did you mean '{}'?", *nearest);
  if (choices.empty()) return "There is none to choose from.";
  std::vector<std::string> listed = choices;
  if (listed.size() > kMostListed) {
    listed.resize(kMostListed);
    listed.push_back(fmt::format("and {} more", choices.size() - kMostListed));
  }
  return fmt::format("Choose from: {}.", join(listed, ", "));
}

std::string fill_template(std::string_view text, const std::map<std::string, std::string>& values) {
  std::string result;
  for (std::size_t open = 0; (open = text.find('@')) != std::string_view::npos;) {
    const std::size_t close = text.find('@', open + 1);
    if (close == std::string_view::npos) break;
    const auto value = values.find(std::string(text.substr(open + 1, close - open - 1)));
    if (value == values.end()) {
      result += text.substr(0, close);
      text.remove_prefix(close);
    } else {
      result.append(text.substr(0, open)).append(value->second);
      text.remove_prefix(close + 1);
    }
  }
  return result.append(text);
}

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

std::string read_file(const std::filesystem::path& path) {
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "rb"),
                                                             &std::fclose);
  std::string bytes;
  std::array<char, 65536> block{};
  while (file) {
    const std::size_t count = std::fread(block.data(), 1, block.size(), file.get());
    if (count == 0) break;
    bytes.append(block.data(), count);
  }
  if (!file || std::ferror(file.get()) != 0) {
    fail("cannot read '{}': {}", path.string(), std::strerror(errno));
  }
  return bytes;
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
