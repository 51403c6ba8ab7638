// report.html and its diagrams.
#include "report/html/excerpt.hpp"
#include "report/rig.hpp"

namespace lcdbench::test {
namespace {

TEST(Diagram, DrawsAShortPulseToScaleInsideItsWindow) {
  Rig rig;
  const Outcome outcome = rig.wake_up().print("H", 360_ns).finish();
  const Excerpt excerpt(outcome, outcome.report.findings.at(0));
  const double rise = excerpt.place(40'000'100_ns);
  const double fall = excerpt.place(40'000'460_ns);
  EXPECT_NEAR((fall - rise) / (excerpt.place(40'000'550_ns) - rise), 360.0 / 450, 1e-9);
  for (const Stretch& stretch : excerpt.stretches()) {
    EXPECT_EQ(stretch.pins.value_or(Pins{}).is_high(Pin::e), stretch.left == rise);
  }
}

TEST(Diagram, EndsASetupWindowAtTheEdgeAndAddsTheBoardsShare) {
  Conditions conditions;
  conditions.board.skew = 5_ns;
  Rig rig(conditions);
  const Outcome outcome = rig.wake_up().set_setup(20_ns).print("H").finish();
  const TimeSpan window = required_window(outcome.report.findings.at(0));
  EXPECT_EQ(window.to, 40'000'020_ns);
  EXPECT_EQ(window.to - window.from, 65_ns);
}

TEST(Diagram, ShortensALongWaitAndLeavesOutItsPolls) {
  Rig rig;
  const Outcome outcome = rig.wake_up().command(0x01).poll(300).print("H").finish();
  const Excerpt excerpt(outcome, outcome.report.findings.at(0));
  EXPECT_LT(excerpt.stretches().size(), 30U);
  EXPECT_THAT(excerpt.stretches(),
              testing::Contains(testing::Field(&Stretch::omitted, testing::Gt(1000U))));
  EXPECT_GT(excerpt.place(40'000'600_ns) - excerpt.place(40'000'100_ns), 0.02) << "the strobe";
}

TEST(Page, KeepsTheColumnsOfTheCorners) {
  Rig rig;
  Outcome outcome = rig.wake_up().finish();
  outcome.corners = {{"typ", 270_kHz, "8-bit", Verdict::fail, {"busy"}}};
  rig.publish(outcome);
  EXPECT_THAT(rig.file("report.html"), HasSubstr(R"(<dd class="columns">typ   270 kHz  8-bit )"));
  EXPECT_THAT(rig.file("summary.md"), HasSubstr("- corner: `typ   270 kHz  8-bit "));
}

TEST(Page, StaysSmallAndKeepsTheTransfersAroundAFinding) {
  Rig rig;
  rig.wake_up().print(std::string(20'000, 'a')).print("<").print("!", 360_ns).print(">");
  rig.output.waves = false;
  rig.publish(rig.print(std::string(20'000, 'b')).print("z").finish());
  const std::string page = rig.file("report.html");
  EXPECT_LT(page.size(), 100'000U);
  EXPECT_THAT(page, HasSubstr("write &#39;!&#39; <a href=\"#finding-1\">pulse</a>"));
  for (const char* character : {"&#60;", "&#62;", "z"}) {
    EXPECT_THAT(page, HasSubstr("write &#39;" + std::string(character)));
  }
  EXPECT_EQ(occurrences(page, "transfers left out"), 2);
  EXPECT_THAT(page, Not(HasSubstr("://")));
}

TEST(PageTools, LoadsInChromiumWithTheUsersTextAsText) {
  if (!find_program("chromium")) GTEST_SKIP() << "no Chromium";
  Rig rig;
  Outcome outcome = rig.wake_up().print("\"><hr>", 360_ns).finish();
  outcome.subject = outcome.report.findings.at(0).message = kHostile;
  outcome.notes = {kHostile};
  rig.publish(outcome);
  const TempDir home;
  const Completion browser = run_program(
      {{"timeout", "120", "chromium", "--headless", "--no-sandbox", "--disable-gpu",
        "--no-first-run", "--disable-background-networking", "--disable-component-update",
        "--disable-sync", "--user-data-dir=" + (home / "profile").string(), "--dump-dom",
        "file://" + rig.path("report.html").string()},
       {},
       {{"HOME", home.path()}}});
  ASSERT_EQ(browser.status, 0) << browser.err;
  const std::string& page = browser.out;
  EXPECT_THAT(page, HasSubstr("FAIL</span> &lt;script&gt;alert('1')&lt;/script&gt;&amp;amp;"));
  EXPECT_THAT(page, HasSubstr("alt=\"The screen. &quot;"));
  EXPECT_THAT(page, HasSubstr("<dd>&lt;script&gt;"));
  EXPECT_THAT(page,
              HasSubstr("&lt;/script&gt;&amp;amp;]]&gt;|`*a*\\x1b[31mÿ\\x0a^&gt;1 touch x ("));
  EXPECT_EQ(occurrences(page, "<svg class=\"diagram\""), 1);
  EXPECT_THAT(page, HasSubstr(">tPW ≥ 450 ns</text>"));
  EXPECT_THAT(page, HasSubstr(">360 ns</text>"));
  EXPECT_THAT(page, HasSubstr("<b style=\"left:32.0%;width:8.0%\">")) << "the pulse's bar";
}

}  // namespace
}  // namespace lcdbench::test
