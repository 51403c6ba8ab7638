// The waveforms in waves/ show what its README says, and so do the ones that the script makes now.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "base/read_file.hpp"
#include "support/program.hpp"

namespace lcdbench::test {
namespace {

void expect_sample_waves(const fs::path& folder) {
  struct Sample {
    std::string chip;
    std::string module;
    RuleNames broken;
  };
  const Desk desk;
  for (const auto& [chip, module, broken] :
       {Sample{"splc780d", "jhd162a", {"pulse", "addr-setup", "addr-hold", "init-wait"}},
        Sample{"t6963c", "jhd728", {"data-hold"}}, Sample{"ks0108", "ks0108", {"busy"}}}) {
    const Result clean =
        desk.run({"check", folder / (chip + "-clean/waves.fst"), "--module", module, "--strict"});
    EXPECT_EQ(clean.status, 0) << clean.printed();
    const Result faulty =
        desk.run({"check", folder / (chip + "-faulty/waves.fst"), "--module", module});
    EXPECT_EQ(faulty.errors(), broken) << faulty.printed();
    EXPECT_THAT(read_file(folder / (chip + "-faulty/waves.gtkw")),
                testing::HasSubstr("[markername] A"));
  }
}

TEST(SampleWaves, ShowWhatTheirReadmeSays) { expect_sample_waves(source_dir() / "waves"); }

TEST(SampleWavesTools, CanBeMadeAgain) {
  const Desk desk;
  const Completion made = run_program(
      {{source_dir() / "scripts/make-waves", "new waves"},
       desk.path(),
       {{"LCDBENCH", build_dir() / "bin/lcdbench"}, {"LCDBENCH_CACHE", build_dir() / "cache"}}});
  ASSERT_EQ(made.status, 0) << made.err;
  expect_sample_waves(desk.path() / "new waves");
}

}  // namespace
}  // namespace lcdbench::test
