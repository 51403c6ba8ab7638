// The rules on the strobe alone: `pulse`, `pulse-gap`, `cycle` and `edge`.
#pragma once

#include <optional>

#include "bus/protocol.hpp"
#include "bus/setup_hold.hpp"
#include "rules/ledger.hpp"

namespace lcdbench {

/// An edge of the strobe: when it begins, and how long it takes between VIL and VIH.
struct StrobeEdge {
  Time time;
  Time slope;
};

class PulseShape {
 public:
  /// `changes` must not yet hold the instant that is being judged.
  PulseShape(Ledger& ledger, const Conditions& conditions, Protocol protocol,
             const ChangeTimes& changes);

  /// Judges a pulse that the pins in `ended_by` have ended. It has no `leading` edge if it was on
  /// from the first instant.
  void judge(const std::optional<StrobeEdge>& leading, StrobeEdge trailing, PinMask ended_by,
             bool read);
  /// Takes each instant's changes, before judge().
  void on_change(Time time, PinMask changed) {
    if ((changed & straggler_.pin) != 0) judge_straggler(time);
  }
  /// The next pulse is not measured against the last.
  void forget();

 private:
  /// On the 8080 bus, the strobe pin that outlasted the pulse, and when the other one fell.
  struct Straggler {
    PinMask pin = 0;
    Time other_fell;
    bool counted = false;
  };

  void judge_edge(StrobeEdge edge, bool rises);
  void judge_overlap(Window width, PinMask ended_by, bool read);
  void judge_straggler(Time time);

  Ledger& ledger_;
  const ChangeTimes& changes_;
  Protocol protocol_;
  Time skew_;
  bool sloped_;
  std::optional<StrobeEdge> last_leading_;
  std::optional<StrobeEdge> last_trailing_;
  Straggler straggler_;
};

}  // namespace lcdbench
