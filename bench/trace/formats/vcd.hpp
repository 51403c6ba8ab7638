// VCD files (IEEE 1364, clause 18), in the dialects of their writers.
#pragma once

#include "trace/formats/reader.hpp"
#include "trace/formats/vcd_codes.hpp"
#include "trace/formats/vcd_words.hpp"

namespace lcdbench::trace {

struct VcdHeader {
  VcdCodes codes;
  Tick tick;
  std::int64_t time_zero = 0;  ///< In ticks; added to every time stamp.
};

/// Reads up to the end of `$enddefinitions`, and fills in all of `description` but its format.
VcdHeader read_vcd_header(VcdWords& words, const ReadOptions& options, Description& description);

/// Reads the time stamps and values that follow.
void read_vcd_body(VcdWords& words, const VcdHeader& header, Probe& probe);

}  // namespace lcdbench::trace
