// `lcdbench vectors`, as a user runs it.
#include <gmock/gmock.h>

#include <algorithm>

#include "base/read_file.hpp"
#include "base/text.hpp"
#include "support/program.hpp"

namespace lcdbench::test {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

constexpr const char* kTwoVectors = R"(format = 1
source = "my sheet, section 9"
module = "jhd162a"
start = "8-bit"
waive = "init"

[[vector]]
name = "right"
steps = [{ write = "Hi" }]
screen = ["Hi"]

[[vector]]
name = "wrong <&>"
steps = [{ write = "Hi", pulse = "400 ns" }]
findings = []
)";

std::vector<std::string> lines_printed(const Result& result) {
  return split(trim(result.out), '\n');
}

TEST(VectorsCommand, PassesTheBuiltInSetAndItsMatrixIsInTheDocs) {
  const Desk desk;
  const Result result = desk.run({"vectors", "--matrix", "matrix.md"});
  ASSERT_EQ(result.status, 0) << result.printed();
  EXPECT_THAT(result.out, HasSubstr("\nbusy-long "));
  EXPECT_THAT(read_file(result.output / "junit.xml"), Not(HasSubstr("<failure")));
  EXPECT_EQ(read_file(desk.path() / "matrix.md"), read_file(source_dir() / "docs/conformance.md"))
      << "run: lcdbench vectors --matrix docs/conformance.md";
}

TEST(VectorsCommand, HasTheFolderOfVectorsBuiltIn) {
  const Desk desk;
  const Result from_folder = desk.run({"vectors", "--list", source_dir() / "vectors"});
  EXPECT_THAT(from_folder.out, HasSubstr("splc780d/ac/pulse-write/jhd629/past\tJHD162A, "));
  EXPECT_EQ(desk.run({"vectors", "--list"}).out, from_folder.out);
  EXPECT_FALSE(exists(from_folder.output));
}

TEST(VectorsCommand, GivesAFailingVectorWavesAndReportsUntilItIsMended) {
  const Desk desk;
  desk.write("mine/a.toml", kTwoVectors);
  const fs::path kept = desk.write("lcdbench-out/sim/report.json", "{}");
  Result result = desk.run({"vectors", "mine"});
  EXPECT_EQ(result.status, 1);
  EXPECT_THAT(result.out, HasSubstr("FAIL mine/a/wrong <&>/jhd162a\n  mine/a.toml:12 (my sheet"));
  EXPECT_THAT(result.out, HasSubstr("E high for 400 ns"));
  EXPECT_THAT(result.out, HasSubstr("FAIL: 1 of 2 plays passed"));
  const std::string junit = read_file(result.output / "junit.xml");
  EXPECT_THAT(junit, HasSubstr(R"(tests="2" failures="1")"));
  EXPECT_THAT(junit, HasSubstr("wrong &lt;&amp;"));

  const std::string name = "vector-mine-a-wrong-----jhd162a";
  EXPECT_THAT(result.out, HasSubstr("gtkwave lcdbench-out/" + name + "/waves.gtkw"));
  const fs::path folder = result.output / name;
  for (const char* file : {"waves.fst", "waves.gtkw", "report.html", "screen.png"}) {
    EXPECT_GT(file_size(folder / file), 0) << file;
  }
  EXPECT_EQ(
      Json::parse(read_file(folder / "report.json"))["rules"]["pulse"]["violations"].integer(), 2);

  result = desk.run({"vectors", "mine", "--filter", "RIGHT"});
  EXPECT_EQ(result.status, 0) << result.printed();
  EXPECT_FALSE(exists(folder));
  EXPECT_TRUE(exists(kept));
}

TEST(VectorsCommand, ReportsAFailureEvenWhereTheRunItselfConforms) {
  const Desk desk;
  desk.write("a.toml", R"(source = "s"
    module = "ks0108"
    vector = { name = "v", steps = [{ status = 0x20 }], findings = "pulse" })");
  const Result result = desk.run({"vectors", "a.toml", "--out", "o"});
  EXPECT_EQ(result.status, 1);
  const auto folder = std::find_if(fs::directory_iterator(desk.path() / "o"), {},
                                   [](const auto& entry) { return entry.is_directory(); });
  const Json report = Json::parse(read_file(folder->path() / "report.json"));
  EXPECT_EQ(report["verdict"].string(), "fail");
  EXPECT_THAT(report["findings"].items().at(0)["message"].string(), HasSubstr("of 'pulse'"));
}

TEST(VectorsCommand, WritesWavesOfAPassingVectorOnRequest) {
  const Result result = Desk().run({"vectors", "--filter", "ks0108/field/no-dummy", "--reports"});
  EXPECT_EQ(result.status, 0) << result.printed();
  EXPECT_THAT(result.out, HasSubstr("vector-ks0108-field-no-dummy-read-ks0108/waves.gtkw"));
}

