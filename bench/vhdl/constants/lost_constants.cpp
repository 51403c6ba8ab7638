// The netlist shows a lost constant as a blank one, like any that was written so. To tell them
// apart, the padding of each likely value is changed: if a blank then goes, it was that value. Two
// changes that share no bit have the true value in common.
#include "vhdl/constants/lost_constants.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/text.hpp"
#include "vhdl/constants/paddings.hpp"

namespace lcdbench::vhdl {
namespace {

bool is_wide_blank(const Gate& gate) {
  if (gate.outputs.size() != 1 || gate.outputs[0].width < 64 || gate.outputs[0].width % 32 != 0) {
    return false;
  }
  return gate.type == "$const_X" || gate.type == "$const_Z" ||
         (gate.type == "$const_UB32" && gate.parameters == std::vector<std::uint32_t>{0});
}

std::size_t count_blanks(const Netlist& netlist) {
  std::size_t count = 0;
  for (const Module& module : netlist.modules) {
    count += std::count_if(module.gates.begin(), module.gates.end(), is_wide_blank);
  }
  return count;
}

// False unless the three netlists are alike, and each blank that went can be filled in.
bool restore(Module& module, const Module& first, const Module& second) {
  if (first.gates.size() != module.gates.size() || second.gates.size() != module.gates.size()) {
    return false;
  }
  for (std::size_t i = 0; i < module.gates.size(); ++i) {
    Gate& gate = module.gates[i];
    const Gate& a = first.gates[i];
    const Gate& b = second.gates[i];
    if (!is_wide_blank(gate) || is_wide_blank(a)) continue;
    const std::size_t words = gate.outputs[0].width / 32;
    for (const Gate* trial : {&a, &b}) {
      if (trial->type != "$const_bit" || trial->parameters.size() != words) return false;
    }
    if (gate.type != "$const_UB32") return false;
    gate.type = a.type;
    gate.parameters.resize(words);
    for (std::size_t word = 0; word < words; ++word) {
      gate.parameters[word] = a.parameters[word] & b.parameters[word];
      if (word + 1 < words && gate.parameters[word] != 0) return false;
    }
  }
  return true;
}

[[noreturn]] void refuse(const std::string& place) {
  fail(
      "{}: GHDL 2.0 loses this constant, because it is a multiple of 32 bits wide and all but its "
      "leftmost 32 bits are blank. Give it one more element, or a last element that is not 0",
      place);
}

// A table that a function fills has no padding to change, but nobody looks things up in a blank.
void refuse_blank_tables(const Module& module) {
  std::set<std::uint32_t> blanks;
  for (const Gate& gate : module.gates) {
    if (is_wide_blank(gate) && gate.type == "$const_UB32") blanks.insert(gate.outputs[0].id);
  }
  for (const Gate& gate : module.gates) {
    if (gate.type == "$dyn_extract" && !gate.inputs.empty() &&
        blanks.count(gate.inputs[0].id) != 0) {
      refuse(gate.place);
    }
  }
}

}  // namespace

void restore_lost_constants(Netlist& netlist, const Prepared& prepared,
                            const Synthesiser& synthesise) {
  const std::size_t blanks = count_blanks(netlist);
  if (blanks == 0) return;
  std::vector<Tokens> files;
  files.reserve(prepared.files.size());
  for (const SourceText& file : prepared.files) files.emplace_back(file.text);
  std::vector<Padding> all = find_paddings(files);
  const auto trial = [&](const std::vector<Padding>& paddings, bool second) {
    std::vector<Tokens> edited = files;
    for (const Padding& padding : paddings) {
      const std::string& text = second ? padding.second_bit_set : padding.first_bit_set;
      if (text.empty()) return std::optional<Netlist>();
      edited[padding.file].replace({padding.token, padding.token + 1}, text);
    }
    Prepared sources = prepared;
    for (std::size_t i = 0; i < edited.size(); ++i) sources.files[i].text = edited[i].edited();
    return synthesise(sources);
  };
  if (all.size() > 1) {  // One run clears them all, as a rule.
    const std::optional<Netlist> together = trial(all, false);
    if (together && count_blanks(*together) >= blanks) all.clear();
  }
  for (const Padding& one : all) {
    const std::optional<Netlist> first = trial({one}, false);
    if (!first || count_blanks(*first) >= blanks) continue;
    const std::optional<Netlist> second = trial({one}, true);
    const std::size_t modules = netlist.modules.size();
    bool restored = second && first->modules.size() == modules && second->modules.size() == modules;
    for (std::size_t i = 0; restored && i < modules; ++i) {
      restored = restore(netlist.modules[i], first->modules[i], second->modules[i]);
    }
    if (restored) continue;
    refuse(fmt::format("{}:{}", prepared.files[one.file].name, files[one.file].line(one.token)));
  }
  std::for_each(netlist.modules.begin(), netlist.modules.end(), refuse_blank_tables);
}

}  // namespace lcdbench::vhdl
