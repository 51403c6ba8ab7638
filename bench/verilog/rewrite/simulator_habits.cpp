// What only a simulator heeds: delays, checks of `unique` and `$stop`.
#include "verilog/processes.hpp"
#include "verilog/rewrite/rewrite.hpp"

namespace lcdbench {
namespace {

/// Of `#(min:typ:max)` and of `#(rise, fall)`, leaves the value that Verilator would take.
void choose_delay(VerilogText& text, Span delay) {
  if (text[delay.first + 1] != "(") return;
  const std::size_t first = delay.first + 2;
  const std::size_t end = end_of_item(text, first, delay.end - 1);
  std::vector<std::size_t> colons;
  int conditions = 0;
  for (std::size_t at = first; at < end; at = text.after_brackets(at)) {
    if (text[at] == "?") ++conditions;
    if (text[at] == ":" && conditions == 0) colons.push_back(at);
    if (text[at] == ":" && conditions > 0) --conditions;
  }
  if (colons.size() == 2) text.erase({first, colons[0] + 1});
  text.erase({colons.size() == 2 ? colons[1] : end, delay.end - 1});
}

// Verilator 5.006 works delays out in 32 bits, so 20 ms becomes 2.8 ms, and in the top's unit
// whatever the module's. Here it is given a delay of 1, which the harness replaces by the seconds.
void scale_delay(VerilogText& text, Span delay) {
  choose_delay(text, delay);
  text.insert_after(delay.first, R"(($c64("lcdbench_next_delay(", $realtobits(1.0 / 1s *)");
  text.insert_after(delay.end - 1, R"x(), ")")))x");
}

// Verilator 5.006 makes an integer of `$realtime` in any expression, and takes 32 bits of a `$c`.
void keep_fraction(VerilogText& text, std::size_t at) {
  text.replace(at, R"x((($c32("(VL_TIME_Q() >> 30)") * 1073741824.0 + )x"
                   R"x($c32("(VL_TIME_Q() & 0x3fffffff)")) / $floor(1e12 / 1s + 0.5)))x");
  if (text[at + 1] == "(" && text[at + 2] == ")") text.erase({at + 1, at + 3});
}

/// Whether a token is the `#` of a continuous assignment or a gate. A net's must stay a constant.
bool delays_a_driver(const VerilogText& text, std::size_t at) {
  return text[at] == "#" &&
         text.is_any(at - 1, {"assign", "buf", "not", "and", "nand", "or", "nor", "xor", "xnor",
                              "bufif0", "bufif1", "notif0", "notif1"});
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

std::string rewrite_simulator_habits(std::string source) {
  for (const std::string_view hint : {"/*verilator full_case*/", "/*verilator parallel_case*/"}) {
    for (std::size_t at = 0; (at = source.find(hint, at)) != std::string::npos;) {
      source.erase(at, hint.size());
    }
  }
  VerilogText text(std::move(source));
  for (const ModuleSpan& module : text.units()) {
    const bool synthesised = has_outputs(text, module);
    for (const Process& block : processes_of(text, module))
      rewrite_delays(text, block, synthesised);
  }
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (delays_a_driver(text, at)) scale_delay(text, delay_at(text, at));
    if (text[at] == "$realtime") keep_fraction(text, at);
    if (text[at] == "$stop") text.replace(at, "$finish");
    if (text.is_any(at, {"unique", "unique0", "priority"}) &&
        text.is_any(at + 1, {"case", "casez", "casex", "if"})) {
      text.replace(at, "");
    }
  }
  return text.edited();
}

bool has_uneven_delays(const VerilogText& text) {
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (!delays_a_driver(text, at) || text[at + 1] != "(") continue;
    if (text[end_of_item(text, at + 2, text.size())] == ",") return true;
  }
  return false;
}

}  // namespace lcdbench
