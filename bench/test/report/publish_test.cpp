#include <map>

#include "base/read_file.hpp"
#include "report/rig.hpp"

namespace lcdbench::test {
namespace {

std::map<std::string, std::string> files_in(const fs::path& folder) {
  std::map<std::string, std::string> files;
  for (const auto& entry : fs::recursive_directory_iterator(folder)) {
    if (entry.is_regular_file()) files[relative(entry.path(), folder)] = read_file(entry.path());
  }
  return files;
}

std::vector<std::string> names_in(const fs::path& folder) {
  std::vector<std::string> names;
  for (const auto& file : files_in(folder)) names.push_back(file.first);
  return names;
}

void ask_for_everything(OutputOptions& output) {
  output.vcd = output.text_listing = output.csv_listing = output.animation = output.frames = true;
}

TEST(Publish, WritesTheUsualReportsAndNothingElse) {
  Rig rig;
  EXPECT_EQ(rig.publish(rig.wake_up().finish()), kExitPass);
  EXPECT_THAT(names_in(rig.output.folder),
              ElementsAre("junit.xml", "report.html", "report.json", "screen.pbm", "screen.png",
                          "summary.md", "waves.fst", "waves.gtkw"));
  EXPECT_THAT(Json::parse(rig.file("report.json"))["files"].strings(),
              testing::UnorderedElementsAreArray(names_in(rig.output.folder)));
}

TEST(Publish, GivesTheSameFilesForTheSameRun) {
  std::vector<std::map<std::string, std::string>> results;
  for (int i = 0; i < 2; ++i) {
    Rig rig;
    ask_for_everything(rig.output);
    rig.publish(rig.wake_up().print("ab", 360_ns).poll(3).finish());
    results.push_back(files_in(rig.output.folder));
  }
  EXPECT_EQ(results[0].size(), 15U);
  EXPECT_TRUE(results[0] == results[1]);
  EXPECT_THAT(results[0]["waves.vcd"], testing::StartsWith("$date\n\tnone\n"));
}

TEST(Publish, ReportsOnARunWithoutAStrobe) {
  Rig rig;
  ask_for_everything(rig.output);
  EXPECT_EQ(rig.publish(rig.wait(1_ms).finish()), kExitFail);
  const Journal nothing;
  Display display(Conditions{});
  display.finish(0_ns);
  EXPECT_EQ(rig.publish(Outcome(display, nothing)), kExitFail);
}

TEST(Publish, NeverPassesARunThatWasCutShort) {
  Rig rig;
  Outcome outcome = rig.wake_up().finish();
  outcome.cut_short = true;
  EXPECT_EQ(rig.publish(outcome), kExitInconclusive);
  EXPECT_EQ(Json::parse(rig.file("report.json"))["verdict"].string(), "inconclusive");
  EXPECT_THAT(rig.file("junit.xml"), HasSubstr("<error message=\"the run was cut short"));
}

TEST(Publish, LeavesNoEarlierResultAfterAnError) {
  Rig rig;
  ask_for_everything(rig.output);
  rig.publish(rig.wake_up().print("a").finish());
  write_file(rig.path("frames/mine.png"), "");
  publish_error("no <such> file\nsecond line", rig.output);
  EXPECT_THAT(names_in(rig.output.folder),
              ElementsAre("frames/mine.png", "junit.xml", "summary.md"));
  EXPECT_THAT(rig.file("junit.xml"), HasSubstr("<error message=\"no &lt;such> file\">"));
  EXPECT_THAT(rig.file("summary.md"), HasSubstr("\n    second line\n"));
}

TEST(Publish, LeavesAnErrorCaseUntilTheRunIsOver) {
  Rig rig;
  rig.publish(rig.wake_up().finish());
  prepare_output(rig.output);
  EXPECT_THAT(names_in(rig.output.folder), ElementsAre("junit.xml"));
  EXPECT_THAT(rig.file("junit.xml"), HasSubstr("<error message=\"the run did not finish\""));
}

TEST(Publish, SparesInputsAndTheUsersOwnFiles) {
  Rig rig;
  make_folder(rig.output.folder);
  for (const char* name : {"waves.fst", "listing.txt"}) write_file(rig.path(name), "mine");
  rig.output.inputs = {rig.path("../out/waves.fst")};
  rig.publish(rig.wake_up().finish());
  EXPECT_THAT(rig.file("waves.gtkw"), HasSubstr("[dumpfile] \"waves.new.fst\""));
  publish_error("error", rig.output);
  EXPECT_FALSE(exists(rig.path("waves.new.fst")));
  EXPECT_EQ(rig.file("waves.fst") + rig.file("listing.txt"), "minemine");
}

TEST(Publish, NamesAFolderThatCannotBeMade) {
  Rig rig;
  write_file(rig.output.folder, "a file");
  EXPECT_THAT(error_of([&] { prepare_output(rig.output); }), HasSubstr(rig.output.folder.string()));
  publish_error("error", rig.output);
  EXPECT_EQ(read_file(rig.output.folder), "a file");
}

}  // namespace
}  // namespace lcdbench::test
