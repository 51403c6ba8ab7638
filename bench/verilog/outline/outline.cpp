#include "verilog/outline/outline.hpp"

#include "verilog/outline/input_uses.hpp"
#include "verilog/outline/xml_netlist.hpp"

namespace lcdbench {
namespace {

/// Far more than a person would search for a pin.
constexpr std::size_t kMostSignals = 200'000;

Direction direction_of(pugi::xml_node variable) {
  const std::string_view word = variable.attribute("dir").value();
  if (word == "input") return Direction::input;
  if (word == "output") return Direction::output;
  return word == "inout" ? Direction::inout : Direction::unknown;
}

/// Lists the nets of the hierarchy, giving those that a port joins the same number.
class NetLister {
 public:
  NetLister(const XmlNetlist& netlist, Outline& outline) : netlist_(netlist), outline_(outline) {}

  void list() {
    Nets nets;
    for (const pugi::xml_node variable : netlist_.top().children("var")) {
      if (direction_of(variable) != Direction::unknown) add(variable, "", nets);
    }
    outline_.port_count = outline_.signals.size();
    for (std::size_t port = 0; port < outline_.port_count; ++port) {
      if (outline_.signals[port].direction == Direction::output) outline_.undriven.insert(port);
    }
    walk(netlist_.top(), "", nets);
    for (const pugi::xml_node unit : netlist_.top().parent().children("iface"))
      note_interface(unit);
    for (const std::size_t net : driven_) outline_.host_nets.erase(net);
  }

 private:
  using Nets = std::map<std::string, std::size_t>;

  void add(pugi::xml_node variable, const std::string& scope, Nets& nets) {
    const std::optional<XmlNetlist::Range> range = netlist_.range_of(variable);
    const bool constant = variable.attribute("param") || variable.attribute("localparam");
    if (!constant && netlist_.is_memory(variable)) note_name(variable, outline_.memories);
    if (!range || constant || outline_.signals.size() >= kMostSignals) return;
    const std::string name = name_of(variable);
    const std::size_t net = nets.try_emplace(name, outline_.signals.size()).first->second;
    const Direction direction = scope.empty() ? direction_of(variable) : Direction::unknown;
    outline_.signals.push_back({scope, name, range->left, range->right, direction, net});
    if (direction_of(variable) == Direction::inout) outline_.tristate_nets.insert(net);
    note_name(variable, outline_.vectors);
    note_place(net, direction_of(variable));
  }

  void note_place(std::size_t net, Direction port) {
    const bool outer_port = depth_ == 1 && port != Direction::unknown;
    if (depth_ == 0 || outer_port) outline_.outer_nets.insert(net);
    if (outer_port) (port == Direction::input ? outline_.host_nets : driven_).insert(net);
  }

  static void note_name(pugi::xml_node variable, VectorNames& names) {
    pugi::xml_node module = variable.parent();
    const bool inner = !is_tag(module, "module");
    while (is_tag(module, "begin")) module = module.parent();
    names[module.attribute("origName").value()].insert((inner ? "." : "") + name_of(variable));
  }

  /// Its variables are no candidates for pins, which are found at the modules that use it.
  void note_interface(pugi::xml_node unit) {
    const std::string name = unit.attribute("origName").value();
    outline_.modules.insert(name);
    for (const pugi::xml_node variable : unit.children("var")) {
      if (variable.attribute("param") || variable.attribute("localparam")) continue;
      if (netlist_.is_memory(variable)) outline_.memories[name].insert(name_of(variable));
      if (netlist_.range_of(variable)) outline_.vectors[name].insert(name_of(variable));
    }
  }

  void walk(pugi::xml_node node, const std::string& scope, Nets nets) {
    if (is_tag(node, "module")) outline_.modules.insert(node.attribute("origName").value());
    for (const pugi::xml_node variable : node.children("var")) {
      if (!is_tag(node, "module")) nets.erase(name_of(variable));
      if (!scope.empty() || direction_of(variable) == Direction::unknown)
        add(variable, scope, nets);
    }
    for (const pugi::xml_node child : node.children()) {
      const std::string name = name_of(child);
      const std::string inner = scope.empty() || name.empty() ? scope + name : scope + "." + name;
      if (is_tag(child, "begin")) walk(child, inner, nets);
      if (is_tag(child, "instance")) {
        ++depth_;
        walk(netlist_.module_of(child), inner, joined(child, nets));
        --depth_;
      }
      if (depth_ == 0 && is_tag(child, "contassign")) {
        const auto net = nets.find(name_of(child.last_child()));
        if (net != nets.end()) driven_.insert(net->second);
      }
      if (!is_tag(child, "begin") && !is_tag(child, "instance")) note_mentions(child, nets);
    }
  }

  void note_mentions(pugi::xml_node node, const Nets& nets) {
    // A variable's child is its initial value.
    if (is_tag(node, "varref") || (is_tag(node, "var") && !node.first_child().empty())) {
      if (const auto net = nets.find(name_of(node)); net != nets.end())
        outline_.undriven.erase(net->second);
    }
    if (is_tag(node, "varxref")) outline_.undriven.clear();  // It could be any of them.
    for (const pugi::xml_node child : node.children()) note_mentions(child, nets);
  }

  Nets joined(pugi::xml_node instance, const Nets& outer) {
    Nets nets;
    for (const pugi::xml_node port : instance.children("port")) {
      const auto net = outer.find(name_of(port.child("varref")));
      const pugi::xml_node inner = XmlNetlist::port_variable(netlist_.module_of(instance), port);
      const std::optional<XmlNetlist::Range> range = netlist_.range_of(inner);
      if (net != outer.end() && range && range->width() == outline_.signals[net->second].width()) {
        nets[name_of(inner)] = net->second;
      } else {
        note_mentions(port, outer);
      }
    }
    return nets;
  }

  const XmlNetlist& netlist_;
  Outline& outline_;
  int depth_ = 0;                 // How many instances lie between the top and what is walked.
  std::set<std::size_t> driven_;  // By an `assign` of the top, or by a module directly in it.
};

}  // namespace

Outline read_outline(const std::filesystem::path& xml) {
  Outline outline;
  outline.netlist = std::make_shared<const XmlNetlist>(xml);
  NetLister(*outline.netlist, outline).list();
  outline.uses = trace_inputs(*outline.netlist, outline.ports());
  return outline;
}

}  // namespace lcdbench
