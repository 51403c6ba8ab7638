// Gives a command the values of its options, from lcdbench.toml and the command line.
#pragma once

#include <vector>

#include "cli/arguments.hpp"

namespace lcdbench {

/// Gives the command all that it can take, so that it knows its output folder even if one option
/// is wrong. Then throws for the first mistake.
void take_options(const Arguments& arguments, const Command& command,
                  const std::vector<Command>& commands);

}  // namespace lcdbench
