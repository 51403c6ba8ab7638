// Finds the constant values in VHDL text that have some content and end in blank padding.
#include <algorithm>
#include <cctype>

#include "vhdl/constants/marks.hpp"
#include "vhdl/constants/words.hpp"

namespace lcdbench::vhdl {
namespace {

/// What to write in place of a blank literal, or constant's name.
struct Padding {
  std::string first_bit_set;
  std::string second_bit_set;  ///< Empty if it has only one.
};
using NamedPaddings = std::map<std::string, Padding>;

Padding literal_at(const Tokens& tokens, std::size_t at) {
  if (tokens[at] == "0") return {"1", "2"};
  if (tokens[at] == "nul") return {"soh", "stx"};
  if (tokens[at] == "false") return {"true", ""};
  const std::string text = tokens.spelling(at);
  const auto with = [&](std::size_t digit, const char* value) {
    return std::string(text).replace(text.size() - 2 - digit, 1, value);
  };
  if (tokens[at - 1] == "x" || tokens[at - 1] == "o") return {with(0, "1"), with(0, "2")};
  return {with(0, "1"), text[text.size() - 3] == '0' ? with(1, "1") : ""};
}

void add_blank_constants(const Tokens& tokens, NamedPaddings& named) {
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (tokens[i] != "constant") continue;
    const Span value{tokens.find(i, ":=") + 1, tokens.find(i, ";")};
    const bool others = value.last == value.first + 5 && tokens[value.first + 1] == "others";
    const std::size_t at = value.first + (others ? 3 : is_base(tokens, value.first) ? 1 : 0);
    if (!is_blank(tokens[at]) || (!others && at + 1 != value.last)) continue;
    Padding padding = literal_at(tokens, at);
    for (std::string* text : {&padding.first_bit_set, &padding.second_bit_set}) {
      if (text->empty()) continue;
      *text = tokens.spelling({value.first, at}) + *text + tokens.spelling({at + 1, value.last});
    }
    named[tokens[i + 1]] = padding;
  }
}

// Whether the tokens are a constant value that is not blank throughout.
bool has_content(const Tokens& tokens, Span value, const std::set<std::string>& objects,
                 const NamedPaddings& named) {
  bool content = false;
  for (std::size_t i = value.first; i < value.last; ++i) {
    const std::string& token = tokens[i];
    const bool choice = tokens.find(i, "=>") < std::min(tokens.find(i, ","), value.last) &&
                        tokens[tokens.find(i, "=>")] == "=>";
    if (choice || is_base(tokens, i) || (tokens.is_name(i) && tokens[i + 1] == "'")) continue;
    if (objects.count(token) != 0) return false;
    const bool word = is_quoted(token) || std::isalnum(static_cast<unsigned char>(token[0])) != 0;
    content = content || (word && !is_blank(token) && named.count(token) == 0);
  }
  return content;
}

std::set<std::size_t> padding_tokens(const Tokens& tokens, const std::set<std::string>& objects,
                                     const NamedPaddings& named) {
  std::set<std::size_t> found;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const std::string& token = tokens[i];
    if (token[0] == '"' && token.size() > 16 && !is_blank(token) &&
        is_blank('"' + token.substr(token.size() - 9))) {
      found.insert(i);
    }
    if (token != ":=" && token != "<=" && token != "=>" && token != "else") continue;
    std::size_t end = i + 1;
    bool built = false;
    for (; end < tokens.size(); ++end) {
      const std::string& word = tokens[end];
      if (word == ";" || word == "," || word == ")" || word == "when") break;
      built = built || word == "&" || (word == "(" && (end == i + 1 || tokens[end - 1] == "'"));
      if (word == "(") end = tokens.find(end + 1, ")");
    }
    std::size_t last = end - 1;
    while (tokens[last] == ")") --last;
    if (built && (is_blank(tokens[last]) || named.count(tokens[last]) != 0) &&
        has_content(tokens, {i + 1, end}, objects, named)) {
      found.insert(last);
    }
  }
  return found;
}

}  // namespace

std::vector<Mark> mark_paddings(const Files& files) {
  NamedPaddings named;
  for (const File& file : files) add_blank_constants(file.tokens, named);
  std::vector<Mark> marks;
  for (std::size_t file = 0; file < files.size(); ++file) {
    const Tokens& tokens = files[file].tokens;
    for (const std::size_t at :
         padding_tokens(tokens, object_names(files[file], files, true), named)) {
      const auto name = named.find(tokens[at]);
      const Padding padding = name == named.end() ? literal_at(tokens, at) : name->second;
      Mark& mark = marks.emplace_back(Mark{file, at});
      mark.ways[0] = {{at, padding.first_bit_set, true}};
      if (!padding.second_bit_set.empty()) mark.ways[1] = {{at, padding.second_bit_set, true}};
    }
  }
  return marks;
}

}  // namespace lcdbench::vhdl
