// Vector files: what they mean, and how their mistakes are reported.
#include "vectors/read/reader.hpp"

#include <gmock/gmock.h>

#include <array>
#include <deque>

#include "base/error.hpp"
#include "vectors/ways/pin_master.hpp"

namespace lcdbench::test {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::StartsWith;

constexpr const char* kHead = R"(source = "a sheet"
module = "jhd162a"
start = "8-bit"
waive = "init"
[[vector]]
name = "v"
)";

/// The plays of a vector whose own keys begin on line 7.
std::vector<vectors::Play> plays_with(const std::string& keys) {
  return vectors::read_plays(kHead + keys, "my.toml", "my");
}

std::string mistake_in_file(const std::string& text) {
  try {
    vectors::read_plays(text, "my.toml", "my");
  } catch (const Error& error) {
    return error.what();
  }
  return "no mistake";
}

std::vector<std::string> mismatches_with(const std::string& keys) {
  const vectors::Play play = plays_with(keys).at(0);
  Display display(play.conditions);
  return vectors::play_directly(play, display).mismatches;
}

TEST(VectorFile, PutsEachEdgeWhereTheStepsSay) {
  const vectors::Script script = plays_with(R"(steps = [
    { write = 0x41, wait = "10 us", pulse = "450 ns", addr-setup = "60 ns", data-hold = "10 ns" },
    { read = 0x20, wait = "40 us", read-access = "360 ns" },
    { status = 0, cycle = "1 us" },
    { at = "1 ms" },
  ])")
                                     .at(0)
                                     .script;
  ASSERT_EQ(script.cycles.size(), 3);
  EXPECT_EQ(script.cycles[0].address_valid.from, 9490_ns);
  EXPECT_EQ(script.cycles[0].pulse.from, 9550_ns);
  EXPECT_EQ(script.cycles[0].pulse.to, 10_us);
  EXPECT_EQ(script.cycles[0].data_valid.to, 10010_ns);
  EXPECT_EQ(script.cycles[1].pulse.from, 50_us);
  EXPECT_EQ(script.cycles[1].sample, 50360_ns);
  EXPECT_EQ(script.cycles[2].pulse.from, 51_us);
  EXPECT_EQ(script.end, 1_ms);
  EXPECT_EQ(clock_for(script, 0), 10_ns);
}

