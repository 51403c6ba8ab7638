#include "vhdl/constants/blanks.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "vhdl/circuit/gates.hpp"

namespace lcdbench::vhdl {
namespace {

constexpr int kWordBits = 32;

Drivers wide_drivers(Netlist& netlist) {
  Drivers drivers;
  for (std::size_t module = 0; module < netlist.modules.size(); ++module) {
    std::vector<Gate>& gates = netlist.modules[module].gates;
    std::map<std::uint32_t, Gate*> constants;  // By net.
    for (Gate& gate : gates) {
      if (starts_with(gate.type, "$const_") && gate.outputs.size() == 1) {
        constants[gate.outputs[0].id] = &gate;
      }
    }
    for (const Gate& gate : gates) {
      for (std::size_t i = 0; i < gate.inputs.size(); ++i) {
        const Net& net = gate.inputs[i];
        if (net.width <= kWordBits || net.width % kWordBits != 0) continue;
        // A module's name holds a hash of its generics, which a mark may change.
        const std::string type = starts_with(gate.type, "$") ? gate.type : "";
        const std::string line = gate.place.substr(0, gate.place.rfind(':'));
        drivers[{module, type, line, i, net.width}].push_back(constants[net.id]);
      }
    }
  }
  return drivers;
}

bool is_blank_gate(const Gate* gate) {
  return gate != nullptr &&
         (gate->type == "$const_X" || gate->type == "$const_Z" ||
          (gate->type == "$const_UB32" && gate->parameters == std::vector<std::uint32_t>{0}));
}

std::size_t count_blanks(const std::vector<Gate*>& gates) {
  return std::count_if(gates.begin(), gates.end(), is_blank_gate);
}

void set_digits(Gate& gate, const std::string& digits) {
  constexpr std::string_view kCodes = "01ZX";
  gate.type = "$const_log";
  gate.parameters.assign(2 * digits.size() / kWordBits, 0);
  for (std::size_t bit = 0; bit < digits.size(); ++bit) {
    const auto code = static_cast<std::uint32_t>(kCodes.find(digits[digits.size() - 1 - bit]));
    gate.parameters[bit / kWordBits * 2] |= (code & 1U) << bit % kWordBits;
    gate.parameters[bit / kWordBits * 2 + 1] |= (code >> 1U) << bit % kWordBits;
  }
}

}  // namespace

std::vector<Blank> blanks_of(Netlist& netlist) {
  std::vector<Blank> blanks;
  for (const auto& [use, gates] : wide_drivers(netlist)) {
    const std::size_t count = count_blanks(gates);
    for (std::size_t place = 0; place < gates.size(); ++place) {
      Gate* gate = gates[place];
      if (!is_blank_gate(gate)) continue;
      const char digit = gate->type == "$const_UB32" ? '0' : gate->type.back();
      blanks.push_back({use, place, gates.size(), count, gate, digit});
    }
  }
  return blanks;
}

Trial::Trial(Netlist netlist)
    : netlist_(std::make_unique<Netlist>(std::move(netlist))), drivers_(wide_drivers(*netlist_)) {}

Trial::Fate Trial::fate_of(const Blank& blank) const {
  const auto found = drivers_.find(blank.use);
  if (found == drivers_.end()) return Fate::kMissing;
  const std::vector<Gate*>& gates = found->second;
  if (gates.size() != blank.inputs) {
    return count_blanks(gates) >= blank.blanks ? Fate::kBlank : Fate::kMissing;
  }
  const Gate* gate = gates[blank.place];
  return gate == nullptr ? Fate::kLogic : is_blank_gate(gate) ? Fate::kBlank : Fate::kConstant;
}

std::string Trial::digits_of(const Blank& blank) const {
  if (fate_of(blank) != Fate::kConstant) return "";
  return constant_bits(*drivers_.at(blank.use)[blank.place]).value_or("");
}

bool restore_blank(const Blank& blank, const Trial& first, const Trial& second) {
  std::string digits = first.digits_of(blank);
  const std::string other = second.digits_of(blank);
  if (digits.empty() || digits.size() != other.size()) return false;
  if (digits.compare(0, kWordBits, other, 0, kWordBits) != 0) return false;  // A mark reached it.
  for (std::size_t i = kWordBits; i < digits.size(); ++i) {
    if (digits[i] != blank.digit && other[i] != blank.digit) return false;
    digits[i] = blank.digit;
  }
  if (digits.find_first_not_of(blank.digit) != std::string::npos) set_digits(*blank.gate, digits);
  return true;
}

}  // namespace lcdbench::vhdl
