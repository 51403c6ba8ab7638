#include "vhdl/circuit/circuit.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "vhdl/netlist.hpp"

namespace lcdbench::vhdl {

bool Node::passes(std::size_t input) const {
  switch (op) {
    case Op::kWire:
    case Op::kSlice:
    case Op::kConcat:
    case Op::kResolve:
      return true;
    case Op::kSelect:
      return input % 2 == 0;
    case Op::kPick:
    case Op::kLatch:
      return input == 0;
    case Op::kPut:
      return input < 2;
    case Op::kRegister:
      return input == 0 || input == 3;
    default:
      return false;
  }
}

NodeId Circuit::add(Node node) {
  constexpr std::size_t kMostBytes = 512 << 20;
  weight_ += sizeof(Node) + node.text.size() + node.name.size() + node.in.size() * sizeof(NodeId);
  if (weight_ > kMostBytes) fail("the VHDL design is too large; make its LCD core the top");
  nodes_.push_back(std::move(node));
  return nodes_.size() - 1;
}

NodeId Circuit::constant(std::string bits) {
  const auto width = static_cast<int>(bits.size());
  return add({Op::kConstant, width, {}, std::move(bits)});
}

NodeId Circuit::number(int width, std::uint64_t value) {
  std::string bits(width, '0');
  for (auto bit = bits.rbegin(); bit != bits.rend() && value != 0; ++bit, value >>= 1) {
    if ((value & 1) != 0) *bit = '1';
  }
  return constant(bits);
}

NodeId Circuit::slice(NodeId vector, int offset, int width, int depth) {
  constexpr int kDeepest = 100;  // A vector may be made of its own bits.
  const Node& node = nodes_.at(vector);
  if (offset < 0 || offset > node.width - width) unexpected_netlist("a slice outside its vector");
  if (width == node.width) return vector;
  if (width == 0) return constant("");
  if (node.op == Op::kConstant) {
    return constant(node.text.substr(node.width - offset - width, width));
  }
  if (depth < kDeepest && node.op == Op::kSlice) {
    return slice(node.in[0], node.offset + offset, width, depth + 1);
  }
  if (depth < kDeepest && node.op == Op::kConcat) {
    std::vector<NodeId> parts;
    for (const auto& [input, bottom] : sources(node)) {
      const NodeId part = node.in[input];
      const int from = std::max(bottom, offset);
      const int to = std::min(bottom + nodes_[part].width, offset + width);
      if (from < to) parts.push_back(slice(part, from - bottom, to - from, depth + 1));
    }
    return concat(parts);
  }
  return add({Op::kSlice, width, {vector}, "", offset});
}

NodeId Circuit::concat(const std::vector<NodeId>& parts) {
  constexpr int kWidest = 1 << 25;
  Node node{Op::kConcat};
  std::string bits;
  for (const NodeId id : parts) {
    const Node& part = nodes_.at(id);
    if (part.width == 0) continue;
    node.in.push_back(id);
    node.width += part.width;
    if (node.width > kWidest) unexpected_netlist("a concatenation too wide");
    if (part.op == Op::kConstant) bits += part.text;
  }
  if (node.in.size() == 1) return node.in[0];
  return static_cast<int>(bits.size()) == node.width ? constant(bits) : add(node);
}

NodeId Circuit::select(std::vector<NodeId> inputs) {
  const int width = nodes_.at(inputs.at(0)).width;
  for (std::size_t i = 0; i < inputs.size(); ++i) {
    if (nodes_.at(inputs[i]).width != (i % 2 == 0 ? width : 1)) {
      unexpected_netlist("a multiplexer of mixed widths");
    }
  }
  return inputs.size() == 1 ? inputs[0] : add({Op::kSelect, width, std::move(inputs)});
}

NodeId Circuit::formula(std::string_view text, int width, std::vector<NodeId> operands) {
  return add({Op::kFormula, width, std::move(operands), std::string(text)});
}

NodeId Circuit::resize(NodeId vector, int width, bool is_signed) {
  const int now = nodes_.at(vector).width;
  if (width <= now) return slice(vector, 0, width);
  if (!is_signed || now == 0) return concat({filled(width - now, '0'), vector});
  const NodeId sign = slice(vector, now - 1, 1);
  return concat({formula(fmt::format("{{{}{{@A@}}}}", width - now), width - now, {sign}), vector});
}

void Circuit::redirect(NodeId node, NodeId driver) {
  if (nodes_.at(node).width != nodes_.at(driver).width) unexpected_netlist("a net of two widths");
  nodes_[node].op = Op::kWire;
  nodes_[node].in = {driver};
}

std::vector<std::pair<std::size_t, int>> Circuit::sources(const Node& node) const {
  std::vector<std::pair<std::size_t, int>> found;
  int top = node.width;
  for (std::size_t i = 0; i < node.in.size(); ++i) {
    if (node.op == Op::kConcat) top -= nodes_[node.in[i]].width;
    if (node.passes(i)) found.emplace_back(i, node.op == Op::kConcat ? top : -node.offset);
  }
  return found;
}

std::vector<NodeId> Circuit::live() const {
  std::vector<bool> seen(size());
  std::vector<NodeId> found;
  const auto visit = [&](NodeId id) {
    if (!seen.at(id)) found.push_back(id);
    seen[id] = true;
  };
  for (const Port& port : ports) {
    if (port.mode != Port::Mode::kIn) visit(port.driver);
    if (port.enable) visit(*port.enable);
  }
  for (std::size_t done = 0; done < found.size();) {
    for (const NodeId input : nodes_[found[done++]].in) visit(input);
  }
  std::sort(found.begin(), found.end());
  return found;
}

std::vector<bool> Circuit::near_loops() const {
  std::vector<bool> kept(size());
  std::vector<std::vector<NodeId>> readers(size());
  std::vector<std::size_t> inputs_left(size());
  std::vector<NodeId> ends = live();
  for (const NodeId id : ends) {
    kept[id] = true;
    inputs_left[id] = nodes_[id].in.size();
    for (const NodeId input : nodes_[id].in) readers[input].push_back(id);
  }
  std::vector<std::size_t> readers_left(size());
  for (const NodeId id : ends) readers_left[id] = readers[id].size();
  // Peel off registers, and then whatever has no inputs or no readers left.
  while (!ends.empty()) {
    const NodeId id = ends.back();
    ends.pop_back();
    const bool end =
        nodes_[id].op == Op::kRegister || inputs_left[id] == 0 || readers_left[id] == 0;
    if (!kept[id] || !end) continue;
    kept[id] = false;
    for (const NodeId input : nodes_[id].in) {
      if (--readers_left[input] == 0) ends.push_back(input);
    }
    for (const NodeId reader : readers[id]) {
      if (--inputs_left[reader] == 0) ends.push_back(reader);
    }
  }
  return kept;
}

}  // namespace lcdbench::vhdl
