#include "chips/t6963c_core.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>
#include <vector>

#include "base/text.hpp"

namespace lcdbench {

std::uint16_t T6963cCore::execute(std::uint8_t code, Time time) {
  using namespace t6963c;
  const std::uint8_t group = group_of(code);
  const bool in_auto = auto_ != Auto::off;
  if (in_auto && group != kAutoReset) leave_auto_for(code, time);
  // In auto mode, what was meant as operands has gone into the RAM.
  const std::optional<std::uint16_t> operands =
      in_auto && operand_count(code) > 0 ? std::nullopt : take_operands(code, time);
  error_flag_ = false;
  if (group == 0) {
    context_.undefined(
        time, "command",
        fmt::format("the T6963C has no command 0x{:02X}; the model ignores it", code));
  } else if (group == kModeSet) {
    set_mode(code, time);
  } else if (group == kDisplayMode) {
    registers_.display_mode = code - kDisplayMode;
    display_mode_set_ = true;
  } else if (group == kCursorPattern) {
    registers_.cursor_rows = cursor_lines(code);
  } else if (group >= kAutoWrite && group <= kAutoReset) {
    set_auto(code, time);
  } else if (group == kScreenPeek || group == kScreenCopy) {
    peek_or_copy(group == kScreenCopy, time);
  } else if (group == kBitSetReset) {
    change_bit(code, time);
  } else if (operands && group == kDataReadWrite) {
    move_data(code, static_cast<std::uint8_t>(*operands), time);
  } else if (operands) {
    set_register(code, *operands, time);
  }
  commanded_ = true;
  return operands.value_or(0);
}

void T6963cCore::leave_auto_for(std::uint8_t code, Time time) {
  context_.ledger.violate(Rule::protocol, time, "auto",
                          fmt::format("command 0x{:02X} inside auto {}; the model leaves auto mode",
                                      code, auto_ == Auto::write ? "write" : "read"),
                          "end auto mode with auto reset (0xB2) first");
  auto_ = Auto::off;
}

std::optional<std::uint16_t> T6963cCore::take_operands(std::uint8_t code, Time time) {
  const int needed = t6963c::operand_count(code);
  const int given = std::exchange(stacked_, 0);
  if (needed == 0) return 0;
  if (given >= needed) {
    context_.ledger.pass(Rule::protocol);
    return needed == 1 ? stack_[1] : stack_[0] | stack_[1] << 8;
  }
  if (!mode_known()) return std::nullopt;
  context_.ledger.violate(Rule::protocol, time, "operands",
                          fmt::format("command 0x{:02X} needs {} but got {}; the model {}", code,
                                      counted(needed, "operand"), given,
                                      given == 0 ? "skips it" : "takes the second as 0"),
                          "write the operands as data, low byte first, before the command");
  if (given == 0) return std::nullopt;
  return stack_[1];
}

void T6963cCore::set_register(std::uint8_t code, std::uint16_t operands, Time time) {
  using namespace t6963c;
  const std::uint8_t low = operands & 0xFF;
  const std::uint8_t high = operands >> 8;
  if (code == kAddressPointer) address_pointer_ = operands;
  if (code == kTextHome) registers_.text_home = operands;
  if (code == kGraphicHome) registers_.graphic_home = operands;
  if (code == kTextArea) registers_.text_area = low;
  if (code == kGraphicArea) registers_.graphic_area = low;
  if (code == kOffsetRegister) registers_.offset = low & kOffset;
  if (code == kCursorPointer) {
    registers_.cursor_x = low & kCursorX;
    registers_.cursor_y = high & kCursorY;
  }
  if (high != 0 && (code == kTextArea || code == kGraphicArea || code == kOffsetRegister)) {
    context_.undefined(time, "second operand",
                       fmt::format("the second operand of command 0x{:02X} is 0x{:02X}, not 0; "
                                   "the model ignores it",
                                   code, high));
  }
}

void T6963cCore::set_mode(std::uint8_t code, Time time) {
  using namespace t6963c;
  const int given = code & kMode;
  const Mode mode = given >= text_attribute                  ? text_attribute
                    : given == xor_mode || given == and_mode ? static_cast<Mode>(given)
                                                             : or_mode;
  registers_.external_cg = (code & kExternalCg) != 0;
  registers_.mode = mode;
  if (mode != given) {
    context_.undefined(time, "mode",
                       fmt::format("mode 0x{:02X} is not in the sheet; the model takes it as {}",
                                   code, mode == or_mode ? "OR" : "text attribute"));
  }
}

void T6963cCore::set_auto(std::uint8_t code, Time time) {
  if (code < t6963c::kAutoReset) {
    auto_ = code == t6963c::kAutoWrite ? Auto::write : Auto::read;
    return;
  }
  if (code != t6963c::kAutoReset) {
    context_.undefined(time, "alias",
                       "command 0xB3 is not in the sheet; the model takes it as 0xB2");
  }
  if (auto_ != Auto::off) {
    context_.ledger.pass(Rule::protocol);
  } else if (mode_known()) {
    context_.undefined(time, "auto reset", "auto reset outside auto mode; the model ignores it");
  }
  auto_ = Auto::off;
}

void T6963cCore::move_data(std::uint8_t code, std::uint8_t byte, Time time) {
  using namespace t6963c;
  const bool steps = (code & kNonvariable) == 0;
  const bool down = (code & kDecrement) != 0;
  if (down && !steps) {
    context_.undefined(
        time, "alias",
        fmt::format("command 0x{:02X} is not in the sheet; the model takes it as 0x{:02X}", code,
                    code - kDecrement));
  }
  const std::optional<std::uint16_t> address = address_for_access(time);
  if ((code & kDataRead) != 0) {
    fetched_ = true;
    fetched_byte_ = address ? (*ram_)[*address] : std::nullopt;
  } else if (address) {
    ram_->write(*address, byte);
  }
  if (steps) step_pointer(down ? -1 : 1);
}

void T6963cCore::peek_or_copy(bool copy, Time time) {
  const std::optional<std::uint16_t> address = address_for_access(time);
  const int columns = context_.module.columns;
  const int area = registers_.graphic_area.value_or(0);
  const int place = (address.value_or(0) - registers_.graphic_home.value_or(0)) & 0xFFFF;
  fetched_byte_.reset();
  if (!address || (context_.mid_stream() && !registers_.graphic_area)) {
    fetched_ = !copy;
    return;
  }
  error_flag_ = place >= area * context_.module.height;
  fetched_ = !copy && !error_flag_;
  if (error_flag_) return;
  if (area != columns || registers_.text_area.value_or(0) != columns) {
    context_.undefined(
        time, "peek area",
        fmt::format("screen {} needs text and graphic areas of {} columns, "
                    "as the module's pins set; the model carries it out all the same",
                    copy ? "copy" : "peek", columns));
  }
  const int first = place % area;
  const int line = place / area;
  if (!copy) {
    fetched_byte_ = layers().displayed_byte(first, line, Blink::lit);
  } else if (registers_.mode == t6963c::text_attribute) {
    context_.undefined(time, "copy", "screen copy in text attribute mode; the model ignores it");
  } else {
    for (int column = first; column < area; ++column) {
      ram_->write(*address + column - first, layers().displayed_byte(column, line, Blink::lit));
    }
  }
}

void T6963cCore::change_bit(std::uint8_t code, Time time) {
  const std::optional<std::uint16_t> address = address_for_access(time);
  if (!address || (context_.mid_stream() && !(*ram_)[*address])) return;
  if (!(*ram_)[*address]) {
    context_.undefined(time, "bit",
                       "bit set or reset in a byte that was never written; "
                       "the model takes its other bits as 0");
  }
  const std::uint8_t byte = (*ram_)[*address].value_or(0);
  const int bit = 1 << (code & t6963c::kBitNumber);
  ram_->write(*address, (code & t6963c::kBitSet) != 0 ? byte | bit : byte & ~bit);
}

Operation T6963cCore::write_data(std::uint8_t byte, Time time) {
  if (auto_ == Auto::off) {
    stack_ = {stack_[1], byte};
    stacked_ = std::min(stacked_ + 1, 2);
    return Operation::operand;
  }
  if (auto_ == Auto::read) {
    context_.undefined(time, "direction", "a data write in auto read; the model ignores it");
    return Operation::ignored;
  }
  const std::optional<std::uint16_t> address = address_for_access(time);
  if (!address) return Operation::write_pattern;
  ram_->write(*address, byte);
  step_pointer(1);
  const int place = (*address - registers_.text_home.value_or(0)) & 0xFFFF;
  const bool in_text = place < registers_.text_area.value_or(0) * context_.module.rows &&
                       registers_.text_home != registers_.graphic_home;
  return in_text ? Operation::write_data : Operation::write_pattern;
}

std::optional<std::uint8_t> T6963cCore::data_output() const {
  if (auto_ != Auto::read) return fetched_ ? fetched_byte_ : std::nullopt;
  return address_pointer_ ? (*ram_)[*address_pointer_] : std::nullopt;
}

void T6963cCore::finish_read(Time time) {
  if (auto_ == Auto::read) {
    address_for_access(time);
    step_pointer(1);
  } else if (auto_ == Auto::write) {
    context_.undefined(time, "direction", "a data read in auto write; the model answers 0");
  } else if (!fetched_ && mode_known()) {
    context_.undefined(time, "no fetch",
                       "a data read with no read command before it; the model answers 0");
  }
  fetched_ = false;
}

std::optional<std::uint16_t> T6963cCore::address_for_access(Time time) {
  if (!address_pointer_ && !context_.mid_stream()) {
    context_.undefined(time, "pointer",
                       "the address pointer was never set; the model starts it at 0");
    address_pointer_ = 0;
  }
  return address_pointer_;
}

void T6963cCore::step_pointer(int by) {
  if (address_pointer_) address_pointer_ = static_cast<std::uint16_t>(*address_pointer_ + by);
}

void T6963cCore::reset() {
  registers_.display_mode = 0;
  display_mode_set_ = commanded_ = true;
  auto_ = Auto::off;
  stacked_ = 0;
  fetched_ = error_flag_ = false;
}

std::string T6963cCore::unset_registers() const {
  const bool text = registers_.shows(t6963c::text);
  const bool graphic = registers_.shows(t6963c::graphic);
  std::vector<std::string> names;
  if (text && !registers_.text_home) names.emplace_back("text home");
  if (text && !registers_.text_area) names.emplace_back("text area");
  if (graphic && !registers_.graphic_home) names.emplace_back("graphic home");
  if (graphic && !registers_.graphic_area) names.emplace_back("graphic area");
  if ((text || graphic) && !registers_.mode) names.emplace_back("mode");
  if (text && registers_.external_cg && !registers_.offset) names.emplace_back("offset");
  return join(names, ", ");
}

bool T6963cCore::picture_known() const {
  return !context_.mid_stream() || (display_mode_set_ && unset_registers().empty());
}

void T6963cCore::judge_registers(Time end) const {
  if (context_.mid_stream()) return;
  if (const std::string names = unset_registers(); !names.empty()) {
    context_.undefined(end, "registers",
                       fmt::format("the picture depends on registers that were never set ({}); "
                                   "the model takes them as 0",
                                   names));
  }
  if (const std::optional<std::uint8_t> attribute = layers().unlisted_attribute()) {
    context_.undefined(end, "attribute",
                       fmt::format("attribute 0x{:02X} is not in the sheet; "
                                   "the model shows its character normally",
                                   *attribute));
  }
}

}  // namespace lcdbench
