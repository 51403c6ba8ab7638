// The PBM reader of --expect-image.
#include <cstdint>
#include <cstdlib>
#include <string_view>

#include "base/error.hpp"
#include "report/screen/file.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace lcdbench;
  // Small enough for the fuzzer to reach, and not a whole number of bytes wide.
  constexpr int kWidth = 9;
  constexpr int kHeight = 2;
  Screen screen;
  try {
    screen = decode_pbm({reinterpret_cast<const char*>(data), size}, kWidth, kHeight);
  } catch (const Error&) {
    return 0;
  }
  if (decode_pbm(encode_pbm(screen), kWidth, kHeight).dots != screen.dots) std::abort();
  return 0;
}
