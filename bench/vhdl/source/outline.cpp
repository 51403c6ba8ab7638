#include "vhdl/source/outline.hpp"

#include <algorithm>

#include "base/text.hpp"

namespace lcdbench::vhdl {
namespace {

// What is inside the parentheses of `keyword (...);` at `at`, which is moved past it.
Span clause_at(const Tokens& tokens, std::size_t& at, std::string_view keyword) {
  if (tokens[at] != keyword || tokens[at + 1] != "(") return {};
  const Span inside{at + 2, tokens.find(at + 2, ")")};
  at = inside.last + 2;
  return inside;
}

std::vector<Interface> interfaces_in(const Tokens& tokens, Span list) {
  static const std::set<std::string> modes = {"in", "out", "inout", "buffer", "linkage"};
  std::vector<Interface> items;
  for (std::size_t at = list.first; at < list.last;) {
    Interface item;
    item.whole = {at, tokens.find(at, ";")};
    const std::size_t colon = tokens.find(at, ":");
    if (colon < item.whole.last) {
      for (std::size_t i = at; i < colon; ++i) {
        if (tokens[i + 1] == "," || i + 1 == colon) item.names.push_back(i);
      }
      item.mode = colon + 1;
      item.type = {item.mode + modes.count(tokens[item.mode]),
                   std::min(tokens.find(colon, ":="), item.whole.last)};
      item.value = {item.type.last + 1, item.whole.last};
      items.push_back(item);
    }
    at = item.whole.last + 1;
  }
  return items;
}

Header header_at(const Tokens& tokens, std::size_t name) {
  Header header;
  header.name = name;
  std::size_t at = name + (tokens[name + 1] == "is" ? 2 : 1);
  header.generic_list = clause_at(tokens, at, "generic");
  header.generics = interfaces_in(tokens, header.generic_list);
  header.ports = interfaces_in(tokens, clause_at(tokens, at, "port"));
  return header;
}

// The unit named before `generic map` or `port map`, past an architecture's name.
const std::string& mapped_unit(const Tokens& tokens, std::size_t keyword) {
  const bool architecture = tokens[keyword - 1] == ")" && tokens[keyword - 3] == "(";
  return tokens[keyword - (architecture ? 4 : 1)];
}

std::vector<Unit> units_in(const Tokens& tokens) {
  std::vector<Unit> units;
  std::set<std::string> uses;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const std::string& word = tokens[i];
    if ((word == "use" || word == "context") && tokens[i + 2] == ".") {
      for (const std::size_t end = tokens.find(i, ";"); i < end; ++i) {
        const bool whole = tokens[i + 2] == "all" || ends_with(tokens[i], "_context");
        if (tokens[i - 1] == "." && whole) uses.insert(tokens[i]);
      }
      continue;
    }
    const bool architecture = word == "architecture" && tokens[i + 2] == "of";
    const bool named = word == "entity" || word == "package" || word == "body";
    const std::size_t opening = i + (architecture ? 4 : 2);
    if ((!architecture && !named) || tokens[opening] != "is") continue;
    units.push_back({word, tokens[opening - 1], opening, std::move(uses)});
    uses.clear();
  }
  return units;
}

bool opens_subprogram_body(const Tokens& tokens, std::size_t at) {
  if ((tokens[at] != "function" && tokens[at] != "procedure") || tokens[at - 1] == "end" ||
      tokens[at - 1] == ":") {
    return false;
  }
  const std::size_t is = tokens.find(at, "is");
  return is < tokens.find(at, ";") && tokens[is + 1] != "new";
}

std::size_t end_of_statements(const Tokens& tokens, std::size_t at) {
  for (; at < tokens.size(); ++at) {
    const std::string& next = tokens[at + 1];
    if (tokens[at] == "end" && next != "if" && next != "case" && next != "loop") break;
  }
  return at;
}

// Declarations and subprogram bodies are each followed by a `begin`, innermost first. Returns the
// first that is no subprogram's.
std::size_t find_objects(const Tokens& tokens, Span unit, Outline& outline) {
  std::vector<std::size_t> subprograms;
  std::size_t first_begin = 0;
  std::vector<std::vector<Object>> open(1);
  for (std::size_t i = unit.first; i < unit.last; ++i) {
    const std::string& word = tokens[i];
    if (word == "(") {
      i = tokens.find(i + 1, ")");
    } else if (opens_subprogram_body(tokens, i)) {
      open.emplace_back();
      subprograms.push_back(i + 1);
    } else if (word == "begin") {
      if (!subprograms.empty()) {
        const std::size_t name = subprograms.back();
        const Span list = {name + 2, tokens[name + 1] == "(" ? tokens.find(name + 2, ")") : 0};
        outline.subprograms.push_back(
            {name, end_of_statements(tokens, i), interfaces_in(tokens, list)});
        subprograms.pop_back();
      }
      for (Object& object : open.back()) {
        object.begin = i;
        object.end = end_of_statements(tokens, i);
        outline.objects.push_back(object);
      }
      if (open.size() == 1 && first_begin == 0) first_begin = i;
      open.pop_back();
      if (open.empty()) open.emplace_back();
    } else if (word == "constant" && tokens[i - 1] != ":") {
      for (const Interface& item : interfaces_in(tokens, {i + 1, i + 2})) {
        outline.constants.push_back(item);
      }
    } else if ((word == "signal" || word == "variable") && tokens[i - 1] != ":" &&
               tokens[i - 1] != "shared") {
      const auto variable = open.size() > 1 ? Object::Kind::kLocal : Object::Kind::kVariable;
      for (const Interface& item : interfaces_in(tokens, {i + 1, i + 2})) {
        open.back().push_back({item, word == "signal" ? Object::Kind::kSignal : variable});
      }
    }
  }
  return first_begin;
}

}  // namespace

