// Keeps the README, docs/ and the help's examples true.
#include <gmock/gmock.h>

#include <algorithm>

#include "base/read_file.hpp"
#include "base/text.hpp"
#include "support/program.hpp"

namespace lcdbench::test {
namespace {

using testing::HasSubstr;

std::vector<fs::path> manual_pages() {
  std::vector<fs::path> pages = {source_dir() / "README.md", source_dir() / "waves/README.md"};
  for (const fs::directory_entry& entry : fs::directory_iterator(source_dir() / "docs")) {
    if (entry.path().extension() == ".md") pages.push_back(entry.path());
  }
  return pages;
}

/// Every piece of text that stands between `open` and the next `close`.
std::vector<std::string> pieces_between(const std::string& text, std::string_view open,
                                        std::string_view close) {
  std::vector<std::string> pieces;
  for (std::size_t at = 0; (at = text.find(open, at)) != std::string::npos;) {
    at += open.size();
    pieces.push_back(text.substr(at, text.find(close, at) - at));
  }
  return pieces;
}

std::set<std::string> anchors_of(const fs::path& page) {
  std::set<std::string> anchors;
  for (const std::string& heading : pieces_between("\n" + read_file(page), "# ", "\n")) {
    std::string anchor;
    for (const char letter : to_lower(heading)) {
      if (std::isalnum(static_cast<unsigned char>(letter)) != 0 || letter == '_') anchor += letter;
      if (letter == ' ' || letter == '-') anchor += '-';
    }
    anchors.insert(anchor);
  }
  return anchors;
}

TEST(Manual, EveryLinkLeadsSomewhere) {
  for (const fs::path& page : manual_pages()) {
    for (const std::string& link : pieces_between(read_file(page), "](", ")")) {
      if (starts_with(link, "http")) continue;
      const std::vector<std::string> parts = split(link, '#');
      const fs::path target = parts[0].empty() ? page : page.parent_path() / parts[0];
      ASSERT_TRUE(exists(target)) << page << ": " << link;
      EXPECT_TRUE(parts.size() == 1 || anchors_of(target).count(parts[1]) == 1)
          << page << ": " << link;
    }
  }
}

std::string all_help() {
  const Desk desk;
  std::string help = desk.run({"--help"}).out;
  for (const char* command : {"sim", "check", "vectors", "modules", "explain"}) {
    help += desk.run({command, "--help"}).out;
  }
  return help;
}

TEST(Manual, EveryOptionThatItNamesExists) {
  const std::string help = all_help();
  for (const fs::path& page : manual_pages()) {
    for (const std::string& text : pieces_between(read_file(page), "`--", "`")) {
      const std::string flag = "--" + text.substr(0, text.find_first_of(" =\n"));
      EXPECT_TRUE(contains(help, flag + " ") || contains(help, flag + "\n"))
          << page << ": " << flag;
    }
  }
}

constexpr std::string_view kReadersCore = R"(
module my_lcd #(parameter Lines = 2) (input clk, rst_n, output e, rs, rw, inout [7:0] db);
  hello_lcd u(clk, rst_n, e, rs, rw, db);
endmodule
)";

/// A folder with the files that the examples speak of.
class ManualTools : public testing::Test {
 protected:
  ManualTools() {
    fs::create_directory_symlink(source_dir() / "rtl", desk_.path() / "rtl");
    desk_.write("my_lcd.v", kReadersCore);
    desk_.write("core.f", "my_lcd.v");
    for (const char* folder : {"rtl", "rtl/examples"}) {
      for (const fs::directory_entry& entry : fs::directory_iterator(source_dir() / folder)) {
        if (!entry.is_regular_file()) continue;
        fs::create_symlink(entry, desk_.path() / entry.path().filename());
      }
    }
  }

  /// Runs a line as a shell would, with `lcdbench` and `scripts/run` standing for the program.
  Completion type(std::string line) const {
    constexpr std::string_view kScript = "scripts/run";
    if (starts_with(line, kScript)) line.replace(0, kScript.size(), "lcdbench");
    return run_program(
        {{"bash", "-c", R"(lcdbench() { "$0" "$@"; }; )" + line, build_dir() / "bin/lcdbench"},
         desk_.path(),
         {{"LCDBENCH_CACHE", build_dir() / "cache"}}});
  }

  Desk desk_;
};

TEST_F(ManualTools, TheReadmesReportIsWhatTheCommandPrints) {
  const std::vector<std::string> lines = split(
      pieces_between(read_file(source_dir() / "README.md"), "```console\n$ ", "\n```").at(0), '\n');
  const Completion run = type(lines[0]);
  EXPECT_EQ(run.status, 1) << run.err;
  std::size_t at = 0;
  for (auto line = lines.begin() + 1; line != lines.end(); ++line) {
    if (*line != "...") at = run.out.find("\n" + *line + "\n", at);
    ASSERT_NE(at, std::string::npos) << *line << "\nis not in\n" << run.out;
  }
}

TEST_F(ManualTools, EveryCommandRunsOrLacksOnlyTheReadersOwnFile) {
  std::string text = all_help();
  for (const fs::path& page : manual_pages()) text += read_file(page);
  std::set<std::string> commands;
  for (const std::string& line : split(text, '\n')) {
    const std::string command(trim(line).substr(0, trim(line).find("  ")));
    const std::vector<std::string> words = split(command + " ", ' ');
    const bool example = words[0] == "lcdbench" && !contains(command, "...") &&
                         !contains(command, "COMMAND") &&
                         contains(" sim check vectors modules explain ", " " + words[1] + " ");
    if (example) commands.insert(command);
  }
  ASSERT_GT(commands.size(), 15);
  for (const std::string& command : commands) {
    // Listing the vectors reads the same options as playing them, which other tests do.
    const Completion run = type(command + (contains(command, " vectors") ? " --list" : ""));
    const bool lacks_file = contains(run.err, "no file") || contains(run.err, "No such file");
    const bool own_files = !contains(command, "rtl/") && !contains(command, "my_lcd.v");
    EXPECT_TRUE(run.status == 0 || (lacks_file && own_files)) << command << "\n"
                                                              << run.out << run.err;
  }
}

TEST_F(ManualTools, TheConfigurationExampleRuns) {
  desk_.write(
      "lcdbench.toml",
      pieces_between(read_file(source_dir() / "docs/configuration.md"), "```toml\n", "```").at(0));
  const Completion run = type("lcdbench sim");
  EXPECT_EQ(run.status, 0) << run.out << run.err;
  EXPECT_THAT(run.out, HasSubstr("faster than its sheet"));
}

}  // namespace
}  // namespace lcdbench::test
