// What GHDL's gates compute.
#pragma once

#include "vhdl/circuit/circuit.hpp"
#include "vhdl/netlist.hpp"

namespace lcdbench::vhdl {

/// The bits of a constant gate with one output, or nothing for another gate.
std::optional<std::string> constant_bits(const Gate& gate);

/// Adds what a gate with one output and no state computes from `in`. For a gate that cannot be
/// carried, that is a node which refuses the design if an output depends on it.
NodeId add_logic(Circuit& circuit, const Gate& gate, const std::vector<NodeId>& in);

}  // namespace lcdbench::vhdl
