#include "script.hpp"

#include <fmt/core.h>

#include <stdexcept>

namespace lcdbench::test {

Script& Script::with(unsigned flags) {
  flags_ = flags;
  return *this;
}

Script& Script::times(unsigned count) {
  words_.back() = count << 16 | (words_.back() & 0xFFFF);
  return *this;
}

Script& Script::text(std::string_view characters, unsigned offset) {
  for (const char character : characters) {
    write(static_cast<unsigned char>(character) - offset);
  }
  return *this;
}

std::string Script::hex() const {
  std::string digits = "0x0";
  for (auto word = words_.rbegin(); word != words_.rend(); ++word) {
    digits += fmt::format("{:08x}", *word);
  }
  return digits;
}

Script& Script::add(unsigned request) {
  constexpr std::size_t kHostWords = 128;  // It stops at an empty one.
  if (words_.size() == kHostWords - 1) {
    throw std::length_error("the script is too long for script_host");
  }
  words_.push_back(flags_ << 8 | request);
  return times(1);
}

}  // namespace lcdbench::test
