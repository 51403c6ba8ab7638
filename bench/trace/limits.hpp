// What a recording may ask of the readers. docs/recordings.md lists the same figures.
#pragma once

#include <cstddef>
#include <cstdint>

#include "base/error.hpp"
#include "lcdbench/time.hpp"

namespace lcdbench::trace {

inline constexpr std::size_t kMiB = std::size_t{1} << 20;

inline constexpr std::size_t kDeepestScope = 1000;
/// A word of a VCD file, or a line of a CSV file.
inline constexpr std::size_t kLongestToken = 4 * kMiB;
/// A declaration or comment in a VCD header, or the metadata of a sigrok file.
inline constexpr std::size_t kLongestDeclaration = kMiB;
/// The memory for all signals' names.
inline constexpr std::size_t kLargestSignalTable = 1024 * kMiB;
inline constexpr std::size_t kMostTitleRows = 1000;

inline constexpr std::uint64_t kLargestUnpacked = std::uint64_t{256} << 30;
/// Beyond kFreelyUnpacked, gzip may expand so many times. The idle rows of a CSV file reach 515.
inline constexpr std::uint64_t kLargestExpansion = 600;
inline constexpr std::uint64_t kFreelyUnpacked = 128 * kMiB;

[[noreturn]] inline void refuse_unpacking_beyond(std::uint64_t limit) {
  fail("unpacks to more than the limit of {} GiB", limit >> 30);
}

/// 13 days, before or after time 0.
inline constexpr Time kLatestTime = Time::never() / 4;

}  // namespace lcdbench::trace
