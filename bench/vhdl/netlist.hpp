// The netlist that `ghdl --synth --out=dump` prints.
#pragma once

#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace lcdbench::vhdl {

struct Net {
  std::uint32_t id = 0;  ///< 0 where nothing is connected.
  int width = 0;
};

/// A gate, such as `$and`, or an instance of a module.
struct Gate {
  std::string name;  ///< Parts joined by dots: `\name` from the source, or `%12` made by GHDL.
  std::string type;
  std::string place;  ///< file:line:column, where known.
  std::vector<std::uint32_t> parameters;
  std::vector<Net> inputs;
  std::vector<Net> outputs;
};

struct Module {
  std::string name;
  std::vector<std::string> inputs;
  std::vector<std::string> outputs;  ///< With the inout ports.
  /// The first stands for the ports, seen from inside. An unbound component has none.
  std::vector<Gate> gates;
};

struct Netlist {
  std::vector<Module> modules;  ///< The top is the first.
  /// Where each run of bits that nothing assigns begins, by the simple name of its signal.
  std::map<std::string, std::set<int>> unassigned;
};

/// `log` holds GHDL's warnings. Throws an Error for text that is not understood.
Netlist parse_netlist(std::string_view dump, std::string_view log);

/// Widens the index of each slice with variable bounds, which GHDL computes in too few bits.
void widen_slice_indices(Netlist& netlist);

/// The signals, variables and inout ports that GHDL drives with X in place of their latch.
std::set<std::string> dropped_latches(const Netlist& netlist);

/// Throws an Error if logic comes from a standard package that GHDL synthesises from its source,
/// where none of the repairs reach.
void refuse_unrepaired_packages(const Netlist& netlist);

/// The last part of a gate's name in lower case, or nothing if GHDL made it up.
std::string simple_name(const std::string& name);

/// A signal's name, or that of the port that a port's gate feeds. Empty for other gates.
std::string signal_name(const Module& module, const Gate& gate);

/// Throws the Error for a netlist that is not as GHDL 2.0 writes it.
[[noreturn]] void unexpected_netlist(std::string_view what);

}  // namespace lcdbench::vhdl
