// When a process that waits sets a variable, Verilator 5.006 updates the logic behind it only if
// the process also has a plain assignment to the whole variable. So it is given one that never
// runs.
#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "verilog/processes.hpp"
#include "verilog/rewrite/rewrite.hpp"
#include "verilog/rewrite/shadows.hpp"

namespace lcdbench {
namespace {

/// How many arguments of a system function come before those that it sets; -1 for other words.
int inputs_of(std::string_view word) {
  if (word == "$fscanf" || word == "$sscanf") return 2;
  if (word == "$value$plusargs") return 1;
  return word == "$fgets" || word == "$fread" ? 0 : -1;
}

/// The first token of each target, but of those that are a plain name before an `=`.
std::vector<std::size_t> hidden_targets(const VerilogText& text, const Process& process) {
  std::vector<std::size_t> targets;
  for (const Assignment& assignment : process.assignments) {
    if (assignment.sign <= assignment.first + 1) continue;
    if (text[assignment.first] != "{") targets.push_back(assignment.first);
    for (std::size_t at = assignment.first;
         text[assignment.first] == "{" && at < assignment.sign;) {
      if (text.is_any(at, {"{", ","})) targets.push_back(at + 1);
      at = text[at] == "[" ? text.after_brackets(at) : at + 1;
    }
  }
  for (std::size_t call = process.body; call < process.end; ++call) {
    const int inputs = inputs_of(text[call]);
    if (inputs < 0 || text[call + 1] != "(") continue;
    std::size_t at = call + 1;
    for (int argument = 0; text.is_any(at, {"(", ","}); ++argument) {
      if (argument >= inputs && (inputs > 0 || argument == 0)) targets.push_back(at + 1);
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
  for (const ModuleSpan& module : text.modules()) {
    const std::vector<Process> processes = processes_of(text, module);
    const std::set<std::string> deferred = deferred_by_blocks(text, processes);
    const WholeWrites whole(text, module, outline);
    for (const Process& process : processes) {
      // A task may be called from a process that waits, and an `initial` may wait in a task.
      const bool task = text[process.first] == "task";
      const bool listed = process.kind == Process::Kind::always && text[process.first + 1] == "@";
      const bool bare =
          text[process.first] == "initial" || (text[process.first] == "always" && !listed);
      if (!task && !bare && !(listed && process.waits)) continue;
      std::set<std::string> statements;
      for (const std::size_t at : hidden_targets(text, process)) {
        if (deferred.count(text.name(at)) == 0) statements.insert(whole.of(process, at));
      }
      std::string never;
      for (const std::string& statement : statements) never += statement;
      if (never.empty()) continue;
      never = fmt::format("if ($c1(\"0\")) begin {} end", never);
      if (task) {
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