TEST(VectorsCommand, SplitsIntoShardsThatMakeUpTheWhole) {
  const Desk desk;
  const Arguments list = {"vectors", "--list", source_dir() / "vectors/ks0108/ac.toml"};
  std::vector<std::string> whole = lines_printed(desk.run(list)), parts;
  for (const char* shard : {"1/3", "2/3", "3/3"}) {
    const std::vector<std::string> part =
        lines_printed(desk.run(list + Arguments{"--shard", shard}));
    EXPECT_LE(part.size(), whole.size() / 3 + 1);
    parts.insert(parts.end(), part.begin(), part.end());
  }
  EXPECT_THAT(parts, ::testing::UnorderedElementsAreArray(whole));
}

TEST(VectorsCommand, GivesTheSameWithAnyNumberOfJobs) {
  const Desk desk;
  const Arguments some = {"vectors", source_dir() / "vectors/ks0108/latency.toml", "--jobs"};
  const Result one = desk.run(some + Arguments{"1"});
  const std::string junit = read_file(one.output / "junit.xml");
  EXPECT_EQ(one.status, 0) << one.printed();
  EXPECT_EQ(desk.run(some + Arguments{"3"}).out, one.out);
  EXPECT_EQ(read_file(one.output / "junit.xml"), junit);
}

TEST(VectorsCommand, FailsForARowOrRuleThatNoVectorCoversEvenInShards) {
  const Desk desk;
  const Result result = desk.run(
      {"vectors", source_dir() / "vectors/ks0108/ac.toml", "--coverage", "--shard", "1/9"});
  EXPECT_EQ(result.status, 1);
  EXPECT_THAT(result.out, HasSubstr("no vector breaks the row 'reset' of ks0108"));
  EXPECT_THAT(result.out, HasSubstr("no vector meets the rule 'readback' on the ks0108 family"));
  EXPECT_THAT(result.out, Not(HasSubstr("'data-hold' of ks0108")));
  EXPECT_THAT(read_file(result.output / "junit.xml"), HasSubstr("<failure message=\"no vector"));
}

TEST(VectorsCommand, TakesAModuleFileBesideTheVectors) {
  const Desk desk;
  desk.write("mine/low.toml", "base = 'ks0108'\nselect-active = 'low'\n");
  desk.write("mine/a.toml", R"(source = "s"
    module = "low.toml"
    unwired = "rst"
    bus = { select-active = "low", select = "right" }
    [[vector]]
    name = "v"
    steps = [{ command = [0xB8, 0x40] }, { write = 7 }]
    ram = { address = 0x200, bytes = 7 })");
  const Result result = desk.run({"vectors", "mine", "mine/a.toml"});
  EXPECT_THAT(result.printed(), HasSubstr("PASS: 1 of 1 play passed"));
}

TEST(VectorsCommand, RefusesBadInputAndLeavesNoEarlierResult) {
  const Desk desk;
  desk.write("a.toml", kTwoVectors);
  desk.write("typo/b.toml", "[[vectr]]\nname = 'v'\n");
  desk.write("empty/notes.txt", "");
  const std::vector<std::pair<Arguments, std::string>> cases = {
      {{"nowhere.toml"}, "cannot read 'nowhere.toml'"},
      {{"typo"}, "typo/b.toml:1: unknown key 'vectr'"},
      {{"empty"}, "no .toml file of vectors under 'empty'"},
      {{"a.toml", "--filter", "nothing"}, "no vector has 'nothing' in its name"},
      {{"--shard", "3/2"}, "'3/2' is not I/N"},
      {{"--shard", "2"}, "'2' is not I/N"},
      {{"--jobs", "0"}, "'0' is not a whole number above 0"},
  };
  for (const auto& [arguments, words] : cases) {
    ASSERT_EQ(desk.run({"vectors", "a.toml"}).status, 1);
    const Result result = desk.run(Arguments{"vectors"} + arguments);
    EXPECT_EQ(result.status, 2) << words;
    EXPECT_THAT(result.err, HasSubstr(words));
    EXPECT_THAT(read_file(result.output / "junit.xml"), HasSubstr("<error"));
    for (const auto& entry : fs::directory_iterator(result.output))
      EXPECT_FALSE(entry.is_directory());
  }
}

TEST(VectorsCommand, PassesTheExamplesOfItsManual) {
  const std::string page = read_file(source_dir() / "docs/vectors.md");
  const std::string fence = "```toml\n";
  int count = 0;
  for (std::size_t at = page.find(fence); at != std::string::npos;
       at = page.find(fence, at), ++count) {
    at += fence.size();
    const Desk desk;
    desk.write("example.toml", page.substr(at, page.find("```", at) - at));
    const Result result = desk.run({"vectors", "example.toml"});
    EXPECT_EQ(result.status, 0) << result.printed();
  }
  EXPECT_GE(count, 2);
}

}  // namespace
}  // namespace lcdbench::test
