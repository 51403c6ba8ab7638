// JUnit XML, in the form that Jenkins and GitLab read.
#pragma once

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace lcdbench {

struct JunitCase {
  enum class Result : std::uint8_t { passed, failed, skipped, error };

  std::string name;
  Result result = Result::passed;
  std::string message;  ///< One line on why it did not pass.
  std::string details;  ///< Any number of lines; for a case that passed, its output.
};

struct JunitSuite {
  std::string name;  ///< Also the class name of its cases.
  std::vector<JunitCase> cases;
  std::vector<std::pair<std::string, std::string>> properties;
};

/// The whole file. Any text may be passed in: it stays text.
std::string junit_xml(const std::vector<JunitSuite>& suites);

}  // namespace lcdbench
