// One clock less in any phase or wait of a master breaks that rule and no other. This shows both
// that the checker can fail and that the masters waste no clock.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "copy_scripts.hpp"
#include "rig.hpp"

namespace lcdbench::test {
namespace {

struct Mutant {
  Master master;
  std::string constant;
  std::string rule;
  int clocks = 1;
};

/// Each clock is one at which the phase is two clocks or more, and no other limit covers for it.
std::vector<Mutant> mutants() {
  const Master text = {"char", 27'000'000, {"BusWidth=4"}};
  const Master fast_text = {"char", 101'000'000};
  const Master ks0108 = {"ks0108", 27'000'000, {"Poll=1"}};
  const Master fast_ks0108 = {"ks0108", 101'000'000, {"Poll=1"}};
  const Master timed_ks0108 = {"ks0108", 27'000'000, {"Poll=0"}};
  const Master t6963c = {"t6963c", 200'000'000};
  return {{text, "Cycle", "cycle"},
          {text, "Pulse", "pulse"},
          {text, "Setup", "addr-setup"},
          {text, "Busy", "busy"},
          {text, "BusyLong", "busy"},
          {text, "FirstWake", "init-wait"},
          {text, "SecondWake", "init-wait"},
          // The display also has power for the 16 clocks of lcdbench's reset.
          {{"char", 27'000'000, {"PowerOnUs=15000"}}, "PowerOn", "power-on", 16 + 1},
          {fast_text, "AddrHold", "addr-hold"},
          {fast_text, "DataHold", "data-hold"},

          {ks0108, "Cycle", "cycle"},
          {ks0108, "Pulse", "pulse"},
          {{"ks0108", 7'000'000}, "Gap", "pulse-gap"},
          {ks0108, "Setup", "addr-setup"},
          {fast_ks0108, "AddrHold", "addr-hold"},
          {fast_ks0108, "DataHold", "data-hold"},
          {timed_ks0108, "Busy", "busy"},

          {t6963c, "AddrSetup", "addr-setup"},
          {t6963c, "AddrHold", "addr-hold"},
          {t6963c, "WritePulse", "pulse"},
          {t6963c, "ReadPulse", "read-access"},
          {t6963c, "DataHold", "data-hold"},
          {t6963c, "Turnaround", "contention"}};
}

Result run_mutant(const Rig& rig, const Master& master, const Arguments& options = {}) {
  const Arguments slow = options + Arguments{"--fosc", "slow", "--module"};
  if (master.chip == "char") {
    return rig.simulate(master, char_copy_script(), slow + Arguments{"jhd162a", "--time", "56ms"});
  }
  if (master.chip == "ks0108") {
    const Script script = Script().command(0x40).command(0xB8).write(1).command(0x40).read().read();
    return rig.simulate(master, script, slow + Arguments{"ks0108", "--time", "3ms"});
  }
  return rig.simulate(master, Script(), slow + Arguments{"jhd728", "--time", "3ms"});
}

void expect_broken_by_one_clock(const Result& result, const Master& master,
                                const std::string& rule) {
  ASSERT_EQ(result.status, 1) << result.printed();
  ASSERT_EQ(result.errors(), RuleNames{rule}) << result.printed();
  EXPECT_EQ(result.warnings(), RuleNames{}) << result.printed();
  if (result.report()["rules"][rule].has("worst_ps")) {
    // A period is rounded up to a whole picosecond.
    const std::int64_t period_ps = (1'000'000'000'000 + master.clock_hz - 1) / master.clock_hz;
    const std::int64_t short_ps = result.tally(rule, "limit_ps") - result.tally(rule, "worst_ps");
    EXPECT_THAT(short_ps, testing::AllOf(testing::Gt(0), testing::Le(period_ps)));
  }
}

class MutationTools : public testing::TestWithParam<Mutant> {};

TEST_P(MutationTools, BreaksExactlyItsRule) {
  const Mutant& mutant = GetParam();
  const Rig rig;
  rig.shorten(mutant.master, mutant.constant, mutant.clocks);
  expect_broken_by_one_clock(run_mutant(rig, mutant.master), mutant.master, mutant.rule);
}

INSTANTIATE_TEST_SUITE_P(Masters, MutationTools, testing::ValuesIn(mutants()),
                         [](const auto& test) {
                           return test.param.master.chip + "_" + test.param.constant;
                         });

// /RST that is low from the start has no length, so the design is reset again. The worst reset is a
// short one that ends just before a clock's rise.
TEST(ShortResetTools, OneClockLessBreaksTheResetPulse) {
  for (const char* chip : {"ks0108", "t6963c"}) {
    const Master master = {chip, 25'000'000};
    const Rig rig;
    rig.shorten(master, "Reset");
    rig.write("reset.toml", R"(steps = [{ wait = "1.5 ms" }, { cycles = 1 }, { wait = "38 ns" },
        { set.rst_ni = 0 }, { wait = "1 ns" }, { set.rst_ni = 1 }])");
    expect_broken_by_one_clock(run_mutant(rig, master, {"--stimulus", "reset.toml"}), master,
                               "reset");
  }
}

// The master allows for the S6A0069's E low time at 3 V, which no built-in table has.
TEST(ShortGapTools, OneClockLessBreaksTheGapBetweenNibbles) {
  const Master master = {"char", 7'000'000, {"BusWidth=4"}};
  const Rig rig;
  rig.shorten(master, "Gap");
  rig.write("gap.toml", R"(base = "jhd-character"
      limits.pulse-gap = { symbol = "tW", time = "450 ns", source = "S6A0069 sheet" })");
  expect_broken_by_one_clock(run_mutant(rig, master, {"--timing", "gap.toml"}), master,
                             "pulse-gap");
}

TEST(EarlyReadTools, AReadThatStartsOneClockSoonerIsBusy) {
  const Rig rig;
  rig.replace("lcd_timer.sv", "expired_o = left_q == '0", "expired_o = left_q <= 1");
  for (const Master& master : {Master{"char", 27'000'000}, {"ks0108", 27'000'000, {"Poll=0"}}}) {
    expect_broken_by_one_clock(run_mutant(rig, master), master, "busy");
  }
}

}  // namespace
}  // namespace lcdbench::test
