// Two faults in how GHDL 2.0 joins the branches of a process, and the edits that avoid them.
//
// It takes the wrong bits of a constant that is assigned to a whole vector, if another branch
// assigns a part of that vector. It cuts a net rightly, so such values are made nets.
//
// It adds a condition to a multiplexer that no gate reads yet, even where a variable has passed
// that multiplexer on to another target. So a gate reads the variable first.
#include <algorithm>

#include "base/error.hpp"
#include "vhdl/repairs/repairs.hpp"

namespace lcdbench::vhdl {
namespace {

// Where the name begins a statement.
std::vector<std::size_t> statements_on(const Tokens& tokens, Span span, const std::string& name) {
  std::vector<std::size_t> found;
  for (std::size_t i = span.first; i < span.last; ++i) {
    if (tokens[i] == "(") i = tokens.find(i + 1, ")");
    if (tokens[i] == name && begins_statement(tokens, i)) found.push_back(i);
  }
  return found;
}

// Assigning a part to itself does it for a variable. Empty if no statement cuts this one.
std::string touch_of(const Tokens& tokens, const std::vector<std::size_t>& statements) {
  for (const std::size_t at : statements) {
    std::size_t open = at + 1;
    while (tokens[open] == ".") open += 2;
    if (tokens[open] != "(" || tokens[tokens.find(open + 1, ",")] == ",") continue;
    const std::string vector = tokens.spelling({at, open});
    return fmt::format("if {0}'length > 0 then {0}({0}'left) := {0}({0}'left); end if;", vector);
  }
  return "";
}

// Before each `target <= variable;`, also through conversions.
void read_before_passing_on(Tokens& tokens, Span statements, const std::string& variable) {
  std::size_t start = statements.first;
  for (std::size_t i = statements.first; i < statements.last; ++i) {
    if (begins_statement(tokens, i)) start = i;
    if (tokens[i] == "(") i = tokens.find(i + 1, ")");
    if ((tokens[i] != "<=" && tokens[i] != ":=") || tokens[start] == "when") continue;
    std::size_t at = i + 1;
    while (tokens[at] != variable && (tokens[at] == "(" || tokens[at + 1] == "(")) ++at;
    if (tokens[at] != variable) continue;
    while (tokens[++at] == ")") {
    }
    if (tokens[at] == ";" && tokens.find(start, "when") > at) {
      tokens.append_to(start - 1, fmt::format("if {0} = {0} then null; end if;", variable));
    }
  }
}

void touch_variables(File& file) {
  Tokens& tokens = file.tokens;
  for (const Object& object : file.outline.objects) {
    const std::string& type = tokens[object.declaration.type.first];
    if (object.kind == Object::Kind::kSignal || type == "line" || type == "string") continue;
    for (const std::size_t name : object.declaration.names) {
      read_before_passing_on(tokens, {object.begin + 1, object.end}, tokens[name]);
      const auto statements = statements_on(tokens, {object.begin, object.end}, tokens[name]);
      const std::string touch = touch_of(tokens, statements);
      if (touch.empty()) continue;
      if (object.kind == Object::Kind::kLocal) tokens.append_to(object.begin, touch);
      for (const std::size_t at : statements) {
        if (tokens[at + 1] == ":=") tokens.append_to(tokens.find(at, ";"), touch);
      }
    }
  }
}

// A signal cannot be assigned to itself, so its value is chosen over a twin's by a condition that
// GHDL does not know to be true.
class Twins {
 public:
  Twins(File& file, const Architecture& body) : tokens_(file.tokens), body_(body) {
    for (std::size_t i = body.opening; i < body.end; ++i) {
      if (tokens_[i + 1] == "(" || tokens_[i + 1] == ".") indexed_.insert(tokens_[i]);
    }
    for (const Span process : file.outline.processes) {
      if (process.first > body.opening && process.first < body.end) processes_.push_back(process);
    }
  }

  // The twin's name, if the signal needs one.
  std::string wrap(const std::string& signal) {
    if (indexed_.count(signal) == 0) return "";
    const auto [entry, added] = twins_.try_emplace(signal);
    const std::string twin = fmt::format("lcdbench_twin_{}", twins_.size());
    for (const Span process : added ? processes_ : std::vector<Span>()) {
      for (const std::size_t at : statements_on(tokens_, process, signal)) {
        const bool uniform = tokens_[at + 3] == "others" && tokens_[at + 7] == ";";
        if (tokens_[at + 1] != "<=" || uniform) continue;
        tokens_.append_to(at - 1, "if lcdbench_true then");
        tokens_.append_to(tokens_.find(at, ";"),
                          fmt::format("else {} <= {}; end if;", signal, twin));
        if (!declared_) tokens_.append_to(body_.opening, "signal lcdbench_true : boolean := true;");
        declared_ = true;
        entry->second = twin;
      }
    }
    return entry->second;
  }

 private:
  Tokens& tokens_;
  const Architecture& body_;
  std::set<std::string> indexed_;
  std::vector<Span> processes_;
  std::map<std::string, std::string> twins_;
  bool declared_ = false;
};

void twin_signals(File& file, const Architecture& body, const Files& all) {
  Twins twins(file, body);
  for (const Object& object : file.outline.objects) {
    const bool here = object.begin > body.opening && object.begin < body.end;
    if (object.kind != Object::Kind::kSignal || !here) continue;
    for (const std::size_t name : object.declaration.names) {
      const std::string twin = twins.wrap(file.tokens[name]);
      if (!twin.empty()) file.tokens.append_to(name, ", " + twin);
    }
  }
  for (const auto& [tokens, port] : ports_of(body, file, all)) {
    for (const std::size_t name : port->names) {
      const std::string twin = twins.wrap((*tokens)[name]);
      if (twin.empty()) continue;
      std::string type = tokens->spelling(port->type);
      if (port->type.last == port->type.first + 1 && is_bit_vector((*tokens)[port->type.first])) {
        type += fmt::format("({}'range)", (*tokens)[name]);
      }
      file.tokens.append_to(body.opening, fmt::format("signal {} : {};", twin, type));
    }
  }
}

}  // namespace

void guard_assignments(File& file, const Files& all) {
  touch_variables(file);
  for (const Architecture& body : file.outline.architectures) twin_signals(file, body, all);
}

}  // namespace lcdbench::vhdl
