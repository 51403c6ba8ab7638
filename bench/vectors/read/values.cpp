#include "vectors/read/values.hpp"

#include <algorithm>

#include "base/text.hpp"

namespace lcdbench::vectors {

std::size_t choose(const Toml& value, const std::vector<std::string>& words) {
  const std::string word = to_lower(value.scalar_text());
  const auto found = std::find(words.begin(), words.end(), word);
  if (found == words.end()) {
    value.reject(fmt::format("'{}' will not do here. {}", word, suggest(word, words)));
  }
  return found - words.begin();
}

std::vector<std::uint8_t> read_bytes(const Toml& value, Family family) {
  std::vector<std::uint8_t> bytes;
  for (const Toml& item : value.items()) {
    if (!item.is_string()) {
      bytes.push_back(static_cast<std::uint8_t>(item.integer(0, 255)));
      continue;
    }
    if (family == Family::ks0108) item.reject("a KS0108 has no characters; give bytes, like 0x7E");
    for (const char letter : item.string()) {
      if (letter < ' ' || letter > '~') item.reject("text must be ASCII; give others by code");
      // The T6963C's ROM begins with the blank (T6963C sheet, page 27).
      bytes.push_back(static_cast<std::uint8_t>(family == Family::t6963c ? letter - ' ' : letter));
    }
  }
  if (bytes.empty()) value.reject("there is no byte here");
  return bytes;
}

PinMask read_role(const std::string& role, Family family, const Toml& where) {
  if (role == "db") return kDataPins;
  std::vector<std::string> roles = {"db"};
  for (int i = 0; i < kPinCount; ++i) {
    const auto pin = static_cast<Pin>(i);
    if ((pins_of(family) & mask_of(pin)) == 0) continue;
    if (role_of(pin) == role) return mask_of(pin);
    roles.emplace_back(role_of(pin));
  }
  where.reject(fmt::format("the module has no pin '{}'. {}", role, suggest(role, roles)));
}

}  // namespace lcdbench::vectors
