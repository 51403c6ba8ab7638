// Each VCD in files/ has the same four writes, from 20 ms on and 60 µs apart: 38, 0C, 'H', 'i'. The
// pins are set 100 ns before a pulse of 500 ns, and the data changes 40 ns after it.
#include <fmt/core.h>

#include "trace/board.hpp"
#include "trace/fixture.hpp"

namespace lcdbench::test {
namespace {

class VcdDialect : public CheckTest, public ::testing::WithParamInterface<const char*> {};

TEST_P(VcdDialect, GivesTheMarginsAndTheScreen) {
  const Result result = check_file(sample_path(std::string(GetParam()) + ".vcd"));
  ASSERT_EQ(result.status, 0) << result.printed();
  EXPECT_EQ(result.report()["strobes"].integer(), 4);
  EXPECT_EQ(result.text(), (Rows{"Hi", ""}));
  EXPECT_EQ(result.tally("pulse", "worst_ps"), 500'000);
  EXPECT_EQ(result.tally("addr-setup", "worst_ps"), 100'000);
  EXPECT_EQ(result.tally("data-setup", "worst_ps"), 600'000);
  EXPECT_EQ(result.tally("data-hold", "worst_ps"), 40'000);
  EXPECT_EQ(result.tally("busy", "worst_ps"), 60'000'000);
  EXPECT_THAT(choice(result, "pins"), HasSubstr(" rw="));
}

INSTANTIATE_TEST_SUITE_P(Writers, VcdDialect,
                         ::testing::Values("questa", "vivado", "ghdl", "nvc", "icarus", "verilator",
                                           "systemc", "sigrok"),
                         [](const auto& writer) { return std::string(writer.param); });

using Vcd = CheckTest;

TEST_F(Vcd, ASimulationIsExactAndBeginsAtPowerOn) {
  const Result result = check(sample("questa.vcd"));
  EXPECT_EQ(result.report()["resolution_ps"].integer(), 0);
  EXPECT_EQ(result.tally("power-on", "worst_ps"), 20'000'600'000);
}

TEST_F(Vcd, SigroksCommentMakesItACapture) {
  const Result result = check(sample("sigrok.vcd"));
  EXPECT_EQ(result.report()["resolution_ps"].integer(), 20'000);
  EXPECT_THAT(choice(result, "resolution"), HasSubstr("sample rate in the file"));
  EXPECT_EQ(result.tally("power-on", "checks"), 0);
  EXPECT_EQ(check(sample("sigrok.vcd"), {"--powered-for", "0s"}).tally("power-on", "checks"), 1);
}

TEST_F(Vcd, AnyFileIsACaptureOnRequest) {
  EXPECT_EQ(
      check(sample("questa.vcd"), {"--resolution", "grid"}).report()["resolution_ps"].integer(),
      20'000);
  const Result coarse = check(sample("questa.vcd"), {"--resolution", "10MHz"});
  EXPECT_EQ(coarse.status, 3);
  EXPECT_EQ(coarse.tally("pulse", "unresolved"), 4);
}

TEST_F(Vcd, ATimescaleOfOneSecondNeedsTheUnit) {
  const std::string file = sample("icarus-no-timescale.vcd");
  EXPECT_THAT(refusal(file), AllOf(HasSubstr("trace:7:"), HasSubstr("--time-unit 1ns")));
  EXPECT_EQ(essence(check(file, {"--time-unit", "ns"})), essence(check(sample("questa.vcd"))));
}

TEST_F(Vcd, HolesAreMentioned) {
  EXPECT_THAT(check(sample("icarus.vcd")).out, HasSubstr("$dumpoff leaves 1 hole"));
}

TEST_F(Vcd, ADumpThatBeginsLateIsInMidStreamWithNoPowerOn) {
  Board board;
  const std::string whole = board.wait(30_ms).command(0xC0).print("late").vcd();
  const std::string moved = replaced(whole, "#0\n", "#29000000000\n");
  const std::string switched = replaced(
      whole, "#30000000000\n", "$dumpoff $end\n#29000000000\n$dumpon $end\n#30000000000\n");
  for (const std::string& file : {moved, switched}) {
    const Result result = check(file, {"--strict"});
    EXPECT_EQ(result.status, 0) << result.printed();
    EXPECT_EQ(result.text(), (Rows{"", "late"}));
    EXPECT_EQ(result.tally("power-on", "checks"), 0);
  }
}

TEST_F(Vcd, OnePicosecondPastTheLimitFails) {
  for (const Time pulse : {450_ns, 450_ns - 1_ps}) {
    Board board;
    board.pulse = pulse;
    EXPECT_EQ(check(board.initialise().vcd()).errors(),
              pulse == 450_ns ? RuleNames{} : RuleNames{"pulse"});
  }
}

TEST_F(Vcd, TwoDisplaysAreAmbiguous) {
  const std::string second =
      "$scope module other $end $var wire 1 A lcd_rs $end $var wire 1 B lcd_e $end $upscope $end\n";
  const std::string file = replaced(Board().initialise().vcd(), "$enddef", second + "$enddef");
  EXPECT_THAT(refusal(file), AllOf(HasSubstr("tb.lcd_rs, other.lcd_rs"), HasSubstr("--pin rs=")));
  EXPECT_EQ(check(file, {"--pin", "rs=/tb/lcd_rs"}).status, 0);
}

TEST_F(Vcd, OneNetUnderTwoCodesIsNotAmbiguous) {
  const std::string head =
      "$timescale 1ns $end\n"
      "$scope module core $end $var wire 1 a lcd_e $end $var wire 1 b lcd_rs $end\n"
      "$var wire 8 c lcd_db $end $upscope $end\n"
      "$scope module monitor $end $var wire 1 A lcd_e $end $var wire 1 B lcd_rs $end\n"
      "$var wire 8 C lcd_db $end $upscope $end\n"
      "$enddefinitions $end\n#0 0a 0A 0b 0B b1100 c b1100 C\n#20000000 1a 1A\n";
  EXPECT_EQ(check(head + "#20000500 0a 0A\n").status, 0);
  EXPECT_THAT(refusal(head + "#20000500 0a\n#20000501 0A\n"), HasSubstr("could be any of"));
}

TEST_F(Vcd, ABusOfSingleBitsCanBeNamedWhole) {
  const std::string file = replaced(sample("questa.vcd"), "lcd_db", "gpio");
  EXPECT_EQ(check(file, {"--pin", "db=gpio[7:0]"}).text(), (Rows{"Hi", ""}));
}

TEST_F(Vcd, ASplitBusIsReadFromItsInputDuringARead) {
  Board board;
  board.initialise().print("A").transfer(false, 0xEE, true);
  const std::string halves =
      "$var wire 8 in lcd_db_i [7:0] $end $var wire 1 rw lcd_db_oe_n $end $upscope";
  const std::string file =
      replaced(replaced(board.vcd(), "lcd_db ", "lcd_db_o "), "$upscope", halves);
  const Result right = check(replaced(file, "#0\n", "#0\nb1 in\n"));
  EXPECT_EQ(right.status, 0) << right.printed();
  EXPECT_GT(right.tally("readback", "checks"), 0);
  EXPECT_EQ(check(replaced(file, "#0\n", "#0\nb10 in\n")).errors(), RuleNames{"readback"});
}

TEST_F(Vcd, PinsAreFoundAtTheEndOfALargeDesign) {
  std::string design = "$scope module soc $end\n";
  for (int i = 0; i < 20'000; ++i) design += fmt::format("$var wire 1 c{0} net{0} $end\n", i);
  const std::string file = design + "$upscope $end\n" + sample("questa.vcd");
  const std::string expected = essence(check(sample("questa.vcd")));
  EXPECT_EQ(essence(check(file)), expected);
  EXPECT_EQ(essence(check(replaced(file, "lcd_db", "gpio"), {"--pin", "db=GPIO"})), expected);
}

TEST_F(Vcd, AValueMayStraddleTheBlocksOfALongFile) {
  Board board;
  board.initialise();
  for (int i = 0; i < 1500; ++i) board.command(0x80).print(fmt::format("{:04}", i));
  const Result result =
      check(replaced(board.vcd(), " db\n", std::string(100, ' ') + "db\n"), {"--no-waves"});
  EXPECT_EQ(result.status, 0) << result.printed();
  EXPECT_EQ(result.report()["strobes"].integer(), 8 + 1500 * 5);
  EXPECT_EQ(result.text(), (Rows{"1499", ""}));
}

}  // namespace
}  // namespace lcdbench::test
