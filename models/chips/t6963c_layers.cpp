#include "chips/t6963c_layers.hpp"

#include <algorithm>

namespace lcdbench {
namespace {

constexpr int kCgRamBytes = 0x800;  // 256 characters; the offset register counts in these.

// The attributes (page 20).
constexpr std::uint8_t kAttributeKind = 0x07;
constexpr std::uint8_t kInhibit = 0x03;
constexpr std::uint8_t kReverse = 0x05;
constexpr std::uint8_t kBlinking = 0x08;

std::uint8_t with_attribute(std::uint8_t dots, std::uint8_t attribute, Blink blink) {
  const int kind = attribute & kAttributeKind;
  if (kind == kInhibit || ((attribute & kBlinking) != 0 && blink == Blink::dark)) dots = 0;
  return kind == kReverse ? ~dots : dots;
}

}  // namespace

std::optional<std::uint8_t> T6963cLayers::code_at(int column, int row) const {
  return ram_[registers_.text_home.value_or(0) + row * registers_.text_area.value_or(0) + column];
}

std::optional<std::uint8_t> T6963cLayers::graphic_at(int column, int line) const {
  return ram_[registers_.graphic_home.value_or(0) + line * registers_.graphic_area.value_or(0) +
              column];
}

std::optional<std::uint8_t> T6963cLayers::text_dots(int column, int y) const {
  const std::optional<std::uint8_t> code = code_at(column, y / 8);
  if (!code) return std::nullopt;
  if (!from_cg_ram(*code)) return module_.rom.at(*code).rows.at(y % 8);
  return ram_[registers_.offset.value_or(0) * kCgRamBytes + *code * 8 + y % 8];
}

std::optional<std::uint8_t> T6963cLayers::displayed_byte(int column, int y, Blink blink) const {
  const bool text_on = registers_.shows(t6963c::text);
  const bool attributes = registers_.mode == t6963c::text_attribute;
  const bool graphic_on = registers_.shows(t6963c::graphic) && (text_on || !attributes);
  const std::optional<std::uint8_t> text = text_on ? text_dots(column, y) : 0;
  const std::optional<std::uint8_t> graphic =
      graphic_on ? graphic_at(column, attributes ? y / 8 : y) : 0;
  if (!text || !graphic) return std::nullopt;

  std::uint8_t dots = *text | *graphic;
  if (text_on && graphic_on) {
    if (attributes) dots = with_attribute(*text, *graphic, blink);
    if (registers_.mode == t6963c::xor_mode) dots = *text ^ *graphic;
    if (registers_.mode == t6963c::and_mode) dots = *text & *graphic;
  }
  return dots & ((1 << registers_.font_width) - 1);
}

std::string T6963cLayers::text_at(int column, int row) const {
  if (!registers_.shows(t6963c::text)) return " ";
  const std::optional<std::uint8_t> code = code_at(column, row);
  if (!code) return "";
  const int attribute = registers_.has_attributes() ? graphic_at(column, row).value_or(0) : 0;
  if ((attribute & kAttributeKind) == kInhibit) return " ";
  return from_cg_ram(*code) ? "▒" : module_.rom.at(*code).text;
}

int T6963cLayers::visible_columns() const {
  const int width = registers_.font_width;
  return std::min(module_.columns, (module_.width + width - 1) / width);
}

bool T6963cLayers::under_cursor(int column, int y, Blink blink) const {
  if (column != registers_.cursor_x || y / 8 != registers_.cursor_y) return false;
  return y % 8 >= 8 - registers_.cursor_rows && registers_.shows(t6963c::cursor) &&
         (registers_.shows(t6963c::text) || registers_.shows(t6963c::graphic)) &&
         (!registers_.shows(t6963c::cursor_blink) || blink == Blink::lit);
}

void T6963cLayers::draw(Screen& screen, Blink blink) const {
  const int width = registers_.font_width;
  const int columns = visible_columns();
  const bool ored =
      registers_.shows_both() && registers_.mode.value_or(t6963c::or_mode) <= t6963c::xor_mode;
  screen.cells.assign(module_.rows, std::vector<std::string>(columns));
  for (int y = 0; y < screen.height; ++y) {
    for (int column = 0; column < columns; ++column) {
      if (y % 8 == 0) screen.cells[y / 8][column] = text_at(column, y / 8);
      const std::optional<std::uint8_t> known = displayed_byte(column, y, blink);
      std::uint8_t dots = known.value_or(0);
      // A layer that was never written is drawn off, and so does not hide the other.
      if (!known && ored) dots = text_dots(column, y).value_or(graphic_at(column, y).value_or(0));
      if (under_cursor(column, y, blink)) dots = 0xFF;
      for (int x = 0; x < width && column * width + x < screen.width; ++x) {
        const int dot = y * screen.width + column * width + x;
        screen.dots[dot] = dots >> (width - 1 - x) & 1;
        screen.unseen[dot] = known ? 0 : 1;
      }
    }
  }
}

std::optional<std::uint8_t> T6963cLayers::unlisted_attribute() const {
  for (int row = 0; registers_.has_attributes() && row < module_.rows; ++row) {
    for (int column = 0; column < visible_columns(); ++column) {
      const std::uint8_t attribute = graphic_at(column, row).value_or(0);
      const int kind = attribute & kAttributeKind;
      if (kind != 0 && kind != kInhibit && kind != kReverse) return attribute;
    }
  }
  return std::nullopt;
}

}  // namespace lcdbench
