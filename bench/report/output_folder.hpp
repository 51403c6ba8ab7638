// The folder that a run's reports go to, and their names in it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "os/files.hpp"
#include "report/output_options.hpp"

namespace lcdbench {

namespace output {
inline constexpr std::string_view kJson = "report.json";
inline constexpr std::string_view kJunit = "junit.xml";
inline constexpr std::string_view kHtml = "report.html";
inline constexpr std::string_view kMarkdown = "summary.md";
inline constexpr std::string_view kPng = "screen.png";
inline constexpr std::string_view kPbm = "screen.pbm";
inline constexpr std::string_view kDifference = "screen-diff.png";
inline constexpr std::string_view kFst = "waves.fst";
inline constexpr std::string_view kLayout = "waves.gtkw";
inline constexpr std::string_view kVcd = "waves.vcd";
inline constexpr std::string_view kTextListing = "listing.txt";
inline constexpr std::string_view kCsvListing = "listing.csv";
inline constexpr std::string_view kAnimation = "history.png";
inline constexpr std::string_view kBuildLog = "build.log";
inline constexpr std::string_view kDesignLog = "design.log";
inline constexpr std::string_view kFrames = "frames";
}  // namespace output

class OutputFolder {
 public:
  explicit OutputFolder(const OutputOptions& options);

  /// Removes what an earlier run wrote, but for this run's inputs. Throws an Error.
  void clear() const;
  /// Where to write a report: under `name`, or as "waves.new.fst" if "waves.fst" is an input.
  fs::path claim(std::string_view name);
  /// The names that claim() gave out.
  const std::vector<std::string>& claimed() const { return claimed_; }

 private:
  bool is_input(const fs::path& file) const;
  void remove(const fs::path& file) const;
  void remove_frames() const;

  fs::path folder_;
  std::vector<fs::path> inputs_;
  std::vector<std::string> claimed_;
};

}  // namespace lcdbench
