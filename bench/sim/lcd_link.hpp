// Joins a design's pins to the display's SystemC module, and brings the answers back.
#pragma once

#include <utility>
#include <vector>

#include "bus/protocol.hpp"
#include "harness/instance.hpp"
#include "sim/inputs.hpp"
#include "sim/run_log.hpp"

namespace lcdbench {

class Display;
class Lcd;

/// Use it from a SystemC thread: it lets the kernel catch up with the design now and then.
class LcdLink {
 public:
  /// During `start_up` the design is in reset, and its pins count only from their last change. With
  /// no `log`, the design cannot read, and is given no answers.
  LcdLink(Lcd& lcd, Instance& design, RunLog* log, const StartUp& start_up);

  /// Call it when the design's current instant is complete.
  void close_instant() {
    if (design_.pins() != seen_ || design_.now() >= due_) exchange();
  }
  /// When close_instant() must be called, even if no pin changes.
  Time due() const { return due_; }
  /// Brings the kernel and the display to the end of the run.
  void finish();

 private:
  Strobe strobe() const;
  void exchange();
  void see_pins();
  void end_start_up();
  void deliver(Time time, Pins pins);
  void answer();
  void log_outputs();

  Lcd& lcd_;
  Display& display_;
  Instance& design_;
  RunLog* log_;
  Protocol protocol_;
  Pins tied_;
  Pins seen_ = {~PinMask{0}, ~PinMask{0}};  // No design shows this.
  Time due_;
  Time kernel_time_;
  Time judged_ = -1_ps;
  bool writing_ = false;
  bool reading_ = false;

  Time start_up_;
  bool starting_ = true;
  std::vector<std::pair<Time, Pins>> held_back_;
};

}  // namespace lcdbench
