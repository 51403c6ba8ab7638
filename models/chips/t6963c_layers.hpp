// How the T6963C makes dots from its text and graphic areas (T6963C sheet, pages 12-21).
#pragma once

#include <cstdint>
#include <optional>

#include "chips/blink.hpp"
#include "chips/ram.hpp"
#include "chips/t6963c_commands.hpp"
#include "spec/module.hpp"

namespace lcdbench {

/// The registers that shape the picture. Those that no command has set yet are empty.
struct T6963cRegisters {
  std::optional<std::uint16_t> text_home;
  std::optional<std::uint8_t> text_area;
  std::optional<std::uint16_t> graphic_home;
  std::optional<std::uint8_t> graphic_area;
  std::optional<std::uint8_t> offset;
  std::optional<t6963c::Mode> mode;
  bool external_cg = false;
  std::uint8_t display_mode = 0;  ///< Bits of `t6963c::Shown`.
  int cursor_x = 0;
  int cursor_y = 0;
  int cursor_rows = 1;
  int font_width = 8;

  bool shows(t6963c::Shown layer) const { return (display_mode & layer) != 0; }
  bool shows_both() const { return shows(t6963c::text) && shows(t6963c::graphic); }
  bool has_attributes() const { return mode == t6963c::text_attribute && shows_both(); }
};

class T6963cLayers {
 public:
  T6963cLayers(const Module& module, const T6963cRegisters& registers, const Ram& ram)
      : module_(module), registers_(registers), ram_(ram) {}

  /// The dots of one column on one raster line, without the cursor; the rightmost is bit 0.
  /// Nothing if they depend on RAM that was never written.
  std::optional<std::uint8_t> displayed_byte(int column, int y, Blink blink) const;
  /// Draws on a blank screen. `unseen` marks the dots of RAM that was never written.
  void draw(Screen& screen, Blink blink) const;
  /// An attribute on the glass that the sheet does not list, if there is one.
  std::optional<std::uint8_t> unlisted_attribute() const;

 private:
  std::optional<std::uint8_t> code_at(int column, int row) const;
  std::optional<std::uint8_t> graphic_at(int column, int line) const;
  std::optional<std::uint8_t> text_dots(int column, int y) const;
  std::string text_at(int column, int row) const;
  bool from_cg_ram(std::uint8_t code) const { return registers_.external_cg || code >= 0x80; }
  /// Whether the cursor sets the dots of this column on this raster line.
  bool under_cursor(int column, int y, Blink blink) const;
  int visible_columns() const;

  const Module& module_;
  const T6963cRegisters& registers_;
  const Ram& ram_;
};

}  // namespace lcdbench
