// What Verilator's elaboration tells about a design: its ports and nets, and how it uses its
// inputs.
#pragma once

#include <filesystem>
#include <map>
#include <memory>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "pins/wiring.hpp"

namespace lcdbench {

class XmlNetlist;

/// By module: the names of its own variables that are plain bits, not memories. Those of
/// inner scopes, such as generate blocks, have a dot in front.
using VectorNames = std::map<std::string, std::set<std::string>>;

/// One bit of a port: its index among the signals, and the bit, from the least significant.
using PortBit = std::pair<std::size_t, int>;

/// Votes for the level at which an input acts.
struct Votes {
  int low = 0;
  int high = 0;

  bool any() const { return low + high > 0; }
  void add(bool level) { ++(level ? high : low); }
};

/// What the design does with an input bit, wherever in the hierarchy.
struct InputUse {
  bool clock = false;             ///< It clocks a block, perhaps through a gate.
  Votes asynchronous;             ///< It sets or clears registers at once.
  Votes synchronous;              ///< It makes a clocked block load nothing but constants.
  bool on_derived_clock = false;  ///< A block tests it on a clock that the design makes.
  bool feeds_reset = false;       ///< It reaches a net that is named like a reset.
};

struct Outline {
  std::shared_ptr<const XmlNetlist> netlist;  ///< What the rest was read from.
  /// The top's ports, then every other net of the hierarchy.
  std::vector<Signal> signals;
  std::size_t port_count = 0;
  std::map<PortBit, InputUse> uses;
  std::set<std::size_t> tristate_nets;  ///< Those that reach an `inout` port somewhere.
  std::set<std::size_t> undriven;  ///< Outputs that nothing in the hierarchy so much as mentions.
  std::set<std::size_t>
      outer_nets;  ///< The top's own, and the ports of the modules directly in it.
  std::set<std::size_t>
      host_nets;  ///< Those that the top's own blocks set, as input to such a module.
  VectorNames vectors;
  VectorNames memories;           ///< Likewise, the arrays of plain bits that have one dimension.
  std::set<std::string> modules;  ///< The top, and the modules and interfaces that it uses.

  std::vector<Signal> ports() const {
    return {signals.begin(), signals.begin() + static_cast<std::ptrdiff_t>(port_count)};
  }
};

/// Reads the file that `verilator --xml-only` wrote.
Outline read_outline(const std::filesystem::path& xml);

}  // namespace lcdbench
