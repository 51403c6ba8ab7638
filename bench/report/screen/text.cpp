#include "report/screen/text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "base/encoding.hpp"
#include "base/text.hpp"

namespace lcdbench {
namespace {

constexpr std::string_view kUnseenCell = "░";

std::vector<std::string> text_rows(const Screen& screen) {
  std::vector<std::string> rows;
  for (const std::vector<std::string>& cells : screen.cells) {
    std::string& row = rows.emplace_back();
    for (const std::string& cell : cells) row += cell.empty() ? kUnseenCell : printable(cell);
  }
  return rows;
}

std::vector<std::string> braille_rows(const Screen& screen) {
  // Unicode numbers a Braille cell's dots down the columns, but for the lowest two.
  constexpr std::array<unsigned, 8> kBits = {0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80};
  std::vector<std::string> rows;
  for (int top = 0; top < screen.height; top += 4) {
    std::string& row = rows.emplace_back();
    for (int left = 0; left < screen.width; left += 2) {
      char32_t cell = 0x2800;
      for (int i = 0; i < 8; ++i) {
        const int x = left + i % 2;
        const int y = top + i / 2;
        if (x < screen.width && y < screen.height && screen.dot(x, y)) cell |= kBits.at(i);
      }
      append_utf8(row, cell);
    }
  }
  return rows;
}

}  // namespace

int columns_of(std::string_view text) {
  int columns = 0;
  for (const char32_t code : decode_utf8(text)) {
    const bool combining = code >= 0x300 && code < 0x370;
    const bool wide = (code >= 0x2E80 && code < 0xA4D0) || (code >= 0xFF00 && code < 0xFF61);
    columns += combining ? 0 : wide ? 2 : 1;
  }
  return columns;
}

std::vector<std::string> framed_screen(const Screen& screen, const Module& module) {
  const std::vector<std::string> rows =
      module.family() == Family::character ? text_rows(screen) : braille_rows(screen);
  int width = 0;
  for (const std::string& row : rows) width = std::max(width, columns_of(row));
  std::string edge;
  for (int i = 0; i < width; ++i) edge += "─";
  std::vector<std::string> lines = {"┌" + edge + "┐"};
  for (const std::string& row : rows) {
    lines.push_back("│" + row + std::string(width - columns_of(row), ' ') + "│");
  }
  lines.push_back("└" + edge + "┘");
  return lines;
}

std::vector<std::string> screen_captions(const Screen& screen, const Module& module) {
  std::vector<std::string> captions;
  if (module.family() != Family::character) {
    for (std::size_t i = 0; i < screen.text.size(); ++i) {
      const std::string& row = screen.text[i];
      if (trim(row).empty()) continue;
      captions.push_back(fmt::format("line {:>2}: {}", i + 1,
                                     printable(row.substr(0, row.find_last_not_of(' ') + 1))));
    }
  }
  if (std::find(screen.unseen.begin(), screen.unseen.end(), 1) != screen.unseen.end()) {
    captions.push_back(module.family() == Family::character
                           ? fmt::format("{} was not written during the recording", kUnseenCell)
                           : "dots that were not written during the recording are shown off");
  }
  return captions;
}

}  // namespace lcdbench
