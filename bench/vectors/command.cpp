#include "vectors/command.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <memory>
#include <thread>

#include "base/encoding.hpp"
#include "base/error.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"
#include "report/output_folder.hpp"
#include "vectors/coverage.hpp"
#include "vectors/read/library.hpp"
#include "vectors/reports.hpp"
#include "vectors/ways/pin_master.hpp"
#include "vectors/ways/workers.hpp"

namespace lcdbench::vectors {
namespace {

/// One wrong figure can fail hundreds of plays, and a few reports tell why.
constexpr std::size_t kMostReports = 20;

struct Request {
  std::vector<fs::path> paths;
  std::vector<std::string> filters;
  int shard = 1;
  int shards = 1;
  int jobs = static_cast<int>(std::max(1U, std::thread::hardware_concurrency()));
  bool list = false;
  bool coverage = false;
  bool report_all = false;
  fs::path matrix;
  OutputOptions output;

  bool wants_coverage() const {
    return coverage || !matrix.empty() || (paths.empty() && filters.empty());
  }
};

/// 0 unless `text` is a whole number above 0.
int positive_number(std::string_view text) {
  return std::max(whole_number<int>(text).value_or(0), 0);
}

void take_shard(Request& request, const std::string& text) {
  const std::vector<std::string> parts = split(text, '/');
  request.shard = positive_number(parts.front());
  request.shards = positive_number(parts.back());
  if (parts.size() != 2 || request.shard == 0 || request.shard > request.shards) {
    fail("'{}' is not I/N with I from 1 to N, as in 2/4", text);
  }
}

std::vector<Play> find_plays(const Request& request) {
  std::vector<Play> plays = request.paths.empty() ? built_in_plays() : load_plays(request.paths);
  if (request.filters.empty()) return plays;
  const auto matches = [](const Play& play, const std::string& filter) {
    return contains(to_lower(play.name), to_lower(filter));
  };
  for (const std::string& filter : request.filters) {
    const auto fitting = [&](const Play& play) { return matches(play, filter); };
    if (std::none_of(plays.begin(), plays.end(), fitting)) {
      fail("--filter: no vector has '{}' in its name; --list shows the names", filter);
    }
  }
  const auto unwanted = [&](const Play& play) {
    return std::none_of(request.filters.begin(), request.filters.end(),
                        [&](const std::string& filter) { return matches(play, filter); });
  };
  plays.erase(std::remove_if(plays.begin(), plays.end(), unwanted), plays.end());
  return plays;
}

class VectorRun {
 public:
  explicit VectorRun(const Request& request) : request_(request) {}

  void take(const Play& play, const Result& result) {
    ++played_;
    vectors_.insert(play.vector);
    for (std::size_t way = 0; way < kWayCount; ++way) ways_.at(way) += result.ways[way] ? 1 : 0;
    coverage_.add(play, result);
    std::vector<std::string> lines = {fmt::format("{} ({})", play.place, play.source)};
    lines.insert(lines.end(), result.mismatches.begin(), result.mismatches.end());
    const bool reported = (!result.passed() || request_.report_all) && reports_++ < kMostReports;
    if (reported) {
      const fs::path folder = publish_play(play, result, request_.output);
      lines.push_back("look: gtkwave " + (folder / output::kLayout).string());
    }
    add_junit_case(suites_, play, result, join(lines, "\n"));
    failed_ += result.passed() ? 0 : 1;
    if (result.passed() && !reported) return;
    fmt::print("{} {}\n", result.passed() ? "ok" : "FAIL", printable(play.name));
    for (const std::string& line : lines) fmt::print("  {}\n", printable(line));
  }

  /// Another shard's play, for the matrix alone.
  void take_evidence(const Play& play) {
    Display display(play.conditions);
    coverage_.add(play, play_directly(play, display));
  }

  void judge_coverage() {
    gaps_ = coverage_.gaps();
    if (!request_.output.quiet) fmt::print("{}\n", coverage_.table());
    for (const std::string& gap : gaps_) fmt::print("FAIL {}\n", gap);
    JunitCase item = {"every row and rule"};
    if (!gaps_.empty()) item = {item.name, JunitCase::Result::failed, gaps_[0], join(gaps_, "\n")};
    suites_.push_back({"coverage", {item}});
    if (!request_.matrix.empty()) write_file(request_.matrix, coverage_.markdown());
  }

