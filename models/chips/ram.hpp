// A chip's display RAM, which knows the bytes that were never written.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

namespace lcdbench {

/// Addresses past its end are mirrored.
class Ram {
 public:
  /// `size` is a power of two.
  explicit Ram(std::size_t size) : bytes_(size) {}

  std::size_t size() const { return bytes_.size(); }
  /// Nothing for a byte that was never written.
  std::optional<std::uint8_t> operator[](std::size_t address) const {
    return bytes_[address & (size() - 1)];
  }
  void write(std::size_t address, std::optional<std::uint8_t> byte) {
    bytes_[address & (size() - 1)] = byte;
  }

 private:
  std::vector<std::optional<std::uint8_t>> bytes_;
};

}  // namespace lcdbench
