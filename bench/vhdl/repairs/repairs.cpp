#include "vhdl/repairs/repairs.hpp"

#include <algorithm>
#include <array>

#include "base/error.hpp"
#include "base/text.hpp"
#include "vhdl/templates.hpp"

namespace lcdbench::vhdl {
namespace {

struct StandIn {
  std::string package;
  std::string operation;  // Empty if it is always needed.
  std::string declarations;
};

// GHDL cannot evaluate /= on constant vectors.
std::string for_each_comparison(const std::string& text) {
  if (!contains(text, "@OP@")) return text;
  std::string all = fill_template(text, {{"OP", "/="}, {"BASIC", "="}, {"NOT", "not"}});
  for (const char* op : {"=", "<", "<=", ">", ">="}) {
    all += ' ' + fill_template(text, {{"OP", op}, {"BASIC", op}, {"NOT", ""}});
  }
  return all;
}

const std::vector<StandIn>& stand_ins() {
  static const std::vector<StandIn> all = [] {
    std::vector<StandIn> found;
    std::string text(vhdl_templates().at("repairs.vhd"));
    for (std::size_t at = 0; (at = text.rfind("\nfor ")) != std::string::npos; text.resize(at)) {
      const std::size_t colon = text.find(':', at);
      const std::vector<std::string> head = split(text.substr(at, colon - at), ' ');
      const Tokens body(text.substr(colon + 1));
      found.insert(found.begin(), {head[1], head.size() > 3 ? head[3] : "",
                                   for_each_comparison(body.spelling({0, body.size()}))});
    }
    return found;
  }();
  return all;
}

std::set<std::string> packages_visible_in(const Unit& unit, const Files& all) {
  std::set<std::string> visible = unit.uses;
  const std::string primary = unit.kind == "body" ? "package" : "entity";
  for (const File& file : all) {
    for (const Unit& other : file.outline.units) {
      if (other.kind != primary || other.name != unit.name) continue;
      visible.insert(other.uses.begin(), other.uses.end());
    }
  }
  const auto has = [&](const char* package) { return visible.count(package) != 0; };
  if (has("ieee_std_context")) visible.insert({"std_logic_1164", "numeric_std"});
  const std::array<const char*, 3> numbering = {"std_logic_unsigned", "std_logic_signed",
                                                "numeric_std_unsigned"};
  const auto numberings = std::count_if(numbering.begin(), numbering.end(), has);
  if (numberings == 0 && has("std_logic_1164")) visible.insert("plain_vectors");
  if (numberings > 1) {  // They hide each other's operators.
    for (const char* package : numbering) visible.erase(package);
  }
  visible.insert("standard");
  return visible;
}

void declare_stand_ins(File& file, const Files& all, const Faults& faults) {
  for (const Unit& unit : file.outline.units) {
    if (unit.kind != "architecture" && unit.kind != "body") continue;
    const std::set<std::string> visible = packages_visible_in(unit, all);
    for (const StandIn& stand_in : stand_ins()) {
      if (visible.count(stand_in.package) != 0 &&
          (stand_in.operation.empty() || faults.operations.count(stand_in.operation) != 0)) {
        file.tokens.append_to(unit.opening, stand_in.declarations);
      }
    }
  }
}

// GHDL reads `wait until clk = '1'` as a level, where it means an edge.
void give_waits_an_edge(Tokens& tokens) {
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (tokens[i] != "wait") continue;
    const std::size_t end = tokens.find(i, ";");
    const Span condition{tokens.find(i, "until") + 1, end};
    if (condition.empty()) continue;
    const std::string text = to_lower(tokens.spelling(condition));
    if (contains(text, "event") || contains(text, "stable") || contains(text, "ing_edge")) continue;
    Span test = condition;
    while (tokens[test.first] == "(" && tokens.find(test.first + 1, ")") == test.last - 1) {
      test = {test.first + 1, test.last - 1};
    }
    const Span clock{test.first, test.last - 2};
    const bool one_name =
        clock.last == clock.first + 1 ||
        (tokens[clock.first + 1] == "(" && tokens.find(clock.first + 2, ")") + 1 == clock.last);
    const std::string& level = tokens[test.last - 1];
    const bool edge = one_name && tokens[clock.last] == "=" && (level == "'0'" || level == "'1'");
    tokens.replace(condition, edge ? tokens.spelling(clock) + "'event and " + tokens.spelling(test)
                                   : std::string(kNoEdgeMarker));
  }
}

// GHDL synthesises neither 'succ, 'pred nor 'stable.
void spell_out_attributes(Tokens& tokens) {
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (tokens[i - 1] != "'") continue;
    if ((tokens[i] == "succ" || tokens[i] == "pred") && tokens[i - 3] != "'") {
      std::size_t type = i - 2;
      while (tokens[type - 1] == ".") type -= 2;
      tokens.replace({i, i + 1}, "val(" + tokens.spelling({type, i}) + "pos");
      tokens.append_to(tokens.find(i + 2, ")"), tokens[i] == "succ" ? "+ 1)" : "- 1)");
    } else if (tokens[i] == "stable" && tokens[i - 3] == "not" && tokens[i + 1] != "(") {
      tokens.replace({i - 3, i + 1}, tokens.spelling(i - 2) + "'event");
    }
  }
}

