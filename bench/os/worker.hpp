// Work done in a forked copy of this process, so that it may crash, hang or run in parallel.
#pragma once

#include <chrono>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "os/child.hpp"

namespace lcdbench {

/// From now on, Ctrl-C and SIGTERM only set the flag that interrupted() returns.
void catch_interrupts();
bool interrupted();

/// A job that returns a text. It is killed if it is not waited for.
class Worker {
 public:
  struct Result {
    std::string text;  ///< What the job returned.
    int signal = 0;    ///< What ended it before it returned, if anything did.
    bool timed_out = false;
  };

  /// Starts the job. No other thread may be running. With a `timeout`, the job and the programs
  /// that it started are killed when that is over.
  explicit Worker(const std::function<std::string()>& job,
                  std::optional<std::chrono::microseconds> timeout = {});

  /// Passes interrupts on meanwhile. Throws an Error if the job threw.
  Result wait();

 private:
  bool read_answer(std::string& answer) const;

  Fork fork_;
  std::optional<std::chrono::steady_clock::time_point> deadline_;
};

/// The text that a worker's job returned. Throws an Error that explains a crash.
std::string text_of(const Worker::Result& result);

/// The texts of `job(0)` to `job(count - 1)`, each run in a worker, `at_once` at a time.
std::vector<std::string> run_in_workers(std::size_t count, std::size_t at_once,
                                        const std::function<std::string(std::size_t)>& job);

}  // namespace lcdbench
