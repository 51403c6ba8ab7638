// Plays vectors on the SystemC modules, each in every way that can express it.
#pragma once

#include <vector>

#include "vectors/judge.hpp"

namespace lcdbench::vectors {

/// All of them run side by side in one simulation. A process can have only one, so call it once.
std::vector<Result> play_on_systemc(const std::vector<const Play*>& plays);

}  // namespace lcdbench::vectors
