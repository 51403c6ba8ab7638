// Text in any encoding. What comes out must be valid UTF-8, and printable() free of controls.
#include <cstdint>
#include <cstdlib>

#include "base/encoding.hpp"
#include "base/error.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace lcdbench;
  const auto code_points = [](const std::string& text) {
    std::u32string points = decode_utf8(text);
    std::string encoded;
    for (const char32_t point : points) append_utf8(encoded, point);
    if (encoded != text) std::abort();
    return points;
  };
  const std::string_view bytes(reinterpret_cast<const char*>(data), size);
  for (const char32_t point : code_points(printable(bytes))) {
    if (point < 0x20 || (point >= 0x7F && point < 0xA0)) std::abort();
  }
  try {
    if (code_points(normalise_text(bytes)).find('\r') != std::u32string::npos) std::abort();
  } catch (const Error&) {
  }
  return 0;
}
