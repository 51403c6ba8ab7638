// Synthesis ignores a sensitivity list that has no edges; a simulator obeys it.
#include <algorithm>
#include <set>

#include "base/text.hpp"
#include "verilog/processes.hpp"
#include "verilog/rewrite/rewrite.hpp"
#include "verilog/rewrite/shadows.hpp"

namespace lcdbench {
namespace {

/// The blocks such as `always @(a or b)` that make logic: they neither wait nor print.
std::vector<Process> listed_blocks(const VerilogText& text, Span module) {
  std::vector<Process> blocks;
  if (!has_outputs(text, module)) return blocks;
  for (Process& block : processes_of(text, module)) {
    bool logic = text[block.first] == "always" && text[block.first + 1] == "@" && !block.waits &&
                 text[block.first + 2] != "*" && text[block.first + 3] != "*";
    for (std::size_t at = block.first; logic && at < block.end; ++at) {
      logic = !text.is_any(at, {"posedge", "negedge", "edge"}) &&
              (!starts_with(text[at], "$") ||
               text.is_any(at, {"$signed", "$unsigned", "$clog2", "$bits"}));
    }
    if (logic) blocks.push_back(std::move(block));
  }
  return blocks;
}

/// Whether the block reads a variable before it first sets it. `q = q` only holds a latch.
bool reads_first(const VerilogText& text, const Process& block, const std::string& name) {
  const auto first =
      std::find_if(block.assignments.begin(), block.assignments.end(), [&](const Assignment& one) {
        return std::count(one.targets.begin(), one.targets.end(), name) != 0;
      });
  const bool holds = first->end == first->sign + 3 && text.name(first->sign + 1) == name;
  return (mentions(text, {block.body, first->first}, name) && !redeclares(text, block, name)) ||
         (!holds && mentions(text, {first->sign, first->end}, name));
}

std::set<std::string> fed_back(const VerilogText& text, const Process& block) {
  std::set<std::string> seen;
  std::set<std::string> names;
  for (const Assignment& assignment : block.assignments) {
    for (const std::string& name : assignment.targets) {
      if (seen.insert(name).second && !mentions(text, {block.first, block.body}, name) &&
          reads_first(text, block, name)) {
        names.insert(name);
      }
    }
  }
  return names;
}

/// The variables that a block reads and does not set, each as it is written.
std::set<std::string> inputs_of(const VerilogText& text, const ModuleSpan& module,
                                const Process& block, const Outline& outline) {
  std::set<std::string> own;
  for (const Assignment& one : block.assignments)
    own.insert(one.targets.begin(), one.targets.end());
  const auto is_variable = [&](const std::string& name) {
    return vectors_of(outline.vectors, module).count(name) != 0 ||
           vectors_of(outline.memories, module).count(name) != 0;
  };
  std::set<std::string> inputs;
  for (std::size_t at = block.body; at < block.end; ++at) {
    if (!text.is_word(at) || text.is_any(at - 1, {".", "::"})) continue;
    const std::string name = text.name(at);
    if (own.count(name) != 0 || redeclares(text, block, name)) continue;
    std::size_t end = at + 1;
    while (text[end] == ".") end += 2;
    const bool elsewhere = end > at + 1 && text[end] != "(";
    if (elsewhere || is_variable(name) || is_variable("." + name)) {
      inputs.insert(text.spell({at, end}));
    }
  }
  return inputs;
}

}  // namespace

std::string rewrite_delayed_logic(std::string source, const Outline& outline) {
  VerilogText text(std::move(source));
  for (const ModuleSpan& module : text.units()) {
    for (const Process& block : processes_of(text, module)) {
      const std::string head = text.spell({block.first, block.body});
      const bool implicit = text.is_any(block.first, {"always_comb", "always_latch"}) ||
                            head == "always @ * " || head == "always @ ( * ) ";
      if (!implicit || !contains(text.spell({block.body, block.end}), "# ")) continue;
      const std::set<std::string> inputs = inputs_of(text, module, block, outline);
      if (inputs.empty()) continue;
      text.erase({block.first, block.body});
      text.replace(block.first, "always @(" + join({inputs.begin(), inputs.end()}, " or ") + ")");
    }
  }
  return text.edited();
}

std::string rewrite_sensitivity(std::string source) {
  VerilogText text(std::move(source));
  for (const ModuleSpan& module : text.modules()) {
    for (const Process& block : listed_blocks(text, module)) {
      if (!fed_back(text, block).empty()) continue;
      text.erase({block.first + 2, block.body});
      text.replace(block.first + 1, "@* ");
    }
  }
  return text.edited();
}

std::vector<std::string> unclocked_loops(const VerilogText& text, const ModuleSpan& module) {
  std::vector<std::string> names;
  for (const Process& block : listed_blocks(text, module)) {
    for (const std::string& name : fed_back(text, block)) names.push_back(module.name + "." + name);
  }
  return names;
}

}  // namespace lcdbench
