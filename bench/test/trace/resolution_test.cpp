// A capture's sample period: how it is found, and what it leaves unresolved.
#include <cmath>

#include "trace/board.hpp"
#include "trace/fixture.hpp"
#include "trace/grid.hpp"

namespace lcdbench::test {
namespace {

/// The period that is found when `write` gives the time stamp of a sample's true time.
Time period_found(double period, double (*write)(double), int most_samples = 400) {
  trace::GridFinder finder;
  std::int64_t sample = 0;
  for (int i = 1; i < 300; ++i) {
    const double before = write(static_cast<double>(sample) * period);
    sample += most_samples == 1 ? 1 : 3 + i * i % most_samples;
    finder.note({std::llround(write(static_cast<double>(sample) * period)) - std::llround(before)});
  }
  return finder.find().value_or(trace::Grid{}).period.period();
}

double exactly(double ps) { return ps; }
double in_nanoseconds(double ps) { return std::round(ps / 1000) * 1000; }
double as_float(double ps) { return static_cast<float>(ps / 1e12) * 1e12; }

TEST(Grid, FindsWholePeriods) {
  for (const Time period : {1_ns, 2_ns, 10_ns, 20_ns, 1_us, 5_us}) {
    EXPECT_EQ(period_found(static_cast<double>(period.ps), exactly), period);
  }
}

TEST(Grid, SeesThroughRoundingAndNoise) {
  EXPECT_EQ(period_found(1e6 / 24, in_nanoseconds), 41'667_ps);
  EXPECT_EQ(period_found(1e6 / 24, in_nanoseconds, 1), 41'667_ps);
  EXPECT_EQ(period_found(1e6 / 24, exactly), 41'667_ps);
  EXPECT_EQ(period_found(1e6 / 16, in_nanoseconds), 62'500_ps);
  EXPECT_EQ(period_found(1e6, as_float), 1_us);
  EXPECT_EQ(period_found(20'000, as_float, 1), 20_ns);
}

using Resolution = CheckTest;

TEST_F(Resolution, AnIntervalFailsPassesOrIsUnresolved) {
  // tPW is 450 ns, and samples are 20 ns apart.
  for (const auto& [pulse, status] :
       {std::pair(420_ns, 1), {440_ns, 3}, {460_ns, 3}, {480_ns, 0}}) {
    Board board;
    board.pulse = pulse;
    const Result result = check(board.initialise().wait(20_ns).print("x").csv());
    EXPECT_EQ(result.status, status) << result.printed();
    EXPECT_THAT(choice(result, "resolution"), HasSubstr("20 ns, from the grid"));
    if (status == 3) {
      EXPECT_THAT(result.out, HasSubstr("sample at 100 MHz or faster"));
    }
  }
}

TEST_F(Resolution, TheOptionComesBeforeTheFile) {
  const Result result = check(sample("pulseview.csv"), {"--resolution", "4us"});
  EXPECT_EQ(result.status, 3);
  EXPECT_EQ(choice(result, "resolution"), "4 µs, from --resolution");
}

TEST_F(Resolution, TheWavesOfACaptureKeepIt) {
  const std::string first = essence(check(sample("saleae.csv"), {"--resolution", "4us"}));
  EXPECT_EQ(essence(check_file("lcdbench-out/waves.fst")), first);
}

}  // namespace
}  // namespace lcdbench::test
