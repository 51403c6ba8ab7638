#include "vhdl/source/prepare.hpp"

#include <algorithm>

#include "base/encoding.hpp"
#include "base/error.hpp"
#include "base/text.hpp"
#include "vhdl/templates.hpp"

namespace lcdbench::vhdl {
namespace {

struct Entity {
  File* file;
  const Header* header;

  const std::string& key() const { return file->tokens[header->name]; }
  std::string name() const { return file->tokens.spelling(header->name); }
};

// The entities with ports that no other such entity instantiates. One without is a testbench.
std::vector<Entity> outermost(const Files& files, std::vector<Entity> entities) {
  const auto drop_if = [&](const auto& test) {
    entities.erase(std::remove_if(entities.begin(), entities.end(), test), entities.end());
  };
  drop_if([](const Entity& entity) { return entity.header->ports.empty(); });
  std::set<std::string> designs;
  for (const Entity& entity : entities) designs.insert(entity.key());
  std::set<std::string> inner;
  for (const File& file : files) {
    for (const Architecture& body : file.outline.architectures) {
      if (designs.count(body.entity) == 0) continue;
      for (const std::string& unit : body.instances) {
        if (unit != body.entity) inner.insert(unit);
      }
    }
  }
  drop_if([&](const Entity& entity) { return inner.count(entity.key()) != 0; });
  return entities;
}

std::vector<std::string> names_of(const std::vector<Entity>& entities) {
  std::vector<std::string> names;
  names.reserve(entities.size());
  for (const Entity& entity : entities) names.push_back(printable(entity.name()));
  return names;
}

Entity choose_top(Files& files, const std::string& wanted) {
  std::vector<Entity> all;
  for (File& file : files) {
    for (const Header& header : file.outline.entities) all.push_back({&file, &header});
  }
  if (all.empty()) fail("the VHDL sources declare no entity");
  std::vector<Entity> found;
  if (wanted.empty()) {
    found = outermost(files, all);
    if (found.empty()) found = all;
  } else {
    std::copy_if(all.begin(), all.end(), std::back_inserter(found),
                 [&](const Entity& entity) { return entity.key() == to_lower(wanted); });
    if (found.empty()) {
      fail("there is no entity '{}'. {}", printable(wanted), suggest(wanted, names_of(all)));
    }
  }
  const Entity top = found.back();
  for (const Entity& other : found) {
    if (other.key() == top.key()) continue;
    fail("the top could be any of {}; choose one with --top", join(names_of(found), ", "));
  }
  if (found.size() > 1) {
    fail("entity '{}' is declared in both {} and {}; leave one out", printable(top.name()),
         found.front().file->name, top.file->name);
  }
  if (top.header->ports.empty()) {
    fail(
        "entity '{0}' has no ports, and a VHDL testbench cannot be the top. Make the core the top, "
        "or record the testbench (ghdl -r {0} --vcd=run.vcd) and use `lcdbench check`",
        printable(top.name()));
  }
  return top;
}

// A shell strips the quotes that VHDL wants around strings and bits.
std::string as_literal(const std::string& value, const std::string& type) {
  if (value.find_first_of("\r\n") != std::string::npos) {
    fail("the generic's value '{}' must be on one line", printable(value));
  }
  const bool quoted = value.size() > 1 && value.front() == '"' && value.back() == '"';
  if (type == "string" && !quoted) return '"' + join(split(value, '"'), "\"\"") + '"';
  const bool hex = starts_with(to_lower(value), "0x");
  if (is_bit_vector(type)) {
    if (hex) return "x\"" + value.substr(2) + '"';
    if (value.find_first_not_of("01") == std::string::npos) return '"' + value + '"';
  }
  if (hex) return "16#" + value.substr(2) + '#';
  const bool character =
      type == "std_logic" || type == "std_ulogic" || type == "bit" || type == "character";
  if (character && value.size() == 1) return '\'' + value + '\'';
  if (type == "boolean" && (value == "0" || value == "1")) return value == "1" ? "true" : "false";
  return value;
}

// GHDL's own -g takes only a few types, so the values become the generics' defaults.
void set_generics(const Files& files, const Entity& top, const VhdlRequest& request) {
  Tokens& tokens = top.file->tokens;
  std::map<std::string, std::string> given;
  for (const auto& [name, value] : request.generics) given[to_lower(name)] = value;
  std::vector<std::string> known;
  std::vector<std::string> unset;
  for (const Interface& item : top.header->generics) {
    std::vector<std::string> declarations;
    for (const std::size_t name : item.names) {
      known.push_back(tokens.spelling(name));
      std::string value = tokens.spelling(item.value);
      if (const auto found = given.extract(tokens[name])) {
        value = as_literal(found.mapped(), base_type(files, tokens, item.type));
      }
      if (value.empty()) unset.push_back(printable(known.back()));
      declarations.push_back(known.back() + " : " + tokens.spelling(item.type) + " := " + value);
    }
    if (!request.generics.empty()) tokens.replace(item.whole, join(declarations, "; "));
  }
  if (!given.empty()) {
    const std::string& name = given.begin()->first;
    fail("entity '{}' has no generic '{}'. {}", printable(top.name()), printable(name),
         known.empty() ? "It has none." : suggest(name, known));
  }
  if (!unset.empty()) {
    fail("entity '{}' has no default for {}; give a value with -G {}=VALUE", printable(top.name()),
         join(unset, ", "), unset.front());
  }
}

void add_probes(Files& files, const Entity& top) {
  const Tokens& tokens = top.file->tokens;
  std::string probes;
  for (const Interface& port : top.header->ports) {
    for (const std::size_t name : port.names) {
      if (is_bit_vector(base_type(files, tokens, port.type))) {
        for (const char* end : {"left", "right"}) {
          probes += fmt::format("signal {} : integer := {}'{}; ", probe_name(end, tokens[name]),
                                tokens.spelling(name), end);
        }
      }
      const bool input = tokens[port.mode] == "in" || port.mode == port.type.first;
      if (input && !port.value.empty()) {
        probes += fmt::format("signal {} : {} := {}; ", probe_name("default", tokens[name]),
                              tokens.spelling(port.type), tokens.spelling(port.value));
      }
    }
  }
  for (File& file : files) {
    for (const Architecture& body : file.outline.architectures) {
      if (body.entity == top.key() && file.library == top.file->library) {
        file.tokens.append_to(body.opening, probes);
      }
    }
  }
}

// A library that was not given becomes `work`. A package that is not there either is a vendor's,
// for which the I/O buffers stand in.
void redirect_libraries(File& file, const std::set<std::string>& absent,
                        const std::set<std::string>& units) {
  Tokens& tokens = file.tokens;
  for (const std::size_t name : file.outline.libraries) {
    if (absent.count(tokens[name]) != 0) tokens.replace({name, name + 1}, "work");
  }
  bool in_use_clause = false;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (tokens[i] == "use" || tokens[i] == ";") in_use_clause = tokens[i] == "use";
    if (absent.count(tokens[i]) == 0 || tokens[i + 1] != "." || tokens[i - 1] == ".") continue;
    if (units.count(tokens[i + 2]) != 0 || tokens[i + 2] == "all" || tokens[i - 1] == "entity") {
      tokens.replace({i, i + 1}, "work");
    } else if (in_use_clause || tokens[i - 1] == ":") {
      tokens.replace({i, i + 3}, "work.lcdbench_cells");
    }
  }
}

// An entity binds to a component only if it has all of that component's generics.
std::string cells_for(const Files& files, const std::set<std::string>& units) {
  File cells({"", "", std::string(vhdl_templates().at("cells.vhd"))});
  for (const Header& cell : cells.outline.entities) {
    const std::string& name = cells.tokens[cell.name];
    if (units.count(name) != 0) {  // The user's own is the one to bind.
      cells.tokens.replace({cell.name, cell.name + 1}, "unused_" + name);
      for (const Architecture& body : cells.outline.architectures) {
        if (body.entity != name) continue;
        cells.tokens.replace({body.opening - 1, body.opening}, "unused_" + name);
      }
    }
    std::map<std::string, std::string> generics;
    const auto declare = [&](const Tokens& tokens, const Header& header) {
      for (const Interface& item : header.generics) {
        for (const std::size_t generic : item.names) {
          generics[tokens[generic]] = tokens.spelling({item.type.first, item.whole.last});
        }
      }
    };
    declare(cells.tokens, cell);
    for (const File& file : files) {
      for (const Header& component : file.outline.components) {
        if (file.tokens[component.name] == name && units.count(name) == 0) {
          declare(file.tokens, component);
        }
      }
    }
    std::vector<std::string> list;
    list.reserve(generics.size());
    for (const auto& [generic, rest] : generics) list.push_back(generic + " : " + rest);
    cells.tokens.replace(cell.generic_list, join(list, "; "));
  }
  connect_component_inouts(cells);
  return cells.tokens.edited();
}

// The files with a unit that the top leads to. GHDL would stop at a slip in any of the others.
std::set<const File*> files_needed(const Files& files, const Entity& top) {
  std::set<std::string> names = {top.key()};
  std::set<const File*> needed;
  for (std::size_t before = 1; before != needed.size();) {
    before = needed.size();
    for (const File& file : files) {
      const auto wanted = [&](const std::string& name) { return names.count(name) != 0; };
      bool in_use = std::any_of(file.outline.names.begin(), file.outline.names.end(), wanted);
      for (const Unit& unit : file.outline.units) in_use = in_use || wanted(unit.name);
      if (!in_use || !needed.insert(&file).second) continue;
      for (std::size_t i = 0; i < file.tokens.size(); ++i) {
        const std::string& previous = file.tokens[i - 1];
        const bool declares_component =
            (previous == "component" && file.tokens[i - 2] != ":") || previous == "end";
        if (!declares_component) names.insert(file.tokens[i]);
      }
    }
  }
  return needed;
}

void note_delays(const File& file, std::vector<std::string>& notes) {
  const std::size_t delay = file.tokens.find(0, "after");
  if (file.tokens[delay] != "after") return;
  notes.push_back(fmt::format("{}:{}: `after` delays are ignored, as in synthesis", file.name,
                              file.tokens.line(delay)));
}

}  // namespace

