// Each design runs twice on the same stimulus: as VHDL in GHDL's simulator, and as translated
// Verilog in Icarus. Every edge of every pin must agree.
#include <gtest/gtest.h>

#include <algorithm>

#include "base/text.hpp"
#include "os/files.hpp"
#include "os/process.hpp"
#include "support/paths.hpp"
#include "vhdl/translate.hpp"

namespace lcdbench {
namespace {

struct Change {
  std::string nanoseconds;
  std::string pins;
};

std::string output_of(std::vector<std::string> arguments, const TempDir& folder) {
  const Completion done = run_program({std::move(arguments), folder.path()});
  EXPECT_EQ(done.status, 0) << done.err << done.out.substr(done.out.size() / 2000 * 2000);
  return done.out;
}

std::vector<Change> changes_in(const std::string& log) {
  std::vector<Change> changes;
  for (const std::string& line : split(log, '\n')) {
    const std::vector<std::string> words = split(line, ' ');
    if (words.size() != 2) continue;
    if (!changes.empty() && changes.back().nanoseconds == words[0]) changes.pop_back();
    if (changes.empty() || changes.back().pins != words[1]) changes.push_back({words[0], words[1]});
  }
  return changes;
}

// The numbers of the bits that differ. The eight above y's are io.
std::string differences(const std::string& expected, const std::string& actual) {
  std::string text;
  for (std::size_t i = 0; i < expected.size(); ++i) {
    if (expected[i] == actual.at(i)) continue;
    text += ' ' + std::to_string(expected.size() - 1 - i) + '=' + actual[i];
  }
  return text;
}

class EquivalenceTools : public testing::TestWithParam<const char*> {};

TEST_P(EquivalenceTools, PinsChangeAsInGhdl) {
  const fs::path here = test::source_dir() / "bench/test/vhdl";
  const std::string name = GetParam();
  const fs::path design = here / "designs" / (name + ".vhd");
  const fs::path entity = here / "benches/dut.vhd";
  const TempDir folder;
  const std::vector<Change> expected =
      changes_in(output_of({"ghdl", "-c", starts_with(name, "vhdl2008") ? "--std=08" : "--std=93c",
                            "-fsynopsys", "-fexplicit", entity, design, here / "benches/bench.vhd",
                            "-r", "bench", "--ieee-asserts=disable"},
                           folder));
  ASSERT_GT(expected.size(), 100U);

  write_file(folder / "dut.v", translate_vhdl({{{design}, {entity}}}).verilog);
  output_of({"iverilog", "-g2005", "-o", "bench", "dut.v", here / "benches/bench.v"}, folder);
  const std::vector<Change> actual = changes_in(output_of({"vvp", "-n", "bench"}, folder));

  for (std::size_t i = 0; i < std::min(expected.size(), actual.size()); ++i) {
    ASSERT_EQ(actual[i].nanoseconds, expected[i].nanoseconds);
    ASSERT_EQ(differences(expected[i].pins, actual[i].pins), "") << "at " << actual[i].nanoseconds;
  }
  EXPECT_EQ(actual.size(), expected.size());
}

INSTANTIATE_TEST_SUITE_P(Designs, EquivalenceTools,
                         testing::Values("arrays", "comparisons", "computed_constants",
                                         "constant_operands", "constructs", "impure_functions",
                                         "padded_constants", "port_maps", "partial_assignments",
                                         "integers", "latched_tristate", "nested_inout",
                                         "numeric_std", "processes", "registered_tristate",
                                         "registers", "synopsys_signed", "synopsys_unsigned",
                                         "vhdl2008", "vhdl2008_unsigned"),
                         [](const auto& design) { return std::string(design.param); });

}  // namespace
}  // namespace lcdbench
