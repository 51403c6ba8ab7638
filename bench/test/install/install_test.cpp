// Each way to get lcdbench: `cmake --install`, the Debian package, find_package and FetchContent.
#include <gmock/gmock.h>
#include <unistd.h>

#include "base/read_file.hpp"
#include "base/text.hpp"
#include "support/program.hpp"

namespace lcdbench::test {
namespace {

using testing::ContainsRegex;
using testing::HasSubstr;
using testing::Not;

/// The user and the group that root's tests run the program as.
constexpr int kNobody = 65534;

/// One write to a character display, whose E pulse of 400 ns is too short.
constexpr std::string_view kShortPulse = R"($timescale 1ns $end
$scope module top $end
$var wire 1 e lcd_e $end
$var wire 1 s lcd_rs $end
$var wire 8 d lcd_db [7:0] $end
$upscope $end
$enddefinitions $end
#0
0e
0s
b00110000 d
#20000000
1e
#20000400
0e
#21000000
)";

class InstallTools : public testing::Test {
 protected:
  InstallTools() { fs::permissions(temp.path(), fs::perms::others_exec, fs::perm_options::add); }

  static Completion attempt(const Arguments& command) {
    return run_program({command, {}, {{"LCDBENCH_CACHE", build_dir() / "cache"}}});
  }

  /// Returns the command's output. Throws if it fails.
  static std::string must(const Arguments& command) {
    const Completion done = attempt(command);
    if (done.status != 0) throw std::runtime_error(join(command, " ") + "\n" + done.out + done.err);
    return done.out;
  }

  /// Installs a build tree, and then moves what it installed to `prefix`.
  void install(const fs::path& tree) const {
    must({"cmake", "--install", tree, "--prefix", temp / "staged"});
    fs::rename(temp / "staged", prefix);
  }

  /// Runs the installed program in `home`, with a bare environment and never as root.
  Completion as_user(const Arguments& arguments) const {
    Arguments command = {"env", "-i", "HOME=" + home.string(),
                         std::string("PATH=") + std::getenv("PATH"), prefix / "bin/lcdbench"};
    if (geteuid() == 0) {
      const std::string id = std::to_string(kNobody);
      command = Arguments{"setpriv", "--reuid=" + id, "--regid=" + id, "--clear-groups"} + command;
    }
    return run_program({command + arguments, home});
  }

  void expect_that_the_commands_work() const {
    make_folder(home);
    ASSERT_TRUE(geteuid() != 0 || chown(home.c_str(), kNobody, kNobody) == 0);
    const fs::path data = prefix / "share/lcdbench";

    const Completion sim =
        as_user({"sim", data / "rtl/examples/hello_lcd.sv", "-y", data / "rtl", "--module",
                 "jhd162a", "--clock", "clk_i=50MHz", "--expect-line", "1=Hello, world!"});
    EXPECT_EQ(sim.status, 0) << sim.out << sim.err;
    EXPECT_TRUE(exists(home / "lcdbench-out/report.html"));

    write_file(home / "short.vcd", kShortPulse);
    const Completion check = as_user({"check", "short.vcd", "--module", "jhd162a"});
    EXPECT_EQ(check.status, 1) << check.err;
    EXPECT_THAT(check.out, HasSubstr("error[pulse]: E high for 400 ns"));

    for (const Arguments& arguments : {Arguments{"vectors"}, {"vectors", data / "vectors"}}) {
      const Completion vectors = as_user(arguments + Arguments{"--filter", "t6963c/ac"});
      EXPECT_EQ(vectors.status, 0) << vectors.err;
      EXPECT_THAT(vectors.out, ContainsRegex("PASS: [1-9][0-9]* of"));
    }
  }

  /// Builds the user's project, and sees its tests pass, and fail with too fast a clock.
  void expect_that_the_project_works(const Arguments& options) const {
    const fs::path sources = source_dir() / "bench/test/install/project";
    must(Arguments{"cmake", "-S", sources, "-B", project} + options);
    must({"cmake", "--build", project});
    const Arguments ctest = {"ctest", "--test-dir", project, "--output-on-failure"};
    EXPECT_THAT(must(ctest), HasSubstr("0 tests failed out of 2"));
    EXPECT_TRUE(exists(project / "lcdbench-out/badge_conforms/junit.xml"));

    must({"cmake", project, "-DBOARD_CLOCK=24MHz"});
    const Completion overclocked = attempt(ctest + Arguments{"-L", "lcdbench"});
    EXPECT_NE(overclocked.status, 0);
    EXPECT_THAT(overclocked.out, HasSubstr("error[pulse]"));
  }

