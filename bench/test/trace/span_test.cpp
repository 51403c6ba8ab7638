// The options that choose a part of a recording: --from, --to and --screen-at.
#include "trace/board.hpp"
#include "trace/fixture.hpp"

namespace lcdbench::test {
namespace {

using Span = CheckTest;

TEST_F(Span, FromAndToCutOutChatter) {
  Board board;
  const auto chatter = [&] {
    for (int i = 0; i < 4; ++i) board.set(Pin::e, true).wait(20_ns).set(Pin::e, false).wait(40_ns);
  };
  chatter();
  board.initialise().print("ok");
  const Time end = board.now();
  board.wait(1_us);
  chatter();
  EXPECT_EQ(check(board.csv()).status, 1);
  const Result cut = check(board.csv(), {"--from", "1ms", "--to", option_for(end), "--strict"});
  EXPECT_EQ(cut.status, 0) << cut.printed();
  EXPECT_EQ(cut.tally("init-wait", "checks"), 2);
  EXPECT_THAT(refusal(board.csv(), {"--from", "5s"}), HasSubstr("--from 5 s is outside trace"));
  EXPECT_THAT(refusal(board.csv(), {"--from", "2ms", "--to", "1ms"}), HasSubstr("must come after"));
}

TEST_F(Span, TheScreenCanBeAskedForAtAnyTime) {
  Board board;
  const Time between = board.initialise().print("one").now();
  board.pulse = 100_ns;
  const Result result = check(board.command(0x80).print("two").vcd(),
                              {"--screen-at", option_for(between), "--expect-line", "1=one"});
  EXPECT_EQ(result.text(), (Rows{"one", ""}));
  EXPECT_EQ(result.errors(), RuleNames{"pulse"});
}

}  // namespace
}  // namespace lcdbench::test
