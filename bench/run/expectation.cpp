#include "run/expectation.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/text.hpp"
#include "report/screen/file.hpp"
#include "report/screen/picture.hpp"
#include "rules/ledger.hpp"

namespace lcdbench {
namespace {

/// A T6963C's FS pin picks the font, so a row may hold as many cells as the narrower one gives.
int most_columns(const Module& module) {
  constexpr int kNarrowFont = 6;
  return module.family() == Family::t6963c ? module.width / kNarrowFont : module.columns;
}

std::optional<int> difference_in(const Screen& screen, int number, const ExpectedLine& line) {
  const auto row = static_cast<std::size_t>(number - 1);
  return row < screen.cells.size() ? line.first_difference(screen.cells[row])
                                   : line.first_difference({});
}

/// Whether a recording saw none of the cells that the line's text would take.
bool is_unseen(const Screen& screen, int number, const ExpectedLine& line) {
  const auto row = static_cast<std::size_t>(number - 1);
  if (row >= screen.cells.size()) return false;
  const std::vector<std::string>& cells = screen.cells[row];
  const bool whole_row = line.length() == 0 || line.length() > static_cast<int>(cells.size());
  return std::all_of(cells.begin(), whole_row ? cells.end() : cells.begin() + line.length(),
                     [](const std::string& cell) { return cell.empty(); });
}

bool is_unseen(const Screen& screen) {
  return !screen.unseen.empty() && std::count(screen.unseen.begin(), screen.unseen.end(), 0) == 0;
}

std::string line_mismatch(const Screen& screen, int number, const ExpectedLine& line, int column) {
  const auto row = static_cast<std::size_t>(number - 1);
  std::string shown = row < screen.text.size() ? screen.text[row] : "";
  shown.erase(shown.find_last_not_of(' ') + 1);
  std::string message = fmt::format(R"(line {} shows "{}", not "{}"; they differ from column {})",
                                    number, shown, line.text(), column + 1);
  if (!line.missing_glyph().empty()) {
    message += fmt::format(", and the module's ROM has no '{}'", line.missing_glyph());
  }
  return message;
}

}  // namespace

Expectation::Expectation(const RunOptions& options, const Module& module) {
  for (const auto& [number, text] : options.expected_lines) {
    if (module.rom.empty()) {
      fail("--expect-line: {} shows dots, not text; use --expect-image", module.name);
    }
    if (number > module.rows) {
      fail("--expect-line: there is no line {}; {} has {}", number, module.name,
           counted(module.rows, "line"));
    }
    const ExpectedLine line(text, module);
    if (line.length() > most_columns(module)) {
      fail("--expect-line: '{}' has {} characters; a line of {} shows {}", text, line.length(),
           module.name, most_columns(module));
    }
    lines_.emplace(number, line);
  }
  if (!options.expected_image.empty()) image_ = read_screen(options.expected_image, module);
}

bool Expectation::met_by(const Screen& screen) const {
  const auto matches = [&](const auto& line) {
    return !difference_in(screen, line.first, line.second);
  };
  return std::all_of(lines_.begin(), lines_.end(), matches) &&
         (!image_ || differing_dots(screen, *image_).empty());
}

void Expectation::judge(Ledger& ledger, const Screen& screen, Time end) const {
  if (!empty()) ledger.excuse(Rule::expect, "the recording never saw that part written");
  for (const auto& [number, line] : lines_) {
    if (const std::optional<int> column = difference_in(screen, number, line)) {
      ledger.violate(Rule::expect, end, std::to_string(number),
                     line_mismatch(screen, number, line, *column));
    } else if (!is_unseen(screen, number, line)) {
      ledger.pass(Rule::expect);
    }
  }
  if (!image_ || is_unseen(screen)) return;
  const std::vector<int> dots = differing_dots(screen, *image_);
  if (dots.empty()) return ledger.pass(Rule::expect);
  ledger.violate(
      Rule::expect, end, "image",
      fmt::format("the screen differs from the expected image in {}, first at x {}, y {}",
                  counted(dots.size(), "dot"), dots[0] % screen.width, dots[0] / screen.width),
      "screen-diff.png shows surplus dots solid and missing dots hollow");
}

}  // namespace lcdbench
