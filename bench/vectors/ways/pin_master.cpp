#include "vectors/ways/pin_master.hpp"

#include <algorithm>
#include <utility>

namespace lcdbench::vectors {

PinMaster::PinMaster(const Play& play, Display& display, Judge& judge,
                     std::function<void(Pins)> drive)
    : play_(play),
      display_(display),
      judge_(judge),
      drive_(std::move(drive)),
      changes_(pin_changes(play.script, play.family)) {}

Time PinMaster::next_sample() {
  const std::vector<BusCycle>& cycles = play_.script.cycles;
  while (cycle_ < cycles.size() && cycles[cycle_].checked == 0) ++cycle_;
  return cycle_ < cycles.size() ? cycles[cycle_].sample : Time::never();
}

Time PinMaster::act(Time now) {
  if (next_sample() == now) {
    // As on the modules' ports: wrong outside the window, and pulled up where nothing drives.
    const Drive bus = display_.sample(now);
    judge_.take_read(play_.script.cycles[cycle_++],
                     (bus.valid ? bus.value : ~bus.value) | ~bus.mask, now);
  }
  if (change_ < changes_.size() && changes_[change_].time == now)
    drive_(changes_[change_++].levels);
  return std::min(next_sample(),
                  change_ < changes_.size() ? changes_[change_].time : Time::never());
}

Result play_directly(const Play& play, Display& display) {
  Judge judge(play, display);
  Time now;
  PinMaster master(play, display, judge, [&](Pins pins) { display.change(now, pins); });
  while (now != Time::never()) now = master.act(now);
  display.finish(play.script.end);
  return judge.conclude();
}

}  // namespace lcdbench::vectors
