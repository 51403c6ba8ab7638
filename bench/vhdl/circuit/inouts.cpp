// In GHDL's netlist an inout port is an output, with a second net for what its entity reads.
#include <algorithm>
#include <set>

#include "vhdl/circuit/passes.hpp"

namespace lcdbench::vhdl {
namespace {

// Bits of a node that are wired straight to bits of a signal.
struct Piece {
  NodeId node;
  int offset;
  int width;
  int signal_offset;
};

class Joiner {
 public:
  explicit Joiner(Circuit& circuit) : circuit_(circuit), steps_left_(circuit.size() + (1 << 20)) {
    for (const Inout& inout : circuit.inouts) {
      pin_of_[inout.driver] = inout.pin;
      pins_.insert(inout.pin);
    }
  }

  void run() {
    for (NodeId id = 0, count = circuit_.size(); id < count; ++id) {
      const Node& signal = circuit_[id];
      if (signal.op != Op::kWire || signal.name.empty()) continue;
      const std::vector<Piece> pieces = pieces_of(signal.in[0]);
      const auto pin = pin_of_.find(id);
      connect_pins(pieces, pin == pin_of_.end() ? id : pin->second);
      if (pin != pin_of_.end()) pass_initial_value(signal, pieces);
    }
    for (std::size_t i = 0; i < circuit_.ports.size(); ++i) {
      Port& port = circuit_.ports[i];
      if (port.mode == Port::Mode::kOut &&
          connect_pins(pieces_of(port.driver), circuit_.read_port(i))) {
        port.mode = Port::Mode::kInout;
      }
    }
  }

 private:
  // Follows plain wiring back from a signal's driver, as far as other signals and gates.
  std::vector<Piece> pieces_of(NodeId driver) {
    std::vector<Piece> found;
    std::vector<Piece> open = {{driver, 0, circuit_[driver].width, 0}};
    while (!open.empty()) {
      if (--steps_left_ == 0) unexpected_netlist("a loop of nameless wires");
      const Piece piece = open.back();
      open.pop_back();
      const Node& node = circuit_[piece.node];
      const bool wiring = node.op == Op::kSlice || node.op == Op::kConcat ||
                          node.op == Op::kResolve || (node.op == Op::kWire && node.name.empty());
      if (!wiring || pins_.count(piece.node) != 0) {
        found.push_back(piece);
        continue;
      }
      for (const auto& [i, bottom] : circuit_.sources(node)) {
        const int from = std::max(bottom, piece.offset);
        const int to = std::min(bottom + circuit_[node.in[i]].width, piece.offset + piece.width);
        if (from >= to) continue;
        open.push_back(
            {node.in[i], from - bottom, to - from, piece.signal_offset + from - piece.offset});
      }
    }
    return found;
  }

  // Lets the inout ports that drive a signal read `readable`. False if there are none.
  bool connect_pins(const std::vector<Piece>& pieces, NodeId readable) {
    bool any = false;
    for (const Piece& piece : pieces) {
      const auto pin = pin_of_.find(piece.node);
      if (pin == pin_of_.end()) continue;
      any = true;
      const NodeId before = circuit_[pin->second].in[0];
      const int end = piece.offset + piece.width;
      circuit_.redirect(pin->second,
                        circuit_.concat({circuit_.slice(before, end, circuit_[before].width - end),
                                         circuit_.slice(readable, piece.signal_offset, piece.width),
                                         circuit_.slice(before, 0, piece.offset)}));
    }
    return any;
  }

  // GHDL gives registers the initial values of signals, but not those of inout ports.
  void pass_initial_value(const Node& port, const std::vector<Piece>& pieces) {
    if (port.initial.empty()) return;
    for (const Piece& piece : pieces) {
      Node& node = circuit_[piece.node];
      if (node.op != Op::kRegister || !node.initial.empty() || node.width != piece.width) continue;
      node.initial =
          port.initial.substr(port.width - piece.signal_offset - piece.width, piece.width);
    }
  }

  Circuit& circuit_;
  std::map<NodeId, NodeId> pin_of_;  // By the inout's driver.
  std::set<NodeId> pins_;
  std::size_t steps_left_;
};

}  // namespace

void connect_inouts(Circuit& circuit) { Joiner(circuit).run(); }

}  // namespace lcdbench::vhdl
