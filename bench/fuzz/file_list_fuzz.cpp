// The reader of -f and -F lists.
#include <algorithm>
#include <cstdint>
#include <cstdlib>

#include "verilog/file_list.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view text(reinterpret_cast<const char*>(data), size);
  const auto lines = std::count(text.begin(), text.end(), '\n') + 1;
  for (const lcdbench::ListWord& word : lcdbench::split_file_list(text)) {
    if (word.line < 1 || word.line > lines) std::abort();
  }
  return 0;
}
