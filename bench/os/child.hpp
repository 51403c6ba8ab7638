// Child processes: how one ended, and the fork that writes to its parent through a pipe.
#pragma once

#include <sys/types.h>

#include <chrono>
#include <cstdint>
#include <functional>

namespace lcdbench {

/// What a process took, with the children that it waited for.
struct Usage {
  std::chrono::microseconds processor{};  ///< User and system.
  std::uint64_t peak_bytes = 0;
};

struct Ending {
  int status = 0;  ///< The exit status, or 128 plus the signal.
  int signal = 0;  ///< What killed it, if anything did.
  Usage usage;
};

/// Waits until a child of this process has ended.
Ending wait_for_child(pid_t child);

/// A copy of this process that runs one function, and dies with its parent.
class Fork {
 public:
  /// Writes to the descriptor that it is given, and returns the exit status. If it throws, the copy
  /// aborts.
  using Job = std::function<int(int pipe)>;
  /// Whom a signal reaches: the copy alone, or the programs that it starts as well.
  enum Reach : std::uint8_t { alone, with_children };

  /// No other thread may be running. Throws an Error if no process can be started.
  explicit Fork(const Job& job, Reach reach = alone);
  /// Kills the copy if it was not waited for.
  ~Fork();
  Fork(const Fork&) = delete;
  Fork& operator=(const Fork&) = delete;

  /// Whether read() would return at once. Gives up early if a signal is caught.
  bool readable_within(std::chrono::milliseconds time) const;
  /// Waits for at least one byte of what the job writes; none at the end.
  std::size_t read(char* buffer, std::size_t size) const;
  void send(int signal) const;
  /// Call it once.
  Ending wait();

 private:
  Reach reach_;
  pid_t process_ = -1;
  int pipe_ = -1;
};

}  // namespace lcdbench
