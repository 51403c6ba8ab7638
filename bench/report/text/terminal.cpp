#include "report/text/terminal.hpp"

#include <fmt/core.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdlib>

#include "base/encoding.hpp"
#include "base/text.hpp"
#include "report/screen/text.hpp"
#include "report/summary.hpp"

namespace lcdbench {
namespace {

/// The parameters of ANSI "select graphic rendition".
constexpr std::string_view kBold = "1";
constexpr std::string_view kFaint = "2";
constexpr std::string_view kRed = "1;31";
constexpr std::string_view kGreen = "1;32";
constexpr std::string_view kYellow = "1;33";
constexpr std::string_view kCyan = "36";

/// An argument as it must be typed into a shell.
std::string shell_word(const std::string& word) {
  constexpr std::string_view kSafe =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+./:=@,";
  if (!word.empty() && word.find_first_not_of(kSafe) == std::string::npos) return word;
  std::string quoted = "'";
  for (const char c : word) quoted += c == '\'' ? "'\\''" : std::string(1, c);
  return quoted + "'";
}

class TerminalWriter {
 public:
  TerminalWriter(const Outcome& outcome, const TerminalStyle& style)
      : outcome_(outcome), style_(style) {}

  std::string write(const std::vector<std::string>& next) {
    if (!style_.quiet) write_heading();
    for (const Finding& finding : outcome_.report.findings) {
      if (!style_.quiet || !finding.waived) write_finding(finding);
    }
    if (!style_.quiet) {
      write_screen_and_table();
      write_tolerance();
    }
    write_verdict(next);
    return text_;
  }

 private:
  /// All text passes through here, so none of the user's can move the cursor or set a colour.
  std::string paint(std::string_view text, std::string_view look = {}) const {
    if (!style_.colour || look.empty()) return printable(text);
    return fmt::format("\x1b[{}m{}\x1b[0m", look, printable(text));
  }

  void line(const std::string& text = "") {
    text_.append(text, 0, text.find_last_not_of(' ') + 1) += '\n';
  }

  void write_heading() {
    line(paint(title_of(outcome_), kBold));
    const Facts facts = run_facts(outcome_);
    std::size_t width = 0;
    for (const auto& fact : facts) width = std::max(width, fact.first.size());
    for (const auto& [name, value] : facts) {
      line(paint(fmt::format("  {:<{}}  ", name, width), kFaint) + paint(value));
    }
    for (const std::string& note : notes_of(outcome_)) line(paint("note: ", kCyan) + paint(note));
    line();
  }

  void write_finding(const Finding& finding) {
    const bool error = finding.severity == Severity::error && !finding.unresolved;
    const std::string_view look = finding.waived ? kFaint : error ? kRed : kYellow;
    line(paint(fmt::format("{}[{}]", kind_of(finding), to_string(finding.rule)), look) + ": " +
         paint(headline_of(finding)));
    line("  " + paint(place_of(finding)));
    if (const std::string reason = waiver_reason(outcome_, finding); !reason.empty()) {
      line(paint("  waived: ", kCyan) + paint(reason));
    } else if (!finding.help.empty()) {
      line(paint("  help: ", kCyan) + paint(finding.help));
    }
    line();
  }

  /// The table's lines. `columns` becomes the width of the widest.
  std::vector<std::string> table(int& columns) const {
    // By Standing.
    constexpr std::array<std::string_view, 6> kLooks = {kGreen,  kRed,   kYellow,
                                                        kYellow, kFaint, kFaint};
    std::vector<MarginRow> rows = margin_rows(outcome_);
    rows.insert(rows.begin(), {nullptr, {}, "rule", "limit", "worst", "margin", "checks"});
    const auto widest = [&](std::string MarginRow::*figure) {
      int width = 0;
      for (const MarginRow& row : rows) width = std::max(width, columns_of(row.*figure));
      return width;
    };
    std::vector<std::string> lines;
    for (const MarginRow& row : rows) {
      std::string figures = fmt::format("{:<{}}  {:>{}}  ", row.rule, widest(&MarginRow::rule),
                                        row.limit, widest(&MarginRow::limit));
      std::string word = row.result != nullptr ? std::string(to_string(row.standing)) : "";
      if (row.standing == Standing::not_judged) {
        word += ": " + row.result->not_judged;
      } else {
        for (const auto figure : {&MarginRow::worst, &MarginRow::margin, &MarginRow::checks}) {
          figures += fmt::format(" {:>{}} ", row.*figure, widest(figure));
        }
        figures += ' ';
      }
      columns = std::max(columns, columns_of(figures + word));
      lines.push_back(row.result == nullptr
                          ? paint(trim(figures), kBold)
                          : figures + paint(word, kLooks.at(static_cast<int>(row.standing))));
    }
    return lines;
  }

  void write_screen_and_table() {
    constexpr int kGutter = 4;
    const Screen& screen = outcome_.report.screen;
    const std::vector<std::string> frame = framed_screen(screen, outcome_.module);
    const std::vector<std::string> captions = screen_captions(screen, outcome_.module);
    const int frame_columns = columns_of(frame.front());
    int table_columns = 0;
    const std::vector<std::string> rows = table(table_columns);
    if (captions.empty() && 2 + frame_columns + kGutter + table_columns <= style_.columns) {
      for (std::size_t i = 0; i < std::max(frame.size(), rows.size()); ++i) {
        line("  " + (i < frame.size() ? frame[i] : std::string(frame_columns, ' ')) +
             std::string(kGutter, ' ') + (i < rows.size() ? rows[i] : ""));
      }
    } else {
      for (const std::string& text : frame) line("  " + text);
      for (const std::string& text : captions) line("  " + text);
      line();
      for (const std::string& text : rows) line("  " + text);
    }
    line();
  }

  void write_tolerance() {
    const std::string tolerance = tolerance_of(outcome_);
    if (tolerance.empty()) return;
    line(paint("tolerance: ", kCyan) + tolerance);
    line();
  }

  void write_verdict(const std::vector<std::string>& next) {
    const Verdict verdict = verdict_of(outcome_);
    const std::string_view look = verdict == Verdict::pass   ? kGreen
                                  : verdict == Verdict::fail ? kRed
                                                             : kYellow;
    std::string text =
        paint(to_upper(to_string(verdict)), look) + ": " + verdict_reason(outcome_) + ".";
    if (!next.empty()) text += " Look:";
    for (const std::string& word : next) text += " " + paint(shell_word(word));
    line(text);
  }

  const Outcome& outcome_;
  TerminalStyle style_;
  std::string text_;
};

}  // namespace

TerminalStyle style_of_standard_output() {
  TerminalStyle style;
  if (isatty(STDOUT_FILENO) == 0) return style;
  const char* no_colour = std::getenv("NO_COLOR");
  const char* terminal = std::getenv("TERM");
  style.colour = (no_colour == nullptr || *no_colour == 0) &&
                 (terminal == nullptr || std::string_view(terminal) != "dumb");
  winsize size{};
  if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0) style.columns = size.ws_col;
  return style;
}

std::string terminal_report(const Outcome& outcome, const TerminalStyle& style,
                            const std::vector<std::string>& next) {
  return TerminalWriter(outcome, style).write(next);
}

}  // namespace lcdbench
