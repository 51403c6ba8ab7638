// What a command gets from lcdbench.toml and the command line, by docs/configuration.md.
#include "cli/settings.hpp"

#include <gmock/gmock.h>

#include "os/files.hpp"

namespace lcdbench::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

class Settings : public testing::Test {
 protected:
  /// What `sim` is given, in order, each as "option=value".
  std::vector<std::string> taken(const std::string& toml, std::vector<std::string> words = {}) {
    std::vector<std::string> list;
    const auto option = [&](const std::string& name, const std::string& value, unsigned traits) {
      const auto take = [&list, name](const std::string& text) {
        list.push_back(name + "=" + text);
      };
      return Option{name, value, "", take, traits};
    };
    Command sim = {"sim"};
    sim.options = {option("files", "FILE", Option::positional | Option::repeats | Option::path),
                   option("strict", "", Option::plain), option("skew", "T", Option::plain),
                   option("waive", "RULE", Option::repeats)};
    sim.take_waiver = [](const Toml&) {};
    write_file(folder / "lcdbench.toml", toml);
    words.insert(words.end(), {"--config", (folder / "lcdbench.toml").string()});
    take_options(split_arguments(sim, words), sim, {sim});
    return list;
  }
  std::string path(const std::string& name) const { return (folder / name).string(); }

  TempDir folder;
};

TEST_F(Settings, OfACommandsTableOverruleASwitchAtTheTop) {
  EXPECT_THAT(taken("strict = true\n[sim]\nstrict = false"), IsEmpty());
  EXPECT_THAT(taken("strict = false\n[sim]\nstrict = true"), ElementsAre("strict="));
  EXPECT_THAT(taken("strict = true\n[sim]\nstrict = false", {"--strict"}), ElementsAre("strict="));
}

TEST_F(Settings, OfTheCommandLineReplaceAKeyOrAddToIt) {
  EXPECT_THAT(taken("skew = '1ns'\nwaive = 'init'\nfiles = 'a.v'",
                    {"b.v", "--skew", "2ns", "--waive", "busy"}),
              ElementsAre("waive=init", "files=b.v", "skew=2ns", "waive=busy"));
}

TEST_F(Settings, HaveEachPathRelativeToTheFile) {
  EXPECT_THAT(
      taken("files = ['a.v', '/b.v', '+incdir+x+y+', '+define+A+B']"),
      ElementsAre("files=" + path("a.v"), "files=/b.v",
                  "files=+incdir+" + path("x") + "+" + path("y") + "+", "files=+define+A+B"));
}

}  // namespace
}  // namespace lcdbench::test
