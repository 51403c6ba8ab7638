// Writes the VHDL functions through which a mark passes a value.
#pragma once

#include <string>

#include "vhdl/constants/types.hpp"

namespace lcdbench::vhdl {

/// The declarations, on one line, of a function `name` that sets bit 0 or 1 of a value of `type`.
/// Empty for a type whose values GHDL does not lose, or that is not known.
std::string marking_function(const Types& types, const std::string& name, const std::string& type,
                             const TypeShape& shape, int bit);

/// A package for values whose type is not known. `kOperandMark(value, bit)` marks the standard
/// vectors and strings, and passes the standard scalars on as they are.
std::string marking_package();
inline constexpr std::string_view kOperandMark = "work.lcdbench_marks.mark";

}  // namespace lcdbench::vhdl
