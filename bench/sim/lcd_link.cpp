#include "sim/lcd_link.hpp"

#include <algorithm>

#include "bus/display.hpp"
#include "lcdbench/systemc.hpp"

namespace lcdbench {
namespace {

/// How far the design may run ahead of the kernel, as a loosely timed TLM master does.
constexpr Time kQuantum = 100_us;

}  // namespace

LcdLink::LcdLink(Lcd& lcd, Instance& design, RunLog* log, const StartUp& start_up)
    : lcd_(lcd),
      display_(lcd.display()),
      design_(design),
      log_(log),
      protocol_(display_.module()),
      tied_(tied_levels(display_.module().family())),
      start_up_(strobe() == Strobe::idle ? start_up.if_idle : start_up.if_strobing) {}

Strobe LcdLink::strobe() const {
  return protocol_.strobe(design_.pins().take(display_.conditions().unwired, tied_));
}

void LcdLink::exchange() {
  if (starting_ && design_.now() >= start_up_ && !held_back_.empty()) end_start_up();
  see_pins();
  if (starting_) {
    due_ = std::max(start_up_, design_.now() + 1_ps);
    return;
  }
  due_ = Time::never();
  if (log_ == nullptr) return;
  answer();
  see_pins();  // They may follow the answer through gates alone.
  due_ = std::min(display_.next_answer_change(judged_), display_.next_arrival());
}

void LcdLink::see_pins() {
  const Pins pins = design_.pins();
  if (pins == seen_) return;
  const Time now = design_.now();
  const bool strobe_moved = (pins.changes(seen_) & protocol_.strobe_pins()) != 0;
  seen_ = pins;
  if (log_ != nullptr) {
    const bool writing = strobe() == Strobe::write;
    if (writing_ && !writing) log_outputs();
    if (writing && !reading_) log_->close_read(now);
    writing_ = writing;
    log_->add({now, RunLog::Kind::pins, pins.unknown, writing ? kAllPins : ~kDataPins, pins.value});
  }
  if (!starting_) return deliver(now, pins);
  // Each strobe level keeps its latest pins. A strobe that goes on moving is not held by reset.
  if (!strobe_moved) held_back_.pop_back();
  held_back_.emplace_back(now, pins);
  if (held_back_.size() > 2) end_start_up();
}

void LcdLink::end_start_up() {
  starting_ = false;
  for (std::size_t i = held_back_.size() > 1 ? 1 : 0; i < held_back_.size(); ++i) {
    deliver(held_back_[i].first, held_back_[i].second);
  }
}

void LcdLink::deliver(Time time, Pins pins) {
  judged_ = std::max(time, judged_ + 1_ps);
  if (judged_ - kernel_time_ > kQuantum) {
    sc_core::wait(to_sc_time(judged_ - kernel_time_));
    kernel_time_ = judged_;
  }
  lcd_.drive(pins, judged_ - kernel_time_);
}

// The answer is right from the start of the strobe, and stays until the next read.
void LcdLink::answer() {
  const Time now = design_.now();
  if (now > judged_) display_.settle(judged_ = now);
  const bool was_reading = std::exchange(reading_, display_.reading());
  if (!reading_) {
    if (was_reading) log_->end_read(now);
    return;
  }
  const Drive drive = display_.drive(judged_);
  if (!was_reading) log_->begin_read(now, drive.mask);
  const auto byte = static_cast<std::uint8_t>(drive.value | ~drive.mask);
  if (std::exchange(design_.answer(), byte) == byte) return;
  log_->add({now, RunLog::Kind::answer, 0, 0, byte});
  design_.load();
}

// Other outputs are compared only between reads: one that follows the bus is no use of the data.
void LcdLink::log_outputs() {
  const PortWords& outputs = design_.outputs();
  for (std::uint32_t word = 0; word < outputs.size(); ++word) {
    log_->add({design_.now(), RunLog::Kind::look, word, ~0U, outputs[word]});
  }
}

void LcdLink::finish() {
  close_instant();
  if (starting_) end_start_up();
  const Time end = design_.now();
  if (end > kernel_time_) sc_core::wait(to_sc_time(end - kernel_time_));
  if (log_ == nullptr) return;
  if (!log_->near_read(end)) log_outputs();
  log_->close_read(end + 1_ps);
}

}  // namespace lcdbench