  TempDir temp;
  const fs::path prefix = temp / "a prefix";
  const fs::path home = temp / "home";
  const fs::path project = temp / "project";
};

// This builds all of lcdbench anew, so it is also where the sources and the tree can be deleted.
TEST_F(InstallTools, FetchContentWorksAndWhatItInstallsOutlivesTheSources) {
  const fs::path repository = temp / "lcdbench.git";
  must({"git", "init", "--bare", "--initial-branch=main", repository});
  const Arguments git = {"git", "-C", source_dir(), "--git-dir", repository, "--work-tree=."};
  must(git +
       Arguments{"add", "CMakeLists.txt", "LICENSE", "bench", "docs", "models", "rtl", "vectors"});
  must(git + Arguments{"-c", "user.name=test", "-c", "user.email=", "commit", "--no-gpg-sign",
                       "--no-verify", "--message=The working tree"});

  expect_that_the_project_works(
      {"-DLCDBENCH_URL=file://" + repository.string(), "-DLCDBENCH_INSTALL=ON"});
  install(project);
  fs::remove_all(project);
  fs::remove_all(repository);
  expect_that_the_commands_work();
}

TEST_F(InstallTools, FindPackageWorks) {
  install(build_dir());
  expect_that_the_project_works({"-DCMAKE_PREFIX_PATH=" + prefix.string()});
}

TEST_F(InstallTools, NothingInstalledNamesTheSourcesOrTheBuildTree) {
  install(build_dir());
  int files = 0;
  for (const auto& entry : fs::recursive_directory_iterator(prefix)) {
    const std::string extension = entry.path().extension();
    if (extension != ".cmake" && entry.path() != prefix / "bin/lcdbench") continue;
    ++files;
    // Debug information names the sources, and is never read by the program.
    if (extension.empty()) must({"strip", entry.path()});
    const std::string bytes = read_file(entry.path());
    for (const fs::path& folder : {source_dir() / "bench", source_dir() / "models",
                                   source_dir() / "rtl", source_dir() / "vectors", build_dir()}) {
      EXPECT_FALSE(contains(bytes, folder.string() + "/")) << entry.path() << " names " << folder;
    }
  }
  EXPECT_GT(files, 1);
}

TEST_F(InstallTools, ManShowsThePage) {
  install(build_dir());
  const Completion man = attempt({"man", "--warnings", "-M", prefix / "share/man", "lcdbench"});
  EXPECT_THAT(man.err, Not(HasSubstr("warning")));
  for (const char* part : {"lcdbench sim", "lcdbench check", "--module", "EXIT STATUS"}) {
    EXPECT_THAT(man.out, HasSubstr(part));
  }
}

TEST_F(InstallTools, TheDebianPackageWorks) {
  if (!find_program("dpkg-shlibdeps")) GTEST_SKIP() << "this is not a Debian system";
  must({"cpack", "--config", build_dir() / "CPackConfig.cmake", "-B", temp / "packages"});
  fs::path package;
  for (const auto& entry : fs::directory_iterator(temp / "packages")) {
    if (entry.path().extension() == ".deb") package = entry.path();
  }
  const std::string depends = must({"dpkg-deb", "--field", package, "Depends"});
  for (const char* name : {"verilator", "g\\+\\+", "ghdl", "libsystemc", "libpng16-16"}) {
    EXPECT_THAT(" " + depends, ContainsRegex(std::string(" ") + name + "[ ,\n]"));
  }
  EXPECT_THAT(must({"apt-get", "install", "--simulate", "--reinstall", package}),
              HasSubstr("Inst lcdbench"));

  must({"dpkg-deb", "--extract", package, temp / "root"});
  fs::rename(temp / "root/usr", prefix);
  expect_that_the_commands_work();
}

}  // namespace
}  // namespace lcdbench::test
