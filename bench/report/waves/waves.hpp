// waves.fst: all the lanes, merged in order of time.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "report/outcome.hpp"

namespace lcdbench {

/// What a wave file holds. Signals are named as GTKWave names them.
struct WaveContents {
  Time origin;  ///< The time that the file's 0 stands for.
  Time start;   ///< Of the first values.
  std::vector<std::string> pins, decoded, broken, design;
};

/// Throws an Error if the file cannot be written.
WaveContents write_waves(const Outcome& outcome, const std::filesystem::path& file);

}  // namespace lcdbench
