// The reader of GHDL's netlists. The input is the netlist, and also GHDL's warnings.
#include <cstdint>

#include "base/error.hpp"
#include "vhdl/circuit/passes.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace lcdbench::vhdl;
  const std::string_view text(reinterpret_cast<const char*>(data), size);
  try {
    Netlist netlist = parse_netlist(text, text);
    dropped_latches(netlist);
    write_verilog(lower(std::move(netlist)));
  } catch (const lcdbench::Error&) {
  }
  return 0;
}
