// The registers, RAM and eleven instructions of the SPLC780D and its relatives, byte by byte.
//
// Sources: Sunplus SPLC780D v1.2, Hitachi HD44780U and Samsung S6A0069 sheets. Left out: the
// HD44780U's tADD (the address counter steps at once), and the LCD drive outputs.
#pragma once

#include <cstdint>
#include <optional>

#include "chips/context.hpp"
#include "chips/ram.hpp"

namespace lcdbench {

class Splc780dCore {
 public:
  /// Where the two RAMs lie in `Chip::ram()`: DDRAM by its address, then CGRAM.
  static constexpr std::size_t kCgram = 0x80;
  static constexpr std::size_t kRamBytes = 0x100;

  Splc780dCore(const ChipContext& context, Ram& ram);

  void execute(std::uint8_t instruction, Time time);
  void write_data(std::uint8_t byte, Time time);
  /// Steps on after the data register has been read.
  void finish_read(Time time);

  bool eight_bit() const { return eight_bit_; }
  bool in_cgram() const { return in_cgram_; }
  std::uint8_t address_counter() const { return address_counter_; }
  /// False in a recording that has not yet shown an address being set.
  bool address_known() const { return address_known_; }
  /// What a data read returns; nothing if the model cannot know.
  std::optional<std::uint8_t> data_register() const { return data_register_; }
  bool prefetched() const { return prefetched_; }

  /// Draws on a blank screen. `unseen` marks the dots of RAM that was never written.
  void draw(Screen& screen, Blink blink) const;

 private:
  /// What N and F select.
  enum class Format : std::uint8_t { one_line, one_tall_line, two_lines };

  void clear();
  void home();
  void shift_cursor(bool right, Time time);
  void set_ddram_address(std::uint8_t address, Time time);
  void settle_format(Time time);
  void step(bool up);
  void shift_display(bool left);
  void prefetch();
  /// The DDRAM address itself, or the one that stands in for an address in a gap.
  std::uint8_t folded(std::uint8_t address) const;
  std::size_t ram_index() const { return address_counter_ + (in_cgram_ ? kCgram : 0); }
  bool tall_font() const { return font_bit_ && !two_lines_; }
  void draw_cell(Screen& screen, int row, int column, Blink blink) const;

  ChipContext context_;
  Ram* ram_;

  bool eight_bit_;               // DL
  bool two_lines_;               // N
  bool font_bit_ = false;        // F
  bool display_on_;              // D
  bool cursor_on_ = false;       // C
  bool blink_on_ = false;        // B
  bool increment_ = true;        // I/D
  bool shift_on_write_ = false;  // S
  bool in_cgram_ = false;
  bool address_known_;
  bool prefetched_ = false;
  std::uint8_t address_counter_ = 0;
  std::optional<std::uint8_t> data_register_;
  int display_shift_ = 0;  // Places to the left, modulo 80.
  bool format_written_ = false;
  std::optional<Format> settled_format_;  // As the initialisation left it.
};

}  // namespace lcdbench
