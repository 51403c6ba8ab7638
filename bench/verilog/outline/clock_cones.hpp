// Finds the clocks whose edges move a signal, through gates, registers and dividers.
#pragma once

#include <set>
#include <vector>

#include "verilog/outline/outline.hpp"

namespace lcdbench {

/// For each of `signals`, the nets that may be its clocks: inputs of the top, and nets that the
/// design toggles after delays. All are indices into the outline's signals.
std::vector<std::set<std::size_t>> clocks_behind(const Outline& outline,
                                                 const std::vector<std::size_t>& signals);

}  // namespace lcdbench
