#include "support/program.hpp"

#include <utility>

#include "base/error.hpp"
#include "base/read_file.hpp"

namespace lcdbench::test {
namespace {

RuleNames violated_rules(const Json& report, const std::string& severity) {
  RuleNames names;
  for (const std::string& name : report["rules"].keys()) {
    const Json rule = report["rules"][name];
    if (rule["severity"].string() == severity && rule["violations"].integer() > 0) {
      names.insert(name);
    }
  }
  return names;
}

}  // namespace

Result::Result(Completion completion, fs::path folder)
    : Completion(std::move(completion)), output(std::move(folder)) {
  const fs::path file = output / "report.json";
  std::error_code ignored;
  if (is_regular_file(file, ignored)) report_ = read_file(file);
}

Json Result::report() const {
  if (report_.empty()) fail("the run left no report. It printed:\n{}", printed());
  return Json::parse(report_);
}

RuleNames Result::errors() const { return violated_rules(report(), "error"); }
RuleNames Result::warnings() const { return violated_rules(report(), "warning"); }

std::int64_t Result::tally(const std::string& rule, const std::string& key) const {
  return report()["rules"][rule][key].integer();
}

std::vector<std::string> Result::text() const {
  std::vector<std::string> rows = report()["screen"]["text"].strings();
  for (std::string& row : rows) row.erase(row.find_last_not_of(' ') + 1);
  return rows;
}

fs::path Desk::write(const fs::path& name, std::string_view bytes) const {
  fs::path file = path() / name;
  make_folder(file.parent_path());
  write_file(file, bytes);
  return file;
}

Result Desk::run(Invocation invocation) const {
  invocation.arguments.insert(invocation.arguments.begin(), build_dir() / "bin" / "lcdbench");
  invocation.environment.emplace("LCDBENCH_CACHE", build_dir() / "cache");
  if (invocation.folder.empty()) invocation.folder = path();
  return {run_program(invocation), path() / "lcdbench-out"};
}

}  // namespace lcdbench::test
