// Shares vectors out among processes, since a process can have only one SystemC simulation.
#pragma once

#include <vector>

#include "vectors/judge.hpp"

namespace lcdbench::vectors {

/// The results, in the order of `plays`, from up to `jobs` processes at a time. Throws an Error if
/// one of them fails.
std::vector<Result> play_in_workers(const std::vector<const Play*>& plays, int jobs);

}  // namespace lcdbench::vectors
