#include "verilog/outline/clock_cones.hpp"

#include <algorithm>
#include <cctype>

#include "verilog/outline/xml_netlist.hpp"

namespace lcdbench {
namespace {

using Names = std::set<std::string>;

/// The variables that one process, continuous assignment or port connection touches.
struct Mentions {
  Names read;
  Names written;
  Names edges;
  bool delays = false;

  void add(pugi::xml_node node, Names& names) {
    if (is_tag(node, "varref")) names.insert(name_of(node));
    delays |= is_tag(node, "delay");
    for (const pugi::xml_node edge : edges_of(node)) add(edge, edges);
    const pugi::xml_node target =
        is_assignment(node) ? node.first_child().next_sibling() : pugi::xml_node();
    for (const pugi::xml_node child : node.children()) {
      if (child == target) {
        add_target(child);
      } else if (!is_tag(child, "sentree")) {
        add(child, names);
      }
    }
  }

  void add_target(pugi::xml_node node) {
    if (is_tag(node, "varref")) written.insert(name_of(node));
    for (const pugi::xml_node child : node.children()) {
      const bool index = child != node.first_child() && !is_tag(node, "concat");
      index ? add(child, read) : add_target(child);
    }
  }

  /// An edge whose level the block also tests is an asynchronous reset.
  Names clocks() const {
    Names untested;
    std::set_difference(edges.begin(), edges.end(), read.begin(), read.end(),
                        std::inserter(untested, untested.end()));
    return untested.empty() ? edges : untested;
  }
};

/// What makes each variable of the hierarchy change: the clocks of a clocked process, and all that
/// any other reads.
class CauseGraph {
 public:
  explicit CauseGraph(const Outline& outline) : outline_(outline), netlist_(*outline.netlist) {
    for (std::size_t i = 0; i < outline.signals.size(); ++i) {
      signals_.try_emplace(outline.signals[i].path(), i);
    }
    Scope top = {"", true, {}};
    walk(netlist_.top(), top);
  }

  std::set<std::size_t> clocks_of(std::size_t signal) const {
    std::set<std::size_t> clocks;
    const auto first = nodes_by_signal_.find(signal);
    if (first == nodes_by_signal_.end()) return clocks;
    using Step = std::pair<std::size_t, bool>;  // A node, and whether its edges count.
    std::vector<Step> open = {{first->second, false}};
    std::set<Step> seen;
    while (!open.empty()) {
      const auto [index, as_clock] = open.back();
      open.pop_back();
      if (!seen.emplace(index, as_clock).second) continue;
      const Node& node = nodes_[index];
      if (as_clock && node.source) clocks.insert(*node.source);
      for (const std::size_t cause : node.causes)
        open.emplace_back(cause, as_clock || node.clocked);
    }
    return clocks;
  }

 private:
  /// A variable or a process.
  struct Node {
    std::vector<std::size_t> causes;
    bool clocked = false;
    std::optional<std::size_t> net;     ///< If it is one bit that a wrapper can name.
    std::optional<std::size_t> source;  ///< Its net, if a clock can start here.
  };

  struct Scope {
    std::string path;
    bool plain;  ///< It is reached through instances with simple names alone.
    std::map<std::string, std::size_t> nodes;

    std::string below(const std::string& name) const {
      return path.empty() || name.empty() ? path + name : path + "." + name;
    }
  };

  void walk(pugi::xml_node block, Scope& scope) {
    for (const pugi::xml_node variable : block.children("var")) declare(variable, scope);
    for (const pugi::xml_node child : block.children()) {
      if (is_tag(child, "begin")) {
        Scope inner = {scope.below(name_of(child)), false, scope.nodes};
        walk(child, inner);
      } else if (is_tag(child, "instance")) {
        add_instance(child, scope);
      } else {
        add_process(child, scope);
      }
    }
  }

  void declare(pugi::xml_node variable, Scope& scope) {
    scope.nodes[name_of(variable)] = nodes_.size();
    Node& node = nodes_.emplace_back();
    const auto found = signals_.find(scope.below(name_of(variable)));
    if (found == signals_.end()) return;
    nodes_by_signal_[found->second] = nodes_.size() - 1;
    const Signal& signal = outline_.signals[found->second];
    if (signal.direction == Direction::input) node.source = found->second;
    if (scope.plain && signal.width() == 1) node.net = signal.net;
  }

  void add_process(pugi::xml_node process, const Scope& scope) {
    Mentions mentions;
    mentions.add(process, mentions.read);
    const bool clocked = !mentions.edges.empty();
    const std::size_t node = add_node(clocked ? mentions.clocks() : mentions.read, scope);
    nodes_[node].clocked = clocked;
    for (Node* variable : find(mentions.written, scope)) {
      variable->causes.push_back(node);
      if (mentions.delays && edges_of(process).empty()) variable->source = variable->net;
    }
  }

  void add_instance(pugi::xml_node instance, const Scope& outer) {
    const std::string name = name_of(instance);
    const bool simple = std::all_of(name.begin(), name.end(), [](unsigned char letter) {
      return std::isalnum(letter) != 0 || letter == '_';
    });
    Scope inner = {outer.below(name), outer.plain && simple && !instance.child("range"), {}};
    const pugi::xml_node module = netlist_.module_of(instance);
    walk(module, inner);
    for (const pugi::xml_node port : instance.children("port")) {
      const auto inside = inner.nodes.find(name_of(XmlNetlist::port_variable(module, port)));
      if (inside == inner.nodes.end()) continue;
      const std::string_view direction = port.attribute("direction").value();
      Mentions outside;
      if (direction != "out") outside.add(port, outside.read);
      if (direction != "in") outside.add_target(port.first_child());
      const std::size_t node = add_node(outside.read, outer);
      nodes_[inside->second].causes.push_back(node);
      for (Node* variable : find(outside.written, outer))
        variable->causes.push_back(inside->second);
    }
  }

  std::size_t add_node(const Names& causes, const Scope& scope) {
    Node node;
    for (const Node* cause : find(causes, scope)) node.causes.push_back(cause - nodes_.data());
    nodes_.push_back(std::move(node));
    return nodes_.size() - 1;
  }

  /// A process's own variables are not in the scope, and are left out.
  std::vector<Node*> find(const Names& names, const Scope& scope) {
    std::vector<Node*> found;
    for (const std::string& name : names) {
      const auto node = scope.nodes.find(name);
      if (node != scope.nodes.end()) found.push_back(&nodes_[node->second]);
    }
    return found;
  }

  const Outline& outline_;
  const XmlNetlist& netlist_;
  std::map<std::string, std::size_t> signals_;  // By path.
  std::map<std::size_t, std::size_t> nodes_by_signal_;
  std::vector<Node> nodes_;
};

}  // namespace

std::vector<std::set<std::size_t>> clocks_behind(const Outline& outline,
                                                 const std::vector<std::size_t>& signals) {
  const CauseGraph graph(outline);
  std::vector<std::set<std::size_t>> clocks;
  clocks.reserve(signals.size());
  for (const std::size_t signal : signals) clocks.push_back(graph.clocks_of(signal));
  return clocks;
}

}  // namespace lcdbench
