// What a signal's name says about it.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "pins/signal.hpp"
#include "spec/family.hpp"

namespace lcdbench {

/// The part that a signal may play. `rs` is C/D on a T6963C.
enum class Part : std::uint8_t { e, rs, rw, cs, rst, ce, rd, wr, fs, db, db_oe };

/// How surely a word names its part; the values are points.
enum class Fit : std::uint8_t {
  doubtful = 0,  ///< It may be the pin, of either polarity: worth a question, never taken.
  loose = 1,
  usual = 3,
  exact = 4,
};

struct Meaning {
  Part part{};
  Fit fit{};
  std::string word;                     ///< The part's word: "db", "data".
  std::optional<int> index;             ///< The 4 of `d4`, the 1 of `cs1`.
  Direction side = Direction::unknown;  ///< From `_i`, `_o`, `_io` and the like.
  bool negated = false;                 ///< From `_n`, `/CE`, `_t` and the like.
  bool display = false;                 ///< It has a word such as "lcd".
  bool inner = false;                   ///< It has a word such as "reg": likely a copy of the pin.
  std::vector<std::string> others;      ///< Words that tell whose it is: the "sf" of `sf_e`.
};

/// A name's words in lower case: "LCD_EN" gives lcd, en; "oRS" gives o, rs; "LCDData0" gives lcd,
/// data, 0.
std::vector<std::string> words_of(const std::string& name);

/// The likeliest meaning of a signal on a bus of this family, if it has one.
std::optional<Meaning> meaning_of(const Signal& signal, Family family);

/// Whether a word such as "wb" or "uart" marks a signal as another interface's.
bool is_foreign_word(const std::string& word);
bool is_clock_name(const std::string& name);

}  // namespace lcdbench
