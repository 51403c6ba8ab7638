// A single violation, for whoever draws them all. A report groups them into findings.
#pragma once

#include "lcdbench/report.hpp"

namespace lcdbench {

/// One violation that no waiver covers, and the span that breaks the rule.
struct Breach {
  Rule rule{};
  Time from;
  Time to;
};

}  // namespace lcdbench
