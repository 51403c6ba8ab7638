// The terminal, JSON, JUnit and Markdown reports.
#include <fcntl.h>
#include <unistd.h>

#include <cstdlib>
#include <pugixml.hpp>

#include "base/encoding.hpp"
#include "report/rig.hpp"
#include "report/screen/text.hpp"
#include "report/text/json.hpp"
#include "report/text/junit_suite.hpp"
#include "report/text/markdown.hpp"
#include "report/text/terminal.hpp"

namespace lcdbench::test {
namespace {

/// Five characters with E high for 360 ns, at 50 MHz, with a waiver that covers nothing.
class ShortPulseReport : public testing::Test {
 protected:
  static Conditions conditions() {
    Conditions made;
    made.clock = 50_MHz;
    made.waivers = {{Rule::busy, "slow chip", 1_ms, 2_ms}};
    return made;
  }

  Rig rig{conditions()};
  Outcome outcome = rig.wake_up().print("Hello", 360_ns).finish();
};

std::string xpath(const std::string& xml, const char* query) {
  pugi::xml_document document;
  EXPECT_TRUE(document.load_string(xml.c_str()));
  return pugi::xpath_query(query).evaluate_string(document);
}

TEST(Notes, PointOutAPassWithABlankScreen) {
  const auto report_of = [](std::string_view text) {
    Rig rig;
    return terminal_report(rig.wake_up().print(text).finish(), {}, {"gtkwave", "waves.gtkw"});
  };
  EXPECT_THAT(report_of(" "), HasSubstr("note: the screen is blank"));
  EXPECT_THAT(report_of("Hi"), testing::Not(HasSubstr("the screen is blank")));
}

TEST_F(ShortPulseReport, ReadsOnATerminal) {
  const std::string text = terminal_report(outcome, {}, {"gtkwave", "my out/waves.gtkw"});
  EXPECT_THAT(text, HasSubstr("\nerror[pulse]: E high for 360 ns; tPW needs 450 ns (JHD162A"));
  EXPECT_THAT(text, HasSubstr("\n  at 40.000460 ms, writing"));
  EXPECT_THAT(text, HasSubstr("; 4 more like it\n  help: at 50 MHz"));
  EXPECT_THAT(text, HasSubstr("│Hello           │    cycle"));
  EXPECT_THAT(text, testing::ContainsRegex("pulse +450 ns +360 ns +-90 ns +13  FAIL\n"));
  EXPECT_THAT(text, testing::ContainsRegex("edge +25 ns  not judged: ideal edges"));
  EXPECT_THAT(text, HasSubstr("tolerance: fastest clock 40 MHz"));
  EXPECT_THAT(text, HasSubstr("the waiver of busy from 1 ms up to 2 ms (\"slow chip\") is unused"));
  EXPECT_THAT(text,
              testing::EndsWith("\nFAIL: 1 rule broken. Look: gtkwave 'my out/waves.gtkw'\n"));
  EXPECT_THAT(text, Not(HasSubstr("\x1b")));
}

TEST_F(ShortPulseReport, FollowsTheTerminalsStyle) {
  EXPECT_THAT(terminal_report(outcome, {true}, {}), HasSubstr("\x1b[1;31mFAIL\x1b[0m"));
  EXPECT_THAT(terminal_report(outcome, {false, false, 60}, {}), HasSubstr("│Hello           │\n"));
  const std::string quiet = terminal_report(outcome, {false, true}, {});
  EXPECT_THAT(quiet, testing::StartsWith("error[pulse]"));
  EXPECT_EQ(occurrences(quiet, "\n"), 5);
}

TEST_F(ShortPulseReport, KeepsTheJsonContract) {
  outcome.choices = {{"clock", "a"}, {"clock", "b"}};
  const Json json = Json::parse(json_report(outcome, {"screen.pbm"}));
  EXPECT_EQ(json["schema"].integer(), 1);
  EXPECT_EQ(json["verdict"].string(), "fail");
  EXPECT_EQ(json["module"].string(), "jhd162a");
  EXPECT_EQ(json["strobes"].integer(), 13);
  EXPECT_EQ(json["end_ps"].integer(), (40300_us).ps);
  const Json pulse = json["rules"]["pulse"];
  EXPECT_EQ(pulse["severity"].string(), "error");
  EXPECT_EQ(pulse["checks"].integer(), 13);
  EXPECT_EQ(pulse["violations"].integer(), 5);
  EXPECT_EQ(pulse["unresolved"].integer() + pulse["waived"].integer(), 0);
  EXPECT_EQ(pulse["worst_ps"].integer(), 360'000);
  EXPECT_EQ(pulse["limit_ps"].integer(), 450'000);
  EXPECT_THAT(json["rules"]["edge"].keys(), Not(testing::Contains("limit_ps")));
  EXPECT_THAT(json["rules"]["edge"]["not_judged"].string(), HasSubstr("ideal"));
  const Json finding = json["findings"].items().at(0);
  EXPECT_EQ(finding["rule"].string(), "pulse");
  EXPECT_EQ(finding["time_ps"].integer(), (40_ms + 460_ns).ps);
  EXPECT_EQ(finding["count"].integer(), 5);
  EXPECT_EQ(finding["measured_ps"].integer(), 360'000);
  EXPECT_THAT(finding.keys(), testing::IsSupersetOf({"context", "help", "source", "message"}));
  EXPECT_THAT(json["screen"]["text"].strings(),
              ElementsAre("Hello           ", std::string(16, ' ')));
  EXPECT_EQ(json["tolerance"]["fastest_clock_hz"].number(), 40e6);
  EXPECT_EQ(json["unused_waivers"].items().at(0)["reason"].string(), "slow chip");
  EXPECT_EQ(json["choices"]["clock"].string(), "a; b");
}

TEST_F(ShortPulseReport, HasAJunitCaseForEachRule) {
  const std::string xml = junit_xml({junit_suite(outcome)});
  const std::string rules = std::to_string(outcome.report.rules.size());
  EXPECT_EQ(xpath(xml, "count(/testsuites/testsuite/testcase[@classname])"), rules);
  EXPECT_EQ(xpath(xml, "//testsuite/@tests"), rules);
  EXPECT_EQ(xpath(xml, "concat(//testsuite/@failures, //testsuite/@errors)"), "10");
  EXPECT_EQ(xpath(xml, "//testsuite/@skipped"), xpath(xml, "count(//skipped)"));
  EXPECT_THAT(xpath(xml, "//testcase[@name='pulse']/failure/@message"), HasSubstr("40.000460 ms"));
  EXPECT_THAT(xpath(xml, "//failure"), HasSubstr("measured 360 ns, limit 450 ns"));
  EXPECT_THAT(xpath(xml, "//testcase[@name='edge']/skipped/@message"), HasSubstr("ideal"));
}

TEST_F(ShortPulseReport, SumsUpInMarkdown) {
  const std::string text = markdown_report(outcome);
  EXPECT_THAT(text, testing::StartsWith("## FAIL: rig on jhd162a\n"));
  EXPECT_THAT(text, HasSubstr("\n    │Hello           │\n"));
  EXPECT_THAT(text, HasSubstr("\n| `pulse` | 450 ns | 360 ns | -90 ns | 13 | **FAIL** |\n"));
  EXPECT_THAT(text, HasSubstr("tolerance: fastest clock 40 MHz"));
  EXPECT_THAT(text, HasSubstr("is unused"));
}

TEST_F(ShortPulseReport, KeepsTheUsersTextAsText) {
  outcome.subject = outcome.ended = outcome.report.findings.at(0).message = kHostile;
  outcome.notes = {kHostile};
  outcome.choices = {{"pins", kHostile}};
  const std::string terminal = terminal_report(outcome, {}, {kHostile});
  EXPECT_EQ(occurrences(terminal, "\\x1b[31mÿ\\x0a^>1"), 6);
  EXPECT_THAT(terminal, Not(HasSubstr("\x1b")));
  const std::string markdown = markdown_report(outcome);
  EXPECT_EQ(occurrences(markdown, R"(\</script\>\&amp;\]\]\>\|\`\*a\*\\x1b)"), 5);
  EXPECT_THAT(markdown, Not(HasSubstr("<script>")));
  const std::string xml = junit_xml({junit_suite(outcome)});
  EXPECT_EQ(xpath(xml, "//testsuite/@name"), printable(kHostile) + " on jhd162a");
  EXPECT_THAT(xml, Not(testing::AnyOf(HasSubstr("\x1b"), HasSubstr("\xFF"), HasSubstr("&#27"))));
  EXPECT_THAT(Json::parse(json_report(outcome, {}))["subject"].string(), HasSubstr("\x1b[31m"));
}

TEST(TerminalReport, HasColourOnlyOnATerminalWithoutNoColor) {
  const auto has_colour = [](int output) {
    const int saved = dup(STDOUT_FILENO);
    dup2(output, STDOUT_FILENO);
    const bool colour = style_of_standard_output().colour;
    dup2(saved, STDOUT_FILENO);
    close(saved);
    close(output);
    return colour;
  };
  setenv("TERM", "xterm", 1);
  setenv("NO_COLOR", "", 1);
  EXPECT_TRUE(has_colour(posix_openpt(O_RDWR | O_NOCTTY)));
  EXPECT_FALSE(has_colour(open("/dev/null", O_WRONLY)));
  setenv("NO_COLOR", "1", 1);
  EXPECT_FALSE(has_colour(posix_openpt(O_RDWR | O_NOCTTY)));
}

TEST(TerminalReport, RoundsItsFiguresButNeverHidesAMargin) {
  Rig rig;
  rig.wake_up().print("a").wait(-20_us - 1_ps).print("b");
  rig.set(Pin::rw, true).wait(1_us).set(Pin::e, true).wait(1_us).set(Pin::e, false).wait(1_us);
  const std::string text = terminal_report(rig.wait(50_us).poll(1).command(0x80).finish(), {}, {});
  EXPECT_THAT(text, testing::ContainsRegex("busy +40 µs +40 µs +-1 ps"));
  EXPECT_THAT(text, testing::ContainsRegex("contention +[0-9]+  FAIL"));
}

TEST(JunitReport, FailsOnAWarningOnlyIfStrict) {
  for (const bool strict : {false, true}) {
    Conditions conditions;
    conditions.strict = strict;
    Rig rig(conditions);
    const Outcome outcome = rig.wait(50_ms).command(0x0C).print("x").finish();
    EXPECT_EQ(xpath(junit_xml({junit_suite(outcome)}), "//testcase[failure]/@name"),
              strict ? "init" : "");
  }
}

TEST(JunitReport, IsNotGreenForACaptureThatIsTooCoarse) {
  Conditions conditions;
  conditions.recording = Recording{80_ns};
  Rig rig(conditions);
  EXPECT_EQ(rig.publish(rig.set_setup(200_ns).wake_up().finish()), kExitInconclusive);
  EXPECT_EQ(xpath(rig.file("junit.xml"), "//testcase[error]/@name"), "pulse");
}

TEST(WaivedFinding, PassesAndShowsItsReason) {
  Conditions conditions;
  conditions.waivers = {{Rule::pulse, "fast chips only"}};
  Rig rig(conditions);
  const Outcome outcome = rig.wake_up().print("x", 360_ns).finish();
  EXPECT_EQ(rig.publish(outcome), kExitPass);
  EXPECT_THAT(terminal_report(outcome, {}, {}), HasSubstr("waived[pulse]"));
  EXPECT_EQ(xpath(rig.file("junit.xml"), "count(//failure)"), "0");
  for (const char* name : {"junit.xml", "report.json", "report.html", "summary.md"}) {
    EXPECT_THAT(rig.file(name), HasSubstr("fast chips only")) << name;
  }
}

TEST(ScreenText, DrawsGraphicsInBrailleAndAlignsWideCharacters) {
  const Screen dots = {4, 4, {1, 0, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0}};
  EXPECT_THAT(framed_screen(dots, load_module("ks0108")), ElementsAre("┌──┐", "│⢁⡉│", "└──┘"));
  Screen text;
  text.cells = {{"円", "a"}, {"x̄", ""}};
  EXPECT_THAT(framed_screen(text, load_module("jhd162a")),
              ElementsAre("┌───┐", "│円a│", "│x̄░ │", "└───┘"));
}

}  // namespace
}  // namespace lcdbench::test
