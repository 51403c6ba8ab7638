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

/// Where a script may no longer be at time 0.
std::size_t after_time_zero(const VerilogText& text, const Process& script) {
  std::size_t at = script.body;
  while (script.kind == Process::Kind::initial && at < script.end &&
         !text.is_any(at, {"#", "@", "wait", "forever", "repeat", "while", "for"})) {
    ++at;
  }
  return at;
}

void defer(VerilogText& text, const Assignment& assignment) {
  const std::string& name = assignment.targets[0];
  const std::string asked = shadow_of(name, "asked");
  const std::string done = shadow_of(name, "done");
  const std::string later = shadow_of(name, "later");
  text.replace(assignment.first, fmt::format("begin if ({0} == {1}) {2} = {3}; {0} = !{1}; {2}",
                                             asked, done, later, escaped(name)));
  text.replace(assignment.sign, "=");
  text.replace(assignment.end - 1, "; end");
}

// `due` follows `asked` along with the design's registers, and the value lands one step after that.
std::string delivery_of(const std::string& name) {
  return shadow_declarations(
      name, {"later"},
      fmt::format("bit {0}, {1}, {2}; always @(edge {0}) {1} <= {0}; "
                  "always @(edge {1}) begin {3} = {4}; {2} = {1}; end",
                  shadow_of(name, "asked"), shadow_of(name, "due"), shadow_of(name, "done"),
                  escaped(name), shadow_of(name, "later")));
}

}  // namespace

std::string rewrite_testbench_assignments(std::string source, const VectorNames& vectors) {
  VerilogText text(std::move(source));
  for (const ModuleSpan& module : text.modules()) {
    const std::vector<Process> processes = processes_of(text, module);
    const std::set<std::string> taken = deferred_by_blocks(text, processes);
    std::set<std::string> names;
    for (const Process& script : processes) {
      if (!script.script || script.generated) continue;
      const std::size_t first = after_time_zero(text, script);
      for (const Assignment& assignment : script.assignments) {
        const std::string& name = assignment.targets[0];
        if (text[assignment.sign] != "<=") continue;
        if (text[assignment.sign + 1] == "#") {  // The script must not wait for it.
          if (script.kind != Process::Kind::initial) continue;
          text.insert_before(assignment.first, R"(`begin_keywords "1800-2017" fork)");
          text.insert_after(assignment.end - 1, "join_none `end_keywords");
        } else if (assignment.first >= first && text[assignment.first] != "{" &&
                   vectors_of(vectors, module).count(name) != 0 && taken.count(name) == 0 &&
                   !redeclares(text, script, name)) {
          defer(text, assignment);
          names.insert(name);
        }
      }
    }
    for (const std::string& name : names) text.insert_before(module.end - 1, delivery_of(name));
  }
  return text.edited();
}

}  // namespace lcdbench
