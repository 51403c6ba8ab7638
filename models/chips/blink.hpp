// The phase of a blinking cursor or character.
#pragma once

#include <cstdint>

namespace lcdbench {

/// Which half of the blink period a screen is drawn in.
enum class Blink : std::uint8_t { lit, dark };

}  // namespace lcdbench
