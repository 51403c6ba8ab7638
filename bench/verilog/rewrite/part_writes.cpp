// When a process that waits sets a variable, Verilator 5.006 updates the logic behind it only if
// the process also has a plain assignment to the whole variable. So it is given one that never
// runs.
#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "verilog/processes.hpp"
#include "verilog/rewrite/rewrite.hpp"
#include "verilog/rewrite/shadows.hpp"

namespace lcdbench {
namespace {

/// By task or system function: which of its arguments it sets. The last entry goes for any more.
using Outputs = std::map<std::string_view, std::vector<bool>>;

Outputs outputs_of(const VerilogText& text, const std::vector<Process>& processes) {
  Outputs outputs = {{"$fscanf", {false, false, true}},
                     {"$sscanf", {false, false, true}},
                     {"$value$plusargs", {false, true}},
                     {"$fgets", {true, false}},
                     {"$fread", {true, false}}};
  for (const Process& task : processes) {
    if (text[task.first] != "task") continue;
    const std::size_t name = name_of_routine(text, task);
    std::vector<bool> sets;
    // Arguments in the header are inputs until it says otherwise.
    std::string_view direction = text[name + 1] == "(" ? "input" : "";
    for (std::size_t at = name + 2; at < task.end; at = text.after_brackets(at)) {
      if (text.is_any(at, {"input", "output", "inout"})) direction = text[at];
      if (direction.empty() || !text.is_any(at, {",", ";", ")"})) continue;
      sets.push_back(direction != "input");
      if (text[at] != ",") direction = "";
    }
    if (!sets.empty()) outputs[text[name]] = sets;
  }
  return outputs;
}

void add_joined_targets(const VerilogText& text, Span targets, std::vector<std::size_t>& found) {
  for (std::size_t at = targets.first; at < targets.end;) {
    if (text.is_any(at, {"{", ","})) found.push_back(at + 1);
    at = text[at] == "[" ? text.after_brackets(at) : at + 1;
  }
}

/// The first token of each target, but of those that are a plain name before an `=`.
std::vector<std::size_t> hidden_targets(const VerilogText& text, const Process& process,
                                        const Outputs& outputs) {
  std::vector<std::size_t> targets;
  for (const Assignment& assignment : process.assignments) {
    if (text[assignment.first] == "{") {
      add_joined_targets(text, {assignment.first, assignment.sign}, targets);
    } else if (assignment.sign > assignment.first + 1) {
      targets.push_back(assignment.first);
    }
  }
  for (std::size_t call = process.body; call < process.end; ++call) {
    const auto routine = outputs.find(text[call]);
    if (routine == outputs.end() || text[call - 1] == "." || text[call + 1] != "(") continue;
    const std::vector<bool>& sets = routine->second;
    for (std::size_t at = call + 1, argument = 0; at < process.end && text.is_any(at, {"(", ","});
         ++argument) {
      if (sets[std::min(argument, sets.size() - 1)]) targets.push_back(at + 1);
      at = end_of_item(text, at + 1, process.end);
    }
  }
  return targets;
}

bool is_in_any(const VectorNames& modules, const std::string& name) {
  return std::any_of(modules.begin(), modules.end(),
                     [&](const auto& module) { return module.second.count(name) != 0; });
}

class WholeWrites {
 public:
  WholeWrites(const VerilogText& text, const ModuleSpan& module, const Outline& outline)
      : text_(text), module_(module), outline_(outline) {}

  /// A statement that sets all of the variable at a token; empty if there is none.
  std::string of(const Process& process, std::size_t at) const {
    const std::string name = text_.name(at);
    if (!text_.is_word(at) || redeclares(text_, process, name)) return "";
    const auto is_among = [&](const VectorNames& modules) {
      const std::set<std::string>& names = vectors_of(modules, module_);
      return names.count(name) != 0 || (process.generated && names.count("." + name) != 0);
    };
    if (is_among(outline_.vectors)) return clearing(escaped(name));
    if (is_among(outline_.memories)) return loading(escaped(name));
    // A part of another module's variable.
    std::size_t last = at;
    while (text_[last + 1] == ".") last += 2;
    if (last == at || text_[last + 1] != "[" || text_[text_.after_brackets(last + 1)] == ".")
      return "";
    const bool vector = is_in_any(outline_.vectors, text_.name(last));
    if (vector == is_in_any(outline_.memories, text_.name(last))) return "";
    return vector ? clearing(text_.spell({at, last + 1})) : loading(text_.spell({at, last + 1}));
  }

 private:
  static std::string clearing(const std::string& vector) { return vector + " = 0; "; }
  static std::string loading(const std::string& memory) {
    return fmt::format("$readmemh(\"\", {}); ", memory);
  }

  const VerilogText& text_;
  const ModuleSpan& module_;
  const Outline& outline_;
};

}  // namespace

std::string rewrite_part_writes(std::string source, const Outline& outline) {
  VerilogText text(std::move(source));
  for (const ModuleSpan& module : text.units()) {
    const std::vector<Process> processes = processes_of(text, module);
    const std::set<std::string> deferred = deferred_by_blocks(text, processes);
    const Outputs outputs = outputs_of(text, processes);
    const WholeWrites whole(text, module, outline);
    for (const Process& process : processes) {
      // A routine may be called from a process that waits, and an `initial` may wait in a task.
      const bool routine = process.kind == Process::Kind::subroutine;
      const bool listed = process.kind == Process::Kind::always && text[process.first + 1] == "@";
      const bool bare =
          text[process.first] == "initial" || (text[process.first] == "always" && !listed);
      if (!routine && !bare && !(listed && process.waits)) continue;
      std::set<std::string> statements;
      for (const std::size_t at : hidden_targets(text, process, outputs)) {
        if (deferred.count(text.name(at)) == 0) statements.insert(whole.of(process, at));
      }
      std::string never;
      for (const std::string& statement : statements) never += statement;
      if (never.empty()) continue;
      never = fmt::format("if ($c1(\"0\")) begin {} end", never);
      if (routine) {
        text.insert_before(process.end - (text[process.end - 2] == ":" ? 3 : 1), never);
      } else {
        text.insert_after(process.body - 1, "begin " + never);
        text.insert_after(process.end - 1, "end");
      }
    }
  }
  return text.edited();
}

}  // namespace lcdbench
