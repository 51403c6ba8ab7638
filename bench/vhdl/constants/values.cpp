// Finds the values that GHDL may work out to a wide constant, and the type of each.
#include <fmt/core.h>

#include <algorithm>

#include "vhdl/constants/marking_function.hpp"
#include "vhdl/constants/marks.hpp"
#include "vhdl/constants/words.hpp"

namespace lcdbench::vhdl {
namespace {

/// A type, and the token after which a function on it can be declared.
struct Home {
  std::string type;
  TypeShape shape;
  std::size_t token = 0;
};

/// Where a name can be assigned.
struct Target {
  TypeText type;
  std::size_t declared = 0;  ///< As Home::token.
  std::size_t end = 0;
};

bool is_in_package(const File& file, std::size_t at) {
  const Unit* around = nullptr;
  for (const Unit& unit : file.outline.units) {
    if (unit.opening < at) around = &unit;
  }
  return around != nullptr && around->kind == "package";
}

/// A choice of a `case` cannot come from a function. It is a literal, which has a mark of its own.
std::set<std::string> choices_in(const Tokens& tokens) {
  std::set<std::string> names;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const std::string& next = tokens[i + 1];
    if (tokens[i - 1] != "when" && tokens[i - 1] != "|") continue;
    if (next == "=>" || next == "|" || next == "," || next == ";") names.insert(tokens[i]);
  }
  return names;
}

class ValueMarker {
 public:
  ValueMarker(const Files& files, std::size_t file, const Types& types, std::vector<Mark>& marks)
      : files_(files),
        index_(file),
        file_(files[file]),
        tokens_(file_.tokens),
        types_(types),
        signals_(object_names(file_, files, false)),
        choices_(choices_in(tokens_)),
        marks_(marks) {}

  void mark_all() {
    mark_assignments();
    mark_declarations();
    mark_results();
    for (const Architecture& body : file_.outline.architectures) mark_package_constants(body);
  }

 private:
  Home home_of(TypeText type, std::size_t token) const {
    return {type.spelling(), types_.shape_of(type), token};
  }

  /// `edits_for` takes the name and the declarations of the marking function.
  template <typename Edits>
  void add(const Home& home, std::size_t token, Edits edits_for) {
    const std::string name = fmt::format("lcdbench_mark_{}", marks_.size());
    Mark mark{index_, token};
    for (const int bit : {0, 1}) {
      const std::string function = marking_function(types_, name, home.type, home.shape, bit);
      if (function.empty()) return;
      mark.ways.at(bit) = edits_for(name, function);
    }
    marks_.push_back(std::move(mark));
  }

  void wrap(const Home& home, Span value) {
    if (value.empty() || value.last >= tokens_.size() || is_plainly_blank(tokens_, value) ||
        reads_any(tokens_, value, signals_)) {
      return;
    }
    add(home, value.first, [&](const std::string& name, const std::string& function) {
      return std::vector<Mark::Edit>{
          {home.token, function}, {value.first - 1, name + "("}, {value.last - 1, ")"}};
    });
  }

  void mark_declarations() {
    for (const Interface& constant : file_.outline.constants) {
      const bool choice = choices_.count(tokens_[constant.whole.first]) != 0;
      if (!choice && !is_in_package(file_, constant.whole.first)) mark_declaration(constant);
    }
    for (const Object& object : file_.outline.objects) mark_declaration(object.declaration);
  }

  void mark_declaration(const Interface& item) {
    wrap(home_of({&tokens_, item.type}, item.whole.first - 2), item.value);
  }

  /// A package's header can hold no function, so the architecture hides the constant by its own.
  void mark_package_constants(const Architecture& body) {
    std::set<std::string> used;
    for (std::size_t i = body.opening; i < body.end; ++i) {
      if (signals_.count(tokens_[i]) == 0 && choices_.count(tokens_[i]) == 0)
        used.insert(tokens_[i]);
    }
    for (const Interface& own : file_.outline.constants) {
      if (own.whole.first < body.opening || own.whole.first > body.end) continue;
      for (const std::size_t name : own.names) used.erase(tokens_[name]);
    }
    for (const File& package : files_) {
      for (const Interface& constant : package.outline.constants) {
        if (!is_in_package(package, constant.whole.first)) continue;
        if (!constant.value.empty() && is_plainly_blank(package.tokens, constant.value)) continue;
        for (const std::size_t name : constant.names) {
          if (used.erase(package.tokens[name]) == 0) continue;
          hide(package.tokens[name], {&package.tokens, constant.type}, body);
        }
      }
    }
  }

  void hide(const std::string& constant, TypeText type, const Architecture& body) {
    std::size_t use = body.opening;
    while (tokens_[use] != constant) ++use;
    add(home_of(type, body.opening), use,
        [&](const std::string& name, const std::string& function) {
          return std::vector<Mark::Edit>{
              {body.opening, fmt::format("{0} constant {1}_value : {1}_type := {1}({2}); "
                                         "constant {2} : {1}_type := {1}_value;",
                                         function, name, constant)}};
        });
  }

