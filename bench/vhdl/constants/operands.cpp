// Finds the operands that GHDL may work out to a wide constant in the middle of an expression.
#include <algorithm>

#include "base/error.hpp"
#include "base/text.hpp"
#include "vhdl/constants/marking_function.hpp"
#include "vhdl/constants/marks.hpp"
#include "vhdl/constants/types.hpp"
#include "vhdl/constants/words.hpp"

namespace lcdbench::vhdl {
namespace {

using Words = std::set<std::string>;

constexpr int kDeepestParentheses = 200;  // Bounds the recursion.

Words words_of(std::string_view text) {
  const std::vector<std::string> words = split(text, ' ');
  return {words.begin(), words.end()};
}

/// What stands between expressions.
const Words& separators() {
  static const Words words = words_of(
      "; : := => , | after alias assert begin buffer case constant downto else elsif end for "
      "function generate generic if in inout is loop map of on out port procedure process range "
      "report return select severity signal subtype then to type until variable when while with");
  return words;
}

/// The operators, from those that bind least. Their characters are tokens of their own.
const std::vector<Words>& precedence() {
  static const std::vector<Words> levels = {
      words_of("and or nand nor xor xnor"), words_of("= < <= > ?"),
      words_of("sll srl sla sra rol ror"), words_of("+ - &"), words_of("* / mod rem")};
  return levels;
}

/// What the sources declare a name to be. A name may be several things, in different places.
struct Names {
  Words unsure;     ///< Parameters and aliases, which GHDL may or may not work out.
  Words composite;  ///< Arrays and records.
  Words unmarked;   ///< Generics, and vector parameters: mark_values() has no mark for them.

  void add_file(const File& file, const Types& types);
};

void Names::add_file(const File& file, const Types& types) {
  const Tokens& tokens = file.tokens;
  const auto add = [&](const Interface& item, Words* kind) {
    if (!types.shape_of({&tokens, item.type}).is_composite()) return;
    for (const std::size_t name : item.names) {
      composite.insert(tokens[name]);
      if (kind != nullptr) kind->insert(tokens[name]);
    }
  };
  for (const Interface& item : file.outline.constants) add(item, nullptr);
  for (const Object& object : file.outline.objects) add(object.declaration, nullptr);
  for (const Header& entity : file.outline.entities) {
    for (const Interface& item : entity.generics) add(item, &unmarked);
  }
  for (const Subprogram& subprogram : file.outline.subprograms) {
    for (const Interface& item : subprogram.parameters) {
      const bool vector = is_bit_vector(types.shape_of({&tokens, item.type}).name);
      add(item, vector ? &unmarked : nullptr);
      for (const std::size_t name : item.names) unsure.insert(tokens[name]);
    }
  }
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (tokens[i] == "alias") unsure.insert(tokens[i + 1]);
  }
}

class OperandMarker {
 public:
  OperandMarker(const Files& files, std::size_t file, const Names& names, std::vector<Mark>& marks)
      : file_(file),
        file_name_(files[file].name),
        tokens_(files[file].tokens),
        names_(names),
        signals_(object_names(files[file], files, false)),
        objects_(object_names(files[file], files, true)),
        marks_(marks) {}

  /// A whole value that is declared or assigned is left to mark_values(), which knows its type.
  void mark_statements() {
    static const Words before_values = words_of("if elsif when while until assert return := <=");
    for (const Span piece : pieces_of({0, tokens_.size()}, separators())) {
      const std::size_t arrow = pieces_of(piece, {"<="})[0].last;
      if (arrow == piece.last || before_values.count(tokens_[piece.first - 1]) != 0) {
        mark_inside(piece, 0);
      } else {
        mark_inside({piece.first, arrow}, 0);
        mark_inside({arrow + 1, piece.last}, 0);
      }
    }
  }

  void mark_defaults(const std::vector<Header>& headers) {
    for (const Header& header : headers) {
      for (const Interface& port : header.ports) mark(port.value);
    }
  }

 private:
  std::vector<Span> pieces_of(Span span, const Words& between) const {
    std::vector<Span> pieces = {{span.first, span.last}};
    for (std::size_t i = span.first; i < span.last; ++i) {
      if (tokens_[i] == "(") i = tokens_.find(i + 1, ")");
      if (i >= span.last || between.count(tokens_[i]) == 0 || tokens_[i - 1] == "'") continue;
      // The `/` of `/=` is no division.
      pieces.back().last = tokens_[i] == "=" && tokens_[i - 1] == "/" ? i - 1 : i;
      pieces.push_back({i + 1, span.last});
    }
    return pieces;
  }

