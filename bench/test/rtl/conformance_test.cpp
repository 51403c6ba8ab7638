// The masters conform with no warning at the slowest oscillator, and read back what they wrote.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "copy_scripts.hpp"
#include "rig.hpp"

namespace lcdbench::test {
namespace {

using testing::ElementsAre;

std::string master_name(const testing::TestParamInfo<Master>& test) { return test.param.name(); }

/// The byte in the top page of a KS0108 screen.
unsigned top_byte(const std::vector<std::string>& dots, std::size_t x) {
  unsigned byte = 0;
  for (unsigned y = 0; y < 8; ++y) {
    byte |= dots.at(y).at(x) == '#' ? 1U << y : 0U;
  }
  return byte;
}

void expect_ks0108_copies(const Result& result) {
  const std::vector<std::string> dots = dots_of(result);
  EXPECT_EQ(top_byte(dots, 0), 0xA5U);
  EXPECT_EQ(top_byte(dots, 1), 0x3CU);
  EXPECT_EQ(top_byte(dots, 2), 0x20U);
  EXPECT_EQ(top_byte(dots, 64), 0x3CU);
  EXPECT_EQ(top_byte(dots, 65), 0xA5U);
  EXPECT_EQ(top_byte(dots, 66), 0x00U);
}

class CharMasterTools : public testing::TestWithParam<Master> {};

TEST_P(CharMasterTools, ConformsAndReadsBack) {
  // The LCD659 has the longest power-on time.
  const Rig rig;
  const Result result = rig.simulate(GetParam(), char_copy_script(),
                                     {"--module", "lcd659", "--fosc", "slow", "--time", "56ms"});
  ASSERT_EQ(result.status, 0) << result.printed();
  EXPECT_THAT(result.text(), ElementsAre("Read me", "ReadeE"));
  EXPECT_GT(result.tally("read-access", "checks"), 0);
}

INSTANTIATE_TEST_SUITE_P(Clocks, CharMasterTools,
                         testing::Values(Master{"char", 1'000'000, {"BusWidth=8", "Poll=0"}},
                                         Master{"char", 1'000'000, {"BusWidth=4", "Poll=1"}},
                                         Master{"char", 12'000'000, {"BusWidth=8", "Poll=1"}},
                                         Master{"char", 12'000'000, {"BusWidth=4", "Poll=0"}},
                                         Master{"char", 27'000'000, {"BusWidth=8", "Poll=0"}},
                                         Master{"char", 27'000'000, {"BusWidth=4", "Poll=1"}},
                                         Master{"char", 33'333'000, {"BusWidth=8", "Poll=1"}},
                                         Master{"char", 33'333'000, {"BusWidth=4", "Poll=0"}},
                                         Master{"char", 200'000'000, {"BusWidth=8", "Poll=0"}},
                                         Master{"char", 200'000'000, {"BusWidth=4", "Poll=1"}}),
                         master_name);

TEST(CharOptionsTools, OneLineWithTheTallFont) {
  const Rig rig;
  const Result result = rig.simulate({"char", 1'000'000, {"Lines=1", "TallFont=1"}},
                                     Script().command(0xA8).status().command(0x80).echo(),
                                     {"--module", "jhd162a", "--time", "56ms"});
  // Address 28h exists only with one line.
  ASSERT_EQ(result.status, 0) << result.printed();
  EXPECT_EQ(result.text().at(0), "(");
}

TEST(CharOptionsTools, StartsFromAnyStateOfTheDisplayAndOfItsOwnRegisters) {
  const Rig rig;
  for (const Master& master : {Master{"char", 1'000'000, {"BusWidth=8", "Poll=0"}},
                               {"char", 1'000'000, {"BusWidth=4", "Poll=1"}}}) {
    const Result result = rig.simulate(master, char_copy_script(),
                                       {"--module", "lcd659", "--corners", "--seed", "7",
                                        "--expect-line", "2=ReadeE", "--time", "56ms"});
    EXPECT_EQ(result.status, 0) << result.printed();
    EXPECT_GE(result.report()["corners"].items().size(), 9U);
  }
}

class Ks0108MasterTools : public testing::TestWithParam<Master> {};

TEST_P(Ks0108MasterTools, ConformsAndReadsBack) {
  const Rig rig;
  const Result result = rig.simulate(GetParam(), ks0108_copy_script(),
                                     {"--module", "ks0108", "--fosc", "slow", "--time", "45ms"});
  ASSERT_EQ(result.status, 0) << result.printed();
  expect_ks0108_copies(result);
}

INSTANTIATE_TEST_SUITE_P(Clocks, Ks0108MasterTools,
                         testing::Values(Master{"ks0108", 1'000'000, {"Poll=0"}},
                                         Master{"ks0108", 1'000'000, {"Poll=1"}},
                                         Master{"ks0108", 12'000'000, {"Poll=1"}},
                                         Master{"ks0108", 27'000'000, {"Poll=0"}},
                                         Master{"ks0108", 33'333'000, {"Poll=1"}},
                                         Master{"ks0108", 200'000'000, {"Poll=0"}},
                                         Master{"ks0108", 200'000'000, {"Poll=1"}}),
                         master_name);

TEST(Ks0108OptionsTools, ActiveLowChipSelects) {
  const Rig rig;
  const Result result =
      rig.simulate({"ks0108", 12'000'000, {"CsActiveLow=1"}}, ks0108_copy_script(),
                   {"--module", "ks0108", "--pin", "cs1=!lcd_cs1_o", "--pin", "cs2=!lcd_cs2_o",
                    "--time", "12ms"});
  ASSERT_EQ(result.status, 0) << result.printed();
  expect_ks0108_copies(result);
}

class T6963cMasterTools : public testing::TestWithParam<Master> {};

TEST_P(T6963cMasterTools, ConformsAndReadsBack) {
  const Rig rig;
  const Result result = rig.simulate(GetParam(), t6963c_copy_script(),
                                     {"--module", "jhd728", "--fosc", "slow", "--time", "28ms"});
  ASSERT_EQ(result.status, 0) << result.printed();
  std::vector<std::string> expected = {"Read me", "Rea"};
  expected.resize(16);
  EXPECT_EQ(result.text(), expected);
}

INSTANTIATE_TEST_SUITE_P(Clocks, T6963cMasterTools,
                         testing::Values(Master{"t6963c", 1'000'000}, Master{"t6963c", 12'000'000},
                                         Master{"t6963c", 27'000'000}, Master{"t6963c", 33'333'000},
                                         Master{"t6963c", 200'000'000}),
                         master_name);

TEST(T6963cFrameTools, AWholeFrameReadsBackEqual) {
  constexpr unsigned kFrame = 30 * 128;
  Script script;
  const auto stream_at = [&](unsigned page) -> Script& {
    return script.with(0).write(0x00).write(page).command(0x24).with(Script::kStream);
  };
  stream_at(0x04).write_noise().times(kFrame);
  stream_at(0x04).check_noise().times(kFrame);
  stream_at(0x00).write_count().write(0).times(480 - 4);
  const Master master = {"t6963c", 12'000'000};
  const Arguments options = {"--module", "jhd728", "--time", "60ms"};
  const Rig rig;

  const Result count = rig.simulate(master, Script(script).with(0).command(0x94), options);
  ASSERT_EQ(count.status, 0) << count.printed();
  EXPECT_EQ(count.text().at(0), "7400") << "3840 equal bytes, in octal";

  const Result frame = rig.simulate(master, Script(script).with(0).command(0x98), options);
  ASSERT_EQ(frame.status, 0) << frame.printed();
  std::vector<std::string> expected(128);
  for (unsigned dot = 0; dot < 8 * kFrame; ++dot) {
    expected[dot / 240] += (Script::noise(dot / 8) << dot % 8 & 0x80) != 0 ? '#' : '.';
  }
  EXPECT_EQ(dots_of(frame), expected);
}

TEST(T6963cOptionsTools, FortyColumnsWithTheNarrowFont) {
  const Desk desk;
  desk.write("host.toml",
             R"(bus = { kind = "valid-ready", with.req_cmd_i = 0, with.req_stream_i = 0 }
    steps = [{ write = [0x00, 0x10] }, { write = 0x24, with.req_cmd_i = 1 },
             { write = 0x21, repeat = 41, with.req_stream_i = 1 },
             { write = 0x00, repeat = 599, with.req_stream_i = 1 },
             { write = 0x94, with.req_cmd_i = 1 }])");
  const fs::path rtl = source_dir() / "rtl";
  const Result result =
      desk.run({"sim", rtl / "lcd_t6963c_master.sv", "-y", rtl, "-G", "Columns=40", "-G",
                "TextHome=4096", "--module", "jhd728", "--pin", "fs=1", "--clock", "clk_i=50MHz",
                "--stimulus", "host.toml", "--strict", "--time", "6ms"});
  ASSERT_EQ(result.status, 0) << result.printed();
  EXPECT_EQ(result.text().at(0), std::string(40, 'A'));
  EXPECT_EQ(result.text().at(1), "A");
}

/// The same board fails the master without a margin, and passes it with one.
void expect_margin_absorbs_skew(Master master, const Script& script, const Arguments& options) {
  const Arguments board = options + Arguments{"--skew", "30ns"};
  const Rig rig;
  const Result bare = rig.simulate(master, script, board);
  EXPECT_THAT(bare.errors(), testing::Contains("addr-setup")) << bare.printed();
  master.parameters.emplace_back("MarginNs=30");
  const Result result = rig.simulate(master, script, board);
  EXPECT_EQ(result.status, 0) << result.printed();
}

TEST(MarginTools, AbsorbsSkewOnACharacterBus) {
  expect_margin_absorbs_skew({"char", 33'333'000, {"BusWidth=4", "Poll=0"}}, char_copy_script(),
                             {"--module", "lcd659", "--time", "56ms"});
}

TEST(MarginTools, AbsorbsSkewOnAT6963cBus) {
  expect_margin_absorbs_skew({"t6963c", 33'333'000}, t6963c_copy_script(),
                             {"--module", "jhd728", "--time", "5ms"});
}

}  // namespace
}  // namespace lcdbench::test
