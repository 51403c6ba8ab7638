// GHDL makes no flip-flop where a reset covers only part of a vector or record, and leaves the
// clock's edge as a multiplexer's condition. What such a signal does with no edge is its
// asynchronous reset, and what it does with the edge is its data.
#include <set>

#include "base/error.hpp"
#include "vhdl/circuit/passes.hpp"

namespace lcdbench::vhdl {
namespace {

constexpr int kDeepestCone = 2000;

// What a range of bits does between edges.
struct Between {
  NodeId assigned;              // One bit.
  std::optional<NodeId> value;  // Unless the bits never change.
};

class Inference {
 public:
  Inference(Circuit& circuit, NodeId signal)
      : circuit_(circuit),
        signal_(signal),
        no_(circuit.constant("0")),
        yes_(circuit.constant("1")) {}

  void run() {
    const NodeId driver = circuit_[signal_].in[0];
    const NodeId still = assuming(driver, false, 0);
    if (!edge_) return;
    copies_.clear();
    const NodeId clocked = assuming(driver, true, 0);
    const Node& wire = circuit_[signal_];
    cuts_ = {0, wire.width};
    find_cuts(still, 0);
    std::vector<NodeId> parts;
    for (auto top = cuts_.rbegin(), low = std::next(top); low != cuts_.rend(); top = low++) {
      const int width = *top - *low;
      ranges_.clear();
      const Between reset = between(still, *low, width, *low);
      if (reset.assigned == yes_) {
        parts.push_back(circuit_.slice(still, *low, width));
        continue;
      }
      Node node{
          Op::kRegister, width, {circuit_.slice(clocked, *low, width), circuit_[*edge_].in[0]}};
      if (reset.value) node.in.insert(node.in.end(), {reset.assigned, *reset.value});
      node.falling = circuit_[*edge_].falling;
      if (!wire.initial.empty()) node.initial = wire.initial.substr(wire.width - *top, width);
      parts.push_back(circuit_.add(node));
    }
    circuit_.redirect(signal_, circuit_.concat(parts));
  }

 private:
  bool is_wiring(NodeId id) const {
    const Node& node = circuit_[id];
    return id != signal_ && (node.op == Op::kSlice || node.op == Op::kConcat ||
                             node.op == Op::kSelect || (node.op == Op::kWire && node.name.empty()));
  }

  // A condition that is the edge, perhaps and-ed with others, without the edge.
  std::optional<NodeId> without_edge(NodeId id, int depth) {
    const Node& node = circuit_[id];
    if (depth > 16 || node.in.empty() || !node.name.empty()) return {};
    if (node.op == Op::kWire) return without_edge(node.in[0], depth + 1);
    if (node.op == Op::kEdge) {
      const Node& first = circuit_[edge_.value_or(id)];
      if (first.in != node.in || first.falling != node.falling) return {};
      edge_ = id;
      return yes_;
    }
    for (std::size_t i = 0; node.is(kAnd) && node.width == 1 && i < 2; ++i) {
      const auto rest = without_edge(node.in[i], depth + 1);
      if (rest) return circuit_.formula(kAnd, 1, {*rest, node.in[1 - i]});
    }
    return {};
  }

  NodeId assuming(NodeId id, bool edge, int depth) {
    if (!is_wiring(id) || depth > kDeepestCone) return id;
    if (const auto [known, added] = copies_.try_emplace(id, id); !added) return known->second;
    Node node = circuit_[id];
    const auto rest =
        node.in.size() == 3 && node.op == Op::kSelect ? without_edge(node.in[1], 0) : std::nullopt;
    if (rest && !edge) return copies_[id] = assuming(node.in[0], edge, depth + 1);
    if (rest) node.in[1] = *rest;
    for (std::size_t i = 0; i < node.in.size(); ++i) {
      if (node.passes(i)) node.in[i] = assuming(node.in[i], edge, depth + 1);
    }
    return node.in == circuit_[id].in ? id : copies_[id] = circuit_.add(node);
  }

  void enter() {
    constexpr int kMostSteps = 1 << 20;
    if (++steps_ > kMostSteps || ++depth_ > kDeepestCone) {
      fail("{}: this signal's reset is too intricate", circuit_[signal_].place);
    }
  }

  void find_cuts(NodeId id, std::int64_t shift) {
    if (shift > 0 && shift < circuit_[signal_].width) cuts_.insert(static_cast<int>(shift));
    if (!is_wiring(id) || !seen_.emplace(id, shift).second) return;
    enter();
    const Node& node = circuit_[id];
    for (const auto& [i, bottom] : circuit_.sources(node)) find_cuts(node.in[i], shift + bottom);
    --depth_;
  }

  // Of the node's bits from `offset` up, which go to the signal's from `target` up.
  Between between(NodeId id, int offset, int width, int target) {
    if (id == signal_ && offset == target) return {no_, {}};
    if (!is_wiring(id)) return {yes_, circuit_.slice(id, offset, width)};
    if (const auto known = ranges_.find({id, offset}); known != ranges_.end()) return known->second;
    enter();
    const Node& node = circuit_[id];
    std::vector<Between> arms;
    for (const auto& [i, bottom] : circuit_.sources(node)) {
      if (offset < bottom || offset + width > bottom + circuit_[node.in[i]].width) continue;
      arms.push_back(between(node.in[i], offset - bottom, width, target));
    }
    if (arms.empty()) unexpected_netlist("a wire with no driver");
    Between result = arms[0];
    for (std::size_t i = 1; i < arms.size(); ++i)
      result = choose(node.in[2 * i - 1], arms[i], result);
    --depth_;
    return ranges_[{id, offset}] = result;
  }

  Between choose(NodeId condition, const Between& so, const Between& otherwise) {
    Between result = so.value ? so : otherwise;
    if (so.value && otherwise.value) {
      result.value = circuit_.mux(condition, *so.value, *otherwise.value);
    }
    if (so.assigned == otherwise.assigned) return result;
    if (so.assigned == yes_ && otherwise.assigned == no_) {
      result.assigned = condition;
    } else if (so.assigned == no_ && otherwise.assigned == yes_) {
      result.assigned = circuit_.formula(kNot, 1, {condition});
    } else {
      result.assigned = circuit_.mux(condition, so.assigned, otherwise.assigned);
    }
    return result;
  }

  Circuit& circuit_;
  NodeId signal_;
  NodeId no_;
  NodeId yes_;
  std::optional<NodeId> edge_;
  std::map<NodeId, NodeId> copies_;
  std::set<int> cuts_;
  std::set<std::pair<NodeId, std::int64_t>> seen_;
  std::map<std::pair<NodeId, int>, Between> ranges_;
  int steps_ = 0;
  int depth_ = 0;
};

}  // namespace

void infer_registers(Circuit& circuit) {
  const std::vector<NodeId> live = circuit.live();
  bool any_edge = false;
  for (const NodeId id : live) any_edge = any_edge || circuit[id].op == Op::kEdge;
  for (const NodeId id : live) {
    const Node& node = circuit[id];
    if (any_edge && node.op == Op::kWire && !node.name.empty()) Inference(circuit, id).run();
  }
}

}  // namespace lcdbench::vhdl
