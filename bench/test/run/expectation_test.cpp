#include "run/expectation.hpp"

#include "report/rig.hpp"
#include "report/screen/picture.hpp"
#include "report/screen/png.hpp"

namespace lcdbench::test {
namespace {

bool screen_matches(std::string_view codes, const std::string& expected) {
  Rig rig;
  RunOptions options;
  options.expected_lines[1] = expected;
  const Outcome outcome = rig.wake_up().print(codes).finish();
  return Expectation(options, outcome.module).met_by(outcome.report.screen);
}

TEST(Expectation, IgnoresTrailingBlanksOnly) {
  EXPECT_TRUE(screen_matches("Hi", "Hi"));
  EXPECT_TRUE(screen_matches("Hi", "Hi" + std::string(30, ' ')));
  EXPECT_TRUE(screen_matches("", ""));
  for (const char* other : {"H", "Hi!", " Hi", "hi", ""}) EXPECT_FALSE(screen_matches("Hi", other));
}

TEST(Expectation, TakesLookAlikesAndCodes) {
  EXPECT_TRUE(screen_matches("20\xDF", "20°"));
  EXPECT_TRUE(screen_matches("\xE4\xE4\xF4\xF4\xE2", "\u00B5\u03BC\u2126\u03A9ß"));
  EXPECT_TRUE(screen_matches("\xE9\xF8!", "⁻¹x̄!"));
  EXPECT_TRUE(screen_matches("\x01\x0A\x03\x41\xFF", "\\x01₂\x03\\x41\\xff"));
  EXPECT_FALSE(screen_matches("\x01", "\\x02"));
  // The ROM has a yen sign and an arrow here, and the user should hear of it.
  EXPECT_FALSE(screen_matches("\\", "\\\\"));
  EXPECT_FALSE(screen_matches("~", "~"));
}

TEST(Expectation, LetsUnseenCellsMatchAnything) {
  const ExpectedLine line("a⁻¹c", load_module("jhd162a"));
  EXPECT_FALSE(line.first_difference({"a", "", "c", ""}));
  EXPECT_EQ(line.first_difference({"", "", "d", ""}), 2);
}

TEST(Expectation, IsNotJudgedWhereNothingWasSeen) {
  Conditions conditions = {"jhd162a"};
  conditions.recording = Recording{Time{}, false, true};
  const auto checks = [&](int number, const char* text, bool written) {
    Display display(conditions);
    if (written) {
      display.transact({{}, 1_ms, false, false, 0x81});
      display.transact({{}, 2_ms, false, true, 'i'});
    }
    RunOptions options;
    options.expected_lines[number] = text;
    Expectation(options, display.module()).judge(display.ledger(), display.screen(), 3_ms);
    return display.report()[Rule::expect].checks;
  };
  EXPECT_EQ(checks(1, "Hi", false), 0U);
  EXPECT_EQ(checks(1, "Hi", true), 1U);
  EXPECT_EQ(checks(2, "Hi", true), 0U);
  EXPECT_EQ(checks(2, "", true), 0U);
}

TEST(Expectation, RefusesWhatCannotFit) {
  const auto refusal = [](const char* module, int number, const std::string& text) {
    RunOptions options;
    options.expected_lines[number] = text;
    return error_of([&] { const Expectation expectation(options, load_module(module)); });
  };
  EXPECT_EQ(refusal("jhd162a", 2, std::string(16, 'x')), "");
  EXPECT_THAT(refusal("jhd162a", 2, std::string(17, 'x')), HasSubstr("17 characters"));
  EXPECT_THAT(refusal("jhd162a", 3, "x"), HasSubstr("2 lines"));
  EXPECT_EQ(refusal("jhd728", 16, std::string(40, 'x')), "");
  EXPECT_THAT(refusal("ks0108", 1, "x"), HasSubstr("--expect-image"));
}

TEST(Expectation, MakesOneFindingForEachWrongLine) {
  Rig rig({"jhd629"});
  RunOptions options;
  options.expected_lines = {{1, "Café"}, {2, ""}, {3, "x"}};
  const Expectation expectation(options, rig.display().module());
  const Outcome outcome = rig.wake_up().print("Cafe").finish(
      [&](Display& display) { expectation.judge(display.ledger(), display.screen(), rig.now()); });
  EXPECT_EQ(outcome.report.verdict, Verdict::fail);
  EXPECT_EQ(outcome.report[Rule::expect].checks, 3U);
  ASSERT_EQ(outcome.report.findings.size(), 2U);
  EXPECT_THAT(outcome.report.findings[0].message,
              HasSubstr("column 4, and the module's ROM has no 'é'"));
}

TEST(Expectation, DrawsTheDotsThatDifferFromAnImage) {
  Rig golden;
  golden.publish(golden.wake_up().print("-").finish());
  Rig rig;
  RunOptions options;
  options.expected_image = golden.path("screen.png");
  const Expectation expectation(options, rig.display().module());
  Outcome outcome = rig.wake_up().print("_").finish(
      [&](Display& display) { expectation.judge(display.ledger(), display.screen(), rig.now()); });
  outcome.expected_image = expectation.image();
  EXPECT_TRUE(expectation.met_by(golden.display().screen()));
  EXPECT_EQ(rig.publish(outcome), kExitFail);
  // A hyphen is row 3 of its cell, and an underscore row 6.
  EXPECT_THAT(outcome.report.findings.at(0).message, HasSubstr("10 dots, first at x 0, y 3"));

  const DecodedPng png = decode_png(rig.file("screen-diff.png"), 1 << 22);
  const Rectangle missing = GlassLayout(outcome.module).dot(0, 3);
  const Rectangle surplus = GlassLayout(outcome.module).dot(0, 6);
  EXPECT_EQ(png.colour_at(missing.x, missing.y), 0x0040E0U);
  EXPECT_EQ(png.colour_at(missing.x + 4, missing.y + 4), 0xFFFFFFU);
  EXPECT_EQ(png.colour_at(surplus.x + 4, surplus.y + 4), 0xC40000U);
  EXPECT_EQ(occurrences(rig.file("report.html"), "<img"), 2);
}

}  // namespace
}  // namespace lcdbench::test
