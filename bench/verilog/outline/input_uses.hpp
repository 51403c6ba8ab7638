// Finds out which inputs are clocks and resets from what the design does with them.
#pragma once

#include <map>
#include <vector>

#include "verilog/outline/outline.hpp"

namespace lcdbench {

/// Follows the top's inputs through the hierarchy.
std::map<PortBit, InputUse> trace_inputs(const XmlNetlist& netlist,
                                         const std::vector<Signal>& ports);

}  // namespace lcdbench
