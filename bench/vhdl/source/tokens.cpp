#include "vhdl/source/tokens.hpp"

#include <algorithm>
#include <cctype>

#include "base/encoding.hpp"
#include "base/text.hpp"

namespace lcdbench::vhdl {
namespace {

constexpr std::string_view kNoBreakSpace = "\xC2\xA0";  // In UTF-8, as pasted from a web page.

bool in_word(char c) {
  const auto byte = static_cast<unsigned char>(c);
  return std::isalnum(byte) != 0 || c == '_' || byte >= 0xC0;
}

// VHDL's character set is Latin-1. Other bytes stay as they are, since synthesis tools send the
// bytes of a string to the display, whatever the editor showed.
std::string as_vhdl_characters(std::string_view bytes) {
  std::string wide;
  if (bytes.substr(0, 8).find('\0') != std::string_view::npos) {
    wide = normalise_text(bytes);
    bytes = wide;
  }
  if (starts_with(bytes, "\xEF\xBB\xBF")) bytes.remove_prefix(3);
  while (ends_with(bytes, "\x1A")) bytes.remove_suffix(1);  // DOS's end of file.
  std::string text;
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    const std::string_view rest = bytes.substr(i);
    if (starts_with(rest, "\r\n")) continue;
    // A character literal has room for one byte only, so '°' in UTF-8 means Latin-1's.
    if ((starts_with(rest, "'\xC2") || starts_with(rest, "'\xC3")) && rest.size() > 3 &&
        rest[3] == '\'') {
      text += {'\'', static_cast<char>((rest[1] & 3) << 6 | (rest[2] & 0x3F)), '\''};
      i += 3;
    } else {
      text += rest[0] == '\r' ? '\n' : rest[0];
    }
  }
  return text;
}

}  // namespace

Tokens::Tokens(std::string_view bytes) : text_(as_vhdl_characters(bytes)) {
  for (std::size_t at = 0; at < text_.size();) {
    if (text_.compare(at, 2, kNoBreakSpace) == 0) text_.replace(at, 2, "  ");
    if (const std::size_t next = skip_comment(at); next != at) {
      at = next;
    } else if (std::isspace(static_cast<unsigned char>(text_[at])) != 0) {
      ++at;
    } else {
      const std::size_t end = token_end(at);
      tokens_.push_back({to_lower(std::string_view(text_).substr(at, end - at)), at, end});
      at = end;
    }
  }
}

// GHDL refuses some bytes even in comments, and block comments before VHDL-2008, so those are
// blanked. The rest stays, as it may be a pragma.
std::size_t Tokens::skip_comment(std::size_t at) {
  const bool block = text_.compare(at, 2, "/*") == 0;
  if (!block && text_.compare(at, 2, "--") != 0) return at;
  std::size_t end = text_.find(block ? "*/" : "\n", at + 2);
  if (block && end == std::string::npos) return text_.size();
  end = block ? end + 2 : std::min(end, text_.size());
  for (; at < end; ++at) {
    const auto byte = static_cast<unsigned char>(text_[at]);
    if (byte != '\n' && (block || byte < ' ' || byte > '~')) text_[at] = ' ';
  }
  return end;
}

std::size_t Tokens::token_end(std::size_t at) const {
  const auto peek = [&](std::size_t i) { return i < text_.size() ? text_[i] : '\n'; };
  const char first = text_[at];
  std::size_t end = at + 1;
  if (in_word(first)) {
    while (in_word(peek(end)) && text_.compare(end, 2, kNoBreakSpace) != 0) ++end;
  } else if (first == '"' || first == '\\') {
    while (peek(end) != '\n' && peek(end) != first) ++end;
    if (peek(end) == first) ++end;
  } else if (first == '\'' && peek(at + 2) == '\'') {
    const bool qualifies = peek(end) == '(' && peek(at + 4) == '\'' && is_name(size() - 1);
    if (!qualifies) end += 2;  // Not the tick of std_logic'('1').
  } else if (((first == ':' || first == '<') && peek(end) == '=') ||
             (first == '=' && peek(end) == '>')) {
    ++end;
  }
  return end;
}

const std::string& Tokens::operator[](std::size_t index) const {
  static const std::string none;
  return index < size() ? tokens_[index].lower : none;
}

bool Tokens::is_name(std::size_t index) const {
  const auto first = static_cast<unsigned char>((*this)[index][0]);
  return std::isalpha(first) != 0 || first == '\\' || first >= 0xC0;
}

std::size_t Tokens::line(std::size_t index) const {
  return 1 + std::count(text_.data(), text_.data() + tokens_.at(index).begin, '\n');
}

std::string Tokens::spelling(Span span) const {
  std::string text;
  for (std::size_t i = span.first; i < std::min(span.last, size()); ++i) {
    if (i > span.first && tokens_[i].begin > tokens_[i - 1].end) text += ' ';
    text.append(text_, tokens_[i].begin, tokens_[i].end - tokens_[i].begin);
  }
  return text;
}

std::size_t Tokens::find(std::size_t index, std::string_view word) const {
  for (int depth = 0; index < size(); ++index) {
    const std::string& token = (*this)[index];
    if (depth == 0 && (token == word || token == ")")) return index;
    if (token == "(") ++depth;
    if (token == ")") --depth;
  }
  return size();
}

void Tokens::replace(Span span, std::string text) {
  if (span.empty() || span.last > size()) return;
  edits_[tokens_[span.first].begin] = {tokens_[span.last - 1].end, std::move(text)};
}

void Tokens::append_to(std::size_t index, const std::string& text) {
  if (index >= size()) return;
  const Edit none{tokens_[index].end, spelling(index)};
  edits_.try_emplace(tokens_[index].begin, none).first->second.text += ' ' + text;
}

std::string Tokens::edited() const {
  std::string text;
  std::size_t at = 0;
  for (const auto& [begin, edit] : edits_) {
    if (begin < at) continue;
    text.append(text_, at, begin - at).append(edit.text);
    text.append(std::count(text_.data() + begin, text_.data() + edit.end, '\n'), '\n');
    at = edit.end;
  }
  return text.append(text_, at) + '\n';
}

}  // namespace lcdbench::vhdl
