// waves.gtkw: the lanes, markers and view with which GTKWave opens the waves.
#pragma once

#include <string>

#include "report/waves/waves.hpp"

namespace lcdbench {

/// A GTKWave save file, to stand in one folder with the wave file of the name given.
std::string wave_layout(const Outcome& outcome, const WaveContents& contents,
                        const std::string& wave_name);

}  // namespace lcdbench
