// Finds the constant values in VHDL text that have some content and end in blank padding.
#pragma once

#include "vhdl/source/tokens.hpp"

namespace lcdbench::vhdl {

/// The last literal, or constant's name, of an aggregate, a concatenation or a long literal.
struct Padding {
  std::size_t file = 0;
  std::size_t token = 0;
  std::string first_bit_set;   ///< What to write in its place, to set its lowest bit.
  std::string second_bit_set;  ///< Empty if it has only one.
};

std::vector<Padding> find_paddings(const std::vector<Tokens>& files);

}  // namespace lcdbench::vhdl
