// A screen's dots in a file: PBM both ways, and back from a picture.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "lcdbench/report.hpp"
#include "spec/module.hpp"

namespace lcdbench {

/// Plain PBM: 1 is on, one row a line.
std::string encode_pbm(const Screen& screen);
/// Reads plain or raw PBM. Throws an Error unless it is sound and of this size.
Screen decode_pbm(std::string_view bytes, int width, int height);

/// The dots in a PBM file, in a screen.png of this module, or in a PNG with one pixel for each dot
/// in which dark is on. Throws an Error that names the file.
Screen read_screen(const std::filesystem::path& file, const Module& module);

}  // namespace lcdbench