TEST(VectorFile, PlaysALimitAtItAndPastIt) {
  std::vector<std::pair<std::string, Time>> widths;
  for (const vectors::Play& play : plays_with(R"(figures = { tPW = "450 ns" }
    row = "pulse"
    min = "tPW"
    steps = [{ write = "A", pulse = "tPW" }])")) {
    widths.emplace_back(play.name,
                        play.script.cycles[0].pulse.to - play.script.cycles[0].pulse.from);
  }
  EXPECT_THAT(widths, ElementsAre(std::pair("my/v/jhd162a/at", 450_ns),
                                  std::pair("my/v/jhd162a/past", 449'999_ps),
                                  std::pair("my/v/jhd162a/clock-past", 440_ns)));
}

TEST(VectorFile, ReportsEachMistakeWithItsLine) {
  const std::vector<std::array<std::string, 3>> cases = {
      {"stepz = []", "7", "unknown key 'stepz'. Did you mean 'steps'?"},
      {"steps = [\n{ write = 1 },\n{ comand = 1 }]", "9", "Did you mean 'command'?"},
      {"bus = { puls = '1 us' }", "7", "Did you mean 'pulse'?"},
      {"steps = [{ write = 'A' }]", "5", "expects nothing"},
      {"steps = [{ read = 0, mask = 0 }]\ndots = []", "5", "expects nothing"},
      {"steps = [{ write = 256 }]", "7", "from 0 to 255"},
      {"steps = [{ write = 'é' }]", "7", "must be ASCII"},
      {"steps = [{ command = '0x38' }]", "7", "with no quotes"},
      {"steps = [{ write = [] }]", "7", "no byte"},
      {"steps = [{}]", "7", "the step is empty"},
      {"steps = [5]", "7", "must be a table"},
      {"steps = [{ write = 1, read = 1 }]", "7", "'write' or 'read', not both"},
      {"steps = [{ write = 1, wait = '1 ms', gap = '1 us' }]", "7", "'wait' or 'gap', not both"},
      {"steps = [{ write = 1, wait = 40 }]", "7", "a time with its unit"},
      {"steps = [{ write = 1, wait = '40' }]", "7", "has no unit"},
      {"steps = [{ write = 1, wait = '-1 us' }]", "7", "must not be negative"},
      {"steps = [{ write = 1, wait = 'tX' }]", "7", "neither a time nor a figure"},
      {"steps = [{ write = 1, wait = '100 ns' }]", "7", "at or before time 0"},
      {"steps = [{ write = 1 },\n{ write = 1, gap = '250 ns' }]", "8", "50 ns too soon"},
      {"steps = [{ write = 1 },\n{ at = '1 us' }]", "8", "before the one above it"},
      {"steps = [{ write = 1, cycle = '1 us' }]", "7", "needs a strobe before it"},
      {"steps = [{ write = 1, pulse = '0 ns' }]", "7", "cannot be 0"},
      {"steps = [{ write = 1, mask = 1 }]", "7", "only for a read"},
      {"steps = [{ write = 1, half = true }]", "7", "needs width = 4"},
      {"steps = [{ write = 1, bus-release = '1 us' }]", "7", "needs a read before it"},
      {"steps = [{ write = 1, select = 'left' }]", "7", "only a KS0108"},
      {"steps = [{ command = 1, operands = 1 }]", "7", "only for a T6963C command"},
      {"steps = [{ status = 0, read-access = '1 us', read-hold = '1 ns' }]", "7", "not both"},
      {"steps = [{ pins = { ce = 0 } }]", "7", "has no pin 'ce'"},
      {"steps = [{ pins = { e = 2 } }]", "7", "'2' will not do"},
      {"findings = 'puls'", "7", "Did you mean 'pulse'?"},
      {"findings = 'status-check'", "7", "jhd162a has no rule 'status-check'"},
      {"screen = ['', '', 'third']", "7", "only 2 lines"},
      {"dots = { x = 79, y = 0, rows = ['##'] }", "7", "outside the 80x16"},
      {"dots = { x = 0, y = 0, rows = ['xo'] }", "7", "'#' for on"},
      {"module = 'jhd162'", "7", "Did you mean 'jhd162a'?"},
      {"timing = 'ks0108'", "2", "is for the ks0108 family"},
      {"oscillator = 'quick'", "7", "slow, typ, fast or a frequency"},
      {"min = 'tPW'", "7", "not the name of any of the 'figures'"},
      {"figures = { t = '1 us' }\nmin = 't'", "5", "what breaks past the limit"},
      {"figures = { t = '1 us' }\nmin = 't'\nrow = 'pulse'\nbreaks = 'busy'", "10",
       "must begin with"},
      {"figures = { t = '1 us' }\nfindings = []", "7", "no vector uses the figure 't'"},
      {"row = 'pulse'", "7", "needs 'min' or 'max'"},
      {"findings = []\n[[vector]]\nname = 'v'\nfindings = []", "8", "comes twice"},
      {"findings = [", "7", "not valid TOML"},
  };
  for (const auto& [keys, line, words] : cases) {
    EXPECT_THAT(mistake_in_file(kHead + keys),
                AllOf(StartsWith("my.toml:" + line + ": "), HasSubstr(words)))
        << keys;
  }
}

TEST(VectorFile, NeedsASourceAModuleAVectorAndAKnownFormat) {
  const std::string vector = "[[vector]]\nname = 'v'\nfindings = []\n";
  EXPECT_THAT(mistake_in_file("module = 'ks0108'\n" + vector), HasSubstr("no 'source'"));
  EXPECT_THAT(mistake_in_file("source = 's'\n" + vector), HasSubstr("no 'module'"));
  EXPECT_THAT(mistake_in_file(""), HasSubstr("lacks the key 'vector'"));
  EXPECT_THAT(mistake_in_file("vector = []"), HasSubstr("has no vector"));
  EXPECT_THAT(mistake_in_file("format = 2\n" + vector), HasSubstr("format 2 is newer"));
}

TEST(VectorFile, MayBeSavedByAnyEditor) {
  const std::string text =
      std::string(kHead) + "steps = [{ write = 'A', wait = '40 µs' }]\nscreen = 'A'";
  std::string windows = "\xEF\xBB\xBF";
  for (const char letter : text) windows += letter == '\n' ? "\r\n" : std::string(1, letter);
  EXPECT_EQ(vectors::read_plays(windows, "my.toml", "my").at(0).script.cycles.at(0).pulse.to,
            40_us);
}

TEST(VectorJudge, FailsEachKindOfWrongExpectation) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"findings = 'pulse'", "expected a finding of 'pulse', but got none"},
      {"bus = { pulse = '440 ns' }\nfindings = []", "unexpected 'pulse'"},
      {"bus = { pulse = '440 ns' }\nfindings = { rule = 'pulse', count = 2 }", "but got 1"},
      {"bus = { pulse = '440 ns' }\nfindings = { rule = 'pulse', says = '9 ns' }", "says \"9 ns\""},
      {"bus = { pulse = '440 ns' }\nfindings = { rule = 'pulse', unresolved = true }",
       "(unresolved)"},
      {"screen = 'B'", R"(line 1 shows "A", not "B")"},
      {"screen = []", R"(line 1 shows "A", not "")"},
      {"dots = { x = 0, y = 0, rows = ['.###.', '#####'] }", "y 1 are #...#, not #####"},
      {"dots-on = 17", "18 dots are on, not 17"},
      {"ram = { address = 0, bytes = 'AB' }", "RAM 0x0001 holds 0x20, not 0x42"},
      {"ram = { address = 0x80, bytes = 0 }", "holds nothing"},
      {"ram = { address = 0x100, bytes = 'A' }", "no address 0x0100"},
      {"verdict = 'fail'", "the verdict is 'pass', not 'fail'"},
      {"not-judged = 'pulse'", "'pulse' was judged"},
      {"thresholds = { vil = 0.8, vih = 2.2 }", "VIL is 0.6 V"},
      {"before = [{ status = 1 }]", "the status reads 0x00, not 0x01 (my.toml:8)"},
      {"figures = { t = '460 ns' }\nbus = { pulse = 't' }\nmin = 't'\nrow = 'pulse'",
       "the margin of 'pulse' is 10 ns, not 0 ns"},
  };
  for (const auto& [keys, words] : cases) {
    EXPECT_THAT(mismatches_with("steps = [{ write = 'A' }]\n" + keys), Contains(HasSubstr(words)))
        << keys;
  }
}

