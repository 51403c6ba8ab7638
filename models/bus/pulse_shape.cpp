#include "bus/pulse_shape.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace lcdbench {

PulseShape::PulseShape(Ledger& ledger, const Conditions& conditions, Protocol protocol,
                       const ChangeTimes& changes)
    : ledger_(ledger),
      changes_(changes),
      protocol_(protocol),
      skew_(conditions.board.skew),
      sloped_(conditions.board.edge_time ||
              (conditions.recording && conditions.recording->measured_edges)) {}

void PulseShape::judge(const std::optional<StrobeEdge>& leading, StrobeEdge trailing,
                       PinMask ended_by, bool read) {
  const bool active_low = protocol_.is_8080();
  if (leading) {
    judge_edge(*leading, !active_low);
    // The sheets measure widths from the end of one edge to the beginning of the next.
    const Window width = {Row::pulse, leading->time, trailing.time, 0, leading->slope};
    if (protocol_.is_8080()) {
      judge_overlap(width, ended_by, read);
    } else {
      ledger_.measure(width);
    }
    if (last_trailing_) {
      ledger_.measure(
          {Row::pulse_gap, last_trailing_->time, leading->time, 0, last_trailing_->slope});
    }
  }
  judge_edge(trailing, active_low);
  if (protocol_.family() == Family::ks0108) {
    if (last_trailing_) ledger_.measure({Row::cycle, last_trailing_->time, trailing.time});
  } else if (last_leading_ && leading) {
    ledger_.measure({Row::cycle, last_leading_->time, leading->time});
  }
  last_leading_ = leading;
  last_trailing_ = trailing;
}

void PulseShape::forget() {
  last_leading_.reset();
  last_trailing_.reset();
  straggler_ = {};
}

void PulseShape::judge_edge(StrobeEdge edge, bool rises) {
  if (!sloped_) return;
  ledger_.measure({Row::edge, edge.time, edge.time + edge.slope, 0, {}, rises ? "rises" : "falls"});
}

// An 8080 strobe is the overlap of two pins' pulses, so skew can shorten it from either end: it
// applies between one pin's fall and the other's rise.
void PulseShape::judge_overlap(Window width, PinMask ended_by, bool read) {
  const std::array<PinMask, 2> pair = {mask_of(Pin::ce), mask_of(read ? Pin::rd : Pin::wr)};
  const Time limit = ledger_.limit(Row::pulse) + width.lost;
  Time extra;
  straggler_ = {};
  for (std::size_t i = 0; i < 2; ++i) {
    if ((ended_by & pair.at(i)) == 0) continue;
    const ChangeTimes::Latest other = changes_.latest(pair.at(1 - i));
    if (other.pins != 0) {
      ledger_.tolerance().note_skew(width.to - other.time - limit);
      extra = std::max(extra, skew_ - (width.from - other.time));
    }
    const ChangeTimes::Latest own = changes_.latest(pair.at(i));
    if ((ended_by & pair.at(1 - i)) == 0 && own.pins != 0) straggler_ = {pair.at(1 - i), own.time};
  }
  width.lost += extra;
  straggler_.counted = ledger_.measure(width) != Judgement::holds;
}

void PulseShape::judge_straggler(Time time) {
  const Straggler last = std::exchange(straggler_, {});
  if (last.counted) return;
  const Time slope = last_leading_.value_or(StrobeEdge{}).slope;
  ledger_.measure_between_pins({Row::pulse, last.other_fell, time, 0, slope}, 0);
}

}  // namespace lcdbench
