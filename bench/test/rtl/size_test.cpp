// The masters' sizes in the manual are what synthesis gives.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "base/read_file.hpp"
#include "support/program.hpp"

namespace lcdbench::test {
namespace {

TEST(SizeTools, TheManualHasTheSizesThatYosysGives) {
  const Completion sizes = run_program({{source_dir() / "scripts/size-rtl"}});
  ASSERT_EQ(sizes.status, 0) << sizes.err;
  ASSERT_THAT(sizes.out, testing::HasSubstr("lcd_t6963c_master"));
  if (run_program({{"yosys", "-V"}}).out.rfind("Yosys 0.23 ", 0) != 0) {
    GTEST_SKIP() << "the manual's sizes are those of Yosys 0.23";
  }
  EXPECT_NE(read_file(source_dir() / "docs/masters.md").find(sizes.out), std::string::npos)
      << "docs/masters.md should have:\n"
      << sizes.out;
}

}  // namespace
}  // namespace lcdbench::test
