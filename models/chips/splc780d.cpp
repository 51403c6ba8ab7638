#include "chips/splc780d.hpp"

#include <fmt/core.h>

#include <utility>

#include "chips/splc780d_instructions.hpp"

namespace lcdbench {
namespace {

using splc780d::kBusyFlag;
using splc780d::kLowerDataPins;

constexpr std::uint8_t kShownCgramBits = (1 << kCellWidth) - 1;

const char* access_name(const Access& access) {
  if (access.read) return access.data ? "a data read" : "a status read";
  return access.data ? "a data write" : "an instruction";
}

}  // namespace

Splc780dChip::Splc780dChip(const ChipContext& context)
    : Chip(context, Splc780dCore::kRamBytes),
      core_(context, ram_),
      timer_(context.ledger),
      start_up_(context) {
  if (context.from_power_on()) {
    timer_.block_until(context.ledger.limit(Row::internal_reset) -
                       context.conditions.powered_for.value_or(Time{}));
  }
  // The nibble that was left over is taken as 0: the first wake-up write then completes "return
  // home", the longest instruction that it can.
  if (context.conditions.start != StartState::four_bit_out_of_step) return;
  missed_nibble_ = context.mid_stream();
  if (!missed_nibble_) first_nibble_ = Access{};
}

std::uint8_t Splc780dChip::data_pins(const Access& next) const {
  // A 4-bit master starts with function sets in 8-bit mode, and may leave DB3..0 open for them.
  const bool lone_nibble =
      !next.read && !next.data && (next.valid & kLowerDataPins) == 0 &&
      splc780d::instruction_of(next.value) == splc780d::Instruction::function_set;
  return core_.eight_bit() && !lone_nibble ? kDataPins : kUpperDataPins;
}

bool Splc780dChip::is_second_nibble(const Access& access) const {
  return first_nibble_ && first_nibble_->read == access.read && first_nibble_->data == access.data;
}

std::optional<std::uint8_t> Splc780dChip::output(const Access& read, Time time) const {
  const std::uint8_t status = (timer_.busy_at(time) ? kBusyFlag : 0) | core_.address_counter();
  return on_bus(read.data ? core_.data_register().value_or(0) : status, is_second_nibble(read));
}

Time Splc780dChip::next_output_change(Time time) const {
  return timer_.busy_at(time) ? timer_.until() : Time::never();
}

Transfer Splc780dChip::complete(const Access& access) {
  if (std::exchange(missed_nibble_, false)) return {access, Operation::ignored, access.value};
  const bool second = is_second_nibble(access);
  if (second) context_.ledger.pass(Rule::protocol);
  if (first_nibble_ && !second) drop_torn_nibble(access);
  judge_wait(access, second);
  if (access.read && access.data) check_data_read(access, second);
  if (access.read && !access.data) check_status_read(access, second);

  Transfer transfer = {access, Operation::first_nibble, access.value};
  if (!core_.eight_bit() && !second) {
    first_nibble_ = access;
  } else {
    if (first_nibble_) transfer.byte = (first_nibble_->value & kUpperDataPins) | access.value >> 4;
    first_nibble_.reset();
    transfer.operation = carry_out(access, transfer.byte);
  }
  transfer.showed_busy = access.read && !access.data && status_busy_;
  transfer.address = core_.address_counter();
  transfer.busy_until = timer_.until();
  return transfer;
}

void Splc780dChip::drop_torn_nibble(const Access& access) {
  const Access first = first_nibble_.value_or(access);
  first_nibble_.reset();
  const bool lone_poll = first.read && !first.data;
  context_.ledger.violate(
      {Rule::protocol, first.end, access.end, lone_poll ? "lone poll" : "torn",
       fmt::format("half of {} is followed by half of {}: the 4-bit bus is one nibble out of step; "
                   "the model drops the odd nibble",
                   access_name(first), access_name(access)),
       lone_poll ? "a status read takes two strobes as well"
                 : "send two nibbles for each byte, and only one for the write that selects 4 bits",
       mask_of(first.read != access.read ? Pin::rw : Pin::rs)});
}

void Splc780dChip::judge_wait(const Access& access, bool second) {
  if (access.read) {
    if (!access.data) {
      start_up_.on_status_read(access);
    } else if (!second) {
      timer_.judge(access.start);
    }
    return;
  }
  const bool taken_over = start_up_.on_write_strobe(access, second ? nullptr : &timer_);
  if (second) return;
  const bool in_time = taken_over ? !timer_.busy_at(access.end) : timer_.judge(access.end);
  dropping_ = !in_time && context_.conditions.drop_when_busy;
}

void Splc780dChip::check_data_read(const Access& access, bool second) const {
  const std::optional<std::uint8_t> data = core_.data_register();
  if (!data || !core_.prefetched()) return;
  // Whether CGRAM keeps the three bits that it does not show differs between chips.
  const std::uint8_t kept = on_bus(core_.in_cgram() ? kShownCgramBits : 0xFF, second);
  context_.compare_read(access, on_bus(*data, second), data_pins(access) & kept, "the data");
}

void Splc780dChip::check_status_read(const Access& access, bool second) {
  if (!second) {
    const bool seen = (access.valid & kBusyFlag) != 0;
    status_busy_ = seen ? (access.value & kBusyFlag) != 0 : timer_.busy_at(access.end);
    if (seen && !status_busy_) timer_.saw_ready(access.end);
    if (timer_.surely_ready_at(access.start)) {
      context_.compare_read(access, 0, kBusyFlag, "the busy flag");
    }
  }
  if (status_busy_ || !core_.address_known()) return;
  const std::uint8_t field = core_.in_cgram() ? splc780d::kCgramAddress : splc780d::kDdramAddress;
  const std::uint8_t bits = data_pins(access) & on_bus(field, second);
  // An HD44780U steps its counter a little after the busy flag falls (tADD, page 25).
  const bool lagging = previous_address_ && ((on_bus(*previous_address_, second) ^ access.value) &
                                             bits & access.valid) == 0;
  context_.compare_read(access, lagging ? access.value : on_bus(core_.address_counter(), second),
                        bits, "the address counter");
}

Operation Splc780dChip::carry_out(const Access& access, std::uint8_t byte) {
  if (access.data) previous_address_ = core_.address_counter();
  if (!access.read) return write_byte(access, byte);
  if (!access.data) {
    if (!status_busy_) previous_address_.reset();
    return Operation::read_status;
  }
  core_.finish_read(access.end);
  timer_.start(access.end, Row::busy_data, "a data read");
  return Operation::read_data;
}

Operation Splc780dChip::write_byte(const Access& access, std::uint8_t byte) {
  if (dropping_) return Operation::ignored;
  start_up_.on_byte(access.data, byte, core_.eight_bit(), access.end);
  if (!access.data) {
    execute(byte, access.end);
    return Operation::instruction;
  }
  if (core_.eight_bit() && (context_.conditions.unwired & kLowerDataPins) == kLowerDataPins) {
    context_.undefined(access.end, "half a bus",
                       "data is written in 8-bit mode, but only DB7..4 are wired; "
                       "the model reads DB3..0 as 1, from their pull-ups",
                       "select the 4-bit bus with a lone nibble 2 first");
  }
  core_.write_data(byte, access.end);
  timer_.start(access.end, Row::busy_data, "a data write");
  return core_.in_cgram() ? Operation::write_pattern : Operation::write_data;
}

void Splc780dChip::execute(std::uint8_t instruction, Time time) {
  const bool was_eight_bit = core_.eight_bit();
  core_.execute(instruction, time);
  previous_address_.reset();
  switch (splc780d::instruction_of(instruction)) {
    case splc780d::Instruction::clear:
      timer_.start(time, Row::busy_long, "clear display");
      break;
    case splc780d::Instruction::home:
      timer_.start(time, Row::busy_long, "return home");
      break;
    case splc780d::Instruction::none:
      // If it came too soon that is reported already: the next write is not at fault too.
      if (timer_.busy_at(time)) timer_.block_until(time);
      break;
    default:
      const bool narrowed = was_eight_bit && !core_.eight_bit();
      timer_.start(time, Row::busy_instruction,
                   narrowed ? "the switch to 4 bits" : "an instruction");
  }
}

void Splc780dChip::finish(Time end) {
  start_up_.end_wake_up();
  judge_unwritten(end, screen(Blink::lit), "CGRAM");
}

Screen Splc780dChip::screen(Blink blink) const {
  Screen shown = blank_screen();
  core_.draw(shown, blink);
  return shown;
}

}  // namespace lcdbench
