// Which reports a run writes, and where.
#pragma once

#include <filesystem>
#include <vector>

#include "cli/command.hpp"

namespace lcdbench {

struct OutputOptions {
  std::filesystem::path folder = "lcdbench-out";
  bool quiet = false;   ///< Print the findings and the verdict alone.
  bool silent = false;  ///< Print nothing: the caller sums up several runs.
  bool waves = true;
  bool vcd = false;
  bool open_gtkwave = false;
  bool text_listing = false;
  bool csv_listing = false;
  bool animation = false;
  bool frames = false;
  /// Files that the run reads. Like those named on the command line, they are never removed or
  /// replaced, though they may lie in `folder` under the name of a report.
  std::vector<std::filesystem::path> inputs;
};

/// The options that set `options`, which must outlive them.
std::vector<Option> output_options(OutputOptions& options);

}  // namespace lcdbench
