// GHDL 2.0 drops the leftmost 32 bits of a constant whose width is a multiple of 32, if the others
// are all 0, all Z or all X. A short text in a table padded with zeros is such a constant.
#pragma once

#include <functional>
#include <optional>

#include "vhdl/netlist.hpp"
#include "vhdl/source/prepare.hpp"

namespace lcdbench::vhdl {

/// Gives nothing if GHDL refuses the sources.
using Synthesiser = std::function<std::optional<Netlist>(const Prepared&)>;

/// Mends the netlist that was made from `prepared`, or throws an Error that names the constant.
/// Returns a note for each value that could not be checked.
std::vector<std::string> restore_lost_constants(Netlist& netlist, const Prepared& prepared,
                                                const Synthesiser& synthesise);

}  // namespace lcdbench::vhdl
