#include "vectors/reports.hpp"

#include <fmt/core.h>

#include <cctype>

#include "base/text.hpp"
#include "report/output_folder.hpp"
#include "rules/ledger.hpp"
#include "vectors/ways/pin_master.hpp"

namespace lcdbench::vectors {
namespace {

/// Marks the folders that are a vector's, so that no other is ever cleared.
constexpr std::string_view kFolderPrefix = "vector-";

fs::path unused_folder_for(const Play& play, const fs::path& parent) {
  constexpr std::size_t kLongestName = 150;
  std::string name = std::string(kFolderPrefix) + play.name.substr(0, kLongestName);
  for (char& letter : name) {
    if (std::isalnum(static_cast<unsigned char>(letter)) == 0) letter = '-';
  }
  fs::path folder = parent / name;
  std::error_code ignored;
  for (int n = 2; exists(folder / output::kJson, ignored); ++n) {
    folder = parent / fmt::format("{}-{}", name, n);
  }
  return folder;
}

}  // namespace

void clear_play_reports(const OutputOptions& options) {
  std::error_code ignored;
  for (const auto& entry : fs::directory_iterator(options.folder, ignored)) {
    if (!entry.is_directory(ignored) || entry.is_symlink(ignored)) continue;
    if (!starts_with(entry.path().filename().string(), kFolderPrefix)) continue;
    OutputOptions earlier = options;
    earlier.folder = entry.path();
    OutputFolder(earlier).clear();
    fs::remove(entry.path(), ignored);  // Only if nothing else is in it.
  }
}

fs::path publish_play(const Play& play, const Result& result, const OutputOptions& options) {
  Journal journal;
  Display display(play.conditions, &journal);
  play_directly(play, display);
  for (const std::string& mismatch : result.mismatches) {
    display.ledger().violate(Rule::host, play.script.end, mismatch, "the vector fails: " + mismatch,
                             "see " + play.place);
  }
  Outcome outcome(display, journal);
  outcome.subject = play.name;
  outcome.choices = {{"vector", play.place}, {"source", play.source}};
  outcome.ended = "the vector ended";
  OutputOptions own = options;
  own.folder = unused_folder_for(play, options.folder);
  own.silent = true;
  publish(outcome, own);
  return own.folder;
}

void add_junit_case(std::vector<JunitSuite>& suites, const Play& play, const Result& result,
                    const std::string& details) {
  const std::size_t cut = play.vector.rfind('/');
  const std::string file = play.vector.substr(0, cut);
  if (suites.empty() || suites.back().name != file) suites.push_back({file});
  JunitCase& item = suites.back().cases.emplace_back(JunitCase{play.name.substr(cut + 1)});
  if (!result.passed())
    item = {item.name, JunitCase::Result::failed, result.mismatches[0], details};
}

}  // namespace lcdbench::vectors
