#include "vhdl/constants/paddings.hpp"

#include <algorithm>
#include <cctype>

#include "vhdl/source/outline.hpp"

namespace lcdbench::vhdl {
namespace {

using NamedPaddings = std::map<std::string, Padding>;

bool is_quoted(const std::string& token) {
  return token.size() > 2 && (token[0] == '"' || token[0] == '\'');
}

bool is_base(const Tokens& tokens, std::size_t at) {
  return (tokens[at] == "x" || tokens[at] == "o" || tokens[at] == "b") && is_quoted(tokens[at + 1]);
}

bool is_blank(const std::string& token) {
  if (!is_quoted(token)) return token == "0" || token == "nul" || token == "false";
  return token.find_first_not_of("0_zxu-", 1) == token.size() - 1;
}

Padding literal_at(const Tokens& tokens, std::size_t at) {
  if (tokens[at] == "0") return {0, at, "1", "2"};
  if (tokens[at] == "nul") return {0, at, "soh", "stx"};
  if (tokens[at] == "false") return {0, at, "true", ""};
  const std::string text = tokens.spelling(at);
  const auto with = [&](std::size_t digit, const char* value) {
    return std::string(text).replace(text.size() - 2 - digit, 1, value);
  };
  if (tokens[at - 1] == "x" || tokens[at - 1] == "o") return {0, at, with(0, "1"), with(0, "2")};
  return {0, at, with(0, "1"), text[text.size() - 3] == '0' ? with(1, "1") : ""};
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

std::set<std::string> object_names(const Tokens& tokens) {
  const Outline outline = outline_of(tokens);
  std::set<std::string> names;
  const auto add = [&](const Interface& item) {
    for (const std::size_t name : item.names) names.insert(tokens[name]);
  };
  for (const Object& object : outline.objects) add(object.declaration);
  for (const Header& entity : outline.entities) {
    std::for_each(entity.ports.begin(), entity.ports.end(), add);
  }
  return names;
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

std::set<std::size_t> padding_tokens(const Tokens& tokens, const NamedPaddings& named) {
  const std::set<std::string> objects = object_names(tokens);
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

std::vector<Padding> find_paddings(const std::vector<Tokens>& files) {
  NamedPaddings named;
  for (const Tokens& tokens : files) add_blank_constants(tokens, named);
  std::vector<Padding> all;
  for (std::size_t file = 0; file < files.size(); ++file) {
    for (const std::size_t at : padding_tokens(files[file], named)) {
      const auto name = named.find(files[file][at]);
      all.push_back(name == named.end() ? literal_at(files[file], at) : name->second);
      all.back().file = file;
      all.back().token = at;
    }
  }
  return all;
}

}  // namespace lcdbench::vhdl
