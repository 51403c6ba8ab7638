#include "chips/t6963c.hpp"

#include <algorithm>
#include <utility>

namespace lcdbench {
namespace {

// T6963C sheet, page 9.
constexpr std::uint8_t kSta0And1 = 0x03;  // Ready for a command, and for data.
constexpr std::uint8_t kSta2 = 0x04;      // Ready for an auto read.
constexpr std::uint8_t kSta3 = 0x08;      // Ready for an auto write.
constexpr std::uint8_t kSta5 = 0x20;      // The controller is running.
constexpr std::uint8_t kSta6 = 0x40;      // Screen peek or copy failed.
constexpr std::uint8_t kSta7 = 0x80;      // The lit half of the blink period.
constexpr std::uint8_t kReadyBits = kSta0And1 | kSta2 | kSta3;

}  // namespace

T6963cChip::T6963cChip(const ChipContext& context)
    : Chip(context, context.module.ram_bytes),
      core_(context, ram_),
      timer_(context.ledger),
      reset_(context),
      status_checked_(context.mid_stream()) {}

std::uint8_t T6963cChip::status(Time time) const {
  std::uint8_t bits = kSta5;
  if (core_.error_flag()) bits |= kSta6;
  if (context_.blink_at(time) == Blink::lit) bits |= kSta7;
  if (timer_.busy_at(time)) return bits;
  // STA0 and STA1 are declared invalid in auto mode, yet Toshiba's own program polls them there.
  bits |= kSta0And1;
  if (core_.auto_mode() == T6963cCore::Auto::read) bits |= kSta2;
  if (core_.auto_mode() == T6963cCore::Auto::write) bits |= kSta3;
  return bits;
}

std::optional<std::uint8_t> T6963cChip::output(const Access& read, Time time) const {
  if (reset_.low()) return std::nullopt;
  return read.data ? core_.data_output().value_or(0) : status(time);
}

Time T6963cChip::next_output_change(Time time) const {
  const Time phase = context_.ledger.limit(Row::blink);
  const Time blink = phase * (std::max(time, Time{}).ps / phase.ps + 1);
  return timer_.busy_at(time) ? std::min(timer_.until(), blink) : blink;
}

Transfer T6963cChip::complete(const Access& access) {
  reset_.judge_access(access);
  Transfer transfer = {access, Operation::read_status, access.value};
  if (access.read && !access.data) {
    transfer.showed_busy = read_status(access);
  } else {
    const bool in_time = timer_.judge(access.read ? access.start : access.end);
    if (std::exchange(status_checked_, false)) {
      context_.ledger.pass(Rule::status_check);
    } else {
      context_.ledger.violate(Rule::status_check, access.end, "unchecked",
                              "an access without a status read that showed ready before it",
                              "poll STA0 and STA1 first; in auto mode, STA2 or STA3");
    }
    transfer.operation = Operation::ignored;
    if (in_time || access.read || !context_.conditions.drop_when_busy) carry_out(access, transfer);
  }
  transfer.address = core_.address_pointer();
  transfer.busy_until = timer_.until();
  return transfer;
}

bool T6963cChip::read_status(const Access& access) {
  const std::uint8_t set = access.value & access.valid;
  const T6963cCore::Auto mode = core_.auto_mode();
  const std::uint8_t auto_bits = mode == T6963cCore::Auto::read    ? kSta2
                                 : mode == T6963cCore::Auto::write ? kSta3
                                 : core_.mode_known()              ? 0
                                                                   : kSta2 | kSta3;
  // A recording with no display on the bus shows nothing; the model's own answer stands in.
  const bool seen = (access.valid & kReadyBits) == kReadyBits;
  const bool ready =
      !reset_.low() && (seen ? (set & kSta0And1) == kSta0And1 || (set & auto_bits) != 0
                             : !timer_.busy_at(access.end));
  if (!ready) return true;
  timer_.saw_ready(access.end);
  status_checked_ = true;
  return false;
}

void T6963cChip::carry_out(const Access& access, Transfer& transfer) {
  if (access.read) {
    if (const auto data = core_.data_output()) {
      context_.compare_read(access, *data, 0xFF, "the data");
    }
    core_.finish_read(access.end);
    transfer.operation = Operation::read_data;
    timer_.start(access.end, Row::busy_data, "a data read");
  } else if (access.data) {
    transfer.operation = core_.write_data(access.value, access.end);
    timer_.start(access.end, Row::busy_data, "a data write");
  } else {
    transfer.operation = Operation::instruction;
    transfer.operands = core_.execute(access.value, access.end);
    const std::uint8_t group = t6963c::group_of(access.value);
    if (group >= t6963c::kTextHome && group <= t6963c::kAutoReset) {
      timer_.start(access.end, Row::busy_long, "a set-up or mode command");
    } else {
      timer_.start(access.end, Row::busy_instruction, "a command");
    }
  }
}

void T6963cChip::set_reset(Time time, bool low, bool edge) {
  if (!reset_.set(time, low, edge)) return;
  core_.reset();
  status_checked_ = false;
  timer_.block_until(-Time::never());
}

void T6963cChip::finish(Time end) {
  core_.judge_registers(end);
  judge_unwritten(end, screen(Blink::lit), "display RAM");
}

Screen T6963cChip::screen(Blink blink) const {
  Screen shown = blank_screen();
  core_.layers().draw(shown, blink);
  const bool known = core_.picture_known();
  if (known && !reset_.low()) return shown;
  std::fill(shown.dots.begin(), shown.dots.end(), 0);
  std::fill(shown.unseen.begin(), shown.unseen.end(), known ? 0 : 1);
  for (auto& row : shown.cells) std::fill(row.begin(), row.end(), known ? " " : "");
  return shown;
}

}  // namespace lcdbench
