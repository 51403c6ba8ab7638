// A finding as a data sheet would draw it.
#pragma once

#include <string>

#include "report/outcome.hpp"

namespace lcdbench {

/// An SVG element with the run's own edges and the required window, styled by report.css.
std::string timing_diagram(const Outcome& outcome, const Finding& finding);

}  // namespace lcdbench
