// The examples conform with no warning, and show what their sources say.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "rig.hpp"

namespace lcdbench::test {
namespace {

Result run_example(const Desk& desk, const std::string& name, const Arguments& options) {
  const fs::path rtl = source_dir() / "rtl";
  return desk.run(Arguments{"sim", rtl / "examples" / (name + ".sv"), "-y", rtl, "--clock",
                            "clk_i=50MHz", "--strict"} +
                  options);
}

TEST(ExampleTools, HelloGreetsOnEveryCharacterModuleWithin60Ms) {
  const Desk desk;
  for (const char* module : {"jhd162a", "jhd659", "lcd659", "jhd629"}) {
    const Result result =
        run_example(desk, "hello_lcd", {"--module", module, "--fosc", "slow", "--time", "60ms"});
    ASSERT_EQ(result.status, 0) << result.printed();
    EXPECT_EQ(result.text().at(0), "Hello, world!");
    EXPECT_EQ(result.text().at(1), "from lcdbench");
  }
}

TEST(ExampleTools, RingsCrossBothHalves) {
  const Desk desk;
  const Result result = run_example(desk, "rings_ks0108", {"--module", "ks0108", "--time", "20ms"});
  ASSERT_EQ(result.status, 0) << result.printed();
  std::vector<std::string> expected;
  for (int y = 0; y < 64; ++y) {
    expected.emplace_back();
    for (int x = 0; x < 128; ++x) {
      const int from_edge = std::min({x, y, 127 - x, 63 - y});
      const int ring = ((x - 56) * (x - 56) + (y - 28) * (y - 28)) / 256;
      expected.back() += from_edge == 0 || (from_edge >= 3 && ring % 2 == 0) ? '#' : '.';
    }
  }
  EXPECT_EQ(dots_of(result), expected);
}

TEST(ExampleTools, TheDiagramHasTextOverGraphics) {
  const Desk desk;
  const Result result =
      run_example(desk, "diagram_t6963c", {"--module", "jhd728", "--time", "30ms"});
  ASSERT_EQ(result.status, 0) << result.printed();
  EXPECT_EQ(result.text().at(1), "      T6963C write cycle");
  EXPECT_EQ(result.text().at(14), " One dot is one nanosecond.");
  const std::vector<std::string> dots = dots_of(result);
  EXPECT_EQ(dots.at(8).substr(48, 8), "###.....") << "the top of the T, light on the dark bar";
  EXPECT_EQ(dots.at(75).substr(91, 83), "." + std::string(81, '#') + ".") << "/WR low for 80 dots";
}

}  // namespace
}  // namespace lcdbench::test
