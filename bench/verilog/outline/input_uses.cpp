#include "verilog/outline/input_uses.hpp"

#include <algorithm>
#include <array>

#include "verilog/outline/reset_names.hpp"
#include "verilog/outline/xml_netlist.hpp"

namespace lcdbench {
namespace {

/// An input bit that a value follows, directly or through gates and registers.
struct Origin {
  PortBit bit;
  bool inverted = false;
  bool registered = false;
  bool gated = false;

  bool operator==(const Origin& other) const {
    return bit == other.bit && inverted == other.inverted && registered == other.registered;
  }
};
using Origins = std::vector<Origin>;
/// By bit, from the least significant. Bits past the end follow no input.
using Traced = std::vector<Origins>;
using Scope = std::map<std::string, Traced>;

constexpr int kWidestTraced = 64;
/// How many assignments in a row, in any order, an input is followed through.
constexpr int kPasses = 4;

pugi::xml_node second_child(pugi::xml_node node) { return node.first_child().next_sibling(); }

/// How many of the statements or values under a node load constants, and how many do more.
struct Loads {
  int constants = 0;
  int others = 0;
  int raised = 0;  ///< The constants that are a single 1.

  void add(pugi::xml_node node) {
    if (is_tag(node, "begin")) {
      for (const pugi::xml_node child : node.children()) add(child);
    } else if (!node.empty()) {
      const pugi::xml_node value = is_assignment(node) ? node.first_child() : node;
      ++(is_tag(value, "const") ? constants : others);
      if (is_tag(value, "const") && name_of(value) == "1'h1") ++raised;
    }
  }
  bool resets() const { return constants > others; }
};

class InputTracer {
 public:
  explicit InputTracer(const XmlNetlist& netlist) : netlist_(netlist) {}

  void trace_module(pugi::xml_node module, Scope& scope, bool record) {
    for (int pass = 0; pass < kPasses; ++pass) {
      const Scope before = scope;
      follow(module, scope, false);
      if (scope == before) break;
    }
    if (!record) return;
    note_blocks(module, scope);
    for (const auto& [name, bits] : scope) {
      if (bits.size() != 1 || !is_reset_name(name)) continue;
      for (const Origin& origin : bits[0]) uses[origin.bit].feeds_reset |= !origin.gated;
    }
  }

  std::map<PortBit, InputUse> uses;

 private:
  int width_of(pugi::xml_node node) const {
    return netlist_.range_of(node).value_or(XmlNetlist::Range{}).width();
  }

  Origins lowest_bit(pugi::xml_node value, const Scope& scope) const {
    const Traced bits = trace(value, scope);
    return bits.empty() ? Origins{} : bits[0];
  }

  Traced trace(pugi::xml_node value, const Scope& scope) const {
    const pugi::xml_node first = value.first_child();
    if (is_tag(value, "varref")) {
      const auto found = scope.find(name_of(value));
      return found == scope.end() ? Traced{} : found->second;
    }
    if (is_tag(value, "extend") || is_tag(value, "ccast")) return trace(first, scope);
    if (is_tag(value, "sel")) {
      Traced bits = trace(first, scope);
      const auto size = static_cast<long long>(bits.size());
      bits.erase(bits.begin(),
                 bits.begin() + std::min(constant_of(second_child(value)).value_or(size), size));
      bits.resize(std::min<std::size_t>(bits.size(), width_of(value)));
      return bits;
    }
    if (is_tag(value, "concat") && width_of(value) <= kWidestTraced) {
      Traced bits = trace(value.last_child(), scope);
      const Traced upper = trace(first, scope);
      if (!upper.empty()) bits.resize(width_of(value.last_child()));
      bits.insert(bits.end(), upper.begin(), upper.end());
      return bits;
    }
    if (is_tag(value, "not") || is_tag(value, "lognot")) return inverted(trace(first, scope));
    return width_of(value) == 1 ? trace_gate(value, scope) : Traced{};
  }

  Traced trace_gate(pugi::xml_node value, const Scope& scope) const {
    const pugi::xml_node first = value.first_child();
    if (is_tag(value, "eq") || is_tag(value, "neq")) {
      const Traced bits = trace(value.last_child(), scope);
      const std::optional<long long> level = constant_of(first);
      if (bits.size() != 1 || !level) return {};
      return (*level != 0) == is_tag(value, "eq") ? bits : inverted(bits);
    }
    if (!is_tag(value, "and") && !is_tag(value, "or") && !is_tag(value, "logand") &&
        !is_tag(value, "logor")) {
      return {};
    }
    Origins both = lowest_bit(first, scope);
    merge(both, lowest_bit(value.last_child(), scope));
    for (Origin& origin : both) origin.gated = true;
    return both.empty() ? Traced{} : Traced{both};
  }

  static Traced inverted(Traced bits) {
    for (Origins& origins : bits) {
      for (Origin& origin : origins) origin.inverted = !origin.inverted;
    }
    return bits;
  }

  static void merge(Origins& origins, const Origins& more) {
    for (const Origin& origin : more) {
      if (std::count(origins.begin(), origins.end(), origin) == 0) origins.push_back(origin);
    }
  }

  static void assign(pugi::xml_node target, const Traced& bits, bool registered, Scope& scope) {
    std::size_t offset = 0;
    if (is_tag(target, "sel")) {
      offset = constant_of(second_child(target)).value_or(kWidestTraced);
      target = target.first_child();
    }
    if (!is_tag(target, "varref") || bits.empty() || offset >= kWidestTraced) return;
    Traced& known = scope[name_of(target)];
    known.resize(std::max(known.size(), offset + bits.size()));
    for (std::size_t i = 0; i < bits.size(); ++i) {
      Origins origins = bits[i];
      for (Origin& origin : origins) origin.registered |= registered;
      merge(known[offset + i], origins);
    }
  }

