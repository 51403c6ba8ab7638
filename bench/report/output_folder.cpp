#include "report/output_folder.hpp"

#include <algorithm>
#include <array>

#include "base/error.hpp"
#include "base/read_file.hpp"
#include "base/text.hpp"
#include "report/text/json.hpp"

namespace lcdbench {
namespace {

constexpr std::array kUsualReports = {output::kJson,     output::kJunit, output::kHtml,
                                      output::kMarkdown, output::kPng,   output::kPbm,
                                      output::kFst,      output::kLayout};
/// Files of these names may be the user's own, so they go only if report.json lists them.
constexpr std::array kRequestedReports = {
    output::kDifference, output::kVcd,      output::kTextListing, output::kCsvListing,
    output::kAnimation,  output::kBuildLog, output::kDesignLog};

std::string spare_name(std::string_view name) {
  const fs::path path = name;
  return path.stem().string() + ".new" + path.extension().string();
}

/// All that could be a file on the command line. A bad option ends a run before the command has
/// seen its inputs, and `check lcdbench-out/waves.fst --typo` must not lose the waves.
std::vector<fs::path> command_line_paths() {
  const fs::path arguments = "/proc/self/cmdline";
  std::vector<fs::path> paths;
  std::error_code ignored;
  if (!exists(arguments, ignored)) return paths;
  for (const std::string& argument : split(read_file(arguments), '\0')) {
    paths.emplace_back(starts_with(argument, "--") ? argument.substr(argument.find('=') + 1)
                                                   : argument);
  }
  return paths;
}

}  // namespace

OutputFolder::OutputFolder(const OutputOptions& options)
    : folder_(options.folder), inputs_(command_line_paths()) {
  inputs_.insert(inputs_.end(), options.inputs.begin(), options.inputs.end());
}

bool OutputFolder::is_input(const fs::path& file) const {
  std::error_code ignored;
  if (!is_regular_file(file, ignored)) return false;
  return std::any_of(inputs_.begin(), inputs_.end(),
                     [&](const fs::path& input) { return equivalent(input, file, ignored); });
}

void OutputFolder::remove(const fs::path& file) const {
  std::error_code error;
  if (!is_input(file)) fs::remove(file, error);
  if (error) fail("cannot remove the earlier '{}': {}", file.string(), error.message());
}

void OutputFolder::remove_frames() const {
  std::error_code ignored;
  for (const auto& entry : fs::directory_iterator(folder_ / output::kFrames, ignored)) {
    const std::string name = entry.path().filename();
    if (starts_with(name, "frame-") && ends_with(name, "ms.png")) remove(entry.path());
  }
  fs::remove(folder_ / output::kFrames, ignored);  // Only if nothing else is in it.
}

void OutputFolder::clear() const {
  const std::vector<std::string> listed = files_listed_in(folder_ / output::kJson);
  const auto is_listed = [&](std::string_view name) {
    return std::find(listed.begin(), listed.end(), name) != listed.end();
  };
  for (const std::string_view name : kUsualReports) {
    remove(folder_ / name);
    if (is_listed(spare_name(name))) remove(folder_ / spare_name(name));
  }
  for (const std::string_view name : kRequestedReports) {
    if (is_listed(name)) remove(folder_ / name);
    if (is_listed(spare_name(name))) remove(folder_ / spare_name(name));
  }
  if (is_listed(output::kFrames)) remove_frames();
}

fs::path OutputFolder::claim(std::string_view name) {
  std::string free(name);
  while (is_input(folder_ / free)) free = spare_name(free);
  claimed_.push_back(free);
  return folder_ / free;
}

}  // namespace lcdbench