  int finish() const {
    write_file(OutputFolder(request_.output).claim(output::kJunit), junit_xml(suites_));
    if (reports_ > kMostReports) fmt::print("Only the first {} have reports.\n", kMostReports);
    const bool passed = failed_ == 0 && gaps_.empty();
    fmt::print("{}: {} of {} passed, from {}{}. ", passed ? "PASS" : "FAIL", played_ - failed_,
               counted(played_, "play"), counted(vectors_.size(), "vector"),
               gaps_.empty() ? "" : "; " + counted(gaps_.size(), "gap") + " in the matrix");
    std::vector<std::string> ways;
    for (const Way way : {by_pins, by_rtl, by_tlm}) {
      ways.push_back(fmt::format("{} {}", ways_.at(way), words_for(way)));
    }
    fmt::print("{}.\n", join(ways, ", "));
    return passed ? kExitPass : kExitFail;
  }

 private:
  const Request& request_;
  Coverage coverage_;
  std::vector<JunitSuite> suites_;
  std::vector<std::string> gaps_;
  std::set<std::string> vectors_;
  std::array<std::size_t, kWayCount> ways_{};
  std::size_t played_ = 0;
  std::size_t failed_ = 0;
  std::size_t reports_ = 0;
};

int run_vectors(const Request& request) {
  if (!request.list) {
    prepare_output(request.output);
    clear_play_reports(request.output);
  }
  const std::vector<Play> plays = find_plays(request);
  std::vector<const Play*> own, others;
  for (std::size_t i = 0; i < plays.size(); ++i) {
    (static_cast<int>(i % request.shards) + 1 == request.shard ? own : others).push_back(&plays[i]);
  }
  if (request.list) {
    for (const Play* play : own)
      fmt::print("{}\t{}\n", printable(play->name), printable(play->source));
    return kExitPass;
  }
  VectorRun run(request);
  const std::vector<Result> results = play_in_workers(own, request.jobs);
  for (std::size_t i = 0; i < own.size(); ++i) run.take(*own[i], results.at(i));
  if (request.wants_coverage() && (request.shard == 1 || !request.matrix.empty())) {
    for (const Play* play : others) run.take_evidence(*play);
    run.judge_coverage();
  }
  return run.finish();
}

std::vector<Option> request_options(Request& request) {
  using Text = const std::string&;
  return {
      {"path", "PATH", "Vector files, or folders of them (default: the project's own, built in)",
       [&](Text text) { request.paths.emplace_back(text); },
       Option::positional | Option::repeats | Option::path},
      {"list", "", "Print each play's name and source, and run nothing",
       [&](Text) { request.list = true; }},
      {"filter", "TEXT", "Only the plays whose names have this text",
       [&](Text text) { request.filters.push_back(text); }, Option::repeats},
      {"shard", "I/N", "Only the I-th of N equal parts; the first also judges the matrix",
       [&](Text text) { take_shard(request, text); }},
      {"jobs", "N", "How many processes play at once (default: one for each core)",
       [&](Text text) {
         request.jobs = positive_number(text);
         if (request.jobs == 0) fail("'{}' is not a whole number above 0", text);
       },
       Option::plain, 'j'},
      {"coverage", "", "Require every row and rule to be covered, with paths or filters too",
       [&](Text) { request.coverage = true; }},
      {"matrix", "FILE", "Write the conformance matrix as Markdown; implies --coverage",
       [&](Text text) { request.matrix = text; }, Option::path},
      {"reports", "", "Write waves and reports for plays that pass too",
       [&](Text) { request.report_all = true; }},
  };
}

}  // namespace
}  // namespace lcdbench::vectors

namespace lcdbench {

Command vectors_command() {
  const auto request = std::make_shared<vectors::Request>();
  Command command = {"vectors",
                     "Play conformance vectors on the models, at the pins, through RTL and by TLM",
                     {"lcdbench vectors", "lcdbench vectors --filter t6963c/ac --list",
                      "lcdbench vectors my-vectors.toml"},
                     vectors::request_options(*request)};
  for (Option& option : output_options(request->output)) {
    if (option.name == "quiet") option.help = "Print only what fails, and the verdict";
    if (option.name != "gtkwave" && option.name != "no-waves") command.options.push_back(option);
  }
  command.run = [request] { return vectors::run_vectors(*request); };
  command.on_error = [request](const std::string& message) {
    if (request->list) return;
    publish_error(message, request->output);
    try {
      vectors::clear_play_reports(request->output);
    } catch (const Error&) {
      // The first error is the one to show.
    }
  };
  return command;
}

}  // namespace lcdbench
