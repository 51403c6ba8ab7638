// Recordings that begin after the display was set up, or in which it is set up again.
#include "trace/board.hpp"
#include "trace/fixture.hpp"

namespace lcdbench::test {
namespace {

using MidStream = CheckTest;

TEST_F(MidStream, TheWidthAndPhaseAreWorkedOutWhereverTheCaptureBegins) {
  for (const int width : {4, 8}) {
    Board board(width);
    board.initialise().wait(1_us);
    const Time first = board.now();
    // 83 ends in the nibble that a wake-up write has.
    board.command(0x83).print("gone").wait(20_ns).command(0xC0).print("seen");
    const std::string file = board.csv();
    const Time byte = board.pause + 1200_ns * (8 / width);
    for (const Time skipped : {Time{}, 1100_ns, byte, byte + 500_ns, byte + 1100_ns}) {
      const Result result = check(file, {"--strict", "--from", option_for(first + skipped)});
      EXPECT_EQ(result.status, 0) << result.printed();
      EXPECT_EQ(result.text(), (Rows{skipped == Time{} ? "   gone" : "", "seen"}));
      EXPECT_THAT(choice(result, "start"), HasSubstr(std::to_string(width) + "-bit bus"));
    }
  }
}

TEST_F(MidStream, ThePhaseShowsInPausesOrElseInTheText) {
  for (const auto& [pause, evidence] : {std::pair(60_us, "pauses"), {Time{}, "text"}}) {
    Board board(4);
    board.pause = pause;
    board.hold = 60_us;
    board.strobe(true, 0xF0).wait(pause).print("hollow");
    EXPECT_THAT(choice(check(board.csv()), "start"),
                AllOf(HasSubstr("low nibble"), HasSubstr(evidence)));
  }
}

TEST_F(MidStream, FourBitsOnEightWires) {
  Board board;
  for (const int nibble : {0x80, 0x00}) board.strobe(false, nibble);
  for (const int nibble : {0x40, 0x80, 0x60, 0x90}) board.wait(60_us).strobe(true, nibble);
  EXPECT_EQ(check(board.csv()).text(), (Rows{"Hi", ""}));
}

TEST_F(MidStream, ASlipOnTheBoardStaysAFault) {
  Board board(4);
  board.command(0x80).print("a").strobe(true, 0x60).wait(60_us);
  for (int i = 0; i < 5; ++i) board.command(0xC0).print("b");
  const Result result = check(board.csv(), {"--resolution", "20ns"});
  EXPECT_EQ(result.errors(), RuleNames{"protocol"});
  EXPECT_EQ(result.text(), (Rows{"a", "b"}));
}

TEST_F(MidStream, CanBeTold) {
  // A refresh loop that begins with a function set looks like a faulty initialisation.
  const std::string file = Board(4).wait(20_ns).command(0x28).command(0x80).print("ok").csv();
  EXPECT_EQ(check(file).status, 1);
  const Result told = check(file, {"--start", "4-bit"});
  EXPECT_EQ(told.status, 0) << told.printed();
  EXPECT_EQ(told.text(), (Rows{"ok", ""}));
  EXPECT_THAT(refusal(file, {"--start", "6-bit"}), HasSubstr("4-bit-out-of-step"));
}

TEST_F(MidStream, CellsNeverSeenAreNotHeldAgainstIt) {
  const std::string file = Board().wait(20_ns).command(0x85).print("21").csv();
  EXPECT_EQ(check(file, {"--expect-line", "1=Temp 21 C"}).status, 0);
  EXPECT_EQ(check(file, {"--expect-line", "1=Temp 22 C"}).errors(), RuleNames{"expect"});
}

TEST_F(MidStream, AGraphicModuleIsFreshOnlyAfterAReset) {
  for (const bool reset : {false, true}) {
    Board board;
    board.controls = {Pin::e, Pin::rs, Pin::rw, Pin::cs1, Pin::cs2, Pin::rst};
    board.set(Pin::cs1, true).set(Pin::rst, !reset).wait(2020_ns).set(Pin::rst, true).wait(1_ms);
    board.command(0x3F).command(0xB8).command(0x40).print("\xFF");
    const Result result = check(board.csv(), {"--module", "ks0108"});
    EXPECT_EQ(result.status, 0) << result.printed();
    EXPECT_EQ(result.warnings(), reset ? RuleNames{"undefined"} : RuleNames{});
  }
}

using Restart = CheckTest;

TEST_F(Restart, ASecondInitialisationMayChangeTheLines) {
  for (const int width : {4, 8}) {
    Board board(width);
    board.initialise().initialise();
    board.wait(20_ms).strobe(false, 0x30).wait(5_ms).strobe(false, 0x30).wait(200_us);
    board.strobe(false, 0x30).wait(200_us);
    if (width == 4) board.strobe(false, 0x20).wait(200_us);
    const std::uint8_t one_line = width == 4 ? 0x20 : 0x30;
    EXPECT_EQ(check(board.command(one_line).command(0x0C).vcd()).warnings(), RuleNames{});
    board.command(one_line | 0x08).command(0x0C);
    EXPECT_EQ(check(board.vcd()).warnings(), RuleNames{"undefined"});
  }
}

}  // namespace
}  // namespace lcdbench::test
