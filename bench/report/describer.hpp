// Transfers in words, fast enough for millions of them.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "chips/transfer.hpp"
#include "spec/module.hpp"

namespace lcdbench {

/// describe(), with a memory of what it said lately.
class Describer {
 public:
  explicit Describer(const Module& module) : module_(module), entries_(kEntries) {}

  /// Valid until the next call.
  const std::string& operator()(const Transfer& transfer) {
    const std::uint64_t key = key_of(transfer);
    Entry& entry = entries_[key * kFibonacciHash >> (64 - kIndexBits)];
    if (entry.key != key || entry.text.empty()) entry = {key, describe(module_, transfer)};
    return entry.text;
  }

 private:
  /// All that a description can depend on, which is all but the times.
  static std::uint64_t key_of(const Transfer& transfer) {
    const Access& access = transfer.access;
    std::uint64_t key = static_cast<unsigned>(transfer.operation);
    for (const bool flag : {transfer.showed_busy, access.read, access.data}) key = key << 1 | flag;
    key = key << 2 | access.select;
    for (const std::uint8_t byte : {transfer.byte, access.value, access.valid})
      key = key << 8 | byte;
    return (key << 16 | transfer.operands) << 16 | transfer.address;
  }

  static constexpr std::uint64_t kFibonacciHash = 0x9E3779B97F4A7C15U;
  static constexpr int kIndexBits = 12;
  static constexpr std::size_t kEntries = std::size_t{1} << kIndexBits;
  struct Entry {
    std::uint64_t key = 0;
    std::string text;
  };

  const Module& module_;
  std::vector<Entry> entries_;
};

}  // namespace lcdbench
