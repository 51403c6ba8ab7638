// Columns in volts. The JHD162A has VIL 0.6 V and VIH 2.2 V, and allows edges of 25 ns.
#include <fmt/core.h>

#include "trace/fixture.hpp"

namespace lcdbench::test {
namespace {

/// Volts by nanosecond, with straight lines between.
using Curve = std::map<int, double>;

double volts_at(const Curve& curve, int time) {
  const auto after = curve.upper_bound(time);
  const auto before = std::prev(after);
  if (after == curve.end()) return before->second;
  return before->second +
         (after->second - before->second) * (time - before->first) / (after->first - before->first);
}

/// E from 0 to 4 V, with edges that begin at 400 and 1200 ns.
Curve pulse_with_ramps(int ramp) {
  return {{0, 0}, {400, 0}, {400 + ramp, 4}, {1200, 4}, {1200 + ramp, 0}};
}

class Volts : public CheckTest {
 protected:
  Result scope(const Curve& e, const Curve& rs = {{0, 4}}, const Arguments& more = {}) const {
    std::string text = "Time (ns),E,RS,DB[7:0]\n";
    for (int time = 0; time < 1600; ++time) {
      text += fmt::format("{},{:.3f},{:.3f},0xC0\n", time, volts_at(e, time), volts_at(rs, time));
    }
    return check(text, more);
  }
};

TEST_F(Volts, EdgesAreMeasuredBetweenTheThresholds) {
  // The 1.6 V between them are 0.4 of the ramp.
  const Result fast = scope(pulse_with_ramps(50));
  EXPECT_EQ(fast.status, 0) << fast.printed();
  EXPECT_EQ(fast.tally("edge", "checks"), 2);
  EXPECT_EQ(fast.tally("edge", "worst_ps"), 20'000);
  // Above 2.2 V from 427.5 to 1222.5 ns.
  EXPECT_EQ(fast.tally("pulse", "worst_ps"), 795'000);

  const Result slow = scope(pulse_with_ramps(100));
  EXPECT_EQ(slow.errors(), RuleNames{"edge"});
  EXPECT_NEAR(slow.tally("edge", "worst_ps"), 40'000, 1'000);
}

TEST_F(Volts, SetupBeginsWhenAPinArrivesAndHoldEndsWhenItLeaves) {
  // RS passes 2.2 V at 227.5 and at 1322.5 ns. E passes 2.2 V at 427.5 ns, and 0.6 V at 1242.5 ns.
  const Result result =
      scope(pulse_with_ramps(50), {{0, 0}, {200, 0}, {250, 4}, {1300, 4}, {1350, 0}});
  EXPECT_EQ(result.tally("addr-setup", "worst_ps"), 200'000);
  EXPECT_EQ(result.tally("addr-hold", "worst_ps"), 80'000);
}

TEST_F(Volts, RingingIsNoEdgeButARuntIsAFault) {
  const auto with_bump = [&](double height, int length) {
    Curve e = pulse_with_ramps(10);
    e.insert({{100, 0}, {102, height}, {100 + length, height}, {102 + length, 0}});
    return scope(e);
  };
  EXPECT_EQ(with_bump(0.9, 10).errors(), RuleNames{});
  EXPECT_EQ(with_bump(0.9, 100).errors(), RuleNames{"unknown"});
  const Result runt = with_bump(1.9, 10);
  EXPECT_EQ(runt.errors(), RuleNames{"unknown"});
  EXPECT_EQ(runt.report()["strobes"].integer(), 1);
}

TEST_F(Volts, APinThatStaysBetweenTheThresholdsIsUnknown) {
  const Result result = scope(pulse_with_ramps(10), {{0, 1.8}});
  EXPECT_EQ(result.errors(), RuleNames{"unknown"});
  EXPECT_THAT(result.out, HasSubstr("VIH is never reached on RS"));
}

TEST_F(Volts, ASampleOfExactlyOneVoltIsNoLogicOne) {
  const Result result = scope(pulse_with_ramps(4));
  EXPECT_EQ(result.report()["strobes"].integer(), 1);
  EXPECT_EQ(result.tally("edge", "worst_ps"), 2'000);
}

TEST_F(Volts, TheThresholdsAreTheTables) {
  const Curve weak = {{0, 0}, {400, 0}, {405, 2.4}, {1200, 2.4}, {1205, 0}};
  EXPECT_EQ(scope(weak).status, 0);
  // The SPLC780D needs 2.5 V.
  EXPECT_EQ(scope(weak, {{0, 4}}, {"--timing", "splc780d-5v"}).errors().count("no-activity"), 1);
}

}  // namespace
}  // namespace lcdbench::test
