// Finds the constants that operators build in the middle of an expression. Nothing there tells
// their type, but `not` fits every kind of bit vector.
#include <algorithm>

#include "vhdl/constants/marks.hpp"
#include "vhdl/constants/words.hpp"

namespace lcdbench::vhdl {
namespace {

/// The name, literal, call or parentheses that begin at a token.
Span primary_from(const Tokens& tokens, std::size_t first) {
  std::size_t last = tokens[first] == "(" ? first : first + (is_base(tokens, first) ? 2 : 1);
  while (tokens[last] == "(" || tokens[last] == "." || tokens[last] == "'") {
    last = tokens[last] == "(" ? tokens.find(last + 1, ")") + 1
                               : last + (tokens[last + 1] == "(" ? 1 : 2);
  }
  return {first, std::min(last, tokens.size())};
}

/// The same, for one that ends just before a token.
Span primary_before(const Tokens& tokens, std::size_t last) {
  const auto joins = [&](std::size_t at) { return tokens[at] == "." || tokens[at] == "'"; };
  static const std::set<std::string> keywords = {"and",  "or",     "xor",  "nand",  "nor",
                                                 "xnor", "not",    "if",   "elsif", "when",
                                                 "else", "return", "case", "with"};
  std::size_t first = last;
  for (int depth = 0; first > 0;) {
    const std::string& word = tokens[--first];
    depth += word == ")" ? 1 : word == "(" ? -1 : 0;
    const bool called =
        word == "(" && (tokens[first - 1] == ")" ||
                        (tokens.is_name(first - 1) && keywords.count(tokens[first - 1]) == 0));
    if (depth <= 0 && !called && !joins(first) && !joins(first - 1) && !is_base(tokens, first - 1))
      break;
  }
  return {first, last};
}

bool may_be_bits(const Tokens& tokens, Span expression) {
  for (std::size_t i = expression.first; i < expression.last; ++i) {
    const std::string& word = tokens[i];
    const bool text = is_quoted(word) && !is_base(tokens, i - 1) &&
                      word.find_first_not_of("01zxu-", 1) != word.size() - 1;
    if (text || word == "=" || word == "<" || word == "<=" || word == ">" || word == "image") {
      return false;
    }
  }
  return true;
}

/// The expression around a word that can leave a constant's low bits blank, and others not.
Span built_at(const Tokens& tokens, std::size_t at, const std::set<std::string>& objects) {
  static const std::set<std::string> infixes = {"&", "sll", "sla", "rol", "ror"};
  static const std::set<std::string> prefixes = {"not", "shl", "shift_left", "rotate_left",
                                                 "rotate_right"};
  const bool infix = infixes.count(tokens[at]) != 0;
  if ((!infix && prefixes.count(tokens[at]) == 0) || tokens[at - 1] == "function") return {};
  Span built = {infix ? primary_before(tokens, at).first : at, primary_from(tokens, at + 1).last};
  while (tokens[at] == "&" && tokens[built.last] == "&") {
    const Span next = primary_from(tokens, built.last + 1);
    if (reads_any(tokens, next, objects)) break;
    built.last = next.last;
  }
  const bool constant = !reads_any(tokens, built, objects) && !is_plainly_blank(tokens, built);
  return constant && may_be_bits(tokens, built) ? built : Span{};
}

}  // namespace

std::vector<Mark> mark_operands(const Files& files) {
  std::vector<Mark> marks;
  for (std::size_t file = 0; file < files.size(); ++file) {
    const Tokens& tokens = files[file].tokens;
    const std::set<std::string> objects = object_names(files[file], files, true);
    for (std::size_t i = 0; i < tokens.size(); ++i) {
      const Span built = built_at(tokens, i, objects);
      if (built.empty()) continue;
      Mark& mark = marks.emplace_back(Mark{file, i});
      mark.ways[0] = {{built.first - 1, "(not ("}, {built.last - 1, "))"}};
      mark.guessed = true;
      i = built.last - 1;
    }
  }
  return marks;
}

}  // namespace lcdbench::vhdl
