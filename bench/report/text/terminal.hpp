// The report that a person reads at the end of a run.
#pragma once

#include <string>
#include <vector>

#include "report/outcome.hpp"

namespace lcdbench {

struct TerminalStyle {
  bool colour = false;
  bool quiet = false;
  int columns = 120;  ///< The table stands beside the screen if both fit.
};

/// What suits standard output: colour only on a terminal, and not with NO_COLOR.
TerminalStyle style_of_standard_output();

/// `next` is the command that the last line offers, as its arguments; it may be empty.
std::string terminal_report(const Outcome& outcome, const TerminalStyle& style,
                            const std::vector<std::string>& next);

}  // namespace lcdbench
