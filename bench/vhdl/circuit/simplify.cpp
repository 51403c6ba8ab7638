// The last pass: removes wires, refuses what cannot be carried, and lowers what Verilog lacks.
#include <set>

#include "base/error.hpp"
#include "vhdl/circuit/passes.hpp"

namespace lcdbench::vhdl {
namespace {

std::string located(const Node& node, std::string_view text) {
  return node.place.empty() ? std::string(text) : fmt::format("{}: {}", node.place, text);
}

// The first node behind a chain of wires, which takes the name that is nearest to it.
NodeId behind_wires(Circuit& circuit, NodeId id) {
  std::vector<NodeId> chain;
  while (circuit[id].op == Op::kWire) {
    if (circuit[id].in.empty() || chain.size() > circuit.size()) {  // Nothing ever drives it.
      const NodeId zero = circuit.filled(circuit[id].width, '0');
      circuit.redirect(id, zero);
    }
    chain.push_back(id);
    id = circuit[id].in[0];
  }
  Node& node = circuit[id];
  for (auto wire = chain.rbegin(); wire != chain.rend(); ++wire) {
    circuit[*wire].in[0] = id;
    if (node.name.empty()) node.name = circuit[*wire].name;
  }
  return id;
}

void remove_wires(Circuit& circuit) {
  for (const NodeId id : circuit.live()) {
    if (circuit[id].op == Op::kWire) continue;
    for (NodeId& input : circuit[id].in) input = behind_wires(circuit, input);
  }
  for (Port& port : circuit.ports) {
    if (port.mode != Port::Mode::kIn) port.driver = behind_wires(circuit, port.driver);
    if (port.enable) port.enable = behind_wires(circuit, *port.enable);
  }
}

// Reading a part where it is made also removes the false loop of `v(1) <= v(0)`.
bool fold_wiring(Circuit& circuit) {
  bool changed = false;
  for (const NodeId id : circuit.live()) {
    const Node& node = circuit[id];
    if (node.op == Op::kSelect && node.in.size() == 3 && circuit[node.in[1]].op == Op::kConstant) {
      circuit.redirect(id, node.in[circuit[node.in[1]].text == "1" ? 2 : 0]);
      changed = true;
    }
    if (node.op != Op::kSlice && node.op != Op::kConcat) continue;
    const NodeId folded = node.op == Op::kSlice ? circuit.slice(node.in[0], node.offset, node.width)
                                                : circuit.concat(node.in);
    if (circuit[folded].op == node.op && circuit[folded].in == node.in) continue;
    circuit.redirect(id, folded);
    changed = true;
  }
  return changed;
}

bool feeds_itself(const Circuit& circuit, NodeId start, const std::vector<bool>& near_loops,
                  std::string& signal) {
  std::set<NodeId> seen;
  std::vector<std::pair<NodeId, std::string>> open = {{start, circuit[start].name}};
  while (!open.empty()) {
    const auto [id, name] = open.back();
    open.pop_back();
    for (const NodeId input : circuit[id].in) {
      signal = name.empty() ? circuit[input].name : name;
      if (input == start) return true;
      if (near_loops[input] && seen.insert(input).second) open.emplace_back(input, signal);
    }
  }
  return false;
}

void check(Circuit& circuit) {
  for (const NodeId id : circuit.live()) {
    const Node& node = circuit[id];
    if (node.op == Op::kRefused) fail("{}", located(node, node.text));
    if (node.op != Op::kEdge) continue;
    fail("{}", located(node,
                       "a clock edge is used where it makes no flip-flop. Test one edge, in "
                       "the outermost `if` of the process, after any reset"));
  }
  const std::vector<bool> near_loops = circuit.near_loops();
  std::set<std::string> latches;
  for (const NodeId id : circuit.live()) {
    const Node& node = circuit[id];
    std::string signal;
    const bool rings = node.is(kNot) && node.in[0] == id;
    if ((node.arithmetic || rings || node.op == Op::kLatch) && near_loops[id] &&
        feeds_itself(circuit, id, near_loops, signal)) {
      fail("{}", located(node, fmt::format("'{}' depends on itself with no clock edge between, so "
                                           "the hardware would race. Assign it under "
                                           "rising_edge() or falling_edge()",
                                           signal)));
    }
    if (node.op == Op::kLatch && latches.insert(node.place).second) {
      circuit.notes.push_back(located(
          node,
          fmt::format("'{}' is a latch, whose glitches in hardware are not simulated", node.name)));
    }
  }
}

// While a reset holds, the register must follow a value that changes, which Verilog's edge does
// not. A latch does, and a flag tells whether the reset or the clock came last.
void lower_asynchronous_load(Circuit& circuit, NodeId id) {
  const Node old = circuit[id];
  const NodeId reset = old.in[2];
  Node clocked = old;
  clocked.name.clear();
  clocked.in.resize(2);
  const NodeId all_bits = circuit.resize(reset, old.width, true);
  const NodeId loaded = circuit.add({Op::kLatch, old.width, {old.in[3], all_bits}});
  Node flag{Op::kRegister, 1, {circuit.constant("0"), old.in[1], reset, circuit.constant("1")}};
  flag.falling = old.falling;
  flag.initial = "0";
  circuit.redirect(id, circuit.mux(circuit.add(flag), loaded, circuit.add(clocked)));
}

}  // namespace

void simplify(Circuit& circuit) {
  constexpr int kMostRounds = 8;
  remove_wires(circuit);
  for (int round = 0; round < kMostRounds && fold_wiring(circuit); ++round) remove_wires(circuit);
  check(circuit);
  for (const NodeId id : circuit.live()) {
    Node& node = circuit[id];
    if (node.op != Op::kRegister) continue;
    if (node.in.size() == 4 && circuit[node.in[3]].op != Op::kConstant) {
      lower_asynchronous_load(circuit, id);
    }
  }
  remove_wires(circuit);
}

}  // namespace lcdbench::vhdl
