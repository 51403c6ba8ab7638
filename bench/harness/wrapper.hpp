// The Verilog that joins a design to the bench.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "verilog/design.hpp"

namespace lcdbench {

/// Where each port's least significant bit lies in the harness's vectors, by signal.
struct PortLayout {
  std::map<std::size_t, std::size_t> inputs;
  std::map<std::size_t, std::size_t> outputs;
  std::size_t input_words = 1;  ///< Of 32 bits.
  std::size_t output_words = 1;
};

struct Wrapping {
  Wiring wiring;
  std::vector<PortBit> clocks;
  bool all_outputs = false;                ///< Also those that only carry the display's pins.
  std::vector<std::size_t> inner_outputs;  ///< Nets of one bit that are shown like outputs.
};

struct Wrapped {
  std::string wrapper;
  std::string design;  ///< The design's text, rewritten to run as on an FPGA.
  PortLayout layout;
};

Wrapped wrap_design(const Design& design, const Wrapping& wrapping);

/// Whether the display's answer can reach the design.
bool can_read(const Design& design, const Wiring& wiring);

}  // namespace lcdbench
