// What the words of a VHDL expression tell of whether it is constant, and whether it is blank.
#pragma once

#include <set>
#include <string>

#include "vhdl/source/source_file.hpp"

namespace lcdbench::vhdl {

/// A character or string literal.
inline bool is_quoted(const std::string& token) {
  return token.size() > 2 && (token[0] == '"' || token[0] == '\'');
}

/// The `x` of `x"1F"`.
inline bool is_base(const Tokens& tokens, std::size_t at) {
  return (tokens[at] == "x" || tokens[at] == "o" || tokens[at] == "b") && is_quoted(tokens[at + 1]);
}

/// A literal that is 0, Z or unknown throughout.
inline bool is_blank(const std::string& token) {
  if (!is_quoted(token)) return token == "0" || token == "nul" || token == "false";
  return token.find_first_not_of("0_zxu-", 1) == token.size() - 1;
}

/// A file's ports and signals, and its variables if they are wanted too.
std::set<std::string> object_names(const File& file, const Files& all, bool variables);

/// Whether an expression uses the value of one of these objects, and not just an attribute.
bool reads_any(const Tokens& tokens, Span expression, const std::set<std::string>& objects);

/// Whether an expression is made of nothing but blank literals, as `(others => x"00")` is.
bool is_plainly_blank(const Tokens& tokens, Span expression);

}  // namespace lcdbench::vhdl
