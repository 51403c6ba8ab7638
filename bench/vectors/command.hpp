// `lcdbench vectors`: picks the plays, plays them, and sums up.
#pragma once

#include "cli/command.hpp"

namespace lcdbench {

Command vectors_command();

}  // namespace lcdbench
