// The `power-on`, `init-wait` and `init` rules of the character chips.
#pragma once

#include <array>
#include <optional>

#include "chips/busy_timer.hpp"
#include "chips/context.hpp"
#include "chips/splc780d_instructions.hpp"

namespace lcdbench {

class Splc780dStartUp {
 public:
  explicit Splc780dStartUp(const ChipContext& context);

  /// Takes each write strobe, with the wait that it ends, if any. Returns true if it has taken that
  /// wait over: between wake-up writes `init-wait` stands in for `busy`.
  bool on_write_strobe(const Access& access, const BusyTimer* wait);
  /// Takes each whole byte that is written.
  void on_byte(bool data, std::uint8_t byte, bool was_eight_bit, Time time);
  void on_status_read(const Access& access);
  /// No third wake-up write is coming, so the wait that was held back is an ordinary one.
  void end_wake_up();

 private:
  void judge_wake_up(Time third);
  void follow_samsung_flow(splc780d::Instruction kind, bool half);

  ChipContext context_;
  int strobes_ = 0;  // Write strobes; counts up to one past the wake-up writes.
  bool waking_;      // All write strobes so far are 3x, and there are fewer than three.
  bool woken_ = false;
  bool past_waking_ = false;  // A whole instruction has followed the three.
  std::array<Time, 2> wake_times_{};
  std::optional<BusyTimer> held_wait_;
  std::optional<Access> early_poll_;
  bool in_samsung_flow_;  // The chip is an S6A0069, and all so far is of its own flow.
  std::size_t samsung_steps_ = 0;
  bool init_judged_;
};

}  // namespace lcdbench
