// Reads in a recording, compared with what the model answers.
#include "trace/board.hpp"
#include "trace/fixture.hpp"

namespace lcdbench::test {
namespace {

using Readback = CheckTest;

TEST_F(Readback, ASampleThatMayBeTooEarlyIsNotCompared) {
  Board board;
  const std::string file = board.initialise().transfer(false, 0x55, true).csv();
  // The data comes 360 ns into the pulse of 600 ns.
  EXPECT_EQ(check(file, {"--resolution", "240ns"}).errors(), RuleNames{"readback"});
  EXPECT_EQ(check(file, {"--resolution", "250ns"}).tally("readback", "checks"), 0);
}

TEST_F(Readback, RecordedReadsAreComparedWithTheModel) {
  for (const int width : {4, 8}) {
    const auto reads = [&](std::uint8_t status, char data) {
      Board board(width);
      board.initialise().print("AB").wait(20_ns).transfer(false, status, true);
      return check(board.command(0x81).transfer(true, data, true).csv(), {"--listing", "text"});
    };
    const Result right = reads(0x02, 'B');
    EXPECT_EQ(right.status, 0) << right.printed();
    EXPECT_GT(right.tally("readback", "checks"), 1);
    EXPECT_TRUE(fs::exists(right.output / "listing.txt"));
    EXPECT_EQ(reads(0x05, 'B').errors(), RuleNames{"readback"});
    EXPECT_EQ(reads(0x82, 'B').errors(), RuleNames{"readback"});
    EXPECT_EQ(reads(0x02, 'C').errors(), RuleNames{"readback"});
  }
}

}  // namespace
}  // namespace lcdbench::test
