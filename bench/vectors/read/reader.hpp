// Reads vector files. Every mistake is an Error with its file and line.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "vectors/play.hpp"

namespace lcdbench::vectors {

/// All the plays of one file, whose names begin with `prefix`.
std::vector<Play> read_plays(std::string_view bytes, const std::filesystem::path& file,
                             const std::string& prefix);

}  // namespace lcdbench::vectors
