// What junit.xml says of a run.
#pragma once

#include "report/outcome.hpp"
#include "report/text/junit.hpp"

namespace lcdbench {

/// One case for each rule, and one more if the run was cut short.
JunitSuite junit_suite(const Outcome& outcome);

}  // namespace lcdbench
