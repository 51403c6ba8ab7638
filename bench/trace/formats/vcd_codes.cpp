#include "trace/formats/vcd_codes.hpp"

#include <algorithm>
#include <utility>

#include "base/text.hpp"

namespace lcdbench::trace {
namespace {

/// A code of up to eight letters in one number, with its last letter in the highest place.
std::uint64_t key_of(std::string_view code) {
  std::uint64_t key = 0;
  for (const unsigned char letter : code) key = key >> 8 | std::uint64_t{letter} << 56;
  return key;
}

}  // namespace

Channel VcdCodes::declare(std::string_view code) {
  if (code.size() > 8) {
    const auto [entry, fresh] = long_codes_.try_emplace(std::string(code), count_);
    if (fresh) ++count_;
    return entry->second;
  }
  if (count_ > slots_.size() / 2) grow();
  const std::uint64_t key = key_of(code);
  Slot& slot = slots_[slot_of(key)];
  if (slot.key == 0) slot = {key, count_++};
  return slot.channel;
}

void VcdCodes::grow() {
  const std::vector<Slot> old = std::exchange(slots_, std::vector<Slot>(2 * slots_.size()));
  mask_ = slots_.size() - 1;
  --shift_;
  for (const Slot& slot : old) {
    if (slot.key != 0) slots_[slot_of(slot.key)] = slot;
  }
}

Channel VcdCodes::find_long(std::string_view code) const {
  const auto entry = long_codes_.find(code);
  return entry == long_codes_.end() ? kUndeclared : entry->second;
}

bool VcdCodes::may_go_on(std::string_view code) const {
  const auto longer = long_codes_.upper_bound(code);
  if (longer != long_codes_.end() && starts_with(longer->first, code)) return true;
  const std::uint64_t key = key_of(code);
  return std::any_of(slots_.begin(), slots_.end(), [&](const Slot& slot) {
    for (int dropped = 1; dropped < 8; ++dropped) {
      if (slot.key != 0 && slot.key << 8 * dropped == key) return true;
    }
    return false;
  });
}

}  // namespace lcdbench::trace
