// Counting, grouping, waivers, advice and tolerance.
#include "rules/ledger.hpp"

#include <gmock/gmock.h>

#include "spec/module.hpp"

namespace lcdbench::test {
namespace {

using ::testing::HasSubstr;

/// The report of some windows on a JHD162A.
Report report_of_windows(const Conditions& conditions, const std::vector<Window>& windows) {
  const Module module = load_module("jhd162a");
  Ledger ledger(module.timing, conditions, nullptr);
  for (const Window& window : windows) {
    window.pins == 0 ? ledger.measure(window) : ledger.measure_between_pins(window);
  }
  Report report;
  ledger.fill(report);
  return report;
}

Window pulse_ending(Time end, Time width) { return {Row::pulse, end - width, end}; }

TEST(Ledger, GroupsRepeatsUnderTheFirstOfTheWorst) {
  Conditions conditions;
  conditions.clock = 50_MHz;
  const Report report =
      report_of_windows(conditions, {pulse_ending(1_ms, 400_ns), pulse_ending(2_ms, 360_ns),
                                     pulse_ending(3_ms, 360_ns), pulse_ending(4_ms, 460_ns)});
  ASSERT_EQ(report.findings.size(), 1);
  const Finding& finding = report.findings[0];
  EXPECT_EQ(finding.count, 3);
  EXPECT_EQ(finding.time, 2_ms);
  EXPECT_EQ(finding.message, "E high for 360 ns; tPW needs 450 ns");
  EXPECT_EQ(finding.source, "JHD162A sheet, section 9");
  EXPECT_EQ(finding.help, "at 50 MHz, hold E for 23 cycles (now 18)");
  EXPECT_EQ(report[Rule::pulse].checks, 4);
  EXPECT_EQ(report[Rule::pulse].margin(), -90_ns);
  EXPECT_EQ(report.verdict, Verdict::fail);
}

TEST(Ledger, CountsViolationsWaivedAndUnresolvedApart) {
  Conditions conditions;
  conditions.recording = Recording{20_ns};
  conditions.waivers = {{Rule::pulse, "", 1_ms, 2_ms}, {Rule::busy}};
  const Report report =
      report_of_windows(conditions, {pulse_ending(1_ms - 1_ps, 400_ns), pulse_ending(1_ms, 400_ns),
                                     pulse_ending(2_ms, 440_ns), pulse_ending(2_ms + 1_ps, 440_ns),
                                     pulse_ending(3_ms, 470_ns)});
  const RuleResult& pulse = report[Rule::pulse];
  EXPECT_EQ(std::tuple(pulse.checks, pulse.violations, pulse.waived, pulse.unresolved),
            std::tuple(5, 1, 2, 1));
  EXPECT_THAT(report.unused_waivers, ::testing::ElementsAre(1));
  EXPECT_THAT(report.findings.at(1).help, HasSubstr("sample at 100 MHz or faster"));
}

TEST(Ledger, ReportsTheCheckWithTheLeastMarginAmongRowsOfOneRule) {
  const Report report =
      report_of_windows({}, {{Row::busy_data, 0_us, 60_us}, {Row::busy_long, 0_us, 1650_us}});
  EXPECT_EQ(report[Rule::busy].worst, 1650_us);
  EXPECT_EQ(report[Rule::busy].limit, 1640_us);
}

TEST(Ledger, GivesEveryRuleWithNoCheckAReason) {
  for (const RuleResult& result : report_of_windows({}, {pulse_ending(1_ms, 1_us)}).rules) {
    EXPECT_EQ(result.not_judged.empty(), result.rule == Rule::pulse) << to_string(result.rule);
  }
}

TEST(Ledger, WorksOutHowFarClockOscillatorAndSkewMayMove) {
  Conditions conditions;
  conditions.clock = 50_MHz;
  const Tolerance tolerance =
      report_of_windows(conditions, {pulse_ending(1_ms, 460_ns),
                                     {Row::addr_setup, 0_ns, 80_ns, mask_of(Pin::rs)},
                                     {Row::busy_data, 0_us, 50_us}})
          .tolerance;
  EXPECT_EQ(tolerance.fastest_clock, 51'111'111_Hz);  // 23 cycles in 450 ns.
  EXPECT_EQ(tolerance.slowest_oscillator, 200_kHz);   // 10 clocks in 50 us.
  EXPECT_EQ(tolerance.skew, 20_ns);
}

TEST(Ledger, OffersNoClockOrSkewWhereNoneWouldDo) {
  Conditions conditions;
  conditions.clock = 50_MHz;
  const Tolerance tolerance =
      report_of_windows(conditions, {{Row::addr_setup, 1_us, 1_us, mask_of(Pin::rs)}}).tolerance;
  EXPECT_FALSE(tolerance.fastest_clock);
  EXPECT_FALSE(tolerance.skew);
}

TEST(Ledger, AdviceAllowsForTheBoard) {
  Conditions conditions;
  conditions.clock = 100_MHz;
  conditions.board.skew = 10_ns;
  conditions.board.delay.at(static_cast<std::size_t>(Pin::rs)) = 20_ns;
  // The master gives 60 ns, of which 40 arrive. It must give 60 + 20 + 10.
  const Report report =
      report_of_windows(conditions, {{Row::addr_setup, 0_ns, 40_ns, mask_of(Pin::rs)}});
  EXPECT_EQ(report.findings.at(0).help, "at 100 MHz, set RS 9 cycles before E rises (now 6)");
}

// Such a finding comes when the run is over, and is not about its last transfer.
TEST(Ledger, GivesAWrongScreenNoContext) {
  const Module module = load_module("jhd162a");
  const Conditions conditions;
  Ledger ledger(module.timing, conditions, nullptr);
  ledger.measure(pulse_ending(1_ms, 400_ns));
  ledger.violate(Rule::expect, 2_ms, "line", "line 1 differs");
  ledger.give_context("writing 'A'");
  Report report;
  ledger.fill(report);
  ASSERT_EQ(report.findings.size(), 2);
  EXPECT_EQ(report.findings[0].context, "writing 'A'");
  EXPECT_EQ(report.findings[1].context, "");
}

}  // namespace
}  // namespace lcdbench::test
