#include "bus/read_port.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace lcdbench {

ReadPort::ReadPort(const Chip& chip, Ledger& ledger)
    : chip_(&chip),
      ledger_(&ledger),
      wired_(static_cast<std::uint8_t>(~chip.context().conditions.unwired)) {}

void ReadPort::begin(Time time, const Access& read, Time slope) {
  const Time start = reading_ ? read_.start : time;
  if (!reading_) clashed_ = 0;
  read_ = read;
  read_.start = start;
  reading_ = true;
  turning_round_ = false;
  lines_ = chip_->data_pins(read) & wired_;
  access_ = Window{Row::read_access, time, time, lines_, slope};
  // A flip-flop takes the level from before its clock edge, so the data must come an instant before
  // the access time for a sample exactly at it to conform.
  valid_from_ = time + slope + ledger_->limit(Row::read_access) - 1_ps;
}

std::optional<std::uint8_t> ReadPort::end(Time time) {
  const std::optional<std::uint8_t> shown = chip_->output(read_, time - 1_ps);
  last_ = shown ? Drive{lines_, static_cast<std::uint8_t>(*shown & lines_), time > valid_from_}
                : Drive{};
  reading_ = false;
  read_.end = time;
  valid_until_ = time + ledger_->limit(Row::read_hold);
  driven_until_ = std::max(valid_until_, time + ledger_->limit(Row::bus_release));
  turning_round_ = shown && clashed_ == 0;
  return shown;
}

void ReadPort::on_pins(Time time, Pins master) {
  if (!chip_->context().conditions.drivers_known) return;
  const PinMask drives = ~master.floating() & wired_;
  if ((master_drives_ & ~drives) != 0) master_released_ = time;
  master_drives_ = drives;
  if ((drives & lines_) == 0) return;
  if (reading_) {
    if (chip_->output(read_, time)) clashed_ |= drives & lines_;
  } else if (std::exchange(turning_round_, false)) {
    ledger_->measure_between_pins({Row::bus_release, read_.end, time, drives & lines_});
  }
}

void ReadPort::judge(const Access& read) {
  if (!chip_->context().conditions.drivers_known) return;
  const Time room = read_.start - master_released_;
  if (clashed_ != 0) {
    const char* help =
        chip_->context().module.family() == Family::t6963c
            ? "release the bus before the strobe of a read"
            : "release the bus for a read; or, if a write was meant, R/W was left high";
    ledger_->violate({Rule::contention, read_.start, read.end, "during",
                      fmt::format("the master drives {} during a read", label_of(clashed_)), help,
                      clashed_});
  } else if (room < chip_->context().conditions.board.skew) {
    ledger_->violate(
        {Rule::contention, master_released_, read_.start, "skew",
         fmt::format("the master releases the bus {} before a read, less than the skew",
                     to_string(room)),
         "release the bus a cycle earlier", lines_});
  } else {
    ledger_->pass(Rule::contention);
    if (master_released_ > -Time::never()) ledger_->tolerance().note_skew(room);
  }
}

void ReadPort::judge_sample(Time time) const {
  if (!access_) return;
  Window access = *access_;
  access.to = reading_ ? time : read_.end;  // Data that has not come by the end never does.
  ledger_->measure_between_pins(access);
  if (reading_) {
    ledger_->pass(Rule::read_hold);
  } else {
    ledger_->measure({Row::read_hold, read_.end, time, lines_});
  }
}

Drive ReadPort::drive(Time time) const {
  if (reading_) {
    const std::optional<std::uint8_t> shown = chip_->output(read_, time);
    if (!shown) return {};
    return {lines_, static_cast<std::uint8_t>(*shown & lines_), time >= valid_from_};
  }
  if (time >= driven_until_) return {};
  return {last_.mask, last_.value, last_.valid && time < valid_until_};
}

Time ReadPort::next_change(Time time) const {
  if (reading_) {
    return std::min(chip_->next_output_change(time),
                    time < valid_from_ ? valid_from_ : Time::never());
  }
  if (time < valid_until_) return valid_until_;
  return time < driven_until_ ? driven_until_ : Time::never();
}

}  // namespace lcdbench
