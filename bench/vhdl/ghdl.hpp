// Runs GHDL's synthesis.
#pragma once

#include <string>

#include "vhdl/source/prepare.hpp"

namespace lcdbench::vhdl {

/// Both texts name the user's files.
struct Synthesis {
  std::string dump;
  std::string log;
  std::string refusal;  ///< If GHDL failed, what to tell the user.
};

/// Files that the design opens are looked for here, and then in `source_folder`.
Synthesis synthesise(const Prepared& prepared, const std::string& standard,
                     const std::filesystem::path& source_folder);

}  // namespace lcdbench::vhdl
