// Reads the `[glass]` table of a module file: the sizes and colours for pictures of the screen.
#pragma once

#include "base/toml.hpp"
#include "spec/module.hpp"

namespace lcdbench {

/// The glass of a module whose files say nothing of it: dark on grey.
Glass plain_glass();
/// Puts the keys of a `[glass]` table over those of `glass`. Throws an Error.
void read_glass(const Toml& table, Glass& glass);
/// Gives the glass the sizes that its files leave out, and a view that holds all the dots.
void complete_glass(Module& module);

}  // namespace lcdbench
