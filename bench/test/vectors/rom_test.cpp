// Every glyph of the ROMs, as the glass draws it, against the tables that were read from the
// sheets.
#include <gtest/gtest.h>

#include <sstream>

#include "base/read_file.hpp"
#include "base/text.hpp"
#include "bus/display.hpp"
#include "chips/chip.hpp"
#include "support/paths.hpp"

namespace lcdbench::test {
namespace {

/// Shows each code of a table in the first cell, and returns how many there were.
int compare_glyphs(Display& display, const std::filesystem::path& table, int width, int height) {
  int count = 0;
  for (const std::string& line : split(read_file(table), '\n')) {
    if (line.empty() || line[0] == '#') continue;
    std::istringstream words(line);
    unsigned code = 0;
    words >> std::hex >> code;
    display.chip().ram().write(0, code);
    const Screen screen = display.screen();
    for (int y = 0; y < height; ++y) {
      unsigned printed = 0, drawn = 0;
      words >> printed;
      for (int x = 0; x < width; ++x) drawn = drawn << 1 | (screen.dot(x, y) ? 1 : 0);
      EXPECT_EQ(drawn, printed) << line << ", row " << y;
    }
    ++count;
  }
  return count;
}

void send_commands(Display& display, std::initializer_list<std::uint8_t> codes) {
  Time time = 100_ms;
  for (const std::uint8_t code : codes) display.transact({{}, time += 1_ms, false, false, code});
}

TEST(Rom, OfTheSplc780dIsTheSheets) {
  const auto table = shared_dir() / "facts/rom-splc780d-01.txt";
  if (!exists(table)) GTEST_SKIP() << "no " << table;
  Display display(Conditions{"jhd162a"});
  send_commands(display, {0x34, 0x0C});  // The 5x10 font shows all rows.
  EXPECT_EQ(compare_glyphs(display, table, 5, 10), 240);
}

TEST(Rom, OfTheT6963cIsTheSheets) {
  const auto table = shared_dir() / "facts/rom-t6963c-0101.txt";
  if (!exists(table)) GTEST_SKIP() << "no " << table;
  Display display(Conditions{"jhd728"});
  send_commands(display, {0x80, 0x94});
  EXPECT_EQ(compare_glyphs(display, table, 8, 8), 128);
}

}  // namespace
}  // namespace lcdbench::test