std::string probe_name(std::string_view fact, std::string_view port) {
  std::string name = fmt::format("lcdbench_{}_x", fact);
  for (const char c : to_lower(port)) name += fmt::format("{:02x}", static_cast<unsigned char>(c));
  return name;
}

Prepared prepare(const std::vector<SourceText>& sources, const VhdlRequest& request,
                 const Faults& faults) {
  Files files(sources.begin(), sources.end());
  std::set<std::string> libraries;
  std::set<std::string> units;
  std::set<std::string> absent;
  for (const File& file : files) {
    libraries.insert(file.library);
    units.insert(file.outline.names.begin(), file.outline.names.end());
    for (const std::size_t name : file.outline.libraries) absent.insert(file.tokens[name]);
  }
  for (const char* name : {"ieee", "std", "work"}) absent.erase(name);
  for (const std::string& name : libraries) absent.erase(name);

  const Entity top = choose_top(files, request.top);
  set_generics(files, top, request);
  add_probes(files, top);
  Prepared prepared{
      {}, top.name(), top.file->library, top.file->name, {absent.begin(), absent.end()}};
  const std::string cells = cells_for(files, units);
  for (const std::string& library : libraries) {
    prepared.files.push_back({"lcdbench's I/O buffers", library, cells});
  }
  const std::set<const File*> needed = files_needed(files, top);
  for (File& file : files) {
    if (needed.count(&file) == 0) continue;
    repair(file, files, faults);
    redirect_libraries(file, absent, units);
    prepared.files.push_back({file.name, file.library, file.tokens.edited()});
    note_delays(file, prepared.notes);
  }
  return prepared;
}

}  // namespace lcdbench::vhdl
