// Verilator 5.006 puts a task's statements in place of its call. Directly in a `fork`, they would
// all run side by side.
#include "verilog/processes.hpp"
#include "verilog/rewrite/rewrite.hpp"

namespace lcdbench {
namespace {

bool is_declaration(const VerilogText& text, std::size_t at) {
  return text.is_any(
      at, {"automatic", "static", "var", "parameter", "localparam", "reg", "logic", "bit", "byte",
           "shortint", "int", "longint", "integer", "time", "real", "realtime", "string", "event"});
}

void enclose_branches(VerilogText& text, std::size_t fork, std::size_t limit) {
  std::size_t at = fork + (text[fork + 1] == ":" ? 3 : 1);
  while (at < limit && !text.is_any(at, {"join", "join_any", "join_none"})) {
    const std::size_t end = after_statement(text, at);
    if (end > limit) return;
    if (text[at] != "begin" && !is_declaration(text, at)) {
      text.insert_before(at, "begin");
      text.insert_after(end - 1, "end");
    }
    at = end;
  }
}

}  // namespace

std::string rewrite_forks(std::string source) {
  VerilogText text(std::move(source));
  for (const ModuleSpan& module : text.units()) {
    for (const Process& process : processes_of(text, module)) {
      for (std::size_t at = process.body; at < process.end; ++at) {
        if (text[at] != "fork" || text.is_any(at - 1, {"disable", "wait"})) continue;
        enclose_branches(text, at, process.end);
      }
    }
  }
  return text.edited();
}

}  // namespace lcdbench
