// Chooses the clock in whose cycles findings are counted: the one that moves the display's pins.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "harness/instance.hpp"
#include "sim/inputs.hpp"

namespace lcdbench {

class ClockChoice {
 public:
  ClockChoice(const Outline& outline, const Wiring& wiring, std::vector<InputPlan::Clock> given);

  /// The nets that may be clocks of the design's own making. The wrapper must show them.
  std::vector<std::size_t> own_clocks() const;
  /// Measures those in a short run of their own, and adds what it chose to `choices`. None if no
  /// steady clock moves the pins.
  std::optional<Frequency> choose(const CompiledDesign& design, const InstanceSetup& setup,
                                  Facts& choices) const;

 private:
  const Outline& outline_;
  std::vector<InputPlan::Clock> given_;
  std::map<std::size_t, int> weights_;  // By net: more for each pin that its edges move.
};

}  // namespace lcdbench
