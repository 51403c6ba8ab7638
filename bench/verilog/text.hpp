// Preprocessed Verilog as tokens, with edits that leave every line where it was.
#pragma once

#include <cstddef>
#include <initializer_list>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace lcdbench {

/// The tokens from `first` up to, but without, `end`.
struct Span {
  std::size_t first = 0;
  std::size_t end = 0;

  bool holds(std::size_t at) const { return first <= at && at < end; }
};

struct ModuleSpan : Span {
  std::string name;
};

/// Any text may be given: what is not Verilog is left for Verilator to reject.
class VerilogText {
 public:
  explicit VerilogText(std::string source);

  std::size_t size() const { return tokens_.size(); }
  /// A token; empty outside the text. An escaped name comes with its backslash.
  std::string_view operator[](std::size_t at) const;
  bool is_any(std::size_t at, std::initializer_list<std::string_view> words) const;
  /// Whether the token is a name or a keyword.
  bool is_word(std::size_t at) const;
  /// The name that a token spells, without the backslash of an escaped one.
  std::string name(std::size_t at) const;
  /// Whether the token is a number with a Z among its digits.
  bool has_z(std::size_t at) const;
  /// The tokens with a blank after each.
  std::string spell(Span span) const;
  /// The same, with the replacements made so far.
  std::string spell_edited(Span span) const;
  /// The token after the bracket that closes the one at `open`.
  std::size_t after_brackets(std::size_t open) const;
  /// The first `word` from `at` on that is not inside brackets; size() if there is none.
  std::size_t find_outside_brackets(std::size_t at, std::string_view word) const;

  /// From `module` to `endmodule`, in order.
  std::vector<ModuleSpan> modules() const;
  /// Those, and what else may hold a testbench's processes: interfaces, programs, packages, and
  /// tasks outside all of them.
  std::vector<ModuleSpan> units() const;

  void replace(std::size_t at, std::string text);
  void insert_before(std::size_t at, const std::string& text);
  void insert_after(std::size_t at, const std::string& text);
  void erase(Span span);
  /// The source with the edits made.
  std::string edited() const;

 private:
  struct Edit {
    std::string before, text, after;
  };
  Edit& edit(std::size_t at);

  std::string source_;
  std::vector<Span> tokens_;  // In bytes.
  std::map<std::size_t, Edit> edits_;
};

/// The `,`, `;` or `)` that ends the item of a list in which `at` stands; at most `limit`.
std::size_t end_of_item(const VerilogText& text, std::size_t at, std::size_t limit);

/// Whether a module has an `output` or an `inout`, as no testbench has.
bool has_outputs(const VerilogText& text, Span module);

/// The digits of a binary, octal or hexadecimal number such as `'h1Z`, as 0, 1, x and z.
std::string binary_digits(const std::string& number);

/// A name as Verilog needs it to be written, whatever letters it has.
inline std::string escaped(const std::string& name) { return "\\" + name + " "; }

}  // namespace lcdbench
