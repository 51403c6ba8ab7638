// Dissolves the hierarchy of GHDL's netlist into one circuit.
#include <algorithm>
#include <cctype>

#include "base/error.hpp"
#include "base/text.hpp"
#include "vhdl/circuit/gates.hpp"
#include "vhdl/circuit/passes.hpp"
#include "vhdl/source/prepare.hpp"

namespace lcdbench::vhdl {
namespace {

// `\bus.%1.\data` is bus_data.
std::string plain_name(const std::string& name) {
  std::vector<std::string> parts;
  for (const std::string& part : split(name, '.')) {
    if (!starts_with(part, "\\")) continue;
    std::string& plain = parts.emplace_back();
    for (const char c : part) {
      if (c != '\\') plain += std::isalnum(static_cast<unsigned char>(c)) != 0 ? c : '_';
    }
  }
  return join(parts, "_");
}

bool same_logic(const Module& a, const Module& b) {
  return std::equal(a.gates.begin(), a.gates.end(), b.gates.begin(), b.gates.end(),
                    [](const Gate& x, const Gate& y) {
                      return x.type == y.type && x.place == y.place && x.parameters == y.parameters;
                    });
}

// One instance of a module.
struct Scope {
  const Module& module;
  std::string prefix;
  int depth = 0;
  std::map<std::uint32_t, NodeId> nodes;         // By net.
  std::map<std::uint32_t, const Gate*> drivers;  // By net.
};

class Flattener {
 public:
  explicit Flattener(const Netlist& netlist) : netlist_(netlist) {}

  Circuit run() {
    const Module& top = netlist_.modules.front();
    circuit_.name = plain_name(top.name);
    Scope scope = open(top, "", 0);
    const Gate& ports = top.gates.front();
    for (std::size_t i = 0; i < top.inputs.size(); ++i) {
      if (ports.outputs[i].width == 0) continue;
      add_port(scope, top.inputs[i], ports.outputs[i].width);
      drive(scope, ports.outputs[i], circuit_.read_port(circuit_.ports.size() - 1));
    }
    add_gates(scope);
    for (std::size_t i = 0; i < top.outputs.size(); ++i) {
      if (ports.inputs[i].width == 0) continue;
      add_port(scope, top.outputs[i], ports.inputs[i].width);
      circuit_.ports.back().mode = Port::Mode::kOut;
      circuit_.ports.back().driver = node_of(scope, ports.inputs[i]);
    }
    return std::move(circuit_);
  }

 private:
  // Nets are used before their gates appear, so each begins as a wire of its own.
  Scope open(const Module& module, const std::string& prefix, int depth) {
    constexpr int kDeepest = 100;
    const Gate& ports = module.gates.front();
    if (ports.outputs.size() != module.inputs.size() ||
        ports.inputs.size() != module.outputs.size() || depth > kDeepest) {
      unexpected_netlist("the ports of " + module.name);
    }
    Scope scope{module, prefix, depth};
    for (const Gate& gate : module.gates) {
      for (const Net& net : gate.outputs) {
        // An array position is as wide as an integer here, whatever GHDL made it.
        const int width = gate.type == "$memidx" || gate.type == "$addidx" ? 32 : net.width;
        scope.nodes[net.id] = width == 0 ? circuit_.constant("") : circuit_.add({Op::kWire, width});
        if (!scope.drivers.emplace(net.id, &gate).second) unexpected_netlist("a net of two gates");
      }
    }
    return scope;
  }

  NodeId node_of(const Scope& scope, const Net& net) {
    const auto found = scope.nodes.find(net.id);
    return found == scope.nodes.end() ? circuit_.constant("") : found->second;
  }

  void drive(const Scope& scope, const Net& net, NodeId driver) {
    if (net.width > 0) circuit_.redirect(scope.nodes.at(net.id), driver);
  }

  static const Gate* gate_of(const Scope& scope, const Net& net) {
    const auto found = scope.drivers.find(net.id);
    return found == scope.drivers.end() ? nullptr : found->second;
  }

  // An initial value is a constant, or a slice of one.
  static std::string initial_bits(const Scope& scope, const Gate& holder) {
    const Net& net = holder.inputs.back();
    const Gate* gate = gate_of(scope, net);
    std::size_t offset = 0;
    if (gate != nullptr && gate->type == "$extract" && gate->parameters.size() == 1 &&
        gate->inputs.size() == 1) {
      offset = gate->parameters[0];
      gate = gate_of(scope, gate->inputs[0]);
    }
    const auto bits = gate == nullptr ? std::nullopt : constant_bits(*gate);
    const std::size_t width = holder.outputs[0].width;
    if (!bits || bits->size() < offset + width) unexpected_netlist("an initial value");
    return bits->substr(bits->size() - offset - width, width);
  }

