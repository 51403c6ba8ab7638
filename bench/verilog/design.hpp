// A design, gathered into one preprocessed text and elaborated.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <vector>

#include "verilog/outline/outline.hpp"
#include "verilog/sources.hpp"
#include "verilog/verilator.hpp"

namespace lcdbench {

struct Design {
  std::string top;
  std::string text;  ///< Every module, with `line directives that point to the user's files.
  Outline outline;
  std::map<std::string, std::string> parameters;      ///< For the top, as Verilog literals.
  std::map<std::string, std::string> input_defaults;  ///< VHDL's, as bits, leftmost first.
  std::string time_unit;                              ///< For modules that name none; may be empty.
  bool timed = false;     ///< It has processes that wait, as a testbench has.
  bool finishes = false;  ///< It is timed, and calls `$finish` or `$stop` somewhere.
  bool has_z = false;     ///< Something in it may float.
  std::string log;        ///< Lint warnings.
  std::vector<std::string> notes;
};

/// Reads the sources. Where several modules could be the top, it is the one that `has_display`.
/// Throws an Error with the user's file and line.
Design load_design(const Sources& sources, Verilator& verilator,
                   const std::function<bool(const Outline&)>& has_display);

}  // namespace lcdbench
