// Reads a character generator ROM from its TOML file.
#pragma once

#include <vector>

#include "spec/library.hpp"
#include "spec/module.hpp"

namespace lcdbench {

/// All 256 codes, from the file over its bases. Those that none has are blank. Throws an Error.
std::vector<Glyph> read_rom(const SpecFile& file);

}  // namespace lcdbench
