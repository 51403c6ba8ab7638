// Reading and printing times and frequencies.
#include "base/units.hpp"

#include <gmock/gmock.h>

#include "mistake.hpp"

namespace lcdbench::test {
namespace {

using ::testing::HasSubstr;

TEST(Units, TimesAreReadAsPeopleTypeThem) {
  for (const char* text : {"1.64ms", "1640 us", " 1640µs ", "1640 μs", "1.64 MS", "1_640_000ns",
                           "1.64e-3s", "+1640usec", ".00164 s"}) {
    EXPECT_EQ(parse_time(text).ps, 1'640'000'000) << text;
  }
  EXPECT_EQ(parse_time("-2.5e3 ns").ps, -2'500'000);
  EXPECT_EQ(parse_time("1000 fs").ps, 1);
}

TEST(Units, FrequenciesAreReadAsPeopleTypeThem) {
  for (const char* text : {"50MHz", "50 mhz", "50M", "50000 kHz", "5e7Hz", "0.05GHz"}) {
    EXPECT_EQ(parse_frequency(text).millihertz, 50'000'000'000) << text;
  }
  EXPECT_EQ(parse_frequency("33.333 MHz").millihertz, 33'333'000'000);
}

TEST(Units, MistakesNameTheirCause) {
  const std::vector<std::pair<std::string, std::string>> times = {
      {"40", "has no unit"},      {"", "is not a time"},       {"ms", "is not a time"},
      {"1,5 ms", "unknown unit"}, {"1.2.3ms", "unknown unit"}, {"5 kHz", "unknown unit"},
      {"0.5 ps", "finer than"},   {"1e99 s", "too long"},      {"1e s", "is not a time"}};
  for (const auto& entry : times) {
    EXPECT_THAT(mistake_of([&] { parse_time(entry.first); }), HasSubstr(entry.second))
        << entry.first;
  }
  EXPECT_THAT(mistake_of([] { parse_frequency("50"); }), HasSubstr("has no unit"));
  EXPECT_THAT(mistake_of([] { parse_frequency("50 ns"); }), HasSubstr("unknown unit"));
  EXPECT_THAT(mistake_of([] { parse_frequency("0 Hz"); }), HasSubstr("not between"));
  EXPECT_THAT(mistake_of([] { parse_frequency("-1 MHz"); }), HasSubstr("not between"));
}

TEST(Units, PrintExactly) {
  EXPECT_EQ(to_string(Time{}), "0 ns");
  EXPECT_EQ(to_string(449'999_ps), "449.999 ns");
  EXPECT_EQ(to_string(-90_ns), "-90 ns");
  EXPECT_EQ(to_string(1640_us), "1.64 ms");
  EXPECT_EQ(to_string(100'000_ms), "100 s");
  EXPECT_EQ(to_string(33'333_kHz), "33.333 MHz");
  EXPECT_EQ(format_instant(21'000'420_ns), "21.000420 ms");
}

TEST(Units, CyclesRoundUpAndDoNotDrift) {
  EXPECT_EQ(cycles_for(450_ns, 50_MHz), 23);
  EXPECT_EQ(cycles_for(460_ns, 50_MHz), 23);
  EXPECT_EQ(cycles_to_time(1, 27_MHz).ps, 37'038);
  EXPECT_EQ(cycles_to_time(27'000'000'000, 27_MHz).ps, (1'000'000_ms).ps);
}

}  // namespace
}  // namespace lcdbench::test
