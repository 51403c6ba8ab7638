#include "chips/splc780d_core.hpp"

#include <fmt/core.h>

#include <array>
#include <utility>

#include "chips/splc780d_instructions.hpp"

namespace lcdbench {
namespace {

constexpr int kLineCells = 40;
constexpr int kDdramCells = 80;
constexpr std::uint8_t kSecondLine = 0x40;
constexpr std::uint8_t kSpace = 0x20;
constexpr std::uint8_t kFirstRomCode = 0x10;  // The codes below it show CGRAM.
constexpr int kTallCellHeight = 11;
constexpr std::uint8_t kAllDots = (1 << kCellWidth) - 1;

}  // namespace

Splc780dCore::Splc780dCore(const ChipContext& context, Ram& ram)
    : context_(context), ram_(&ram), address_known_(!context.mid_stream()) {
  const StartState start = context.conditions.start;
  const bool running = start != StartState::power_on || context.mid_stream();
  eight_bit_ = start == StartState::power_on || start == StartState::eight_bit;
  // Samsung's reset selects two lines (S6A0069 sheet, page 25); Hitachi's one (page 23).
  two_lines_ = running ? context.module.rows > 1 : context.module.chip == ChipType::s6a0069;
  display_on_ = running;
  if (!context.mid_stream()) clear();
}

void Splc780dCore::execute(std::uint8_t instruction, Time time) {
  using namespace splc780d;
  const auto has = [instruction](std::uint8_t bit) { return (instruction & bit) != 0; };
  const Instruction kind = instruction_of(instruction);
  if (kind != Instruction::function_set) settle_format(time);
  switch (kind) {
    case Instruction::none:
      context_.undefined(time, "00",
                         "instruction 0x00 is in no data sheet; the model does nothing");
      break;
    case Instruction::clear:
      clear();
      break;
    case Instruction::home:
      home();
      break;
    case Instruction::entry_mode:
      increment_ = has(kIncrement);
      shift_on_write_ = has(kShiftOnWrite);
      break;
    case Instruction::display_control:
      display_on_ = has(kDisplayOn);
      cursor_on_ = has(kCursorOn);
      blink_on_ = has(kBlinkOn);
      break;
    case Instruction::shift:
      if (has(kShiftDisplay)) {
        shift_display(!has(kShiftRight));
      } else {
        shift_cursor(has(kShiftRight), time);
      }
      break;
    case Instruction::function_set:
      // Wake-up writes, which begin the initialisation anew.
      if (format_written_ && eight_bit_ && has(kEightBit)) settled_format_.reset();
      eight_bit_ = has(kEightBit);
      two_lines_ = has(kTwoLines);
      font_bit_ = has(kTallFont);
      format_written_ = true;
      break;
    case Instruction::cgram_address:
      in_cgram_ = address_known_ = true;
      address_counter_ = instruction & kCgramAddress;
      prefetch();
      break;
    case Instruction::ddram_address:
      set_ddram_address(instruction & kDdramAddress, time);
      break;
  }
}

void Splc780dCore::write_data(std::uint8_t byte, Time time) {
  settle_format(time);
  if (address_known_) ram_->write(ram_index(), byte);
  data_register_ = byte;
  prefetched_ = false;
  step(increment_);
  if (shift_on_write_ && !in_cgram_) shift_display(increment_);
}

void Splc780dCore::finish_read(Time time) {
  if (!prefetched_ && address_known_) {
    context_.undefined(
        time, "stale read",
        "a data read with no address set just before it; "
        "the model returns the data register as the last access left it",
        "set the address first; or, if a write was meant, bring R/W low again after polling");
  }
  step(increment_);
  prefetch();
}

void Splc780dCore::clear() {
  for (std::size_t address = 0; address < kCgram; ++address) ram_->write(address, kSpace);
  increment_ = true;
  home();
}

void Splc780dCore::home() {
  address_counter_ = 0;
  display_shift_ = 0;
  address_known_ = true;
  in_cgram_ = prefetched_ = false;
}

void Splc780dCore::shift_cursor(bool right, Time time) {
  step(right);
  if (!in_cgram_) {
    prefetch();
    return;
  }
  prefetched_ = false;
  context_.undefined(time, "cgram shift",
                     "a cursor shift while CGRAM is selected; the model steps the CGRAM address");
}

void Splc780dCore::set_ddram_address(std::uint8_t address, Time time) {
  in_cgram_ = false;
  address_known_ = true;
  address_counter_ = folded(address);
  if (address_counter_ != address) {
    context_.undefined(
        time, "gap",
        fmt::format("DDRAM has no address 0x{:02X} in {}-line mode; the model takes 0x{:02X}",
                    address, two_lines_ ? 2 : 1, address_counter_));
  }
  prefetch();
}

// A run of function sets, as in the initialisation, counts by its last one.
void Splc780dCore::settle_format(Time time) {
  if (!std::exchange(format_written_, false)) return;
  const Format format = two_lines_    ? Format::two_lines
                        : tall_font() ? Format::one_tall_line
                                      : Format::one_line;
  if (settled_format_ && *settled_format_ != format) {
    context_.undefined(time, "format",
                       "a function set changed the lines or the font after initialisation, "
                       "which the sheets forbid; the model follows it");
  }
  settled_format_ = format;
  if (!in_cgram_) address_counter_ = folded(address_counter_);
}

std::uint8_t Splc780dCore::folded(std::uint8_t address) const {
  if (!two_lines_) return address % kDdramCells;
  const int cell = address % kSecondLine;
  if (cell < kLineCells) return address;
  const int other_line = address < kSecondLine ? kSecondLine : 0;
  return other_line + cell - kLineCells;
}

void Splc780dCore::step(bool up) {
  if (in_cgram_) {
    address_counter_ = (address_counter_ + (up ? 1 : -1)) & splc780d::kCgramAddress;
    return;
  }
  // The 80 cells are one ring, whatever their addresses.
  const int address = folded(address_counter_);
  const int gap = two_lines_ ? kSecondLine - kLineCells : 0;
  const int cell = address >= kSecondLine ? address - gap : address;
  const int next = (cell + (up ? 1 : kDdramCells - 1)) % kDdramCells;
  address_counter_ = static_cast<std::uint8_t>(next >= kLineCells ? next + gap : next);
}

void Splc780dCore::shift_display(bool left) {
  display_shift_ = (display_shift_ + (left ? 1 : kDdramCells - 1)) % kDdramCells;
}

void Splc780dCore::prefetch() {
  data_register_ = address_known_ ? (*ram_)[ram_index()] : std::nullopt;
  prefetched_ = true;
}

void Splc780dCore::draw(Screen& screen, Blink blink) const {
  const Module& module = context_.module;
  screen.cells.assign(module.rows, std::vector<std::string>(module.columns, " "));
  if (!display_on_) return;
  for (int row = 0; row < module.rows; row += two_lines_ ? 1 : 2) {
    for (int column = 0; column < module.columns; ++column) draw_cell(screen, row, column, blink);
  }
}

void Splc780dCore::draw_cell(Screen& screen, int row, int column, Blink blink) const {
  static constexpr std::array<const char*, 8> kStandIns = {"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇"};
  // Rows 3 and 4 of a four-row module continue lines 1 and 2.
  const int place = row / 2 * context_.module.columns + column + display_shift_;
  const int address = two_lines_ ? row % 2 * kSecondLine + place % kLineCells : place % kDdramCells;
  const std::optional<std::uint8_t> code = (*ram_)[address];
  const bool custom = code && *code < kFirstRomCode;
  const Glyph& glyph = context_.module.rom.at(code.value_or(kSpace));
  screen.cells[row][column] = !code ? "" : custom ? kStandIns.at(*code & 7) : glyph.text;

  // The tall font's three extra rows drive COM9-11, which are the top of the next row of glass.
  const int height = tall_font() ? kTallCellHeight : kCellHeight;
  const bool at_cursor = address_known_ && address == address_counter_;
  for (int line = 0; line < height && row * kCellHeight + line < screen.height; ++line) {
    std::optional<std::uint8_t> dots =
        line < static_cast<int>(glyph.rows.size()) ? glyph.rows.at(line) : 0;
    // A tall pattern takes the room of two (HD44780U sheet, page 20).
    if (custom) dots = (*ram_)[kCgram + (*code & (tall_font() ? 6 : 7)) * 8 + line];
    if (!code) dots.reset();
    const bool underlined = cursor_on_ && line == height - 1;
    if (at_cursor && (underlined || (blink_on_ && blink == Blink::lit))) dots = kAllDots;
    for (int x = 0; x < kCellWidth; ++x) {
      const int dot = (row * kCellHeight + line) * screen.width + column * kCellWidth + x;
      screen.dots[dot] = dots.value_or(0) >> (kCellWidth - 1 - x) & 1;
      screen.unseen[dot] = dots ? 0 : 1;
    }
  }
}

}  // namespace lcdbench
