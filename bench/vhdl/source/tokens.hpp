// VHDL text as words, with edits that keep every line where it was.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace lcdbench::vhdl {

/// The tokens from `first` up to, but not including, `last`.
struct Span {
  std::size_t first = 0;
  std::size_t last = 0;

  bool empty() const { return first >= last; }
};

class Tokens {
 public:
  /// Takes a file's bytes in any encoding and with any line end.
  explicit Tokens(std::string_view bytes);

  std::size_t size() const { return tokens_.size(); }
  /// A token in lower case. Empty outside the file, so that patterns need no bounds checks.
  const std::string& operator[](std::size_t index) const;
  bool is_name(std::size_t index) const;
  std::size_t line(std::size_t index) const;
  /// Tokens as they were spelt, on one line and without comments.
  std::string spelling(Span span) const;
  std::string spelling(std::size_t index) const { return spelling({index, index + 1}); }
  /// The first `word` from `index` on, outside parentheses; or else the `)` or end that stops it.
  std::size_t find(std::size_t index, std::string_view word) const;

  /// Changes edited() alone. An edit inside another is dropped.
  void replace(Span span, std::string text);
  void append_to(std::size_t index, const std::string& text);
  /// The text as GHDL reads it: one byte a character, with the edits made.
  std::string edited() const;

 private:
  struct Token {
    std::string lower;
    std::size_t begin;
    std::size_t end;
  };
  struct Edit {
    std::size_t end;
    std::string text;
  };

  std::size_t skip_comment(std::size_t at);
  std::size_t token_end(std::size_t at) const;

  std::string text_;
  std::vector<Token> tokens_;
  std::map<std::size_t, Edit> edits_;  ///< By the position where they begin.
};

}  // namespace lcdbench::vhdl
