// The lines of a table, their cells, and what a cell may hold.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lcdbench/pins.hpp"
#include "trace/formats/text_blocks.hpp"

namespace lcdbench::trace {

/// Lines that end in LF, CRLF or CR.
class CsvLines {
 public:
  explicit CsvLines(std::unique_ptr<Bytes> text) : blocks_(std::move(text), "\n\r", "line") {}

  /// Moves to the next line; false at the end.
  bool advance();
  std::string_view text() const { return text_; }
  std::uint64_t number() const { return number_; }
  /// Whether the line is the last, and has no line end: it may be incomplete.
  bool at_loose_end() const { return blocks_.in_loose_end(); }
  bool cut_off() const { return blocks_.cut_off(); }

 private:
  TextBlocks blocks_;
  std::string_view rest_;
  std::string_view text_;
  std::uint64_t number_ = 0;
  bool after_return_ = false;
};

using Cells = std::vector<std::string_view>;

/// The cells without their quotes and the blanks around them, and without empty ones at the end.
/// A blank as the separator stands for any run of blanks.
void split_cells(std::string_view line, char separator, Cells& cells);

/// Whether the cell is in a list such as "|time|t|", in any letter case.
bool is_one_of(std::string_view cell, std::string_view list);
bool is_comment(std::string_view line);
/// A level in letters: "H", "low", "TRUE", "z".
std::optional<Level> read_level_word(std::string_view cell);
/// The value of a bus: "0x38", "38h", "0b00111000", "00111000" or "56".
std::optional<std::uint64_t> read_bus_value(std::string_view cell, int width);
/// The value of a bus that has unknown bits, as a letter for each: "0x3Z", "XXh", "0011zzzz", "x".
std::optional<std::string> read_bus_letters(std::string_view cell, int width);

}  // namespace lcdbench::trace
