// The build cache.
#include "harness/cache.hpp"

#include <csignal>
#include <cstdlib>

#include "base/error.hpp"
#include "base/read_file.hpp"
#include "base/text.hpp"
#include "os/worker.hpp"
#include "rig.hpp"

namespace lcdbench::test {
namespace {

class Cache : public testing::Test {
 protected:
  void SetUp() override {
    setenv("LCDBENCH_CACHE", desk_.path().c_str(), 1);
    setenv("LCDBENCH_CACHE_MB", "2", 1);
  }
  void TearDown() override {
    unsetenv("LCDBENCH_CACHE");
    unsetenv("LCDBENCH_CACHE_MB");
  }

  /// Gets an entry of 0.9 MiB in a run of its own. Returns whether it had to be made.
  static bool get(const std::string& key) {
    bool made = false;
    BuildCache({}).entry(key, [&](const fs::path& folder) {
      write_file(folder / "file", std::string(900 << 10, 'x'));
      made = true;
    });
    return made;
  }
  fs::path folder() const { return fs::directory_iterator(desk_.path())->path(); }

 private:
  Desk desk_;
};

TEST_F(Cache, KeysTellWhereThePartsAreCut) {
  EXPECT_NE(content_key({"ab", "c"}), content_key({"a", "bc"}));
}

TEST_F(Cache, DropsTheLeastRecentlyUsedToStayUnderItsLimit) {
  EXPECT_TRUE(get("a"));
  EXPECT_TRUE(get("b"));
  EXPECT_FALSE(get("a"));
  EXPECT_TRUE(get("c"));
  EXPECT_FALSE(get("a"));
  EXPECT_TRUE(get("b"));
}

TEST_F(Cache, KeepsWhatAnotherRunMayBeUsing) {
  const BuildCache other({});
  for (const char* key : {"a", "b", "c", "d"}) get(key);
  EXPECT_FALSE(get("a"));
}

TEST_F(Cache, ARunThatIsKilledInMidBuildLeavesNoEntry) {
  Worker killed([] {
    return BuildCache({}).entry("a", [](const fs::path& folder) {
      write_file(folder / "half", "x");
      std::raise(SIGKILL);
    });
  });
  ASSERT_EQ(killed.wait().signal, SIGKILL);
  EXPECT_TRUE(get("a"));
  EXPECT_EQ(std::distance(fs::recursive_directory_iterator(folder()), {}), 2);
}

TEST_F(Cache, RunsThatWantTheSameEntryMakeItOnce) {
  const auto job = [] { return get("a") ? "made" : "found"; };
  Worker first(job);
  Worker second(job);
  EXPECT_NE(text_of(first.wait()), text_of(second.wait()));
}

TEST_F(Cache, BelongsToItsUserAlone) {
  get("a");
  EXPECT_EQ(fs::status(folder()).permissions(), fs::perms::owner_all);
  fs::permissions(folder(), fs::perms::others_write, fs::perm_options::add);
  EXPECT_THROW(get("a"), Error);
}

TEST(SimCacheTools, AnUnchangedDesignIsNotRebuiltAndADamagedOneIs) {
  const Desk desk;
  // The cache is shared, so the design is made unlike any other.
  const std::string mark = "Mark" + desk.path().filename().string();
  desk.write("top.v", top_showing("\"Once\"", "initial $display(\"" + mark + "\");"));
  ASSERT_EQ(shown(show(desk, {"top.v"})), "Once");
  fs::path library;
  for (const auto& builds : fs::directory_iterator(build_dir() / "cache")) {
    for (const auto& entry : fs::directory_iterator(builds)) {
      const fs::path file = entry.path() / "design.so";
      const bool whole = entry.path().filename().string().size() == 32 && exists(file);
      if (whole && contains(read_file(file), mark)) library = file;
    }
  }
  ASSERT_FALSE(library.empty());
  const fs::file_time_type built = last_write_time(library);
  EXPECT_EQ(shown(show(desk, {"top.v", "--clock", "clk=900kHz"})), "Once");
  EXPECT_EQ(last_write_time(library), built);
  write_file(library, "");
  EXPECT_EQ(shown(show(desk, {"top.v"})), "Once");
  EXPECT_GT(file_size(library), 0);
}

}  // namespace
}  // namespace lcdbench::test
