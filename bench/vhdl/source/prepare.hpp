// Copies of the user's sources, edited so that GHDL 2.0 synthesises them fully and rightly.
#pragma once

#include <string>
#include <vector>

#include "vhdl/repairs/repairs.hpp"
#include "vhdl/translate.hpp"

namespace lcdbench::vhdl {

struct Prepared {
  std::vector<SourceText> files;  ///< Each line is where the user has it.
  std::string top;
  std::string top_library;
  std::string top_file;
  std::vector<std::string> absent_libraries;  ///< Named in the sources, but not given.
  std::vector<std::string> notes;
};

/// The netlist has no ranges or defaults of ports, so signals are added to the top that hold them.
/// This names the one for `left`, `right` or `default` of a port.
std::string probe_name(std::string_view fact, std::string_view port);

/// `files` hold the bytes of the request's sources.
Prepared prepare(const std::vector<SourceText>& files, const VhdlRequest& request,
                 const Faults& faults);

}  // namespace lcdbench::vhdl
