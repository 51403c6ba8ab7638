#include "chips/splc780d_start_up.hpp"

#include <utility>

namespace lcdbench {
namespace {

constexpr int kWakeUpWrites = 3;
constexpr std::uint8_t kWakeUp = 0x30;  // On DB7..4: function set, 8 bits.

// S6A0069 sheet, pages 28-29.
constexpr std::array<splc780d::Instruction, 4> kSamsungFlow = {
    splc780d::Instruction::function_set, splc780d::Instruction::display_control,
    splc780d::Instruction::clear, splc780d::Instruction::entry_mode};

}  // namespace

Splc780dStartUp::Splc780dStartUp(const ChipContext& context)
    : context_(context),
      waking_(!context.mid_stream()),
      in_samsung_flow_(context.module.chip == ChipType::s6a0069),
      init_judged_(context.mid_stream()) {
  if (context.mid_stream()) {
    context.ledger.excuse(Rule::init, "the recording begins in mid-stream");
    context.ledger.excuse(Rule::init_wait, "the recording begins in mid-stream");
  }
  if (!context.from_power_on()) {
    context.ledger.excuse(Rule::power_on, context.conditions.powered_for
                                              ? "the run does not begin at power-on"
                                              : "time of power-on unknown (see --powered-for)");
  }
}

bool Splc780dStartUp::on_write_strobe(const Access& access, const BusyTimer* wait) {
  const int index = strobes_;
  if (strobes_ <= kWakeUpWrites) ++strobes_;
  if (index == 0 && context_.from_power_on()) {
    const Time credit = context_.conditions.powered_for.value_or(Time{});
    context_.ledger.measure({Row::power_on, Time{}, access.end, 0, -credit});
  }
  if (!waking_) return false;
  if (access.data || (access.value & kUpperDataPins) != kWakeUp) {
    end_wake_up();
    return false;
  }
  if (index == kWakeUpWrites - 1) {
    judge_wake_up(access.end);
  } else {
    wake_times_.at(index) = access.end;
    if (index == 1 && wait != nullptr) held_wait_ = *wait;
  }
  return index > 0;
}

void Splc780dStartUp::judge_wake_up(Time third) {
  waking_ = false;
  woken_ = true;
  held_wait_.reset();
  context_.ledger.measure({Row::wake_first, wake_times_[0], wake_times_[1]});
  context_.ledger.measure({Row::wake_second, wake_times_[1], third});
  if (early_poll_) {
    context_.ledger.violate({Rule::init_wait, early_poll_->start, early_poll_->end, "poll",
                             "the busy flag is read before the third wake-up write",
                             "use fixed waits until all three wake-up writes are done"});
  }
}

void Splc780dStartUp::end_wake_up() {
  waking_ = false;
  if (held_wait_) held_wait_->judge(wake_times_[1]);
  held_wait_.reset();
}

void Splc780dStartUp::on_status_read(const Access& access) {
  if (waking_ && strobes_ > 0 && !early_poll_) early_poll_ = access;
}

void Splc780dStartUp::follow_samsung_flow(splc780d::Instruction kind, bool half) {
  if (samsung_steps_ <= 1 && kind == splc780d::Instruction::function_set) {
    samsung_steps_ = half ? 0 : 1;  // It may be repeated.
  } else {
    in_samsung_flow_ = kind == kSamsungFlow.at(samsung_steps_++);
  }
}

void Splc780dStartUp::on_byte(bool data, std::uint8_t byte, bool was_eight_bit, Time time) {
  if (init_judged_) return;
  using Kind = splc780d::Instruction;
  const Kind kind = data ? Kind::none : splc780d::instruction_of(byte);
  // The write that enters 4-bit mode carries no N and F on a 4-bit bus, so another must follow.
  const bool half =
      kind == Kind::function_set && was_eight_bit && (byte & splc780d::kEightBit) == 0;
  if (in_samsung_flow_) follow_samsung_flow(kind, half);
  if (waking_ || (woken_ && (strobes_ <= kWakeUpWrites || half))) return;

  const bool first_after_waking = woken_ && !std::exchange(past_waking_, true);
  const bool met = (first_after_waking && kind == Kind::function_set) ||
                   (in_samsung_flow_ && samsung_steps_ == kSamsungFlow.size());
  if (!met && in_samsung_flow_) return;
  init_judged_ = true;
  if (met) {
    context_.ledger.pass(Rule::init);
    return;
  }
  context_.ledger.violate(
      Rule::init, time, "flow",
      woken_ ? "no whole function set follows the three wake-up writes"
             : "the three wake-up writes are missing, so the design relies on the chip's own reset",
      "begin with 30, 30, 30 and a function set; "
      "on a 4-bit bus with 3, 3, 3, 2 and a function set");
}

}  // namespace lcdbench
