// Properties of the checker and the chips under random traffic. The seeds are fixed.
#include <fmt/core.h>
#include <gmock/gmock.h>

#include <algorithm>
#include <numeric>
#include <set>

#include "support/program.hpp"
#include "traffic.hpp"
#include "vectors/read/reader.hpp"
#include "vectors/ways/pin_master.hpp"

namespace lcdbench::test {
namespace {

using ::testing::HasSubstr;
using ::testing::IsEmpty;

class RandomTraffic : public ::testing::TestWithParam<Family> {
 protected:
  static vectors::Play play_of(const std::string& text) {
    return vectors::read_plays(text, "random.toml", "random").at(0);
  }

  static void expect_to_pass(const std::string& text) {
    const vectors::Play play = play_of(text);
    Display display(play.conditions);
    EXPECT_THAT(vectors::play_directly(play, display).mismatches, IsEmpty()) << text;
  }

  /// All that comes of some pin changes.
  static std::vector<std::string> account_of(const vectors::Play& play,
                                             const std::vector<vectors::PinStep>& changes) {
    Display display(play.conditions);
    Pins pins;
    for (const vectors::PinStep& change : changes) {
      display.change(change.time, pins.take(change.mask, change.levels));
    }
    display.finish(play.script.end);
    vectors::Judge judge(play, display);
    judge.conclude();
    return judge.account(true);
  }

  /// Each pin's change on its own, in a random order within its instant.
  static std::vector<vectors::PinStep> one_by_one(const std::vector<vectors::PinStep>& changes,
                                                  std::mt19937& random) {
    std::vector<vectors::PinStep> single;
    std::vector<int> order(kPinCount);
    std::iota(order.begin(), order.end(), 0);
    for (const vectors::PinStep& change : changes) {
      std::shuffle(order.begin(), order.end(), random);
      for (const int pin : order) single.push_back({change.time, PinMask{1} << pin, change.levels});
    }
    return single;
  }
};

TEST_P(RandomTraffic, GivesNoFindingIfLegal) {
  for (unsigned seed = 0; seed < 100; ++seed) {
    expect_to_pass(Traffic(GetParam(), seed, true).text("legal"));
  }
}

TEST_P(RandomTraffic, GivesTheRuleOfOneInjectedFaultAndTheSameRam) {
  std::set<std::string> rules;
  for (unsigned seed = 0; seed < 150; ++seed) {
    Traffic traffic(GetParam(), seed, true);
    const std::string rule = traffic.inject_fault();
    rules.insert(rule);
    expect_to_pass(traffic.text("faulty", rule));
  }
  EXPECT_EQ(rules.size(), 6);
}

TEST_P(RandomTraffic, GivesTheSameAtThePinsThroughRtlAndThroughTlm) {
  std::string text;
  for (unsigned seed = 0; seed < 20; ++seed) {
    text += Traffic(GetParam(), seed, seed < 4).text(std::to_string(seed));
  }
  const Desk desk;
  desk.write("random.toml", text);
  const Result result = desk.run({"vectors", "random.toml"});
  EXPECT_EQ(result.status, 0) << result.printed();
  EXPECT_THAT(result.out, HasSubstr("20 at the pins, 20 through Verilated RTL, 16 through TLM"));
}

TEST_P(RandomTraffic, IsJudgedTheSameInAnyOrderWithinAnInstant) {
  for (unsigned seed = 0; seed < 30; ++seed) {
    Traffic traffic(GetParam(), seed, true);
    traffic.collapse_windows();
    const vectors::Play play = play_of(traffic.text("collapsed"));
    const std::vector<vectors::PinStep> changes = pin_changes(play.script, play.family);
    const std::vector<std::string> whole = account_of(play, changes);
    ASSERT_THAT(whole, ::testing::Contains(HasSubstr("held 0 ns"))) << seed;
    std::mt19937 random(seed);
    EXPECT_EQ(account_of(play, one_by_one(changes, random)), whole) << seed;
  }
}

// Pins that set out at different times and arrive together are one instant too.
TEST_P(RandomTraffic, IsJudgedWhereItArrives) {
  for (unsigned seed = 0; seed < 30; ++seed) {
    Traffic traffic(GetParam(), seed, true);
    traffic.collapse_windows();
    vectors::Play play = play_of(traffic.text("delayed"));
    const std::vector<vectors::PinStep> changes = pin_changes(play.script, play.family);
    const std::vector<std::string> whole = account_of(play, changes);

    std::mt19937 random(seed);
    for (Time& delay : play.conditions.board.delay) delay = 7_ns * static_cast<int>(random() % 5);
    std::vector<vectors::PinStep> early = one_by_one(changes, random);
    for (vectors::PinStep& step : early) {
      if (step.time > Time{}) step.time -= play.conditions.board.delay.at(__builtin_ctz(step.mask));
    }
    std::stable_sort(early.begin(), early.end(),
                     [](const auto& a, const auto& b) { return a.time < b.time; });
    EXPECT_EQ(account_of(play, early), whole) << seed;
  }
}

INSTANTIATE_TEST_SUITE_P(Families, RandomTraffic,
                         ::testing::Values(Family::character, Family::t6963c, Family::ks0108),
                         [](const auto& family) { return std::string(to_string(family.param)); });

}  // namespace
}  // namespace lcdbench::test