  void mark_results() {
    // A body inside another ends first, and takes its own `return`s.
    std::set<std::size_t> taken;
    for (const Subprogram& subprogram : file_.outline.subprograms) {
      const std::size_t is = tokens_.find(subprogram.name, "is");
      const TypeText type = {&tokens_, {tokens_.find(subprogram.name, "return") + 1, is}};
      if (type.span.empty()) continue;
      const Home home = home_of(type, is);
      for (std::size_t i = is; i < subprogram.end; ++i) {
        if (tokens_[i] != "return" || !begins_statement(tokens_, i)) continue;
        if (taken.insert(i).second) wrap(home, {i + 1, tokens_.find(i, ";")});
      }
    }
  }

  std::multimap<std::string, Target> targets() const {
    std::multimap<std::string, Target> found;
    for (const Architecture& body : file_.outline.architectures) {
      for (const auto& [tokens, port] : ports_of(body, file_, files_)) {
        for (const std::size_t name : port->names) {
          found.insert({(*tokens)[name], {{tokens, port->type}, body.opening, body.end}});
        }
      }
    }
    for (const Object& object : file_.outline.objects) {
      const Interface& item = object.declaration;
      const std::size_t end = object.kind == Object::Kind::kSignal ? tokens_.size() : object.end;
      for (const std::size_t name : item.names) {
        found.insert({tokens_[name], {{&tokens_, item.type}, item.whole.last, end}});
      }
    }
    return found;
  }

  void mark_assignments() {
    const std::multimap<std::string, Target> all = targets();
    for (std::size_t i = 0; i < tokens_.size(); ++i) {
      const bool begins = begins_statement(tokens_, i) || tokens_[i - 1] == "select" ||
                          tokens_[i - 1] == "generate" || tokens_[i - 1] == ":";
      const Target* nearest = nullptr;
      for (auto [at, end] = all.equal_range(tokens_[i]); begins && at != end; ++at) {
        const Target& target = at->second;
        if (target.declared > i || target.end < i) continue;
        if (nearest == nullptr || target.declared > nearest->declared) nearest = &target;
      }
      if (nearest != nullptr) mark_assignment(i + 1, home_of(nearest->type, nearest->declared));
    }
  }

  /// `at` is just after the target's first name.
  void mark_assignment(std::size_t at, Home home) {
    while (tokens_[at] == "(" || tokens_[at] == ".") {
      if (!select_part(at, home)) return;
    }
    if (tokens_[at] != "<=" && tokens_[at] != ":=") return;
    // The values of a conditional or selected assignment each stand before a `when`.
    for (const std::size_t end = tokens_.find(at, ";"); at < end;) {
      const std::size_t last =
          std::min({end, find_before(at, "when", end), find_before(at, "after", end)});
      wrap(home, {at + 1, last});
      at = std::min(find_before(last, "else", end), find_before(last, ",", end));
    }
  }

  std::size_t find_before(std::size_t at, std::string_view word, std::size_t end) const {
    for (++at; at < end && tokens_[at] != word; ++at) {
      if (tokens_[at] == "(") at = tokens_.find(at + 1, ")");
    }
    return std::min(at, end);
  }

  /// Moves past an index, a slice or a field's name, and to that part's type.
  bool select_part(std::size_t& at, Home& home) const {
    if (tokens_[at] == ".") {
      at += 2;
      for (const auto& [name, type] : home.shape.fields) {
        if (name != tokens_[at - 1]) continue;
        home = home_of(TypeText(type), home.token);
        return true;
      }
      return false;
    }
    if (home.shape.kind != TypeShape::Kind::kArray) return false;
    const std::size_t open = at;
    const std::size_t close = tokens_.find(open + 1, ")");
    at = close + 1;
    const bool slice = find_before(open, "to", close) < close ||
                       find_before(open, "downto", close) < close || tokens_[close - 1] == "range";
    if (!slice) {
      home = home_of(home.shape.element, home.token);
      return true;
    }
    // `others` would lose its bounds in a call.
    if (tokens_[at + 1] == "(" && tokens_[tokens_.find(at + 2, "others")] == "others") return false;
    home.type = home.shape.name;
    home.shape.length = length_of(tokens_, {open + 1, close});
    home.shape.constrained = false;
    return home.shape.sliceable;
  }

  const Files& files_;
  std::size_t index_;
  const File& file_;
  const Tokens& tokens_;
  const Types& types_;
  std::set<std::string> signals_;
  std::set<std::string> choices_;
  std::vector<Mark>& marks_;
};

}  // namespace

std::vector<Mark> mark_values(const Files& files) {
  const Types types(files);
  std::vector<Mark> marks;
  for (std::size_t file = 0; file < files.size(); ++file) {
    ValueMarker(files, file, types, marks).mark_all();
  }
  return marks;
}

}  // namespace lcdbench::vhdl