  bool is_fixed(Span span) const {
    return !reads_any(tokens_, span, objects_) && !reads_any(tokens_, span, names_.unsure);
  }

  void mark_operand(Span operand, std::size_t level) {
    mark(operand);
    mark_inside(operand, level);
  }

  /// GHDL works `a + b + c` out from the left, for as long as it is constant.
  void mark_inside(Span span, std::size_t level) {
    if (span.empty() || is_fixed(span)) return;
    if (level == precedence().size()) return mark_arguments(span);
    const std::vector<Span> pieces = pieces_of(span, precedence()[level]);
    if (pieces.size() == 1) return mark_inside(span, level + 1);
    for (std::size_t i = 0; i < pieces.size(); ++i) {
      const Span so_far = {span.first, pieces[i].last};
      const bool more = i + 1 < pieces.size();
      if (more && is_fixed({span.first, pieces[i + 1].last}) && !pieces[i + 1].empty()) continue;
      if (i > 0 && more && !pieces[i].empty()) mark(so_far);
      if (i == 0 || !is_fixed(so_far)) mark_operand(pieces[i], level + 1);
    }
  }

  void mark_arguments(Span primary) {
    if (depth_ > kDeepestParentheses) {
      fail("{}:{}: parentheses are nested deeper than the limit of {}. Split the expression",
           file_name_, tokens_.line(primary.first), kDeepestParentheses);
    }
    ++depth_;
    for (std::size_t i = primary.first; i < primary.last; ++i) {
      if (tokens_[i] != "(") continue;
      const Span list = {i + 1, tokens_.find(i + 1, ")")};
      i = list.last;
      if (tokens_.find(list.first, ":") < list.last) continue;  // It declares ports or parameters.
      for (const Span item : pieces_of(list, separators())) {
        if (tokens_[item.last] != "=>" && tokens_[item.last] != "|") mark_operand(item, 0);
      }
    }
    --depth_;
  }

  bool may_be_wide(Span span) const {
    static const Words makers = words_of(
        "to_unsigned to_signed conv_unsigned conv_signed conv_std_logic_vector to_slv "
        "to_stdlogicvector");
    if (span.last == span.first + 1) return names_.unmarked.count(tokens_[span.first]) != 0;
    if (span.last == span.first + 2 && is_base(tokens_, span.first)) return false;  // A padding.
    if (tokens_[span.first] == "(" && tokens_[span.first + 1] == "others") return false;
    for (std::size_t i = span.first; i < span.last; ++i) {
      const std::string& word = tokens_[i];
      if (word[0] == '"' || word == "=>" || makers.count(word) != 0) return true;
      if (names_.composite.count(word) != 0 && tokens_[i + 1] != "'") return true;
    }
    return false;
  }

  void mark(Span span) {
    if (span.empty() || reads_any(tokens_, span, signals_) || is_plainly_blank(tokens_, span) ||
        !may_be_wide(span)) {
      return;
    }
    // The gate that reads it has the line of the operator beside it.
    const auto follows = [&](const Words& level) { return level.count(tokens_[span.last]) != 0; };
    const bool left = std::any_of(precedence().begin(), precedence().end(), follows);
    Mark& mark = marks_.emplace_back(Mark{file_, left ? span.last : span.first - 1});
    mark.guessed = true;
    for (const int bit : {0, 1}) {
      mark.ways.at(bit) = {{span.first - 1, fmt::format("{}(", kOperandMark)},
                           {span.last - 1, fmt::format(", {})", bit)}};
    }
  }

  std::size_t file_;
  std::string file_name_;
  const Tokens& tokens_;
  const Names& names_;
  Words signals_;
  Words objects_;  ///< Signals and variables.
  std::vector<Mark>& marks_;
  int depth_ = 0;
};

}  // namespace

std::vector<Mark> mark_operands(const Files& files) {
  const Types types(files);
  Names names;
  for (const File& file : files) names.add_file(file, types);
  std::vector<Mark> marks;
  for (std::size_t file = 0; file < files.size(); ++file) {
    OperandMarker marker(files, file, names, marks);
    marker.mark_statements();
    marker.mark_defaults(files[file].outline.entities);
    marker.mark_defaults(files[file].outline.components);
  }
  return marks;
}

}  // namespace lcdbench::vhdl
