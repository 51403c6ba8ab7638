// GHDL writes "keeps its value" as a signal that reads itself. This makes latches of those loops,
// and lets an inout port hold what it drives.
#include <functional>
#include <set>

#include "base/error.hpp"
#include "vhdl/circuit/passes.hpp"

namespace lcdbench::vhdl {
namespace {

// Copies the multiplexers and wiring through which bits of a signal come back to themselves.
class HoldRewriter {
 public:
  struct Rules {
    NodeId signal;
    NodeId hold;                          // Takes the signal's place.
    std::function<NodeId(NodeId)> other;  // Takes the place of each other value.
    std::function<bool(NodeId)> enters;   // Whether to look inside a node.
  };

  HoldRewriter(Circuit& circuit, Rules rules) : circuit_(circuit), rules_(std::move(rules)) {}

  // The node's bit 0 goes to bit `shift` of the signal. Nothing if no bit comes back.
  std::optional<NodeId> rewrite(NodeId id, std::int64_t shift = 0) {
    constexpr std::size_t kDeepest = 4000;
    if (id == rules_.signal) return shift == 0 ? std::optional(rules_.hold) : std::nullopt;
    const Op op = circuit_[id].op;
    if (op == Op::kPick || op == Op::kLatch || op == Op::kResolve || !rules_.enters(id)) return {};
    if (const auto known = done_.find({id, shift}); known != done_.end()) return known->second;
    if (path_.size() > kDeepest) fail("a VHDL process has too many branches in a row");
    if (!path_.insert(id).second) return {};
    const std::optional<NodeId> result = copy(id, shift);
    path_.erase(id);
    return done_[{id, shift}] = result;
  }

 private:
  std::optional<NodeId> copy(NodeId id, std::int64_t shift) {
    Node node = circuit_[id];
    std::vector<std::optional<NodeId>> inputs(node.in.size());
    bool any = false;
    for (const auto& [i, bottom] : circuit_.sources(node)) {
      if (node.op == Op::kPut && i == 1) continue;
      inputs[i] = rewrite(node.in[i], shift + bottom);
      any = any || inputs[i].has_value();
    }
    if (!any) return {};
    for (std::size_t i = 0; i < node.in.size(); ++i) {
      if (node.passes(i)) node.in[i] = inputs[i] ? *inputs[i] : rules_.other(node.in[i]);
    }
    if (node.op == Op::kRegister) {  // Changed in place, since there must be only one of it.
      circuit_[id].in = node.in;
      return {};
    }
    node.name.clear();
    return circuit_.add(node);
  }

  Circuit& circuit_;
  Rules rules_;
  std::map<std::pair<NodeId, std::int64_t>, std::optional<NodeId>> done_;
  std::set<NodeId> path_;
};

NodeId unchanged(NodeId id) { return id; }

void hold_what_is_driven(Circuit& circuit, const Inout& inout) {
  std::set<NodeId> pins;
  for (const Inout& other : circuit.inouts) pins.insert(other.pin);
  // Only the first register on the way back is the port's own.
  const auto own = [&](NodeId id) { return circuit[id].name.empty() && pins.count(id) == 0; };
  HoldRewriter rewriter(circuit, {inout.pin, inout.driver, unchanged, own});
  if (const auto driver = rewriter.rewrite(circuit[inout.driver].in[0])) {
    circuit.redirect(inout.driver, *driver);
  }
}

void make_latch(Circuit& circuit, NodeId signal, const std::vector<bool>& near_loops) {
  const auto in_loop = [&](NodeId id) { return id < near_loops.size() && near_loops[id]; };
  const auto written = [&](NodeId id) { return circuit.filled(circuit[id].width, '1'); };
  Node& wire = circuit[signal];
  const NodeId zero = circuit.filled(wire.width, '0');
  const auto enable = HoldRewriter(circuit, {signal, zero, written, in_loop}).rewrite(wire.in[0]);
  const auto data = HoldRewriter(circuit, {signal, zero, unchanged, in_loop}).rewrite(wire.in[0]);
  if (!enable || !data) return;
  wire.op = Op::kLatch;
  wire.in = {*data, *enable};
}

}  // namespace

void resolve_inout_holds(Circuit& circuit) {
  for (const Inout& inout : circuit.inouts) hold_what_is_driven(circuit, inout);
}

void infer_latches(Circuit& circuit) {
  const std::vector<bool> near_loops = circuit.near_loops();
  // A signal that only copies another is tried last, so that the latch is where it was written.
  for (const bool copies : {false, true}) {
    for (NodeId id = 0; id < near_loops.size(); ++id) {
      const Node& node = circuit[id];
      if (!near_loops[id] || node.op != Op::kWire || node.name.empty()) continue;
      if (copies || circuit[node.in[0]].name.empty()) make_latch(circuit, id, near_loops);
    }
  }
}

}  // namespace lcdbench::vhdl
