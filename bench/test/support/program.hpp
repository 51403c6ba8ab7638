// Runs the built program as a user would.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "os/files.hpp"
#include "os/process.hpp"
#include "support/json.hpp"
#include "support/paths.hpp"

namespace lcdbench::test {

using Arguments = std::vector<std::string>;
using RuleNames = std::set<std::string>;

/// A finished run of the program.
struct Result : Completion {
  Result() = default;
  Result(Completion completion, fs::path folder);

  fs::path output;  ///< The default output folder.

  /// `report.json` as this run left it, whatever later runs write. Throws if there was none.
  Json report() const;
  /// The rules with violations, by severity.
  RuleNames errors() const;
  RuleNames warnings() const;
  /// `rules.<rule>.<key>` of the report.
  std::int64_t tally(const std::string& rule, const std::string& key) const;
  /// The screen's rows, without trailing blanks.
  std::vector<std::string> text() const;
  /// All that was printed, for failure messages.
  std::string printed() const { return out + err; }

 private:
  std::string report_;
};

/// A temporary folder to write files in and run the program from.
class Desk {
 public:
  const fs::path& path() const { return folder_.path(); }
  /// Writes a file, with its folders, and returns its path.
  fs::path write(const fs::path& name, std::string_view bytes) const;
  /// Runs `lcdbench` here, with the build cache that all tests share.
  Result run(const Arguments& arguments) const { return run(Invocation{arguments}); }
  /// The same with a folder, environment or standard input of the caller's.
  Result run(Invocation invocation) const;
  Result run(std::initializer_list<std::string> arguments) const {
    return run(Arguments(arguments));
  }

 private:
  TempDir folder_;
};

}  // namespace lcdbench::test