  // A subprogram's variable may start from a parameter. Each call assigns it that value.
  static bool starts_from_logic(const Scope& scope, const Gate& holder) {
    const Gate* source = gate_of(scope, holder.inputs[1]);
    return source != nullptr && !starts_with(source->type, "$const_") &&
           (holder.inputs[0].id == 0 || holder.inputs[0].id == holder.inputs[1].id);
  }

  static std::string probe(const Scope& scope, std::string_view fact, std::string_view port) {
    const std::string name = '\\' + probe_name(fact, port);
    for (const Gate& gate : scope.module.gates) {
      if (gate.name == name && !gate.inputs.empty() && !gate.outputs.empty()) {
        return initial_bits(scope, gate);
      }
    }
    return "";
  }

  // GHDL makes a port of each field of a record: `\bus.\data`, with the first field rightmost.
  void add_port(const Scope& scope, const std::string& name, int width) {
    Port port{plain_name(name), Port::Mode::kIn, width};
    if (port.name.empty()) unexpected_netlist("a port without a name");
    const std::string declared = name.substr(1, name.find(".\\") - 1);
    const auto bound = [&](std::string_view end) {
      const std::string bits = probe(scope, end, declared);
      return bits.empty() ? -1
                          : static_cast<int>(std::strtoul(bits.c_str(), nullptr, 2) & INT32_MAX);
    };
    const int left = bound("left");
    const int right = bound("right");
    if (std::min(left, right) >= 0 && std::abs(left - right) == width - 1) {
      port.range = {left, right};
    } else if (width > 1) {
      port.range = {width - 1, 0};
    }
    const std::string bits = probe(scope, "default", declared);
    const std::size_t taken = bits_taken_[declared] += width;
    if (taken <= bits.size()) port.default_bits = bits.substr(bits.size() - taken, width);
    circuit_.ports.push_back(port);
  }

  void add_gates(const Scope& scope) {
    static const std::set<std::string> signals = {"$signal",  "$isignal", "$output",
                                                  "$ioutput", "$inout",   "$iinout"};
    static const std::map<std::string, std::size_t> register_inputs = {
        {"$dff", 2}, {"$idff", 3}, {"$adff", 4}, {"$iadff", 5}};
    for (const Gate& gate : scope.module.gates) {
      if (&gate == &scope.module.gates.front() || gate.outputs.empty()) continue;
      std::vector<NodeId> in;
      in.reserve(gate.inputs.size());
      for (const Net& net : gate.inputs) in.push_back(node_of(scope, net));
      const auto flip_flop = register_inputs.find(gate.type);
      if (!starts_with(gate.type, "$")) {
        add_instance(scope, gate, in);
      } else if (gate.outputs[0].width == 0 && !ends_with(gate.type, "idx")) {
        continue;
      } else if (const auto bits = constant_bits(gate)) {
        drive(scope, gate.outputs[0], circuit_.constant(*bits));
      } else if (signals.count(gate.type) != 0 && !in.empty()) {
        add_signal(scope, gate, in[0]);
      } else if (std::any_of(gate.inputs.begin(), gate.inputs.end(),
                             [](const Net& net) { return net.id == 0; })) {
        const NodeId id = scope.nodes.at(gate.outputs[0].id);  // Left over, if all is well.
        circuit_[id] = {Op::kRefused, circuit_[id].width, {}, "GHDL left a gate unconnected"};
      } else if (flip_flop != register_inputs.end() && in.size() == flip_flop->second) {
        drive(scope, gate.outputs[0], add_register(scope, gate, in));
      } else {
        circuit_.redirect(scope.nodes.at(gate.outputs[0].id), add_logic(circuit_, gate, in));
      }
    }
  }

