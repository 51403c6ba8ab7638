// The identifier codes of a VCD file. Every value looks one up, so those of up to eight letters are
// kept as numbers in an open hash table.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "trace/formats/vcd_words.hpp"
#include "trace/signal_table.hpp"

namespace lcdbench::trace {

class VcdCodes {
 public:
  static constexpr Channel kUndeclared = UINT32_MAX;

  /// The code's channel. They are numbered from 0, in the order in which they first come.
  Channel declare(std::string_view code);
  /// The code must be followed by bytes that may be read, as words are.
  Channel find(std::string_view code) const {
    if (code.empty() || code.size() > 8) return find_long(code);
    return slots_[slot_of(load_eight(code.data()) << (64 - 8 * code.size()))].channel;
  }
  /// Whether a longer code begins with this one.
  bool may_go_on(std::string_view code) const;
  std::size_t size() const { return count_; }

 private:
  struct Slot {
    std::uint64_t key = 0;
    Channel channel = kUndeclared;
  };

  std::size_t slot_of(std::uint64_t key) const {
    constexpr std::uint64_t kGoldenRatio = 0x9E3779B97F4A7C15;
    std::size_t slot = (key ^ key >> 32) * kGoldenRatio >> shift_;
    while (slots_[slot].key != key && slots_[slot].key != 0) slot = (slot + 1) & mask_;
    return slot;
  }
  Channel find_long(std::string_view code) const;
  void grow();

  static constexpr int kFirstSlotBits = 10;

  std::vector<Slot> slots_ = std::vector<Slot>(1 << kFirstSlotBits);
  std::size_t mask_ = slots_.size() - 1;
  int shift_ = 64 - kFirstSlotBits;
  std::map<std::string, Channel, std::less<>> long_codes_;
  Channel count_ = 0;
};

}  // namespace lcdbench::trace
