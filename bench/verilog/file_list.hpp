// The lists of sources and flags that `-f` and `-F` name.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "verilog/sources.hpp"

namespace lcdbench {

/// Adds what a file list names. Its paths are relative to the current folder, as with `-f`, or to
/// the list itself, as with `-F`. Throws an Error with the list's name and line.
void add_file_list(Sources& sources, const std::filesystem::path& list, bool relative_to_list);

/// A word of a file list, and the line that it stands on.
struct ListWord {
  std::string text;
  int line = 0;
};
/// Splits a file list into words, without comments and quotes.
std::vector<ListWord> split_file_list(std::string_view text);

}  // namespace lcdbench
