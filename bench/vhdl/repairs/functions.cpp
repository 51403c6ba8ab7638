// Two faults in how GHDL 2.0 calls functions, and the edits that avoid them.
//
// It works out a call with constant arguments at once, even if the function reads a signal or
// a process's variable, and then takes each test of one as true. So such a function gets one more
// parameter, whose default is a signal.
//
// It leaves out a function that converts a port in a port map. Qualified by its type, the call is
// an ordinary expression.
#include <algorithm>

#include "base/encoding.hpp"
#include "base/error.hpp"
#include "base/text.hpp"
#include "vhdl/repairs/repairs.hpp"

namespace lcdbench::vhdl {
namespace {

using NameSet = std::set<std::string>;

bool is_any_of(const std::string& word, std::initializer_list<std::string_view> words) {
  return std::find(words.begin(), words.end(), word) != words.end();
}

// The ports, signals and variables that are declared before a subprogram and outlive it.
NameSet objects_around(const Subprogram& subprogram, const Architecture& body, const File& file,
                       const Files& all) {
  NameSet names;
  for (const auto& [tokens, port] : ports_of(body, file, all)) {
    for (const std::size_t name : port->names) names.insert((*tokens)[name]);
  }
  for (const Object& object : file.outline.objects) {
    if (object.kind == Object::Kind::kLocal) continue;
    if (object.kind == Object::Kind::kVariable && object.begin < subprogram.end) continue;
    for (const std::size_t name : object.declaration.names) {
      if (name > body.opening && name < subprogram.name) names.insert(file.tokens[name]);
    }
  }
  return names;
}

// Where a subprogram's statements and declarations use one of the names, unless it hides that name.
std::vector<std::size_t> uses_in(const Tokens& tokens, const Subprogram& subprogram,
                                 NameSet names) {
  std::vector<std::size_t> found;
  for (std::size_t i = subprogram.name + 1; i < subprogram.end; ++i) {
    if (names.count(tokens[i]) == 0 || tokens[i - 1] == "." || tokens[i + 1] == "'") continue;
    std::size_t last = i;
    while (tokens[last + 1] == ",") last += 2;
    if (tokens[last + 1] == ":" || tokens[i - 1] == "for") {
      names.erase(tokens[i]);
    } else {
      found.push_back(i);
    }
  }
  return found;
}

void add_parameter(Tokens& tokens, std::size_t name) {
  const std::string parameter = "lcdbench_late : boolean := lcdbench_running";
  if (tokens[name + 1] != "(") return tokens.append_to(name, '(' + parameter + ')');
  tokens.append_to(tokens.find(name + 2, ")") - 1, "; " + parameter);
}

// VHDL skips such a call when its value is not needed, and GHDL's netlist does not.
bool may_be_skipped(const Tokens& tokens, std::size_t call) {
  for (std::size_t i = call; i > 0; --i) {
    if (is_any_of(tokens[i], {"and", "or", "nand", "nor"})) return true;
    if (tokens[i] == "if" || tokens[i] == "elsif" || tokens[i] == "case") return false;
    if (begins_statement(tokens, i) && tokens[i - 1] != "else" && tokens[i - 1] != "=>") {
      return tokens.find(i, "when") < tokens.find(i, ";");
    }
  }
  return false;
}

void keep_calls_live(File& file, const Architecture& body, const Files& all) {
  Tokens& tokens = file.tokens;
  NameSet readers;  // The subprograms that use an object outside them.
  NameSet writers;  // Those that may assign one.
  NameSet writing_functions;
  for (const Subprogram& subprogram : file.outline.subprograms) {
    if (subprogram.name < body.opening || subprogram.name > body.end) continue;
    NameSet outside = objects_around(subprogram, body, file, all);
    outside.insert(readers.begin(), readers.end());
    const std::string& name = tokens[subprogram.name];
    for (const std::size_t use : uses_in(tokens, subprogram, outside)) {
      readers.insert(name);
      if (!begins_statement(tokens, use) && writers.count(tokens[use]) == 0) continue;
      writers.insert(name);
      if (tokens[subprogram.name - 1] == "function") writing_functions.insert(name);
    }
  }
  bool declared = false;
  for (std::size_t i = body.opening; i < body.end; ++i) {
    if (readers.count(tokens[i]) == 0 || tokens[i - 1] == "end" || tokens[i - 2] == "end") continue;
    if (tokens[i - 1] == "function" && tokens.is_name(i)) {
      add_parameter(tokens, i);
      if (!declared) tokens.append_to(body.opening, "signal lcdbench_running : boolean;");
      declared = true;
    } else if (writing_functions.count(tokens[i]) != 0 && may_be_skipped(tokens, i)) {
      fail(
          "{}:{}: function '{}' assigns a signal or variable outside it, and GHDL would do that "
          "even where `and`, `or` or `when` skips the call. Call it in an `if` of its own",
          file.name, tokens.line(i), printable(tokens.spelling(i)));
    }
  }
}

// The result type of each function that the design declares, overloads included.
std::map<std::string, NameSet> result_types(const Files& all) {
  std::map<std::string, NameSet> found;
  for (const File& file : all) {
    for (const Subprogram& subprogram : file.outline.subprograms) {
      const Tokens& tokens = file.tokens;
      const std::size_t at = subprogram.name;
      if (tokens[at - 1] != "function" || tokens[at + 1] != "(") continue;
      found[tokens[at]].insert(
          to_lower(tokens.spelling({tokens.find(at, "return") + 1, tokens.find(at, "is")})));
    }
  }
  return found;
}

void keep_conversions(File& file, const Architecture& body, const Files& all) {
  Tokens& tokens = file.tokens;
  std::map<std::string, NameSet> own = result_types(all);
  for (const std::string& name : objects_around({body.end, body.end}, body, file, all))
    own.erase(name);
  for (std::size_t map = body.begin; map < body.end; ++map) {
    if (tokens[map] != "port" || tokens[map + 1] != "map") continue;
    for (std::size_t i = map + 3, end = tokens.find(i, ")"); i < end; ++i) {
      if (tokens[i + 1] != "(" || !tokens.is_name(i)) continue;
      const std::size_t call = i;
      i = tokens.find(call + 2, ")");
      const bool one_argument = tokens.find(call + 2, ",") == i;
      std::size_t before = call - 1;
      while (tokens[before] == ".") before -= 2;
      if (!one_argument || !is_any_of(tokens[before], {"(", ",", "=>"})) continue;
      const bool formal = tokens[i + 1] == "=>";
      const auto function = own.find(tokens[call]);
      const auto qualify = [&](const std::string& type) {
        tokens.append_to(before, type + "'(");
        tokens.append_to(i, ")");
      };
      if (function == own.end()) {  // Of the standard ones, only these change the bits.
        if (!formal && is_any_of(tokens[call], {"to_integer", "conv_integer"})) qualify("integer");
      } else if (!formal && function->second.size() == 1) {
        qualify(*function->second.begin());
      } else {
        fail(
            "{}:{}: GHDL would leave out the conversion function '{}' in this port map. Connect "
            "the port to a signal, and convert that",
            file.name, tokens.line(call), printable(tokens.spelling(call)));
      }
    }
  }
}

}  // namespace

void guard_functions(File& file, const Files& all) {
  for (const Architecture& body : file.outline.architectures) {
    keep_calls_live(file, body, all);
    keep_conversions(file, body, all);
  }
}

}  // namespace lcdbench::vhdl
