// The steps from GHDL's netlist to Verilog, in the order that they run.
#pragma once

#include "vhdl/circuit/circuit.hpp"
#include "vhdl/netlist.hpp"

namespace lcdbench::vhdl {

/// Dissolves the hierarchy.
Circuit flatten(const Netlist& netlist);

/// Lets each entity read, from an inout port, the signal or top port that the port drives.
void connect_inouts(Circuit& circuit);

/// GHDL writes "keeps its value" as a read of the signal itself. This lets an inout port keep what
/// it drives, not what it reads.
void resolve_inout_holds(Circuit& circuit);

/// Makes the flip-flops that GHDL did not.
void infer_registers(Circuit& circuit);

/// Makes a latch of each signal that keeps its value without a clock.
void infer_latches(Circuit& circuit);

/// Replaces Z and X by 0, and gives each port that can float an enable.
void lower_tristates(Circuit& circuit);

/// Removes wires, and leaves each asynchronous reset with a constant value. Throws an Error if an
/// output depends on something refused, or on a loop that cannot settle.
void simplify(Circuit& circuit);

std::string write_verilog(const Circuit& circuit);

/// All of the above but the writing.
inline Circuit lower(Netlist netlist) {
  widen_slice_indices(netlist);
  Circuit circuit = flatten(netlist);
  connect_inouts(circuit);
  resolve_inout_holds(circuit);
  infer_registers(circuit);
  infer_latches(circuit);
  lower_tristates(circuit);
  simplify(circuit);
  return circuit;
}

}  // namespace lcdbench::vhdl
