// Verilator follows Z through few constructs, and through no register. So each value that can be Z
// gets a twin of the same shape, which carries a 1 for each bit that is driven.
#include <algorithm>

#include "base/text.hpp"
#include "vhdl/circuit/passes.hpp"

namespace lcdbench::vhdl {
namespace {

std::vector<bool> find_floating(const Circuit& circuit) {
  std::vector<bool> floats(circuit.size());
  std::vector<std::vector<NodeId>> passed_to(circuit.size());
  std::vector<NodeId> open;
  for (NodeId id = 0; id < circuit.size(); ++id) {
    const Node& node = circuit[id];
    for (std::size_t i = 0; i < node.in.size(); ++i) {
      if (node.passes(i)) passed_to[node.in[i]].push_back(id);
    }
    const bool stores = node.op == Op::kRegister || node.op == Op::kLatch;
    if ((node.op == Op::kConstant && contains(node.text, "Z")) ||
        (stores && contains(node.initial, "Z"))) {
      open.push_back(id);
    }
  }
  while (!open.empty()) {
    const NodeId id = open.back();
    open.pop_back();
    if (floats[id]) continue;
    floats[id] = true;
    open.insert(open.end(), passed_to[id].begin(), passed_to[id].end());
  }
  return floats;
}

std::string driven_bits(std::string bits) {
  for (char& bit : bits) bit = bit == 'Z' ? '0' : '1';
  return bits;
}

void make_two_state(std::string& bits) {
  for (char& bit : bits) bit = bit == '1' ? '1' : '0';
}

bool is_all_x(const Circuit& circuit, NodeId id) {
  for (std::size_t steps = circuit.size(); steps > 0; --steps) {
    const Node& node = circuit[id];
    if (node.op == Op::kConstant) return node.text.find_first_not_of('X') == std::string::npos;
    if ((node.op != Op::kWire && node.op != Op::kConcat) || node.in.size() != 1) break;
    id = node.in[0];
  }
  return false;
}

// In hardware nothing is equal to Z, X or '-'.
void fold_impossible_comparisons(Circuit& circuit) {
  const auto impossible = [&](NodeId id) {
    for (std::size_t step = 0; step < 4 && circuit[id].op == Op::kWire; ++step) {
      if (circuit[id].in.empty() || !circuit[id].name.empty()) break;
      id = circuit[id].in[0];
    }
    return circuit[id].op == Op::kConstant &&
           circuit[id].text.find_first_of("ZX") != std::string::npos;
  };
  for (NodeId id = 0; id < circuit.size(); ++id) {
    const Node& node = circuit[id];
    if ((node.is(kEqual) || node.is(kUnequal)) &&
        (impossible(node.in[0]) || impossible(node.in[1]))) {
      circuit.redirect(id, circuit.constant(node.is(kEqual) ? "0" : "1"));
    }
  }
}

// Returns the twin of each floating node.
std::map<NodeId, NodeId> add_enables(Circuit& circuit, const std::vector<bool>& floats) {
  std::map<NodeId, NodeId> twins;
  for (NodeId id = 0; id < floats.size(); ++id) {
    if (floats[id]) twins[id] = circuit.add(circuit[id]);
  }
  for (const auto& [id, twin_id] : twins) {
    Node& twin = circuit[twin_id];
    if (!twin.name.empty()) twin.name += "_driven";
    if (twin.op == Op::kConstant) twin.text = driven_bits(twin.text);
    twin.initial = twin.initial.empty() ? std::string(twin.width, '1') : driven_bits(twin.initial);
    for (std::size_t i = 0; i < twin.in.size(); ++i) {
      NodeId& input = twin.in[i];
      if (!twin.passes(i)) continue;
      input = floats[input] ? twins.at(input) : circuit.filled(circuit[input].width, '1');
    }
  }
  return twins;
}

}  // namespace

void lower_tristates(Circuit& circuit) {
  fold_impossible_comparisons(circuit);
  const std::vector<bool> floats = find_floating(circuit);
  const std::map<NodeId, NodeId> twins = add_enables(circuit, floats);
  for (Port& port : circuit.ports) {
    if (port.mode != Port::Mode::kIn && floats[port.driver]) port.enable = twins.at(port.driver);
    port.unassigned = port.mode == Port::Mode::kOut && is_all_x(circuit, port.driver);
    make_two_state(port.default_bits);
  }
  for (NodeId id = 0; id < circuit.size(); ++id) {
    Node& node = circuit[id];
    if (node.op == Op::kConstant) make_two_state(node.text);
    if (node.initial.find_first_not_of('X') == std::string::npos) node.initial.clear();
    make_two_state(node.initial);
    if (node.op == Op::kResolve) {  // A bit that is not driven is now 0.
      node.op = Op::kFormula;
      node.text = kOr;
    }
    if (node.op == Op::kPort) {
      // An inout that never floats is only an output that can be read.
      const Port& port = circuit.ports.at(node.offset);
      if (port.mode == Port::Mode::kInout && !port.enable) circuit.redirect(id, port.driver);
    }
  }
}

}  // namespace lcdbench::vhdl
