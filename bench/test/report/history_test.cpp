#include "report/screen/history.hpp"

#include "report/rig.hpp"
#include "report/screen/file.hpp"

namespace lcdbench::test {
namespace {

std::vector<std::pair<std::string, Time>> first_lines(const Outcome& outcome) {
  std::vector<std::pair<std::string, Time>> lines;
  replay_screens(outcome, [&](const Screen& screen, Time from, Time) {
    lines.emplace_back(trim(screen.text.at(0)), from);
  });
  return lines;
}

TEST(History, HasEachScreenFromItsLatchingEdge) {
  Conditions conditions;
  conditions.board.delay.at(static_cast<int>(Pin::e)) = 7_ns;
  Rig rig(conditions);
  using testing::Pair;
  EXPECT_THAT(first_lines(rig.wake_up().print("a b").command(0x01).wait(2_ms).finish()),
              ElementsAre(Pair("", 0_ns), Pair("a", 40'000'607_ns), Pair("a b", 40'120'607_ns),
                          Pair("", 40'180'607_ns)));
}

TEST(History, ShowsTheCursorBlink) {
  Rig rig;
  // The sheet: 409.6 ms a phase at 250 kHz.
  EXPECT_GE(first_lines(rig.wake_up().command(0x0D).wait(2000_ms).finish()).size(), 6U);
}

TEST(History, IsThinnedForALongRunButEndsWithTheFinalScreen) {
  Rig rig;
  rig.wake_up();
  for (int i = 0; i <= 2000; ++i) rig.command(0x80).print(std::to_string(i));
  const auto lines = first_lines(rig.finish());
  EXPECT_THAT(lines.size(), testing::AllOf(testing::Gt(100U), testing::Lt(1010U)));
  EXPECT_EQ(lines.back().first, "2000");
}

TEST(History, IsWrittenAsFramesAndAsAnAnimation) {
  Rig rig;
  rig.output.animation = rig.output.frames = true;
  const Outcome outcome = rig.wake_up().print("ab").finish();
  rig.publish(outcome);
  EXPECT_TRUE(exists(rig.path("frames/frame-0002-40.001ms.png")));
  EXPECT_EQ(rig.file("frames/frame-0003-40.061ms.png"), rig.file("screen.png"));
  EXPECT_EQ(read_screen(rig.path("history.png"), outcome.module).dots, outcome.report.screen.dots);
  EXPECT_THAT(rig.file("history.png"), HasSubstr(std::string("acTL\0\0\0\3", 8)));
  EXPECT_EQ(occurrences(rig.file("history.png"), "fdAT"), 3);
}

}  // namespace
}  // namespace lcdbench::test
