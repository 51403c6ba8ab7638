#include "report/text/markdown.hpp"

#include <fmt/core.h>

#include "base/encoding.hpp"
#include "base/text.hpp"
#include "report/screen/text.hpp"
#include "report/summary.hpp"

namespace lcdbench {
namespace {

/// Text for the middle of a line, with all escaped that GitHub or GitLab would take for markup,
/// maths, a mention or a link.
std::string markdown_text(std::string_view raw) {
  const std::string text = printable(raw);
  std::string escaped;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const bool in_link =
        text.compare(i, 3, "://") == 0 || (i >= 3 && to_lower(text.substr(i - 3, 4)) == "www.");
    if (in_link || contains("\\`*_[]<>|~&#!$@{}", text.substr(i, 1))) escaped += '\\';
    escaped += text[i];
  }
  return escaped;
}

/// An indented block has no closing mark that its text could hold.
std::string code_block(const std::vector<std::string>& lines) {
  std::string block;
  for (const std::string& line : lines) block += "    " + printable(line) + '\n';
  return block + '\n';
}

std::string markdown_findings(const Outcome& outcome) {
  std::string text;
  for (const Finding& finding : outcome.report.findings) {
    text += fmt::format("- **{} `{}`**: {}\n  - {}\n", kind_of(finding), to_string(finding.rule),
                        markdown_text(headline_of(finding)), markdown_text(place_of(finding)));
    if (!finding.help.empty()) text += fmt::format("  - help: {}\n", markdown_text(finding.help));
    const std::string reason = waiver_reason(outcome, finding);
    if (!reason.empty()) text += fmt::format("  - waived: {}\n", markdown_text(reason));
  }
  return text.empty() ? text : text + '\n';
}

std::string markdown_margins(const Outcome& outcome) {
  std::string text =
      "| Rule | Limit | Worst | Margin | Checks | Result |\n|---|--:|--:|--:|--:|---|\n";
  for (const MarginRow& row : margin_rows(outcome)) {
    std::string result(to_string(row.standing));
    if (row.standing == Standing::failed) result = "**" + result + "**";
    if (row.standing == Standing::not_judged)
      result += ": " + markdown_text(row.result->not_judged);
    text += fmt::format("| `{}` | {} | {} | {} | {} | {} |\n", row.rule, row.limit, row.worst,
                        row.margin, row.checks, result);
  }
  return text + '\n';
}

}  // namespace

std::string markdown_report(const Outcome& outcome) {
  std::vector<std::string> screen = framed_screen(outcome.report.screen, outcome.module);
  for (const std::string& caption : screen_captions(outcome.report.screen, outcome.module)) {
    screen.push_back(caption);
  }
  std::string text =
      fmt::format("## {}: {}\n\nlcdbench: {}.\n\n", to_upper(to_string(verdict_of(outcome))),
                  markdown_text(title_of(outcome)), verdict_reason(outcome));
  text += code_block(screen) + markdown_findings(outcome) + markdown_margins(outcome);
  if (const std::string tolerance = tolerance_of(outcome); !tolerance.empty()) {
    text += "- tolerance: " + tolerance + '\n';
  }
  for (const auto& [name, value] : run_facts(outcome)) {
    text += fmt::format("- {}: {}\n", markdown_text(name),
                        name == kCornerFact ? "`" + value + "`" : markdown_text(value));
  }
  for (const std::string& note : notes_of(outcome)) text += "- note: " + markdown_text(note) + '\n';
  return text;
}

std::string markdown_error(const std::string& message) {
  return "## ERROR: lcdbench could not run\n\n" + code_block(split(message, '\n'));
}

}  // namespace lcdbench
