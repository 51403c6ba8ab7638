// Edits that keep GHDL 2.0's synthesis from changing what a design does.
#pragma once

#include "vhdl/source/source_file.hpp"

namespace lcdbench::vhdl {

/// What earlier runs of GHDL showed to need repair.
struct Faults {
  std::set<std::string> operations;  ///< That it called unhandled, and that have a stand-in.
  std::set<std::string> unread;      ///< Signals and variables that it must see read first.

  /// Adds what GHDL's errors show. False if nothing is new.
  bool add(std::string_view log);
};

/// Stands where a `wait` has no clock edge, so that GHDL stops there if the design needs the unit.
inline constexpr std::string_view kNoEdgeMarker = "a_wait_without_a_clock_edge";

void connect_component_inouts(File& file);
void guard_assignments(File& file, const Files& all);
void guard_functions(File& file, const Files& all);
void refuse_split_clocked_blocks(const File& file);

/// Makes every repair, those too.
void repair(File& file, const Files& all, const Faults& faults);

}  // namespace lcdbench::vhdl