  /// Follows unconditional assignments, which is what wiring and synchronisers are made of.
  void follow(pugi::xml_node node, Scope& scope, bool registered) {
    for (const pugi::xml_node child : node.children()) {
      if (is_assignment(child)) {
        assign(child.last_child(), trace(child.first_child(), scope), registered, scope);
      } else if (is_tag(child, "always") || is_tag(child, "begin")) {
        follow(child, scope, registered || !edges_of(child).empty());
      } else if (is_tag(child, "instance")) {
        follow_instance(child, scope, false);
      }
    }
  }

  void follow_instance(pugi::xml_node instance, Scope& outer, bool record) {
    const pugi::xml_node module = netlist_.module_of(instance);
    Scope inner;
    for (const pugi::xml_node port : instance.children("port")) {
      Traced bits = trace(port.first_child(), outer);
      if (bits.empty() || port.attribute("direction").value() == std::string_view("out")) continue;
      inner[name_of(XmlNetlist::port_variable(module, port))] = std::move(bits);
    }
    if (inner.empty()) return;
    // Each pass over a module would otherwise walk all that is below it again.
    auto known = std::find_if(traced_.begin(), traced_.end(), [&](const TracedModule& other) {
      return other.module == module && other.before == inner && (other.recorded || !record);
    });
    if (known == traced_.end()) {
      Scope after = inner;
      trace_module(module, after, record);
      known = traced_.insert(traced_.end(), {module, inner, std::move(after), record});
    }
    for (const pugi::xml_node port : instance.children("port")) {
      const auto bits = known->after.find(name_of(XmlNetlist::port_variable(module, port)));
      if (bits != known->after.end() &&
          port.attribute("direction").value() == std::string_view("out")) {
        assign(port.first_child(), bits->second, false, outer);
      }
    }
  }

  void note_blocks(pugi::xml_node node, Scope& scope) {
    for (const pugi::xml_node child : node.children()) {
      if (is_tag(child, "begin")) note_blocks(child, scope);
      if (is_tag(child, "instance")) follow_instance(child, scope, true);
      if (is_tag(child, "always") && !edges_of(child).empty()) note_block(child, scope);
      // In a netlist, a synchronous reset is a multiplexer in front of the register.
      Origins ignored;
      if (is_tag(child, "contassign")) note_tests(child, scope, ignored);
    }
  }

  void note_block(pugi::xml_node block, const Scope& scope) {
    const std::vector<pugi::xml_node> edges = edges_of(block);
    Origins tested;
    for (const pugi::xml_node statement : block.children()) note_tests(statement, scope, tested);
    if (edges.size() == 1 && lowest_bit(edges[0].first_child(), scope).empty()) {
      for (const Origin& origin : tested) uses[origin.bit].on_derived_clock = true;
    }
    for (const pugi::xml_node edge : edges) {
      const bool rising = edge.attribute("edgeType").value() == std::string_view("POS");
      for (const Origin& origin : lowest_bit(edge.first_child(), scope)) {
        const auto same = [&](const Origin& other) { return other.bit == origin.bit; };
        if (edges.size() > 1 && std::any_of(tested.begin(), tested.end(), same)) {
          uses[origin.bit].asynchronous.add(rising != origin.inverted);
        } else if (!origin.registered) {
          uses[origin.bit].clock = true;
        }
      }
    }
  }

  /// Looks at the outermost choices of a clocked block. Verilator turns `if (!a)` round, and makes
  /// a `?:` of an `if` whose two branches set one variable.
  void note_tests(pugi::xml_node node, const Scope& scope, Origins& tested) {
    if (is_tag(node, "begin")) {
      for (const pugi::xml_node child : node.children()) note_tests(child, scope, tested);
    }
    if (is_assignment(node)) node = node.first_child();
    if (!is_tag(node, "if") && !is_tag(node, "cond") && !is_tag(node, "and") &&
        !is_tag(node, "or")) {
      return;
    }
    const bool gate = is_tag(node, "and") || is_tag(node, "or");
    const Origins origins = lowest_bit(gate ? node : node.first_child(), scope);
    merge(tested, origins);
    if (gate) return;
    std::array<Loads, 2> loads;
    loads[1].add(second_child(node));
    loads[0].add(second_child(node).next_sibling());
    const bool level =
        loads[1].resets() && (!loads[0].resets() || loads[1].constants > loads[0].constants);
    const bool alike =
        loads[0].resets() && loads[1].resets() && loads[0].constants == loads[1].constants;
    const Loads& taken = loads.at(level ? 1 : 0);
    // `if (button) pressed <= 1` only passes the input on.
    if (!taken.resets() || alike || (taken.constants == 1 && taken.raised == 1)) return;
    for (const Origin& origin : origins) uses[origin.bit].synchronous.add(level != origin.inverted);
  }

  struct TracedModule {
    pugi::xml_node module;
    Scope before, after;
    bool recorded;
  };

  const XmlNetlist& netlist_;
  std::vector<TracedModule> traced_;
};

}  // namespace

std::map<PortBit, InputUse> trace_inputs(const XmlNetlist& netlist,
                                         const std::vector<Signal>& ports) {
  Scope scope;
  for (std::size_t i = 0; i < ports.size(); ++i) {
    if (ports[i].direction != Direction::input || ports[i].width() > kWidestTraced) continue;
    for (int bit = 0; bit < ports[i].width(); ++bit) scope[ports[i].name].push_back({{{i, bit}}});
  }
  InputTracer tracer(netlist);
  tracer.trace_module(netlist.top(), scope, true);
  return tracer.uses;
}

}  // namespace lcdbench
