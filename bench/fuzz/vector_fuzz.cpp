// The reader of vector files. A file that it accepts must play at the pins without an Error.
#include <cstdint>
#include <string_view>

#include "base/error.hpp"
#include "vectors/read/reader.hpp"
#include "vectors/ways/pin_master.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace lcdbench;
  const std::string_view text(reinterpret_cast<const char*>(data), size);
  // Long scripts are slow, and a module's path could name any file of the machine.
  if (size > 2500 || text.find("repeat") != std::string_view::npos ||
      text.find_first_of("/\\") != std::string_view::npos) {
    return 0;
  }
  std::vector<vectors::Play> plays;
  try {
    plays = vectors::read_plays(text, "input.toml", "input");
  } catch (const Error&) {
    return 0;
  }
  for (const vectors::Play& play : plays) {
    Display display(play.conditions);
    vectors::play_directly(play, display);
  }
  return 0;
}