TEST(VectorJudge, TellsWhereTwoWaysDisagree) {
  const auto disagreement = [](const std::string& steps, vectors::Way way) {
    std::deque<Display> displays;
    std::deque<vectors::Judge> judges;
    const std::array plays = {plays_with("findings = []\nsteps = [{ write = 'A' }]").at(0),
                              plays_with("findings = []\nsteps = " + steps).at(0)};
    for (const vectors::Play& play : plays) {
      Display& display = displays.emplace_back(play.conditions);
      for (const auto& change : pin_changes(play.script, play.family))
        display.change(change.time, change.levels);
      display.finish(play.script.end);
      judges.emplace_back(play, display).conclude();
    }
    return judges[0].disagreement(judges[1], way);
  };
  EXPECT_EQ(disagreement("[{ write = 'A' }]", vectors::by_rtl), "");
  EXPECT_THAT(disagreement("[{ write = 'AB' }]", vectors::by_tlm),
              HasSubstr("at the pins, 1 strobe; through TLM, 2 strobes"));
  EXPECT_THAT(disagreement("[{ write = 'B' }]", vectors::by_tlm), HasSubstr("dots"));
  EXPECT_THAT(disagreement("[{ write = 'A', pulse = '400 ns' }]", vectors::by_tlm),
              HasSubstr("1 finding"));
  EXPECT_THAT(disagreement("[{ write = 'A', pulse = '499 ns' }]", vectors::by_rtl),
              HasSubstr("the worst 499 ns"));
  EXPECT_EQ(disagreement("[{ write = 'A', pulse = '499 ns' }]", vectors::by_tlm), "");
}

}  // namespace
}  // namespace lcdbench::test
