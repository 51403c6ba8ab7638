// Finds vector files: on disk, or built in.
#pragma once

#include <filesystem>
#include <vector>

#include "vectors/play.hpp"

namespace lcdbench::vectors {

/// The plays of some files, and of every .toml file with vectors under some folders.
std::vector<Play> load_plays(const std::vector<std::filesystem::path>& paths);

/// The plays of the project's own vectors, which are built into the program.
std::vector<Play> built_in_plays();

}  // namespace lcdbench::vectors
