// Makes tristate buffers of the variables that blocks set to Z.
#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <set>
#include <utility>

#include "base/error.hpp"
#include "verilog/processes.hpp"
#include "verilog/rewrite/rewrite.hpp"
#include "verilog/rewrite/shadows.hpp"

namespace lcdbench {
namespace {

/// A number such as `'hZ0`, which may have `size` before it, in binary and with each Z as `bit`.
std::string number_with_z_as(std::string_view size, const std::string& number, char bit) {
  if (number.find_first_of("bodhBODH") == std::string::npos) return {'\'', bit};
  std::string digits = binary_digits(number);
  std::replace(digits.begin(), digits.end(), 'x', '0');
  std::uint16_t width = 32;
  std::from_chars(size.data(), size.data() + size.size(), width);
  // A leading Z fills the whole width.
  if (digits.size() < width) digits.insert(0, width - digits.size(), digits[0] == 'z' ? 'z' : '0');
  std::replace(digits.begin(), digits.end(), 'z', bit);
  return "'b" + digits.substr(digits.size() - width);
}

/// The tokens with each Z read as `bit`, and the variables as their shadows for that bit.
std::string with_z_as(const VerilogText& text, Span span, const std::set<std::string>& names,
                      char bit) {
  std::string spelt;
  for (std::size_t at = span.first; at < span.end; ++at) {
    std::string token(text[at]);
    for (const std::string& name : names) {
      if (mentions_at(text, at, name)) token = shadow_of(name, bit == '0' ? "low" : "high");
    }
    if (text.has_z(at)) token = number_with_z_as(text[at - 1], token, bit);
    spelt += token + " ";
  }
  return spelt;
}

/// Takes the initial value off the variable's declaration, and returns it.
Span take_initialiser(VerilogText& text, Span module, const std::vector<Process>& processes,
                      const std::string& name) {
  for (std::size_t at = module.first; at < module.end; ++at) {
    if (!mentions_at(text, at, name) || text[at + 1] != "=" || is_in_process(processes, at)) {
      continue;
    }
    const std::size_t end = end_of_item(text, at, module.end);
    text.erase({at + 1, end});
    return {at + 1, end};
  }
  return {};
}

// Two shadows are computed, one with Z as 0 and one with Z as 1. Where they differ, the bit floats.
void make_tristate(VerilogText& text, Span module, const std::vector<Process>& processes,
                   const std::string& name) {
  const std::string low = shadow_of(name, "low");
  const std::string high = shadow_of(name, "high");
  std::string items = fmt::format("bufif1 ({0}, {1}, {1} ~^ {2});", escaped(name), low, high);
  if (const Span start = take_initialiser(text, module, processes, name); start.end != 0) {
    items +=
        fmt::format(" initial begin {} {}; {} {}; end", low, with_z_as(text, start, {name}, '0'),
                    high, with_z_as(text, start, {name}, '1'));
  }
  text.insert_before(module.end - 1, shadow_declarations(name, {"low", "high"}, items));
}

bool holds_z(const VerilogText& text, Span span) {
  for (std::size_t at = span.first; at < span.end; ++at) {
    if (text.has_z(at)) return true;
  }
  return false;
}

/// Spells out the parameters that hold a Z, where a block assigns them.
std::string with_z_parameters_spelt(std::string source) {
  VerilogText text(std::move(source));
  for (const ModuleSpan& module : text.modules()) {
    std::map<std::string, std::string> values;
    bool constants = false;
    for (std::size_t at = module.first; at < module.end; ++at) {
      constants = text.is_any(at, {"parameter", "localparam"}) || (constants && text[at] != ";");
      if (!constants || text[at] != "=") continue;
      const Span value = {at + 1, end_of_item(text, at, module.end)};
      if (holds_z(text, value)) values[text.name(at - 1)] = "(" + text.spell(value) + ")";
    }
    if (values.empty()) continue;
    for (const Process& process : processes_of(text, module)) {
      for (const Assignment& assignment : process.assignments) {
        for (std::size_t at = assignment.sign; at < assignment.end; ++at) {
          const auto value = values.find(text.name(at));
          if (value != values.end() && text[at - 1] != "." && text[at + 1] != "[") {
            text.replace(at, value->second);
          }
        }
      }
    }
  }
  return text.edited();
}

/// Whether the assignment is a plain `a <= b;` from one of the variables, which hands its Z on.
bool copies(const VerilogText& text, const Assignment& assignment,
            const std::set<std::string>& names) {
  return assignment.sign + 3 == assignment.end && names.count(text.name(assignment.sign + 1)) != 0;
}

std::set<std::string> floating_variables(const VerilogText& text,
                                         const std::vector<Process>& processes,
                                         const std::set<std::string>& vectors) {
  std::set<std::string> names;
  for (std::size_t known = 1; std::exchange(known, names.size()) != names.size();) {
    for (const Process& process : processes) {
      for (const Assignment& assignment : process.assignments) {
        if (!holds_z(text, {assignment.sign, assignment.end}) && !copies(text, assignment, names))
          continue;
        for (const std::string& name : assignment.targets) {
          if (vectors.count(name) != 0) names.insert(name);
        }
      }
    }
  }
  return names;
}

/// Makes an assignment twice, once to each shadow of those of its targets that can float.
void assign_shadows(VerilogText& text, const Assignment& assignment,
                    const std::set<std::string>& floating) {
  std::set<std::string> names;
  bool repeatable = true;
  for (const std::string& name : assignment.targets) {
    if (floating.count(name) != 0) {
      names.insert(name);
    } else if (text[assignment.sign] != "<=") {
      repeatable &= !mentions(text, {assignment.sign, assignment.end}, name);
    }
  }
  if (names.empty()) return;
  if (copies(text, assignment, floating)) names.insert(text.name(assignment.sign + 1));
  if (!repeatable) {
    fail("{} is set to Z, so it needs a statement of its own, apart from: {}", *names.begin(),
         text.spell(assignment));
  }
  text.erase(assignment);
  text.replace(assignment.first,
               fmt::format("begin {} {} end", with_z_as(text, assignment, names, '0'),
                           with_z_as(text, assignment, names, '1')));
}

}  // namespace

std::string rewrite_procedural_z(std::string source, const VectorNames& vectors) {
  VerilogText text(with_z_parameters_spelt(std::move(source)));
  for (const ModuleSpan& module : text.modules()) {
    const std::vector<Process> processes = processes_of(text, module);
    const std::set<std::string> names =
        floating_variables(text, processes, vectors_of(vectors, module));
    for (const Process& process : processes) {
      for (const Assignment& assignment : process.assignments) {
        assign_shadows(text, assignment, names);
      }
    }
    for (const std::string& name : names) make_tristate(text, module, processes, name);
  }
  return text.edited();
}

}  // namespace lcdbench
