#include "run/options.hpp"

#include "base/toml.hpp"
#include "report/rig.hpp"

namespace lcdbench::test {
namespace {

class RunOptionsTest : public testing::Test {
 protected:
  RunOptionsTest() { add_run_options(command, options); }

  /// Gives an option its value, and returns the error if there is one.
  std::string take(const std::string& name, const std::string& value) {
    for (const Option& option : command.options) {
      if (option.name == name) return error_of([&] { option.take(value); });
    }
    return "no such option";
  }
  std::string waive(const std::string& toml) {
    return error_of([&] { command.take_waiver(Toml::parse(toml, "lcdbench.toml")); });
  }
  std::string load() {
    return error_of([&] { load_module(options); });
  }

  Command command;
  RunOptions options;
};

TEST_F(RunOptionsTest, SetTheConditions) {
  EXPECT_FALSE(options.conditions.powered_for);
  for (const std::string& setting :
       split("module:jhd629|timing:hd44780u-5v|fosc:slow|powered-for:1 s|skew:3ns|edge-time:20ns|"
             "delay:db=5ns|delay:DB7=7ns|on-busy:drop|strict:|waive:pulse, init|pin:e=en|"
             "expect-line:2= a=b|out:there",
             '|')) {
    EXPECT_EQ(take(split(setting, ':').at(0), split(setting, ':').at(1)), "");
  }
  const Conditions& conditions = options.conditions;
  EXPECT_EQ(load_module(options).timing.name, "hd44780u-5v");
  EXPECT_EQ(conditions.oscillator, "slow");
  EXPECT_EQ(conditions.powered_for, 1000_ms);
  EXPECT_EQ(conditions.board.skew, 3_ns);
  EXPECT_EQ(conditions.board.edge_time, 20_ns);
  EXPECT_EQ(conditions.board.delay[0], 5_ns);
  EXPECT_EQ(conditions.board.delay[7], 7_ns);
  EXPECT_EQ(conditions.board.delay[static_cast<int>(Pin::e)], 0_ns);
  EXPECT_TRUE(conditions.drop_when_busy && conditions.strict);
  ASSERT_EQ(conditions.waivers.size(), 2U);
  EXPECT_EQ(conditions.waivers[1].rule, Rule::init);
  EXPECT_THAT(options.pins, ElementsAre("e=en"));
  EXPECT_EQ(options.expected_lines.at(2), " a=b");
  EXPECT_EQ(options.output.folder, "there");
}

TEST_F(RunOptionsTest, RefuseBadValuesWithTheMend) {
  EXPECT_THAT(take("skew", "5"), HasSubstr("no unit"));
  EXPECT_THAT(take("skew", "-5ns"), HasSubstr("negative"));
  EXPECT_THAT(take("delay", "5ns"), HasSubstr("ROLE=T"));
  EXPECT_THAT(take("delay", "enable=5ns"), HasSubstr("'enable'"));
  EXPECT_THAT(take("expect-line", "Hello"), HasSubstr("N=TEXT"));
  for (const char* line : {"0=a", "=a", "1x=a", "99999999999=a"}) {
    EXPECT_THAT(take("expect-line", line), HasSubstr("count from 1")) << line;
  }
  EXPECT_THAT(take("waive", "puls"), HasSubstr("'pulse'"));
  EXPECT_THAT(take("on-busy", "wait"), HasSubstr("'drop'"));
  EXPECT_THAT(take("listing", "xml"), HasSubstr("'csv'"));
}

TEST_F(RunOptionsTest, MustFitTheModule) {
  EXPECT_THAT(load(), HasSubstr("jhd162a"));
  take("module", "jhd162a");
  EXPECT_EQ(load(), "");
  take("delay", "wr=1ns");
  EXPECT_THAT(load(), HasSubstr("no pin 'wr'"));
  take("fosc", "quick");
  EXPECT_THAT(load(), HasSubstr("--fosc"));
}

TEST_F(RunOptionsTest, RefuseAnOscillatorInTheWrongUnit) {
  take("module", "jhd162a");
  take("fosc", "1MHz");
  EXPECT_EQ(load(), "");
  take("fosc", "250MHz");
  EXPECT_THAT(load(), HasSubstr("wrong unit"));
}

TEST_F(RunOptionsTest, ReadWaivers) {
  EXPECT_EQ(waive("rule = 'busy'\nreason = 'known'\nfrom = '1ms'\nto = '2ms'"), "");
  const Waiver& waiver = options.conditions.waivers.at(0);
  EXPECT_EQ(waiver.rule, Rule::busy);
  EXPECT_EQ(waiver.reason, "known");
  EXPECT_EQ(waiver.from, 1_ms);
  EXPECT_EQ(waiver.to, 2_ms);
  EXPECT_THAT(waive("rule = 'busy'"), HasSubstr("reason"));
  EXPECT_THAT(waive("reason = 'x'\nrule = 'buzy'"), HasSubstr("lcdbench.toml:2"));
  EXPECT_THAT(waive("rule = 'busy'\nreason = 'x'\nuntil = '1ms'"), HasSubstr("until"));
  EXPECT_THAT(waive("rule = 'busy'\nreason = 'x'\nfrom = '2ms'\nto = '1ms'"), HasSubstr("before"));
}

}  // namespace
}  // namespace lcdbench::test
