// Shows how far a long piece of work has come.
#pragma once

#include <chrono>
#include <functional>
#include <string>

namespace lcdbench {

/// Is told which fraction of the work is done.
using ProgressSink = std::function<void(double)>;

/// A progress bar on standard error, drawn only on a terminal and only once the work takes a while.
class Progress {
 public:
  explicit Progress(std::string label, bool wanted = true);
  /// Wipes the bar.
  ~Progress();
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;

  /// `fraction` runs from 0 to 1. Cheap enough to call a few thousand times a second.
  void update(double fraction);

 private:
  std::string label_;
  bool enabled_;
  bool drawn_ = false;
  std::chrono::steady_clock::time_point due_;
};

}  // namespace lcdbench
