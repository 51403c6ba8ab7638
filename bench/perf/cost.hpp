// What a command costs to run.
#pragma once

#include <string>
#include <vector>

namespace lcdbench {

/// The least time and the most memory of the runs that were measured.
struct Cost {
  double elapsed = 1e9;    ///< In seconds, by the clock on the wall.
  double processor = 1e9;  ///< In seconds, user and system.
  double peak_mib = 0;

  /// Runs a command, whose output is dropped. Throws an Error unless it succeeds.
  void measure(const std::vector<std::string>& command);
};

}  // namespace lcdbench
