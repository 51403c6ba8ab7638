#include "bus/delay_line.hpp"

#include <algorithm>
#include <utility>

#include "base/error.hpp"
#include "spec/family.hpp"

namespace lcdbench {

DelayLine::DelayLine(const Board& board) {
  for (int i = 0; i < kPinCount; ++i) {
    const auto pin = static_cast<Pin>(i);
    const Time delay = board.delay.at(i);
    if (delay < Time{}) {
      fail("the delay of {} is negative; delay the other pins instead", label_of(pin));
    }
    auto bundle = std::find_if(bundles_.begin(), bundles_.end(),
                               [&](const Bundle& known) { return known.delay == delay; });
    if (bundle == bundles_.end()) bundle = bundles_.insert(bundle, {delay});
    bundle->pins |= mask_of(pin);
  }
}

void DelayLine::push(const Instant& instant) {
  if (!std::exchange(primed_, true)) first_ = instant.time;
  for (Bundle& bundle : bundles_) {
    const Time arrival = instant.time + (instant.time == first_ ? Time{} : bundle.delay);
    if (!bundle.queue.empty() && bundle.queue.back().time == arrival) bundle.queue.pop_back();
    bundle.queue.push_back({arrival, instant.pins, instant.slope});
    next_ = std::min(next_, arrival);
  }
}

DelayLine::Instant DelayLine::pop() {
  Instant instant = {std::exchange(next_, Time::never())};
  for (Bundle& bundle : bundles_) {
    if (!bundle.queue.empty() && bundle.queue.front().time == instant.time) {
      arrived_.take(bundle.pins, bundle.queue.front().pins);
      instant.slope = std::max(instant.slope, bundle.queue.front().slope);
      bundle.queue.pop_front();
    }
    if (!bundle.queue.empty()) next_ = std::min(next_, bundle.queue.front().time);
  }
  instant.pins = arrived_;
  return instant;
}

}  // namespace lcdbench
