#include "chips/ks0108.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "chips/ks0108_instructions.hpp"

namespace lcdbench {
namespace {

using ks0108::kStatusBusy;
using ks0108::kStatusOff;

constexpr int kHalfWidth = 64;
constexpr std::size_t kHalfBytes = 512;
constexpr std::uint8_t kLeftChip = 1, kRightChip = 2;  // In `Access::select`.

}  // namespace

Ks0108Chips::Ks0108Chips(const ChipContext& context)
    : Chip(context, 2 * kHalfBytes),
      halves_{{{0, BusyTimer(context.ledger), context.mid_stream(), false},
               {kHalfBytes, BusyTimer(context.ledger), context.mid_stream(), false}}},
      reset_(context) {}

std::uint8_t Ks0108Chips::status(const Half& half, Time time) const {
  return (half.timer.busy_at(time) ? kStatusBusy : 0) | (half.on ? 0 : kStatusOff) |
         (reset_.low() ? ks0108::kStatusReset : 0);
}

std::optional<std::uint8_t> Ks0108Chips::output(const Access& read, Time time) const {
  if (read.select == 0) return std::nullopt;
  const Half& half = halves_[(read.select & kLeftChip) != 0 ? 0 : 1];
  return read.data ? half.output_register.value_or(0) : status(half, time);
}

Time Ks0108Chips::next_output_change(Time time) const {
  Time next = Time::never();
  for (const Half& half : halves_) {
    if (half.timer.busy_at(time)) next = std::min(next, half.timer.until());
  }
  return next;
}

Transfer Ks0108Chips::complete(const Access& access) {
  Half* const first = &halves_[(access.select & kLeftChip) != 0 ? 0 : 1];
  Half* const last = &halves_[(access.select & kRightChip) != 0 ? 1 : 0];
  if (access.read && first != last) {
    context_.ledger.violate({Rule::contention, access.start, access.end, "both chips",
                             "a read with both chips selected, so both drive the bus; "
                             "the model answers for the left one",
                             "select one chip for a read", mask_of(Pin::cs1) | mask_of(Pin::cs2)});
  }
  Transfer transfer = {access, Operation::read_status, access.value};
  if (access.read && !access.data) {
    transfer.showed_busy = read_status(*first, access);
    if (first != last && !transfer.showed_busy && !last->timer.busy_at(access.end)) {
      last->timer.saw_ready(access.end);
    }
  } else {
    transfer.operation = carry_out(first, last, access);
  }
  transfer.address = first->page.value_or(0) * kHalfWidth + first->y.value_or(0);
  transfer.busy_until = std::max(first->timer.until(), last->timer.until());
  return transfer;
}

Operation Ks0108Chips::carry_out(Half* first, Half* last, const Access& access) {
  reset_.judge_access(access);
  const Time due = access.read ? access.start : access.end;
  const Half* const slower = first->timer.outlasts(last->timer) ? first : last;
  const bool drop = !slower->timer.judge(due) && !access.read && context_.conditions.drop_when_busy;
  Operation operation = Operation::ignored;
  for (Half* half = first; half <= last; ++half) {
    if (drop && half->timer.busy_at(due)) continue;
    if (access.data) {
      move_data(*half, access);
      operation = access.read ? Operation::read_data : Operation::write_pattern;
    } else {
      execute(*half, access.value, access.end);
      operation = Operation::instruction;
    }
  }
  return operation;
}

bool Ks0108Chips::read_status(Half& half, const Access& access) {
  const bool seen = (access.valid & kStatusBusy) != 0;
  const bool busy = seen ? (access.value & kStatusBusy) != 0 : half.timer.busy_at(access.end);
  if (seen && !busy) half.timer.saw_ready(access.end);
  // No sheet says how long the reset flag lingers, so it is not compared.
  const bool settled = !busy && half.on_known;
  const std::uint8_t known = ks0108::kStatusZeros | (settled ? kStatusOff : 0) |
                             (half.timer.surely_ready_at(access.start) ? kStatusBusy : 0);
  context_.compare_read(access, half.on ? 0 : kStatusOff, known, "the status");
  return busy;
}

void Ks0108Chips::execute(Half& half, std::uint8_t code, Time time) {
  half.timer.start(time, Row::busy_instruction, "an instruction");
  const int argument = ks0108::argument_of(code);
  switch (ks0108::group_of(code)) {
    case ks0108::kDisplayOnOff:
      half.on = argument != 0;
      half.on_known = true;
      break;
    case ks0108::kSetAddress:
      end_reads(half);
      half.y = argument;
      break;
    case ks0108::kSetPage:
      end_reads(half);
      half.page = argument;
      break;
    case ks0108::kStartLine:
      half.start_line = argument;
      break;
    default:
      context_.undefined(
          time, "instruction",
          fmt::format("the KS0108 has no instruction 0x{:02X}; the model ignores it", code));
  }
}

void Ks0108Chips::move_data(Half& half, const Access& access) {
  half.timer.start(access.end, Row::busy_data, access.read ? "a data read" : "a data write");
  if ((!half.page || !half.y) && !context_.mid_stream()) {
    context_.undefined(access.end, "address",
                       fmt::format("data is moved before the {} was set; the model starts it at 0",
                                   half.page ? "Y address" : "page"));
    half.page = half.page.value_or(0);
    half.y = half.y.value_or(0);
  }
  const bool placed = half.page && half.y;
  const std::size_t address = half.base + half.page.value_or(0) * kHalfWidth + half.y.value_or(0);
  if (access.read) {
    if (half.output_register && half.reads > 0) {
      context_.compare_read(access, *half.output_register, 0xFF, "the data");
    }
    half.output_register = placed ? ram_[address] : std::nullopt;
    if (half.reads == 0) half.first_read = access.end;
    half.reads = placed ? std::min(half.reads + 1, 2) : 2;
  } else {
    end_reads(half);
    if (placed) ram_.write(address, access.value);
  }
  if (half.y) half.y = (*half.y + 1) % kHalfWidth;
}

void Ks0108Chips::end_reads(Half& half) {
  if (std::exchange(half.reads, 0) != 1) return;
  context_.undefined(half.first_read, "dummy read",
                     "a single data read after the address moved: the dummy read is missing, "
                     "so it returned the old output register, not the RAM",
                     "after setting the address, read once and discard the byte");
}

void Ks0108Chips::set_reset(Time time, bool low, bool edge) {
  if (!reset_.set(time, low, edge)) return;
  for (Half& half : halves_) {
    half.on = false;
    half.on_known = true;
    half.start_line = 0;
    half.timer.block_until(-Time::never());
  }
}

void Ks0108Chips::finish(Time end) {
  // A run that is cut off just after a dummy read is not at fault.
  const Time settled = end - context_.ledger.slowest_limit(Row::busy_data);
  for (Half& half : halves_) {
    if (half.timer.surely_ready_at(settled)) end_reads(half);
  }
  judge_unwritten(end, screen(Blink::lit), "display RAM");
}

Screen Ks0108Chips::screen(Blink /*blink*/) const {
  Screen shown = blank_screen();
  for (int x = 0; x < shown.width && !reset_.low(); ++x) {
    const Half& half = halves_.at(x / kHalfWidth);
    for (int y = 0; y < shown.height && half.on; ++y) {
      const int line = (y + half.start_line) % shown.height;
      const auto byte = ram_[half.base + line / 8 * kHalfWidth + x % kHalfWidth];
      shown.dots[y * shown.width + x] = byte.value_or(0) >> (line % 8) & 1;
      shown.unseen[y * shown.width + x] = byte ? 0 : 1;
    }
  }
  return shown;
}

}  // namespace lcdbench
