// What a run of vectors leaves in the output folder.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "report/publish.hpp"
#include "report/text/junit.hpp"
#include "vectors/judge.hpp"

namespace lcdbench::vectors {

/// Removes the reports of an earlier run's vectors.
void clear_play_reports(const OutputOptions& options);

/// Plays a vector again, at the pins, for the waves and reports of a run. Returns their folder.
std::filesystem::path publish_play(const Play& play, const Result& result,
                                   const OutputOptions& options);

/// Adds a play's case to the suite of its file. `details` is for a play that failed.
void add_junit_case(std::vector<JunitSuite>& suites, const Play& play, const Result& result,
                    const std::string& details);

}  // namespace lcdbench::vectors
