// Moves each figure of each timing table by one unit, either way. A vector must fail each time.
#include <fmt/core.h>
#include <gmock/gmock.h>

#include <algorithm>
#include <functional>

#include "vectors/coverage.hpp"
#include "vectors/read/library.hpp"
#include "vectors/ways/pin_master.hpp"

namespace lcdbench::test {
namespace {

struct Mutant {
  std::string name;
  std::function<void(Timing&)> apply;
};

void add_limit_mutants(std::vector<Mutant>& mutants, const Timing& timing, int sign) {
  for (std::size_t i = 0; i < kRowCount; ++i) {
    const std::optional<Limit>& limit = timing.limits.at(i);
    if (!limit) continue;
    const std::string name = fmt::format("{} {:+}", to_string(static_cast<Row>(i)), sign);
    // A figure that scales is rounded at each frequency, so its unit is a clock or a nanosecond.
    const Time unit = limit->clocks > 0 ? limit->time / limit->clocks : limit->at ? 1_ns : 1_ps;
    mutants.push_back({name, [=](Timing& t) { t.limits.at(i)->time += unit * sign; }});
    if (!limit->at || limit->clocks > 0) continue;
    mutants.push_back(
        {name + " Hz", [=](Timing& t) { t.limits.at(i)->at->millihertz += 1000 * sign; }});
  }
}

std::vector<Mutant> mutants_of(const Timing& timing) {
  const std::map<std::string, Frequency Oscillator::*> corners = {
      {"slow", &Oscillator::slow},
      {"typical", &Oscillator::typical},
      {"fast", &Oscillator::fast},
      {"default", &Oscillator::assumed}};
  std::vector<Mutant> mutants;
  for (const int sign : {-1, 1}) {
    add_limit_mutants(mutants, timing, sign);
    for (const auto& corner : corners) {
      mutants.push_back({fmt::format("{} {:+} Hz", corner.first, sign), [=](Timing& t) {
                           (t.oscillator.*corner.second).millihertz += 1000 * sign;
                         }});
    }
    mutants.push_back(
        {fmt::format("vil {:+}", sign), [=](Timing& t) { t.thresholds.vil += 0.1 * sign; }});
    mutants.push_back(
        {fmt::format("vih {:+}", sign), [=](Timing& t) { t.thresholds.vih += 0.1 * sign; }});
  }
  return mutants;
}

/// Whether a play fails with the table changed.
bool kills(const vectors::Play& play, const Mutant& mutant) {
  Module module = load_module(play.conditions.module, play.conditions.timing);
  mutant.apply(module.timing);
  Display display(module, play.conditions);
  return !vectors::play_directly(play, display).passed();
}

TEST(TableMutation, NoMutantSurvives) {
  const std::vector<vectors::Play> all = vectors::built_in_plays();
  std::vector<std::string> survivors;
  std::size_t count = 0;
  for (const vectors::Column& column : vectors::all_columns()) {
    std::vector<const vectors::Play*> plays;
    for (const vectors::Play& play : all) {
      if (column_of(play) != column.name || !(play.row || play.expected.thresholds)) continue;
      plays.push_back(&play);
      ASSERT_FALSE(kills(play, {"none", [](Timing&) {}})) << play.name;
    }
    for (const Mutant& mutant : mutants_of(column.module.timing)) {
      ++count;
      const auto killer = std::find_if(plays.begin(), plays.end(), [&](const vectors::Play* play) {
        return kills(*play, mutant);
      });
      if (killer == plays.end()) {
        survivors.push_back(column.name + ": " + mutant.name);
      } else {
        std::rotate(plays.begin(), killer, plays.end());  // The next row's vectors stand close by.
      }
    }
  }
  EXPECT_THAT(survivors, ::testing::IsEmpty());
  EXPECT_GE(count, 9 * 2 * 17);
  fmt::print("{} mutants\n", count);
}

// Two rows with one figure, such as the times of instructions and of data, are still told apart.
TEST(TableMutation, EachVectorOfARowFailsWhenThatRowMoves) {
  for (const vectors::Play& play : vectors::built_in_plays()) {
    if (!play.row || play.side != vectors::Side::at) continue;
    const Module module = load_module(play.conditions.module, play.conditions.timing);
    const Row row = module.timing[*play.row] ? *play.row : Row::read_hold;
    const auto by = [row](Time time) {
      return Mutant{"",
                    [=](Timing& t) { t.limits.at(static_cast<std::size_t>(row))->time += time; }};
    };
    EXPECT_TRUE(kills(play, by(1_ns)) || kills(play, by(-1_ns))) << play.name;
  }
}

}  // namespace
}  // namespace lcdbench::test
