// A design's sources, as a project keeps them.
#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "vhdl/translate.hpp"

namespace lcdbench {

struct Sources {
  std::vector<std::filesystem::path> verilog;
  std::vector<std::filesystem::path> libraries;  ///< Verilog whose modules cannot be the top.
  std::vector<VhdlSource> vhdl;
  std::vector<std::filesystem::path> include_folders;
  std::vector<std::filesystem::path> module_folders;  ///< `-y`
  std::vector<std::string> defines;                   ///< "NAME" or "NAME=VALUE".
  std::map<std::string, std::string> parameters;      ///< Of the top; generics in VHDL.
  std::vector<std::string> verilator_flags;
  std::string top;
  std::string timescale;  ///< "1ns": the unit of delays in sources that name none.
  std::string vhdl_standard;

  /// Adds a file, `+incdir+A+B` or `+define+A+B=1`. Paths are relative to `base`.
  void add(const std::string& word, const std::filesystem::path& base = {});
  void add_parameter(const std::string& assignment);

  /// Where to look for a file that the design names: beside each source, then the given folders.
  std::vector<std::filesystem::path> search_folders() const;
};

}  // namespace lcdbench
