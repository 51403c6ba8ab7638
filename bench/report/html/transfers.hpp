// The table of transfers in report.html.
#pragma once

#include <string>

#include "report/outcome.hpp"

namespace lcdbench {

/// Its rows: the first, the last, and those around each finding.
std::string html_transfers(const Outcome& outcome);

}  // namespace lcdbench
