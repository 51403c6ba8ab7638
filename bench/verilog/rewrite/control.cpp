// The rewriting steps that change when things run, and what the top connects.
#include <fmt/core.h>

#include <algorithm>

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

// Verilator 5.006 works delays out in 32 bits, so 20 ms becomes 2.8 ms. Here it is given a delay of
// one unit, which the harness multiplies by the true value.
void scale_delay(VerilogText& text, Span delay) {
  text.insert_after(delay.first, R"(($c64("lcdbench_scale_delay(", $realtobits(1.0 *)");
  text.insert_after(delay.end - 1, R"x(), ")")))x");
}

Span delay_at(const VerilogText& text, std::size_t at) {
  std::size_t end = text.after_brackets(at + 1);
  while (text.is_any(end, {".", "::"})) end += 2;
  return {at, end};
}

void rewrite_delays(VerilogText& text, const Process& block, bool synthesised) {
  const bool clocked = synthesised && !block.edges.empty() && !block.waits;
  for (std::size_t at = block.body; at < block.end; ++at) {
    if (text[at] != "#" || text[at + 1] == "#" || text[at - 1] == "#") continue;
    if (clocked) {
      text.erase(delay_at(text, at));
    } else {
      scale_delay(text, delay_at(text, at));
    }
  }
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

std::string rewrite_simulator_habits(std::string source) {
  for (const std::string_view hint : {"/*verilator full_case*/", "/*verilator parallel_case*/"}) {
    for (std::size_t at = 0; (at = source.find(hint, at)) != std::string::npos;) {
      source.erase(at, hint.size());
    }
  }
  VerilogText text(std::move(source));
  for (const ModuleSpan& module : text.modules()) {
    const bool synthesised = has_outputs(text, module);
    for (const Process& block : processes_of(text, module))
      rewrite_delays(text, block, synthesised);
  }
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == "assign" && text[at + 1] == "#") {
      const Span delay = delay_at(text, at + 1);
      const std::string value = text.spell(delay);
      if (!contains(value, " , ") && !contains(value, " : ")) scale_delay(text, delay);
    }
    if (text[at] == "$stop") text.replace(at, "$finish");
    if (starts_with(text[at], "$dump")) text.erase({at, text.find_outside_brackets(at, ";")});
    if (text.is_any(at, {"unique", "unique0", "priority"}) &&
        text.is_any(at + 1, {"case", "casez", "casex", "if"})) {
      text.replace(at, "");
    }
  }
  return text.edited();
}

std::string rewrite_net_as_port(std::string source, const std::string& top, const Signal& net) {
  VerilogText text(std::move(source));
  const std::string name = escaped(net.name);
  const std::string port = fmt::format("inout wire [{}:{}] {}", net.left, net.right, name);
  for (const ModuleSpan& module : text.modules()) {
    if (module.name != top) continue;
    std::size_t end = text.find_outside_brackets(module.first, ";");
    if (text[module.first + 2] == "import") end = text.find_outside_brackets(end + 1, ";");
    std::size_t open = end;
    for (std::size_t at = module.first; at < end; at = text.after_brackets(at)) {
      if (text[at] == "(" && text[at - 1] != "#") open = at;
    }
    if (open == end) {
      text.insert_before(end, "(" + port + ")");
    } else if (text.is_any(open + 1, {")", "input", "output", "inout"})) {
      text.insert_before(end - 1, text[open + 1] == ")" ? port : ", " + port);
    } else {
      text.insert_before(end - 1, ", " + name);
      text.insert_after(end, port + ";");
    }
    std::size_t first = end;
    while (first < module.end && text.name(first) != net.name) ++first;
    if (text.is_any(first - 1, {"(", "."})) continue;  // The net is implicit.
    const std::string former = escaped("lcdbench_former_" + net.name);
    text.replace(first, former);
    if (text[first + 1] == "=") {
      text.insert_before(module.end - 1, fmt::format("assign {} = {};", name, former));
    }
  }
  return text.edited();
}

}  // namespace lcdbench
