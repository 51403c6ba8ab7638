// An FPGA's nets start at their values, with no edge; a simulator's come from nothing.
#include "base/text.hpp"
#include "verilog/processes.hpp"
#include "verilog/rewrite/rewrite.hpp"

namespace lcdbench {
namespace {

/// The conditions of the `if` and its `else if`s that a block begins with.
std::vector<Span> leading_conditions(const VerilogText& text, std::size_t at) {
  std::vector<Span> conditions;
  for (;;) {
    while (text[at] == "begin") at += text[at + 1] == ":" ? 3 : 1;
    if (at >= text.size() || text[at] == "end") return conditions;
    if (text[at] != "if") {
      if (!conditions.empty()) return conditions;
      at = after_statement(text, at);  // Declarations and defaults may come first.
      continue;
    }
    conditions.push_back({at + 1, text.after_brackets(at + 1)});
    at = after_statement(text, conditions.back().end);
    if (text[at++] != "else") return conditions;
  }
}

/// As in synthesis: the terms that the leading conditions test, but for one, which is the clock.
std::vector<Span> asynchronous_terms(const VerilogText& text, const Process& block) {
  std::vector<Span> terms;
  std::vector<Span> left = block.edges;
  if (left.size() < 2) return terms;
  for (const Span condition : leading_conditions(text, block.body)) {
    const std::string tested = " " + text.spell(condition);
    for (std::size_t i = left.size(); i-- > 0 && left.size() > 1;) {
      Span net = {left[i].first + 1, left[i].end};
      if (text[net.first] == "(") net = {net.first + 1, net.end - 1};
      if (text.is_any(net.first, {"!", "~"})) ++net.first;
      if (!contains(tested, " " + text.spell(net))) continue;
      terms.push_back(left[i]);
      left.erase(left.begin() + static_cast<std::ptrdiff_t>(i));
    }
  }
  return terms;
}

}  // namespace

std::string rewrite_start_up(std::string source) {
  VerilogText text(std::move(source));
  for (const ModuleSpan& module : text.modules()) {
    for (const Process& block : processes_of(text, module)) {
      if (block.edges.empty()) continue;
      for (const Span term : asynchronous_terms(text, block)) {
        text.insert_after(term.first, "((");
        text.insert_after(term.end - 1, text[term.first] == "posedge"
                                            ? ") & ~lcdbench_top.starting)"
                                            : ") | lcdbench_top.starting)");
      }
      text.insert_after(block.body - 1, "if (lcdbench_top.starting) ; else");
    }
  }
  return text.edited();
}

}  // namespace lcdbench
