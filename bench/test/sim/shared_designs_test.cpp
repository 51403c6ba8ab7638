// The designs with recorded results that may lie beside the checkout.
#include <algorithm>

#include "base/read_file.hpp"
#include "base/text.hpp"
#include "rig.hpp"

namespace lcdbench::test {
namespace {

std::vector<std::string> shared_design_names() {
  std::vector<std::string> names;
  std::error_code ignored;
  for (const auto& entry : fs::directory_iterator(shared_dir() / "designs", ignored)) {
    if (exists(entry.path() / "case.json")) names.push_back(entry.path().filename());
  }
  std::sort(names.begin(), names.end());
  return names.empty() ? std::vector<std::string>{"absent"} : names;
}

std::string without_blanks(std::string text) {
  text.erase(std::remove_if(text.begin(), text.end(), [](char c) { return c <= ' '; }), text.end());
  return text;
}

class SharedDesignTools : public testing::TestWithParam<std::string> {};

TEST_P(SharedDesignTools, GivesItsRecordedResult) {
  const fs::path folder = shared_dir() / "designs" / GetParam();
  if (!exists(folder)) GTEST_SKIP() << "there is no " << folder.parent_path();
  const Json recorded = Json::parse(read_file(folder / "case.json"));
  const Desk desk;
  const Result result = desk.run(Invocation{
      Arguments{"sim", "--out", desk.path() / "lcdbench-out"} + recorded["args"].strings(),
      folder});
  ASSERT_EQ(result.status, recorded["exit"].integer()) << result.printed();

  RuleNames errors = result.errors();
  if (recorded.has("errors_may")) {
    for (const std::string& rule : recorded["errors_may"].strings()) errors.erase(rule);
  }
  EXPECT_THAT(errors, testing::UnorderedElementsAreArray(recorded["errors"].strings()));
  EXPECT_THAT(result.warnings(), testing::IsSupersetOf(recorded["warnings_include"].strings()));
  for (const std::string& rule : recorded["worst_ps"].keys()) {
    EXPECT_EQ(result.tally(rule, "worst_ps"), recorded["worst_ps"][rule].integer()) << rule;
  }
  if (recorded.has("text")) {
    EXPECT_EQ(result.text(), recorded["text"].strings());
  }
  if (recorded.has("pbm")) {
    EXPECT_EQ(without_blanks(read_file(result.output / "screen.pbm")),
              without_blanks(read_file(folder / recorded["pbm"].string())));
  }
}

INSTANTIATE_TEST_SUITE_P(Each, SharedDesignTools, testing::ValuesIn(shared_design_names()),
                         [](const testing::TestParamInfo<std::string>& test) {
                           return join(split(test.param, '-'), "_");
                         });

}  // namespace
}  // namespace lcdbench::test