bool begins_statement(const Tokens& tokens, std::size_t at) {
  static const std::set<std::string> before = {";", "begin", "then", "else", "loop", "=>"};
  return before.count(tokens[at - 1]) != 0;
}

Outline outline_of(const Tokens& tokens) {
  Outline outline;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const std::string& word = tokens[i];
    if (tokens[i - 1] == "end" || !tokens.is_name(i + 1)) continue;
    const std::string& name = tokens[i + 1];
    const bool defines = tokens[i + 2] == "is";
    if (word == "entity" && defines) {
      outline.entities.push_back(header_at(tokens, i + 1));
      outline.names.insert(name);
    } else if (word == "component" && tokens[i - 1] != ":") {
      outline.components.push_back(header_at(tokens, i + 1));
    } else if (word == "architecture" && tokens[i + 2] == "of" && tokens[i + 4] == "is") {
      outline.architectures.push_back({tokens[i + 3], i + 4});
    } else if (((word == "package" || word == "context") && defines) ||
               (word == "configuration" && tokens[i + 2] == "of")) {
      outline.names.insert(name);
    } else if (word == "subtype" && defines) {
      outline.subtypes[name] = {i + 3, tokens.find(i, ";")};
    } else if (word == "library") {
      do {
        outline.libraries.push_back(++i);
      } while (tokens[++i] == ",");
    } else if (name == "map" && !outline.architectures.empty()) {
      outline.architectures.back().instances.insert(mapped_unit(tokens, i));
    }
  }
  for (std::size_t i = 0, start = 0; i < tokens.size(); ++i) {
    if (tokens[i] != "process") continue;
    if (tokens[i - 1] == "end") outline.processes.push_back({start, i - 1});
    start = i;
  }
  outline.units = units_in(tokens);
  for (std::size_t i = 0; i < outline.units.size(); ++i) {
    const Span unit{outline.units[i].opening,
                    i + 1 < outline.units.size() ? outline.units[i + 1].opening : tokens.size()};
    const std::size_t begin = find_objects(tokens, unit, outline);
    for (Architecture& body : outline.architectures) {
      if (body.opening != unit.first) continue;
      body.begin = begin;
      body.end = unit.last;
    }
  }
  return outline;
}

}  // namespace lcdbench::vhdl
