// Real captures of HD44780 modules, from sigrok-dumps. They lie outside the project.
#include "trace/fixture.hpp"

namespace lcdbench::test {
namespace {

class RealCapture : public CheckTest {
 protected:
  void SetUp() override {
    if (!fs::exists(shared_dir() / "captures")) GTEST_SKIP() << "../shared/captures is absent";
  }
  Result capture(const std::string& name, const Arguments& more = {}) const {
    return check_file(shared_dir() / "captures" / ("hd44780-" + name + ".sr"), more);
  }
};

TEST_F(RealCapture, ResetInitHello) {
  const Result result = capture("reset-init-hello");
  EXPECT_EQ(result.report()["strobes"].integer(), 68);
  EXPECT_EQ(result.report()["resolution_ps"].integer(), 20'000);
  EXPECT_EQ(result.errors(), RuleNames{"addr-stable"});
  EXPECT_EQ(result.warnings(), RuleNames{"undefined"});
  // The last three bytes, from 279 ms on, go back to the second line's start and write "00".
  EXPECT_EQ(result.text(), (Rows{"Hello LCD", "00unter 0x0"}));
  EXPECT_EQ(capture("reset-init-hello", {"--screen-at", "279ms"}).text(),
            (Rows{"Hello LCD", "counter 0x0"}));
}

TEST_F(RealCapture, BlinkPassesOnceTheStrayStrobeIsCutOut) {
  const Result whole = capture("blink");
  EXPECT_EQ(whole.report()["strobes"].integer(), 63);
  EXPECT_EQ(whole.text(), (Rows{"hello, world!", ""}));
  EXPECT_THAT(whole.out, HasSubstr("add --from 2.463764s"));
  const Result cut = capture("blink", {"--from", "2.463764s", "--strict"});
  EXPECT_EQ(cut.status, 0) << cut.printed();
  EXPECT_EQ(cut.tally("init-wait", "checks"), 2);
}

TEST_F(RealCapture, CustomCharacter) {
  const Result result = capture("customcharacter");
  EXPECT_EQ(result.report()["strobes"].integer(), 221);
  EXPECT_EQ(result.text(), (Rows{"I ₀ Arduino! ₁", "    ₃"}));
}

TEST_F(RealCapture, PowerIsTooCoarseForThePulse) {
  const Result whole = capture("power");
  EXPECT_EQ(whole.report()["strobes"].integer(), 65);
  EXPECT_EQ(whole.text(), (Rows{"", ""}));
  const Result cut = capture("power", {"--from", "1.8731s", "--screen-at", "2.7s"});
  EXPECT_EQ(cut.status, 3);
  EXPECT_EQ(cut.text(), (Rows{"hello, world!", ""}));
}

}  // namespace
}  // namespace lcdbench::test
