// The fast path moves no edge.
#include <map>

#include "base/read_file.hpp"
#include "base/text.hpp"
#include "rig.hpp"

namespace lcdbench::test {
namespace {

/// The master's pins by time, as "E RS R/W DB7..4", where they differ from the instant before.
using Edges = std::map<std::int64_t, std::string>;

Edges only_changes(Edges edges) {
  for (auto edge = edges.begin(); edge != edges.end(); ++edge) {
    auto next = std::next(edge);
    while (next != edges.end() && next->second == edge->second) next = edges.erase(next);
  }
  return edges;
}

Edges edges_in_waves(const std::string& vcd) {
  std::map<std::string, std::string> names;
  std::map<std::string, std::string> levels;
  Edges edges;
  std::int64_t now = -1;
  for (const std::string& line : split(vcd, '\n')) {
    const std::vector<std::string> words = split(line, ' ');
    if (words[0] == "$var") names[words.at(3)] = words.at(4);
    if (starts_with(line, "#")) now = std::stoll(line.substr(1));
    if (now < 0 || line.empty() || contains("#$", line.substr(0, 1))) continue;
    const bool scalar = words.size() == 1;
    levels[names.at(scalar ? line.substr(1) : words[1])] =
        scalar ? line.substr(0, 1) : words[0].substr(1);
    edges[now] = levels["e"] + levels["rs"] + levels["rw"] + " " +
                 (levels["driver"] == "master" ? levels["db"] : "zzzz");
  }
  return only_changes(edges);
}

TEST(SimFastPathTools, GivesTheSameEdgesAsAStockModelUnderScClock) {
  const Completion stock = run_program({{build_dir() / "test/stock_edges"}});
  ASSERT_EQ(stock.status, 0) << stock.err;
  Edges expected;
  for (const std::string& line : split(trim(stock.out), '\n')) {
    if (!line.empty()) expected[std::stoll(line)] = line.substr(line.find(' ') + 1);
  }
  expected = only_changes(expected);
  ASSERT_GT(expected.size(), 8000);

  const Desk desk;
  const Result result =
      desk.run({"sim", source_dir() / "rtl/lcd_char_master.sv", "-GClockHz=4000000", "-GBusWidth=4",
                "-GPoll=1", "--clock", "4MHz", "--module", "jhd162a", "--set", "req_valid_i=1",
                "--set", "req_byte_i=65", "--time", "50ms", "--vcd"});
  ASSERT_EQ(result.status, 0) << result.printed();
  EXPECT_EQ(edges_in_waves(read_file(result.output / "waves.vcd")), expected);
}

}  // namespace
}  // namespace lcdbench::test
