// Child processes: forks, workers and other programs.
#include "os/child.hpp"

#include <gtest/gtest.h>
#include <unistd.h>

#include <csignal>

#include "base/error.hpp"
#include "os/files.hpp"
#include "os/process.hpp"
#include "os/worker.hpp"

namespace lcdbench {
namespace {

TEST(Fork, IsReadWhileItRuns) {
  Fork child([](int pipe) { return write_all(pipe, "a") ? pause() : 1; });
  char byte = 0;
  ASSERT_EQ(child.read(&byte, 1), 1U);
  EXPECT_EQ(byte, 'a');
  EXPECT_FALSE(child.readable_within(std::chrono::milliseconds(1)));
  child.send(SIGKILL);
  EXPECT_EQ(child.read(&byte, 1), 0U);
  EXPECT_EQ(child.wait().signal, SIGKILL);
}

TEST(Fork, EndsWithTheStatusOfItsJob) {
  const Ending ending = Fork([](int) { return 7; }).wait();
  EXPECT_EQ(ending.status, 7);
  EXPECT_EQ(ending.signal, 0);
}

TEST(Worker, PassesOnALongTextOrAnError) {
  constexpr std::size_t kMoreThanAPipeHolds = 1 << 20;
  const auto answer = [] { return std::string(kMoreThanAPipeHolds, 'a'); };
  EXPECT_EQ(Worker(answer).wait().text.size(), kMoreThanAPipeHolds);
  EXPECT_THROW(Worker([]() -> std::string { fail("no"); }).wait(), Error);
}

TEST(Worker, IsKilledAtItsTimeout) {
  Worker worker([] { return std::to_string(pause()); }, std::chrono::milliseconds(10));
  EXPECT_TRUE(worker.wait().timed_out);
}

TEST(Program, TellsWhatItTook) {
  constexpr std::uint64_t kBuffer = 64 << 20;
  const Completion run = run_program(
      {{"dd", "if=/dev/zero", "of=/dev/null", "count=1", "bs=" + std::to_string(kBuffer)}});
  EXPECT_EQ(run.status, 0) << run.err;
  EXPECT_GE(run.usage.peak_bytes, kBuffer);
  EXPECT_GT(run.usage.processor.count(), 0);
}

}  // namespace
}  // namespace lcdbench
