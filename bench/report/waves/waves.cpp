#include "report/waves/waves.hpp"

#include <algorithm>
#include <optional>

#include "report/waves/design_lanes.hpp"
#include "report/waves/lanes.hpp"

namespace lcdbench {

WaveContents write_waves(const Outcome& outcome, const std::filesystem::path& file) {
  const Journal& journal = *outcome.journal;
  WaveContents contents;
  // A simulation's pins count only from its reset, but its waves begin at 0.
  if (journal.levels.size() > 0) {
    const Time first = journal.levels.at(0).time;
    contents.start = outcome.conditions.recording ? first : std::min(first, Time{});
  }
  contents.origin = std::min(contents.start, Time{});

  FstWriter writer(file, contents.origin);
  const Time period = outcome.conditions.recording.value_or(Recording{}).resolution;
  if (period != Time{}) writer.add_comment("sample period " + std::to_string(period.ps) + " ps");
  PinLanes pins(outcome, writer, contents.pins);
  writer.open_scope("decoded");
  pins.declare_driver(contents.decoded);
  TransferLanes transfers(outcome, writer, contents.decoded);
  writer.close_scope();
  BreachLanes breaches(outcome, writer, contents.broken);
  std::optional<DesignLanes> design;
  if (!outcome.design_waves.empty()) design.emplace(outcome.design_waves, writer, contents.design);

  const auto play_until = [&](Time limit) {
    for (;;) {
      const Time time = std::min({pins.next_time(), transfers.next_time(), breaches.next_time()});
      if (time > limit) return;
      writer.move_to(time);
      if (pins.next_time() == time) pins.play();
      if (transfers.next_time() == time) transfers.play();
      if (breaches.next_time() == time) breaches.play();
    }
  };
  writer.move_to(contents.start);
  transfers.begin();
  breaches.begin();
  if (design) design->play(play_until);
  if (design && outcome.design_waves_end < outcome.report.end) {
    const Time after = outcome.design_waves_end + 1_ps;
    play_until(after);
    writer.move_to(after);
    design->set_unknown();
  }
  // A delayed pin may move after the end of the run.
  const std::uint64_t count = journal.levels.size();
  const Time end =
      std::max(outcome.report.end, count > 0 ? journal.levels.at(count - 1).time : contents.start);
  play_until(end);
  writer.commit(end);
  return contents;
}

}  // namespace lcdbench
