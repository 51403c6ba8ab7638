#include "os/child.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <utility>

#include "base/error.hpp"

namespace lcdbench {
namespace {

std::chrono::microseconds duration_of(timeval time) {
  return std::chrono::seconds(time.tv_sec) + std::chrono::microseconds(time.tv_usec);
}

// What is on the stack belongs to the parent, so no destructor may run.
[[noreturn]] void run_as_child(const Fork::Job& job, int pipe) noexcept {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  _exit(job(pipe));
}

}  // namespace

Ending wait_for_child(pid_t child) {
  int status = 0;
  rusage usage = {};
  while (wait4(child, &status, 0, &usage) < 0 && errno == EINTR) {
  }
  const int signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
  return {signal == 0 ? WEXITSTATUS(status) : 128 + signal,
          signal,
          {duration_of(usage.ru_utime) + duration_of(usage.ru_stime),
           static_cast<std::uint64_t>(usage.ru_maxrss) * 1024}};
}

Fork::Fork(const Job& job, Reach reach) : reach_(reach) {
  std::array<int, 2> ends{};
  std::fflush(nullptr);
  if (pipe2(ends.data(), O_CLOEXEC) == 0) process_ = fork();
  if (process_ < 0) fail("cannot start a process: {}", std::strerror(errno));
  // In both processes, so that neither can be too late.
  if (reach == with_children) setpgid(process_, process_);
  close(ends[process_ == 0 ? 0 : 1]);
  if (process_ == 0) run_as_child(job, ends[1]);
  pipe_ = ends[0];
}

Fork::~Fork() {
  close(pipe_);
  if (process_ < 0) return;
  send(SIGKILL);
  wait();
}

bool Fork::readable_within(std::chrono::milliseconds time) const {
  pollfd ready = {pipe_, POLLIN, 0};
  return poll(&ready, 1, static_cast<int>(time.count())) > 0;
}

std::size_t Fork::read(char* buffer, std::size_t size) const {
  ssize_t count = 0;
  while ((count = ::read(pipe_, buffer, size)) < 0) {
    if (errno != EINTR) fail("cannot read from a child process: {}", std::strerror(errno));
  }
  return count;
}

void Fork::send(int signal) const {
  if (process_ > 0) kill(reach_ == with_children ? -process_ : process_, signal);
}

Ending Fork::wait() { return wait_for_child(std::exchange(process_, -1)); }

}  // namespace lcdbench
