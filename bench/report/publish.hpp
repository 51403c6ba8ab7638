// Writes a run's reports, to the output folder and the terminal.
#pragma once

#include <string>

#include "report/outcome.hpp"
#include "report/output_options.hpp"

namespace lcdbench {

/// Makes the folder, removes what an earlier run wrote there, and proves that it can be written.
/// Throws an Error.
void prepare_output(const OutputOptions& options);

/// Writes every report and returns the exit status. Throws an Error if a file cannot be written.
int publish(const Outcome& outcome, const OutputOptions& options);

/// For a run that ended in status 2: leaves no earlier result, and a junit.xml with an error case.
/// Does what it can, and does not throw.
void publish_error(const std::string& message, const OutputOptions& options);

}  // namespace lcdbench