  void add_instance(const Scope& scope, const Gate& gate, const std::vector<NodeId>& in) {
    const Module* module = nullptr;
    std::string refusal;
    for (const Module& other : netlist_.modules) {
      if (other.name != gate.type) continue;
      if (module != nullptr && !same_logic(*module, other) && !other.gates.empty()) {
        refusal =
            "two architectures or entities named '{}' are in use, and GHDL's netlist does "
            "not tell them apart. Give one another name";
      }
      if (module == nullptr) module = &other;
    }
    if (module == nullptr) unexpected_netlist("no module " + gate.type);
    if (module->gates.empty()) {
      refusal =
          "component '{}' has no entity. Name the file that declares it; for a vendor's "
          "primitive or IP core, write a small entity that behaves like it";
    }
    if (!refusal.empty()) {
      const std::string why = fmt::format(fmt::runtime(refusal), plain_name(gate.type));
      for (const Net& net : gate.outputs) {
        drive(scope, net, circuit_.add({Op::kRefused, net.width, {}, why, 0, "", gate.place}));
      }
      return;
    }
    const Scope inner = open(*module, scope.prefix + plain_name(gate.name) + '_', scope.depth + 1);
    const Gate& ports = module->gates.front();
    if (in.size() != ports.outputs.size() || gate.outputs.size() != ports.inputs.size()) {
      unexpected_netlist("the ports of " + gate.name);
    }
    for (std::size_t i = 0; i < in.size(); ++i) drive(inner, ports.outputs[i], in[i]);
    add_gates(inner);
    for (std::size_t i = 0; i < ports.inputs.size(); ++i) {
      drive(scope, gate.outputs[i], node_of(inner, ports.inputs[i]));
    }
  }

  void add_signal(const Scope& scope, const Gate& gate, NodeId driver) {
    const NodeId id = scope.nodes.at(gate.outputs.back().id);
    Node& wire = circuit_[id];
    const bool inout = ends_with(gate.type, "inout");
    if (gate.inputs.size() == 2 && !starts_from_logic(scope, gate)) {
      wire.initial = initial_bits(scope, gate);
    }
    const bool undriven = gate.inputs[0].id == 0;  // A subprogram's variable.
    circuit_.redirect(id, undriven ? circuit_.filled(wire.width, 'X') : driver);
    const std::string name = signal_name(scope.module, gate);
    if (simple_name(name).empty()) return;
    if (!inout || !wire.initial.empty()) fill_unassigned(scope, gate, simple_name(name), id);
    wire.name = scope.prefix + plain_name(name);
    wire.place = gate.place;
    if (inout) {
      const NodeId pin = scope.nodes.at(gate.outputs[0].id);
      circuit_.redirect(pin, id);
      circuit_.inouts.push_back({id, pin});
    }
  }

  // GHDL drives Z on bits that nothing assigns, but they keep their initial value.
  void fill_unassigned(const Scope& scope, const Gate& gate, const std::string& name,
                       NodeId signal) {
    const auto starts = netlist_.unassigned.find(name);
    const Gate* source = gate_of(scope, gate.inputs[0]);
    if (starts == netlist_.unassigned.end() || source == nullptr) return;
    const Node& wire = circuit_[signal];
    const std::string bits = wire.initial.empty() ? std::string(wire.width, 'X') : wire.initial;
    const NodeId initial = circuit_.constant(bits);
    std::vector<NodeId> parts;
    int offset = wire.width;
    for (const Net& net : starts_with(source->type, "$concat") ? source->inputs : source->outputs) {
      const Gate* part = gate_of(scope, net);
      if (!starts_with(source->type, "$concat") && net.id != gate.inputs[0].id) continue;
      offset -= net.width;
      const bool filler =
          part != nullptr && part->type == "$const_Z" && starts->second.count(offset) != 0;
      parts.push_back(filler ? circuit_.slice(initial, offset, net.width) : node_of(scope, net));
    }
    circuit_.redirect(signal, circuit_.concat(parts));
  }

  NodeId add_register(const Scope& scope, const Gate& gate, const std::vector<NodeId>& in) {
    const Gate* edge = gate_of(scope, gate.inputs[0]);
    if (edge == nullptr || !ends_with(edge->type, "edge") || edge->inputs.size() != 1) {
      unexpected_netlist("a flip-flop without an edge");
    }
    Node node{Op::kRegister, gate.outputs[0].width, {in[1], node_of(scope, edge->inputs[0])}};
    if (in.size() >= 4) node.in.insert(node.in.end(), {in[2], in[3]});
    for (std::size_t i = 0; i < node.in.size(); ++i) {
      if (circuit_[node.in[i]].width != (node.passes(i) ? node.width : 1)) {
        unexpected_netlist("a flip-flop of mixed widths");
      }
    }
    if (in.size() % 2 == 1) node.initial = initial_bits(scope, gate);
    node.falling = edge->type == "$negedge";
    node.place = gate.place;
    return circuit_.add(node);
  }

  const Netlist& netlist_;
  Circuit circuit_;
  std::map<std::string, std::size_t> bits_taken_;
};

}  // namespace

Circuit flatten(const Netlist& netlist) { return Flattener(netlist).run(); }

}  // namespace lcdbench::vhdl
