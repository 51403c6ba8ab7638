// The words of a VCD file. They are on the hot path, and are scanned eight bytes at a time.
#pragma once

#include <cstdint>
#include <cstring>
#include <optional>
#include <string>

#include "trace/formats/text_blocks.hpp"

namespace lcdbench::trace {

inline constexpr std::uint64_t kEveryByte = 0x0101010101010101;

/// Eight bytes, the first in the lowest place.
inline std::uint64_t load_eight(const char* text) {
  std::uint64_t bytes = 0;
  std::memcpy(&bytes, text, sizeof bytes);
  return __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? __builtin_bswap64(bytes) : bytes;
}

class VcdWords {
 public:
  explicit VcdWords(std::unique_ptr<Bytes> text) : blocks_(std::move(text), " \n\r\t", "word") {}

  /// Empty at the end. Valid until the next call, and followed by eight bytes that may be read.
  /// If `keep` is given, that earlier word stays valid too.
  std::string_view next(std::string_view* keep = nullptr) {
    const char* at = at_;
    for (;; ++at) {
      if (at == end_) {
        if (!refill(keep)) return {};
        at = at_;
      }
      if (static_cast<unsigned char>(*at) > ' ') break;
      line_ += *at == '\n' ? 1 : 0;
    }
    const char* const first = at;
    std::uint64_t blanks = 0;
    for (;; at += 8) {
      const std::uint64_t bytes = load_eight(at);
      blanks = (bytes - kEveryByte * (' ' + 1)) & ~bytes & kEveryByte * 0x80;
      if (blanks != 0) break;
    }
    at_ = at + __builtin_ctzll(blanks) / 8;
    return {first, static_cast<std::size_t>(at_ - first)};
  }

  /// The words up to `$end`, with one blank between them. Nothing if the file ends first.
  std::optional<std::string> until_end();

  std::uint64_t line() const { return line_; }
  /// Whether the last word is the file's last, with nothing after it: it may be incomplete.
  bool at_loose_end() const { return blocks_.in_loose_end(); }
  bool cut_off() const { return blocks_.cut_off(); }

 private:
  bool refill(std::string_view* keep);

  TextBlocks blocks_;
  const char* at_ = nullptr;
  const char* end_ = nullptr;
  std::uint64_t line_ = 1;
  std::string kept_;
};

}  // namespace lcdbench::trace
