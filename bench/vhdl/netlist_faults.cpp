// What GHDL 2.0 gets wrong in a way that shows in its netlist.
#include <algorithm>

#include "base/encoding.hpp"
#include "base/error.hpp"
#include "base/text.hpp"
#include "vhdl/netlist.hpp"

namespace lcdbench::vhdl {
namespace {

template <typename SomeModule>
auto gates_by_net(SomeModule& module) {
  std::map<std::uint32_t, decltype(module.gates.data())> gates;
  for (auto& gate : module.gates) {
    for (const Net& net : gate.outputs) gates[net.id] = &gate;
  }
  return gates;
}

}  // namespace

// `v(127 - 8 * i downto 120 - 8 * i)` is part number `15 - i`, which GHDL subtracts in as few bits
// as `i` has. That gate has the slice's own place, as the $memidx does.
void widen_slice_indices(Netlist& netlist) {
  constexpr int kWide = 32;
  for (Module& module : netlist.modules) {
    auto gates = gates_by_net(module);
    std::uint32_t widest = 0;
    std::map<std::uint32_t, std::uint32_t> vector_widths;  // By the position's net.
    for (const Gate& gate : module.gates) {
      if (!starts_with(gate.type, "$dyn_") || gate.inputs.empty()) continue;
      widest = std::max<std::uint32_t>(widest, gate.inputs[0].width);
      for (const Net& net : gate.inputs) vector_widths[net.id] = gate.inputs[0].width;
    }
    for (Gate& index : module.gates) {
      if (index.type != "$memidx" || index.inputs.size() != 1 || index.outputs.size() != 1 ||
          index.parameters.size() != 2 || index.parameters[0] == 0) {
        continue;
      }
      Gate* shift = gates[index.inputs[0].id];
      if (shift == nullptr || shift->place != index.place || index.inputs[0].width >= kWide ||
          (shift->type != "$add" && shift->type != "$sub" && shift->type != "$neg")) {
        continue;
      }
      bool biased = shift->type == "$neg";
      for (const Net& net : shift->inputs) {
        Gate* input = gates[net.id];
        if (input == nullptr || input->type != "$const_SB32" || !input->place.empty()) continue;
        input->outputs[0].width = kWide;
        biased = true;
      }
      if (!biased) continue;
      shift->outputs[0].width = kWide;
      const auto known = vector_widths.find(index.outputs[0].id);
      const std::uint32_t bits = known == vector_widths.end() ? widest : known->second;
      index.parameters[1] = (std::max(bits, 1U) - 1) / index.parameters[0];
    }
  }
}

std::set<std::string> dropped_latches(const Netlist& netlist) {
  std::set<std::string> names;
  for (const Module& module : netlist.modules) {
    std::set<std::uint32_t> chosen;  // The nets that a multiplexer passes on.
    for (const Gate& gate : module.gates) {
      if (gate.type != "$mux2" || gate.inputs.size() != 3) continue;
      chosen.insert({gate.inputs[1].id, gate.inputs[2].id});
    }
    auto gates = gates_by_net(module);
    for (const Gate& gate : module.gates) {
      if (gate.inputs.empty() || gate.outputs.empty() || chosen.count(gate.outputs[0].id) == 0) {
        continue;
      }
      const Gate* driver = gates[gate.inputs[0].id];
      if (driver == nullptr || driver->type != "$const_X") continue;
      names.insert(simple_name(signal_name(module, gate)));
    }
  }
  names.erase("");
  return names;
}

void refuse_unrepaired_packages(const Netlist& netlist) {
  static const std::map<std::string_view, std::string_view> packages = {
      {"/fixed_generic_pkg-body.", "fixed_pkg"},
      {"/float_generic_pkg-body.", "float_pkg"},
      {"/numeric_bit_unsigned-body.", "numeric_bit_unsigned"}};
  for (const Module& module : netlist.modules) {
    for (const Gate& gate : module.gates) {
      for (const auto& [file, package] : packages) {
        if (!contains(gate.place, file)) continue;
        fail(
            "entity '{}' computes on signals with ieee.{}, which GHDL 2.0 does not synthesise "
            "faithfully. Use numeric_std, or record the design in a simulator and use `lcdbench "
            "check`",
            printable(simple_name(module.name)), package);
      }
    }
  }
}

}  // namespace lcdbench::vhdl