// An integer with no initial value starts at 0 if that is in its range, and else at its left
// bound. GHDL starts every such signal at 0, and every such variable at its left bound.
std::string start_of(const Tokens& tokens, Span type, const Files& all, bool variable) {
  for (const File& file : all) {
    const auto subtype = file.outline.subtypes.find(tokens[type.first]);
    if (type.last == type.first + 1 && subtype != file.outline.subtypes.end()) {
      const std::string start = start_of(file.tokens, subtype->second, {}, variable);
      return start.empty() || start == "0" ? start : subtype->first + "'left";
    }
  }
  const std::string& mark = tokens[type.first];
  if (mark != "integer" && mark != "natural" && mark != "positive") return "";
  if (tokens[type.first + 1] != "range") return mark == "positive" ? "1" : variable ? "0" : "";
  const std::size_t up = tokens.find(type.first, "to");
  const std::size_t direction = std::min(up, tokens.find(type.first, "downto"));
  if (direction >= type.last) return "";
  const std::string left = tokens.spelling({type.first + 2, direction});
  const std::string right = tokens.spelling({direction + 1, type.last});
  const std::string& low = direction == up ? left : right;
  const std::string& high = direction == up ? right : left;
  const bool holds_zero = low == "0" || (starts_with(low, "-") && !starts_with(high, "-"));
  if (holds_zero) return variable ? "0" : "";
  return variable ? "" : left;
}

void start_integers(File& file, const Files& all) {
  for (const Object& object : file.outline.objects) {
    const Interface& item = object.declaration;
    if (!item.value.empty() || object.kind == Object::Kind::kLocal) continue;
    const std::string start =
        start_of(file.tokens, item.type, all, object.kind == Object::Kind::kVariable);
    if (!start.empty()) file.tokens.append_to(item.type.last - 1, ":= " + start);
  }
}

// Quartus takes `u : work.counter port map` for `u : entity work.counter port map`.
void complete_instantiations(Tokens& tokens, const Files& all) {
  std::map<std::string, bool> is_entity_only;
  for (const File& file : all) {
    for (const Header& entity : file.outline.entities) {
      is_entity_only.emplace(file.tokens[entity.name], true);
    }
    for (const Header& part : file.outline.components)
      is_entity_only[file.tokens[part.name]] = false;
  }
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const std::size_t name = i + (tokens[i + 2] == "." ? 3 : 1);
    if (tokens[i] != ":" || tokens[name + 2] != "map") continue;
    const auto found = is_entity_only.find(tokens[name]);
    if (found == is_entity_only.end() || (!found->second && tokens[i + 1] != "work")) continue;
    tokens.append_to(i, "entity");
    if (name == i + 1) tokens.replace({name, name + 1}, "work." + tokens[name]);
  }
}

// GHDL drops a latch, and sees no tristate driver, unless something has already read the signal.
void read_first(File& file, const Files& all, const std::set<std::string>& unread) {
  const auto read = [&](const Tokens& tokens, const Interface& item, std::size_t begin,
                        bool sequential) {
    for (const std::size_t name : item.names) {
      if (unread.count(tokens[name]) == 0 || begin == 0) continue;
      const std::string test = fmt::format("if {0} = {0} then null; end if;", tokens[name]);
      file.tokens.append_to(begin, sequential ? test
                                              : fmt::format("process ({}) begin {} end process;",
                                                            tokens[name], test));
    }
  };
  for (const Object& object : file.outline.objects) {
    if (object.kind == Object::Kind::kLocal) continue;
    read(file.tokens, object.declaration, object.begin, object.kind == Object::Kind::kVariable);
  }
  for (const Architecture& body : file.outline.architectures) {
    for (const auto& [tokens, port] : ports_of(body, file, all)) {
      if ((*tokens)[port->mode] == "inout") read(*tokens, *port, body.begin, false);
    }
  }
}

}  // namespace

bool Faults::add(std::string_view log) {
  const std::size_t before = operations.size() + unread.size();
  for (const StandIn& stand_in : stand_ins()) {
    if (!stand_in.operation.empty() && contains(log, stand_in.operation)) {
      operations.insert(stand_in.operation);
    }
  }
  for (const std::string& line : split(log, '\n')) {
    const std::size_t at = line.find(": multiple assignments for \"");
    if (at != std::string::npos) unread.insert(split(line.substr(at), '"')[1]);
  }
  return operations.size() + unread.size() > before;
}

// GHDL leaves a component's inout ports unconnected, but connects its buffer ports. The entity's
// port is still inout, and connect_inouts() joins its reads to what it drives.
void connect_component_inouts(File& file) {
  for (const Header& component : file.outline.components) {
    for (const Interface& port : component.ports) {
      if (file.tokens[port.mode] == "inout") {
        file.tokens.replace({port.mode, port.mode + 1}, "buffer");
      }
    }
  }
}

void repair(File& file, const Files& all, const Faults& faults) {
  refuse_split_clocked_blocks(file);
  connect_component_inouts(file);
  spell_out_attributes(file.tokens);
  declare_stand_ins(file, all, faults);
  give_waits_an_edge(file.tokens);
  complete_instantiations(file.tokens, all);
  start_integers(file, all);
  read_first(file, all, faults.unread);
  guard_assignments(file, all);
  guard_functions(file, all);
}

}  // namespace lcdbench::vhdl
