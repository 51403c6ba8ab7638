// Plays a logged run again, with wrong data on the bus outside a window of each read.
#pragma once

#include <optional>

#include "harness/instance.hpp"
#include "sim/run_log.hpp"

namespace lcdbench {

/// Data is right for samples from `access` after a read's start to `hold` after its end.
struct DataWindow {
  Time access;
  Time hold = Time::never();
};

/// Where the design first behaves unlike the log.
struct Divergence {
  Time time;
  RunLog::Read read;  ///< The latest with wrong data.
};

class Replay {
 public:
  Replay(const CompiledDesign& design, const InstanceSetup& setup, const RunLog& log);

  /// Goes on through `horizon`, or to the first divergence.
  std::optional<Divergence> play(DataWindow window, Time horizon);

 private:
  /// False if the pins change where the log has no change.
  bool run_to(Time time);
  /// False if the design does not show what the event records.
  bool take(const RunLog::Event& event);
  /// Inverts or restores the answer as `window` asks now, and returns when to do so again.
  Time update_answer(DataWindow window);
  void show_answer();

  std::uint32_t printed_ = 0;
  Instance design_;
  Spool<RunLog::Event>::Cursor events_;
  Spool<RunLog::Read>::Cursor reads_;
  RunLog::Read read_ = {-Time::never(), -Time::never(), -Time::never()};
  RunLog::Read spoilt_;
  std::uint8_t answer_ = 0xFF;
  std::uint8_t inverted_ = 0;
  Pins expected_;
  PinMask compared_ = 0;
};

}  // namespace lcdbench
