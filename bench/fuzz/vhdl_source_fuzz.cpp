// The edits that a VHDL file gets before GHDL reads it.
#include <cstdint>

#include "base/error.hpp"
#include "vhdl/constants/marks.hpp"
#include "vhdl/source/prepare.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace lcdbench::vhdl;
  const std::string text(reinterpret_cast<const char*>(data), size);
  lcdbench::VhdlRequest request;
  if (size % 2 == 1) request.generics = {{"n", "1"}};
  Faults faults{{}, {"io", "y"}};
  faults.add(text);
  const Files files = {File({"fuzz.vhd", "work", text})};
  mark_paddings(files);
  mark_values(files);
  try {
    mark_operands(files);
    prepare({{"fuzz.vhd", "work", text}}, request, faults);
  } catch (const lcdbench::Error&) {
  }
  return 0;
}
