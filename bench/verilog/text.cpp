#include "verilog/text.hpp"

#include <algorithm>
#include <cctype>

#include "base/text.hpp"

namespace lcdbench {
namespace {

constexpr std::string_view kBlanks = " \t\r\n\f\v";

bool is_word_letter(char letter) {
  return std::isalnum(static_cast<unsigned char>(letter)) != 0 || letter == '_' || letter == '$';
}

std::size_t word_length(std::string_view text, std::size_t from) {
  return std::find_if_not(text.begin() + from, text.end(), is_word_letter) - text.begin();
}

std::size_t length_through(std::string_view text, std::string_view mark, std::size_t from) {
  const std::size_t at = text.find(mark, from);
  return at == std::string_view::npos ? text.size() : at + mark.size();
}

/// The length of the blank, comment, attribute or directive at the front; 0 if there is none.
std::size_t trivia_length(std::string_view text) {
  if (kBlanks.find(text[0]) != std::string_view::npos) return 1;
  if (starts_with(text, "/*")) return length_through(text, "*/", 2);
  if (starts_with(text, "(*") && !starts_with(trim(text.substr(2, 16)), ")")) {
    return length_through(text, "*)", 2);
  }
  if (starts_with(text, "`begin_keywords")) {
    return length_through(text, "\"", length_through(text, "\"", 0));
  }
  if (starts_with(text, "//") || starts_with(text, "`line") || starts_with(text, "`timescale")) {
    return length_through(text, "\n", 0);
  }
  return text[0] == '`' ? word_length(text, 1) : 0;
}

/// `'hFF`, `'sb 10z?` or `'z`; 0 if the apostrophe begins something else.
std::size_t based_length(std::string_view text) {
  const std::string head = to_lower(text.substr(1, 2)) + "  ";
  const std::size_t base = head[0] == 's' ? 1 : 0;
  if (!contains("bodh", head.substr(base, 1))) return contains("01xz", head.substr(0, 1)) ? 2 : 0;
  const std::size_t digits = text.find_first_not_of(" \t", base + 2);
  return std::min(text.find_first_not_of("0123456789abcdefABCDEFxXzZ?_", digits), text.size());
}

std::size_t token_length(std::string_view text) {
  if (text[0] == '\\') return std::min(text.find_first_of(kBlanks), text.size());
  if (text[0] == '\'') return std::max<std::size_t>(based_length(text), 1);
  if (text[0] == '"') {
    std::size_t end = 1;
    while (end < text.size() && text[end] != '"') end += text[end] == '\\' ? 2 : 1;
    return std::min(end + 1, text.size());
  }
  if (is_word_letter(text[0])) {
    std::size_t end = word_length(text, 0);
    if (std::isdigit(static_cast<unsigned char>(text[0])) == 0) return end;
    if (text.substr(end, 1) == ".") end = word_length(text, end + 1);
    const std::string exponent = to_lower(text.substr(end - 1, 2));
    return exponent == "e-" || exponent == "e+" ? word_length(text, end + 1) : end;
  }
  for (const std::string_view mark :
       {"<<<=", ">>>=", "<<=", ">>=", "===", "!==", "==?", "!=?", "<<<", ">>>", "==", "!=", "<=",
        ">=",   "<<",   ">>",  "&&",  "||",  "++",  "--",  "+=",  "-=",  "*=",  "/=", "%=", "&=",
        "|=",   "^=",   "::",  "->",  "+:",  "-:",  "**",  "~^",  "^~",  "~&",  "~|"}) {
    if (text[0] == mark[0] && starts_with(text, mark)) return mark.size();
  }
  return 1;
}

}  // namespace

VerilogText::VerilogText(std::string source) : source_(std::move(source)) {
  for (std::size_t at = 0; at < source_.size();) {
    const std::string_view rest = std::string_view(source_).substr(at);
    std::size_t length = trivia_length(rest);
    if (length == 0) {
      length = token_length(rest);
      tokens_.push_back({at, at + length});
    }
    at += length;
  }
}

std::string_view VerilogText::operator[](std::size_t at) const {
  if (at >= size()) return {};
  return std::string_view(source_).substr(tokens_[at].first, tokens_[at].end - tokens_[at].first);
}

bool VerilogText::is_any(std::size_t at, std::initializer_list<std::string_view> words) const {
  return std::find(words.begin(), words.end(), (*this)[at]) != words.end();
}

bool VerilogText::is_word(std::size_t at) const {
  const char first = at < size() ? (*this)[at][0] : ' ';
  return std::isalpha(static_cast<unsigned char>(first)) != 0 || first == '_' || first == '\\';
}

std::string VerilogText::name(std::size_t at) const {
  const std::string_view token = (*this)[at];
  return std::string(token.substr(starts_with(token, "\\") ? 1 : 0));
}

bool VerilogText::has_z(std::size_t at) const {
  const std::string_view token = (*this)[at];
  return starts_with(token, "'") && token.find_first_of("zZ?") != std::string_view::npos;
}

std::string VerilogText::spell(Span span) const {
  std::string text;
  for (std::size_t at = span.first; at < span.end; ++at) text.append((*this)[at]).append(" ");
  return text;
}

std::string VerilogText::spell_edited(Span span) const {
  std::string text;
  for (std::size_t at = span.first; at < span.end; ++at) {
    const auto change = edits_.find(at);
    text.append(change == edits_.end() ? (*this)[at] : change->second.text).append(" ");
  }
  return text;
}

std::size_t VerilogText::after_brackets(std::size_t open) const {
  int depth = 0;
  for (std::size_t at = open; at < size(); ++at) {
    if (is_any(at, {"(", "[", "{"})) ++depth;
    if (is_any(at, {")", "]", "}"})) --depth;
    if (depth <= 0) return at + 1;
  }
  return size();
}

std::size_t VerilogText::find_outside_brackets(std::size_t at, std::string_view word) const {
  while (at < size() && (*this)[at] != word) at = after_brackets(at);
  return std::min(at, size());
}

std::vector<ModuleSpan> VerilogText::modules() const {
  std::vector<ModuleSpan> found;
  for (std::size_t at = 0; at < size(); ++at) {
    if (!is_any(at, {"module", "macromodule"})) continue;
    ModuleSpan module = {{at, at}, name(at + (is_any(at + 1, {"automatic", "static"}) ? 2 : 1))};
    while (at < size() && (*this)[at] != "endmodule") ++at;
    module.end = std::min(at + 1, size());
    found.push_back(std::move(module));
  }
  return found;
}

std::vector<ModuleSpan> VerilogText::units() const {
  std::vector<ModuleSpan> found;
  for (std::size_t at = 0; at < size(); ++at) {
    if (is_any(at, {"import", "export"})) at = find_outside_brackets(at, ";");
    if (!is_any(at,
                {"module", "macromodule", "interface", "program", "package", "task", "class"})) {
      continue;
    }
    const bool is_class = (*this)[at] == "class";
    if (is_class && (*this)[at - 1] == "typedef") continue;
    const std::string closer = "end" + ((*this)[at] == "macromodule" ? "module" : name(at));
    ModuleSpan unit = {{at, at}, name(at + (is_any(at + 1, {"automatic", "static"}) ? 2 : 1))};
    while (at < size() && (*this)[at] != closer) ++at;
    unit.end = std::min(at + 1, size());
    if (!is_class) found.push_back(std::move(unit));
  }
  return found;
}

VerilogText::Edit& VerilogText::edit(std::size_t at) {
  return edits_.try_emplace(at, Edit{"", std::string((*this)[at]), ""}).first->second;
}

void VerilogText::replace(std::size_t at, std::string text) { edit(at).text = std::move(text); }

void VerilogText::insert_before(std::size_t at, const std::string& text) {
  edit(at).before += " " + text + " ";
}

void VerilogText::insert_after(std::size_t at, const std::string& text) {
  edit(at).after += " " + text + " ";
}

void VerilogText::erase(Span span) {
  for (std::size_t at = span.first; at < span.end; ++at) replace(at, "");
}

std::string VerilogText::edited() const {
  std::string text;
  std::size_t copied = 0;
  for (const auto& [at, change] : edits_) {
    if (at >= size()) break;
    text.append(source_, copied, tokens_[at].first - copied);
    text.append(change.before).append(change.text).append(change.after);
    copied = tokens_[at].end;
  }
  return text.append(source_, copied);
}

std::size_t end_of_item(const VerilogText& text, std::size_t at, std::size_t limit) {
  while (at < limit && !text.is_any(at, {",", ";", ")"})) at = text.after_brackets(at);
  return std::min(at, limit);
}

std::string binary_digits(const std::string& number) {
  const std::string lower = to_lower(number);
  const std::size_t base = std::min(lower.find_first_of("bodh"), lower.size() - 1);
  const int digit_bits = lower[base] == 'b' ? 1 : lower[base] == 'o' ? 3 : 4;
  std::string digits;
  for (const char digit : lower.substr(base + 1)) {
    if (digit == '_' || digit == ' ' || digit == '\t') continue;
    const std::size_t value = std::string_view("0123456789abcdef").find(digit);
    for (int i = digit_bits - 1; i >= 0; --i) {
      digits += value < 16 ? "01"[value >> i & 1U] : digit == 'x' ? 'x' : 'z';
    }
  }
  return digits;
}

bool has_outputs(const VerilogText& text, Span module) {
  bool in_routine = false;
  for (std::size_t at = module.first; at < module.end; ++at) {
    if (text.is_any(at, {"task", "function", "clocking"})) in_routine = true;
    if (text.is_any(at, {"endtask", "endfunction", "endclocking"})) in_routine = false;
    if (!in_routine && text.is_any(at, {"output", "inout"})) return true;
  }
  return false;
}

}  // namespace lcdbench
