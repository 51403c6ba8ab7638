// Works out a capture's sample period from its time stamps.
#pragma once

#include <optional>
#include <set>

#include "lcdbench/time.hpp"
#include "trace/tick.hpp"

namespace lcdbench::trace {

struct Grid {
  Tick period;
  Time noise;  ///< How far the file's intervals may be from whole periods.
};

class GridFinder {
 public:
  /// Takes the interval between two neighbouring time stamps.
  void note(Time step) {
    if (step != last_step_) note_new(step);
  }
  /// The shortest step; nothing if there was none.
  std::optional<Time> shortest() const;
  /// Whether all steps are alike, as when every sample is written.
  bool uniform() const;
  /// The coarsest grid that explains all steps: where in doubt, it errs towards "unresolved".
  std::optional<Grid> find() const;

 private:
  void note_new(Time step);
  std::optional<Grid> fit(double noise, double finest) const;

  Time last_step_;
  Time longest_;
  std::int64_t common_divisor_ = 0;
  std::set<std::int64_t> steps_;  // The shortest few: they tell the most.
};

}  // namespace lcdbench::trace
