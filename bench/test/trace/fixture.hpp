// Runs `lcdbench check` on recordings that are kept in files/ or made by a test.
#pragma once

#include <gmock/gmock.h>

#include <map>
#include <string>
#include <vector>

#include "lcdbench/time.hpp"
#include "support/program.hpp"

namespace lcdbench::test {

using Rows = std::vector<std::string>;
using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::Not;

/// Runs `lcdbench check` in a folder of its own.
class CheckTest : public ::testing::Test {
 protected:
  /// On a jhd162a, unless the arguments name another module.
  Result check_file(const fs::path& file, const Arguments& more = {}) const;
  Result check(std::string_view bytes, const Arguments& more = {}) const {
    desk_.write("trace", bytes);
    return check_file("trace", more);
  }
  /// The message of a run that must end in status 2.
  std::string refusal(std::string_view bytes, const Arguments& more = {}) const;

  Desk desk_;
};

/// A recording in files/, and its bytes.
fs::path sample_path(const std::string& name);
std::string sample(const std::string& name);
/// Replaces every occurrence, of which there must be one.
std::string replaced(std::string text, std::string_view old_part, std::string_view new_part);
std::string gzipped(std::string_view bytes);
std::string zipped(const std::map<std::string, std::string>& entries);

/// A time as the value of an option.
inline std::string option_for(Time time) { return std::to_string(time.ps) + "ps"; }

/// What the report says was chosen: "pins", "resolution", "start".
std::string choice(const Result& result, const std::string& name);
/// The worst figure of each rule that has one.
std::map<std::string, std::int64_t> worst_figures(const Result& result);
/// The verdict, strobes, resolution, worst figures and screen, to compare two runs. The run must
/// have come to a verdict.
std::string essence(const Result& result);

}  // namespace lcdbench::test
