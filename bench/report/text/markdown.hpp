// summary.md: the result for a CI job's page.
#pragma once

#include <string>

#include "report/outcome.hpp"

namespace lcdbench {

std::string markdown_report(const Outcome& outcome);
/// The page of a run that could not start.
std::string markdown_error(const std::string& message);

}  // namespace lcdbench
