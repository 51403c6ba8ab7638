// What the glass showed in the course of a run.
#pragma once

#include <filesystem>
#include <functional>

#include "report/outcome.hpp"

namespace lcdbench {

/// Replays the run, and calls `show` with each screen in turn and the span in which it stood. A
/// long run is thinned to at most about a thousand screens. The last is always the final one.
void replay_screens(const Outcome& outcome,
                    const std::function<void(const Screen&, Time from, Time to)>& show);

/// Writes an animated PNG, and a folder of frames; either path may be empty.
void write_history(const Outcome& outcome, const std::filesystem::path& animation,
                   const std::filesystem::path& frames);

}  // namespace lcdbench
