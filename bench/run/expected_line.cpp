#include "run/expected_line.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "base/encoding.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"

namespace lcdbench {
namespace {

constexpr char32_t kFirstStandIn = U'₀';
constexpr unsigned kCgramGlyphs = 8;

/// The text with each character replaced by the one that stands for all that look like it.
std::u32string fold_look_alikes(std::string_view text) {
  static const std::map<char32_t, char32_t> same = {
      {U'°', U'ﾟ'},           {U'º', U'ﾟ'},           {U'˚', U'ﾟ'}, {U'゜', U'ﾟ'},
      {U'\u00B5', U'\u03BC'}, {U'\u2126', U'\u03A9'}, {U'ß', U'β'}, {U'ϴ', U'θ'},
      {U'Θ', U'θ'},           {U'∑', U'Σ'},           {U'·', U'･'}, {U'・', U'･'},
      {U'•', U'･'},           {U'■', U'█'},           {U'¤', U'ˣ'}, {U'Ⱡ', U'£'},
      {U'\u00A0', U' '},      {U'’', U'\''}};
  std::u32string codes = decode_utf8(text);
  for (char32_t& code : codes) {
    if (const auto found = same.find(code); found != same.end()) code = found->second;
  }
  return codes;
}

std::optional<std::string> text_of_code(unsigned code, const Module& module) {
  if (module.family() == Family::character && code < 2 * kCgramGlyphs) {
    std::string stand_in;
    append_utf8(stand_in, kFirstStandIn + code % kCgramGlyphs);
    return stand_in;
  }
  if (code < module.rom.size()) return module.rom[code].text;
  return std::nullopt;
}

/// The code of the `\xNN` that `text` begins with.
std::optional<unsigned> escaped_code(std::string_view text) {
  if (text.size() < 4 || !starts_with(text, "\\x")) return std::nullopt;
  return whole_number<unsigned>(text.substr(2, 2), 16);
}

std::string read_escapes(std::string_view text, const Module& module) {
  std::string result;
  while (!text.empty()) {
    const auto byte = static_cast<unsigned char>(text[0]);
    // In lcdbench.toml, "\u0001" has become a control character already.
    const std::optional<unsigned> code = byte < kCgramGlyphs ? byte : escaped_code(text);
    if (const auto glyph = code ? text_of_code(*code, module) : std::nullopt) {
      result += *glyph;
      text.remove_prefix(byte == '\\' ? 4 : 1);
    } else {
      result += text[0];
      text.remove_prefix(starts_with(text, "\\\\") ? 2 : 1);
    }
  }
  return result;
}

}  // namespace

ExpectedLine::ExpectedLine(const std::string& text, const Module& module)
    : text_(read_escapes(text, module)) {
  text_.erase(text_.find_last_not_of(' ') + 1);
  std::set<std::u32string> glyphs;
  for (const Glyph& glyph : module.rom) glyphs.insert(fold_look_alikes(glyph.text));
  for (char32_t i = 0; i < kCgramGlyphs; ++i) glyphs.insert(std::u32string(1, kFirstStandIn + i));

  const std::u32string codes = fold_look_alikes(text_);
  for (std::size_t i = 0; i < codes.size(); i += cells_.back().size()) {
    // A few glyphs, such as "⁻¹", take two code points.
    cells_.push_back(codes.substr(i, glyphs.count(codes.substr(i, 2)) != 0 ? 2 : 1));
    if (missing_glyph_.empty() && glyphs.count(cells_.back()) == 0) {
      append_utf8(missing_glyph_, decode_utf8(text_).at(i));
    }
  }
}

std::optional<int> ExpectedLine::first_difference(const std::vector<std::string>& row) const {
  for (std::size_t column = 0; column < std::max(row.size(), cells_.size()); ++column) {
    if (column < row.size() && row[column].empty()) continue;
    const std::u32string shown = column < row.size() ? fold_look_alikes(row[column]) : U" ";
    if (shown != (column < cells_.size() ? cells_[column] : U" ")) return static_cast<int>(column);
  }
  return std::nullopt;
}

}  // namespace lcdbench
