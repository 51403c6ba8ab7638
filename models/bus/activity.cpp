#include "bus/activity.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace lcdbench {

void Activity::note(Pins pins, PinMask changed) {
  for (changed &= ~last_.unknown; changed != 0; changed &= changed - 1) {
    ++changes_.at(__builtin_ctz(changed));
  }
  last_ = pins;
}

std::string Activity::state_of(Pin pin) const {
  constexpr std::array<const char*, 4> kLevels = {"low", "high", "floating", "X"};
  const char* level = kLevels.at(static_cast<std::size_t>(last_.get(pin)));
  if (changes_of(pin) == 0) return fmt::format("{} is stuck {}", label_of(pin), level);
  if (changes_of(pin) == 1) return fmt::format("{} went {} and stayed there", label_of(pin), level);
  return fmt::format("{} moved {} times", label_of(pin), changes_of(pin));
}

Fault Activity::explain(Time end) const {
  const auto busiest =
      static_cast<Pin>(std::max_element(changes_.begin(), changes_.end()) - changes_.begin());
  std::string seen;
  std::string help =
      "check the reset polarity, the inputs, the pins chosen and the length of the run";
  if (protocol_.is_8080()) {
    seen = fmt::format("{}, {}, {}", state_of(Pin::ce), state_of(Pin::wr), state_of(Pin::rd));
    if (changes_of(Pin::wr) + changes_of(Pin::rd) > 1) {
      seen += ", but never with /CE low";
      help = "the chip enable is active low: check its polarity";
    }
  } else if (changes_of(Pin::e) > 1 && protocol_.select_pins() != 0) {
    seen = state_of(Pin::e) + ", but never with a chip selected";
    help = "check the polarity of CS1 and CS2; --pin 'cs1=!name' inverts one";
  } else {
    seen = state_of(Pin::e);
    if (changes_of(busiest) > 1 && busiest != Pin::e) {
      seen += fmt::format(", while {}", state_of(busiest));
      help = last_.is_high(Pin::e) ? "pulse E for each transfer: the chip latches when it falls"
                                   : "E may be the wrong pin; name it with --pin e=SIGNAL";
    }
  }
  if (changes_of(busiest) == 0) seen += ", and no pin ever moves";
  return {Rule::no_activity, end, end, "none", "not one strobe: " + seen, help};
}

}  // namespace lcdbench
