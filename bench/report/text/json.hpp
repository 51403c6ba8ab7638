// report.json: the result for programs.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "report/outcome.hpp"

namespace lcdbench {

/// `files` are the names of all that the run wrote into its folder.
std::string json_report(const Outcome& outcome, const std::vector<std::string>& files);

/// The `files` of an earlier report.json; none if it is missing or is not one.
std::vector<std::string> files_listed_in(const std::filesystem::path& report);

}  // namespace lcdbench
