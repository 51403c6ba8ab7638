#include "os/worker.hpp"

#include <array>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <deque>

#include "base/error.hpp"
#include "os/files.hpp"

namespace lcdbench {
namespace {

constexpr char kReturned = 'R';
constexpr char kThrew = 'E';

volatile std::sig_atomic_t interrupt_count = 0;

int answer_job(const std::function<std::string()>& job, int pipe) {
  std::string answer;
  try {
    answer = kReturned + job();
  } catch (const std::exception& error) {
    answer = kThrew + std::string(error.what());
  }
  std::fflush(nullptr);
  return write_all(pipe, answer) ? 0 : 1;
}

}  // namespace

void catch_interrupts() {
  for (const int number : {SIGINT, SIGTERM}) {
    std::signal(number, [](int) { interrupt_count = interrupt_count + 1; });
  }
}

bool interrupted() { return interrupt_count > 0; }

Worker::Worker(const std::function<std::string()>& job,
               std::optional<std::chrono::microseconds> timeout)
    : fork_([&](int pipe) { return answer_job(job, pipe); },
            timeout ? Fork::with_children : Fork::alone) {
  if (timeout) deadline_ = std::chrono::steady_clock::now() + *timeout;
}

bool Worker::read_answer(std::string& answer) const {
  using Clock = std::chrono::steady_clock;
  std::optional<Clock::time_point> first_interrupt;
  for (int seen = 0; !deadline_ || Clock::now() < *deadline_;) {
    if (seen != interrupt_count) {
      seen = interrupt_count;
      // One Ctrl-C can arrive twice, so only a later one means "stop at once".
      if (!first_interrupt) first_interrupt = Clock::now();
      fork_.send(Clock::now() - *first_interrupt > std::chrono::seconds(2) ? SIGKILL : SIGINT);
    }
    if (!fork_.readable_within(std::chrono::milliseconds(20))) continue;
    std::array<char, 4096> block{};
    const std::size_t count = fork_.read(block.data(), block.size());
    if (count == 0) return true;
    answer.append(block.data(), count);
  }
  return false;
}

Worker::Result Worker::wait() {
  std::string answer;
  const bool in_time = read_answer(answer);
  if (!in_time) fork_.send(SIGKILL);
  if (const int signal = fork_.wait().signal) return {"", signal, !in_time};
  if (answer.empty()) return {"", SIGABRT};  // Something in the job called exit().
  if (answer[0] == kThrew) throw Error(answer.substr(1));
  return {answer.substr(1)};
}

std::string text_of(const Worker::Result& result) {
  if (result.signal == 0) return result.text;
  if (result.timed_out) fail("the run took longer than --timeout allows");
  if (interrupted()) fail("the run was interrupted before it had a result");
  if (result.signal == SIGVTALRM) {
    fail("the design loops for ever in one instant. Look for a loop with no delay or clock edge");
  }
  fail("the run crashed ({})", strsignal(result.signal));
}

std::vector<std::string> run_in_workers(std::size_t count, std::size_t at_once,
                                        const std::function<std::string(std::size_t)>& job) {
  std::vector<std::string> texts;
  std::deque<Worker> running;
  while (texts.size() < count) {
    const std::size_t next = texts.size() + running.size();
    if (next < count && (running.empty() || running.size() < at_once)) {
      running.emplace_back([&] { return job(next); });
    } else {
      texts.push_back(text_of(running.front().wait()));
      running.pop_front();
    }
  }
  return texts;
}

}  // namespace lcdbench
