// Writes the VHDL function through which a mark passes a value.
#pragma once

#include <string>

#include "vhdl/constants/types.hpp"

namespace lcdbench::vhdl {

/// The declarations, on one line, of a function `name` that sets bit 0 or 1 of a value of `type`.
/// Empty for a type whose values GHDL does not lose, or that is not known.
std::string marking_function(const Types& types, const std::string& name, const std::string& type,
                             const TypeShape& shape, int bit);

}  // namespace lcdbench::vhdl
