// Reads a whole file.
#pragma once

#include <filesystem>
#include <string>

namespace lcdbench {

/// A file's bytes. Throws an Error that names the file and the cause.
std::string read_file(const std::filesystem::path& path);

}  // namespace lcdbench
