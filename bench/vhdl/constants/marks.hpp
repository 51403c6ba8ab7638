// A mark is an edit of the sources that sets one of the lowest bits of a constant value, so that
// GHDL keeps its highest. There are two ways to make each, which set different bits.
#pragma once

#include <array>
#include <string>
#include <vector>

#include "vhdl/source/source_file.hpp"

namespace lcdbench::vhdl {

struct Mark {
  struct Edit {
    std::size_t token = 0;
    std::string text;
    bool replaces = false;  ///< Otherwise the text follows the token.
  };

  std::size_t file = 0;
  std::size_t token = 0;  ///< Of the value, for messages.
  /// With no second way, a mark can show that a value is lost, but not what it was.
  std::array<std::vector<Edit>, 2> ways;
  bool guessed = false;  ///< The value may be of another type, which the mark does not fit.
};

/// Marks that change the last literal, or constant's name, of an aggregate, a concatenation or a
/// long literal that has some content and ends in blank padding.
std::vector<Mark> mark_paddings(const Files& files);

/// Marks that pass a value through a function: what functions return, the values of declarations,
/// and what is assigned without reading a signal.
std::vector<Mark> mark_values(const Files& files);

/// Marks that pass a constant operand or argument through marking_package(). Its type is guessed.
std::vector<Mark> mark_operands(const Files& files);

}  // namespace lcdbench::vhdl
