// Decides what drives each input of a design: a clock, reset, or a constant.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "report/summary.hpp"
#include "sim/options.hpp"
#include "stimulus/host.hpp"
#include "verilog/design.hpp"

namespace lcdbench {

/// For how long the pins may still show the registers' first 0 and not what the design means.
struct StartUp {
  Time if_idle;
  Time if_strobing;  ///< If the pins look like a strobe at time 0.
};

struct InputPlan {
  struct Clock {
    PortBit bit;
    Frequency frequency;
    std::string name;
  };

  std::vector<Clock> clocks;
  std::map<PortBit, bool> resets;     ///< With the active level.
  std::map<PortBit, bool> constants;  ///< Any other bit is 0.
  /// When reset ends. Also set for a reset that is made inside the design; 0 if there is none.
  Time reset_time;
  StartUp start_up;
  Facts choices;
  std::vector<std::string> notes;
};

/// Throws an Error for a port that is not there, or a clock without its frequency.
InputPlan plan_inputs(const SimOptions& options, Family family, const Design& design,
                      const Wiring& wiring);

/// Says which inputs are left at 0, given those that a stimulus drives.
void note_idle_inputs(InputPlan& plan, const Design& design, const Wiring& wiring,
                      const Taps& driven);

}  // namespace lcdbench
