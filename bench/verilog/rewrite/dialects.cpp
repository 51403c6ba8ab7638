// Where synthesis tools and Verilator read the same source differently.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <set>

#include "base/text.hpp"
#include "verilog/processes.hpp"
#include "verilog/rewrite/rewrite.hpp"

namespace lcdbench {
namespace {

/// The ports that a module's header declares in full.
std::set<std::string> header_ports(const VerilogText& text, std::size_t first, std::size_t end) {
  std::set<std::string> ports;
  while (first < end && !text.is_any(first, {"input", "output", "inout"})) ++first;
  for (std::size_t at = first; at < end; at = text.after_brackets(at)) {
    if (text.is_word(at) && text.is_any(at + 1, {",", ")", "="}) && text[at - 1] != "=") {
      ports.insert(text.name(at));
    }
  }
  return ports;
}

/// Gives a second declaration of a port another name, and the port its initial value.
void drop_redeclarations(VerilogText& text, Span module, std::size_t header_end) {
  const std::set<std::string> ports = header_ports(text, module.first, header_end);
  const std::vector<Process> processes = processes_of(text, module);
  int depth = 0;
  for (std::size_t at = header_end; at < module.end; ++at) {
    if (text[at] == "begin") ++depth;
    if (text[at] == "end") --depth;
    if (text.is_any(at, {"{", "("})) at = text.after_brackets(at) - 1;
    if (depth != 0 || !text.is_any(at, {"reg", "wire", "logic"}) || is_in_process(processes, at)) {
      continue;
    }
    const std::string_view kind = text[at] == "wire" ? "assign" : "initial";
    do {
      for (++at; text.is_any(at, {"signed", "["});) at = text.after_brackets(at);
      const std::size_t end = end_of_item(text, at, module.end);
      if (ports.count(text.name(at)) != 0) {
        text.replace(at, escaped("lcdbench_again_" + text.name(at)));
        if (text[at + 1] == "=") {
          text.insert_before(module.end - 1, fmt::format("{} {} {};", kind, text[at],
                                                         text.spell_edited({at + 1, end})));
        }
      }
      at = end;
    } while (text[at] == ",");
  }
}

/// Moves `output x;` in front of an earlier `reg x;`.
void put_directions_first(VerilogText& text, Span module, std::size_t header_end) {
  const std::vector<Process> processes = processes_of(text, module);
  std::set<std::string> seen;
  for (std::size_t at = header_end; at < module.end; at = text.after_brackets(at)) {
    if (!text.is_word(at) || is_in_process(processes, at)) continue;
    if (text[at] == "clocking") return;
    if (!text.is_any(at, {"input", "output", "inout"})) {
      if (text.is_any(at + 1, {",", ";", "="})) seen.insert(text.name(at));
      continue;
    }
    const Span item = {at, std::min(text.find_outside_brackets(at, ";") + 1, module.end)};
    bool late = false;
    for (; at + 1 < item.end; at = text.after_brackets(at)) late |= seen.count(text.name(at)) != 0;
    if (!late) continue;
    text.insert_after(header_end, text.spell(item));
    text.erase(item);
  }
}

/// Cuts a sized number such as `7'hC4` to its size.
void cut_number(VerilogText& text, std::size_t at) {
  const std::string_view size = text[at - 1];
  std::size_t width = 0;
  std::from_chars(size.data(), size.data() + size.size(), width);
  const std::string number = to_lower(text[at]);
  const std::size_t base = number.find_first_of("boh", 1);
  if (width == 0 || base > 2) return;
  const std::string bits = binary_digits(number);
  if (bits.size() > width && bits.find_first_not_of('0') < bits.size() - width) {
    text.replace(at, number.substr(0, base) + "b" + bits.substr(bits.size() - width));
  }
}

void name_instances(VerilogText& text, Span module, const std::set<std::string>& modules) {
  const std::vector<Process> processes = processes_of(text, module);
  int count = 0;
  for (std::size_t at = module.first + 2; at < module.end; ++at) {
    if (modules.count(text.name(at)) == 0 ||
        !text.is_any(at - 1, {";", "begin", "end", "endcase", "endgenerate", "endtask",
                              "endfunction", "generate"})) {
      continue;
    }
    const std::size_t open = text[at + 1] == "#" ? text.after_brackets(at + 2) : at + 1;
    if (text[open] == "(" && !is_in_process(processes, at)) {
      text.insert_before(open, fmt::format("unnamed_instance_{}", ++count));
    }
  }
}

/// Whether a system task records waves, in any simulator.
bool records_waves(std::string_view task) {
  static constexpr std::array kPrefixes = {"$dump", "$fsdb",   "$vcdplus",
                                           "$shm_", "$record", "$wlf"};
  return std::any_of(kPrefixes.begin(), kPrefixes.end(),
                     [task](const char* prefix) { return starts_with(task, prefix); });
}

}  // namespace

std::string rewrite_dialects(std::string source) {
  VerilogText text(std::move(source));
  for (std::size_t at = 1; at < text.size(); ++at) {
    if (starts_with(text[at], "'")) cut_number(text, at);
    if (records_waves(text[at])) text.erase({at, text.find_outside_brackets(at, ";")});
  }
  std::set<std::string> modules;
  for (const ModuleSpan& module : text.modules()) modules.insert(module.name);
  for (const ModuleSpan& module : text.modules()) {
    std::size_t end = text.find_outside_brackets(module.first, ";");
    while (text[module.first + 2] == "import" && text[end - 1] != ")" && end < module.end) {
      end = text.find_outside_brackets(end + 1, ";");
    }
    end = std::min(end, module.end);
    for (std::size_t at = module.first; at < end; ++at) {
      if (text[at] == "," && text[at + 1] == ")") text.replace(at, "");
    }
    drop_redeclarations(text, module, end);
    put_directions_first(text, module, end);
    name_instances(text, module, modules);
  }
  return text.edited();
}

}  // namespace lcdbench
