// Verilator 5.006 runs a `<=` in an `initial` block as `=`. After `@(posedge clk)`, the design
// would see the new value at that same edge.
#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "verilog/processes.hpp"
#include "verilog/rewrite/rewrite.hpp"
#include "verilog/rewrite/shadows.hpp"

namespace lcdbench {
namespace {

/// The `<=` of one module's scripts, sorted by what can be done for them.
class ScriptAssignments {
 public:
  ScriptAssignments(const VerilogText& text, const ModuleSpan& module, const Outline& outline)
      : text_(text),
        vectors_(vectors_of(outline.vectors, module)),
        memories_(vectors_of(outline.memories, module)) {
    const std::vector<Process> processes = processes_of(text, module);
    const bool takes_always = text[module.first] != "program";
    shared_ = deferred_by_blocks(text, processes);
    for (const Process& process : processes) note_parts_set_at_once(process);
    for (const Process& script : processes) {
      if (!script.script) continue;
      const std::size_t first = after_time_zero(script);
      for (const Assignment& assignment : script.assignments) {
        if (text[assignment.sign] != "<=") continue;
        if (text.is_any(assignment.sign + 1, {"#", "@"})) {
          timed_.push_back(assignment);
        } else if (assignment.first >= first) {
          (takes_always && can_defer(script, assignment) ? deferrable_ : early_)
              .push_back(assignment);
        }
      }
    }
  }

  /// Those with a delay or an event of their own, for which the script must not wait.
  const std::vector<Assignment>& timed() const { return timed_; }
  const std::vector<Assignment>& deferrable() const { return deferrable_; }
  const std::vector<Assignment>& early() const { return early_; }
  /// Whether another block sets the variable with `<=`.
  bool is_shared(const std::string& name) const { return shared_.count(name) != 0; }

 private:
  /// Where a script may no longer be at time 0.
  std::size_t after_time_zero(const Process& script) const {
    const std::size_t end = script.calls.empty() ? script.end : script.calls.front();
    std::size_t at = script.body;
    while (script.kind == Process::Kind::initial && at < end &&
           !text_.is_any(
               at, {"#", "@", "wait", "forever", "repeat", "while", "for", "foreach", "do"})) {
      ++at;
    }
    return at;
  }

  static bool is_whole(const Assignment& one) { return one.sign <= one.first + 1; }

  void note_parts_set_at_once(const Process& process) {
    const std::size_t first = after_time_zero(process);
    for (const Assignment& one : process.assignments) {
      if (one.first < first || text_[one.sign] == "<=" || is_whole(one)) continue;
      set_in_part_.insert(one.targets.begin(), one.targets.end());
    }
  }

  bool declares(const std::string& name) const {
    return vectors_.count(name) != 0 || memories_.count(name) != 0;
  }

  bool can_defer(const Process& script, const Assignment& assignment) const {
    const auto fits = [&](const std::string& name) {
      // The whole variable is delivered, which would undo what else is set in it meanwhile.
      const bool undoes =
          !is_whole(assignment) && (is_shared(name) || set_in_part_.count(name) != 0);
      const bool hidden =
          redeclares(text_, script, name) || (script.generated && declares("." + name));
      return declares(name) && !undoes && !hidden;
    };
    return std::all_of(assignment.targets.begin(), assignment.targets.end(), fits);
  }

  const VerilogText& text_;
  const std::set<std::string>& vectors_;
  const std::set<std::string>& memories_;
  std::set<std::string> shared_, set_in_part_;
  std::vector<Assignment> timed_, deferrable_, early_;
};

/// The value goes to the shadow `later`, and `asked` calls for its delivery. At time 0, where
/// Verilator would miss that edge, the variable itself is set.
void defer(VerilogText& text, const Assignment& assignment, const ScriptAssignments& all) {
  std::string before = fmt::format(R"x(begin if ($c1("VL_TIME_Q() == 0")) {} {} {} else begin )x",
                                   text.spell({assignment.first, assignment.sign}),
                                   all.is_shared(assignment.targets[0]) ? "<=" : "=",
                                   text.spell({assignment.sign + 1, assignment.end}));
  for (const std::string& name : std::set(assignment.targets.begin(), assignment.targets.end())) {
    before += fmt::format("if ({0} == {1}) {2} = {3}; {0} = !{1}; ", shadow_of(name, "asked"),
                          shadow_of(name, "done"), shadow_of(name, "later"), escaped(name));
  }
  for (std::size_t at = assignment.first; at < assignment.sign;) {
    if (text.is_word(at) && text[at - 1] != ".")
      text.replace(at, shadow_of(text.name(at), "later"));
    at = text[at] == "[" ? text.after_brackets(at) : at + 1;
  }
  text.insert_before(assignment.first, before);
  text.replace(assignment.sign, "=");
  text.replace(assignment.end - 1, "; end end");
}

/// Verilator lets no `=` share a variable with a `<=`. Where `=` must deliver, `due` follows
/// `asked` along with the design's registers, and the value lands one step after that.
std::string delivery_of(const std::string& name, bool shared) {
  const char* const blocks =
      shared ? "bit {0}, {2}; always @(edge {0}) begin {3} <= {4}; {2} <= {0}; end"
             : "bit {0}, {1}, {2}; always @(edge {0}) {1} <= {0}; "
               "always @(edge {1}) begin {3} = {4}; {2} = {1}; end";
  return shadow_declarations(
      name, {"later"},
      fmt::format(fmt::runtime(blocks), shadow_of(name, "asked"), shadow_of(name, "due"),
                  shadow_of(name, "done"), escaped(name), shadow_of(name, "later")));
}

}  // namespace

std::string rewrite_testbench_assignments(std::string source, const Outline& outline) {
  VerilogText text(std::move(source));
  for (const ModuleSpan& module : text.units()) {
    const ScriptAssignments all(text, module, outline);
    for (const Assignment& assignment : all.timed()) {
      text.insert_before(assignment.first, R"(`begin_keywords "1800-2017" fork)");
      text.insert_after(assignment.end - 1, "join_none `end_keywords");
    }
    std::set<std::string> names;
    for (const Assignment& assignment : all.deferrable()) {
      defer(text, assignment, all);
      names.insert(assignment.targets.begin(), assignment.targets.end());
    }
    for (const std::string& name : names) {
      text.insert_before(module.end - 1, delivery_of(name, all.is_shared(name)));
    }
  }
  return text.edited();
}

std::set<std::string> early_assignments(const VerilogText& text, const Outline& outline) {
  std::set<std::string> targets;
  for (const ModuleSpan& module : text.units()) {
    if (outline.modules.count(module.name) == 0) continue;
    const ScriptAssignments all(text, module, outline);
    for (const Assignment& assignment : all.early()) {
      std::string target = text.spell({assignment.first, assignment.sign});
      target.erase(std::remove(target.begin(), target.end(), ' '), target.end());
      targets.insert(target);
    }
  }
  return targets;
}

}  // namespace lcdbench
