// What every compiled design begins with. It is precompiled once.
#ifndef LCDBENCH_PRELUDE_H
#define LCDBENCH_PRELUDE_H

#include <verilated.h>
#ifdef LCDBENCH_TIMED
#include <verilated_timing.h>
#endif

#include "interface.h"

// The design that is being evaluated.
extern LcdbenchState* lcdbench_current;

// Thrown where Verilator's runtime would end the process.
struct LcdbenchBroken {};

// `mode` is as for fopen(), or "m" for the contents of a memory.
std::string lcdbench_locate(const std::string& file, const std::string& mode);

#if VERILATOR_VERSION_INTEGER < 5010000
// Verilator's own set of triggers is written byte by byte and read back in words, which stalls the
// processor in every clock cycle. This one is words throughout.
template <std::size_t kCount>
class LcdbenchTriggers {
 public:
  struct Bit {
    std::uint64_t& word;
    std::uint64_t mask;

    operator bool() const { return (word & mask) != 0; }
    void operator=(bool set) { word = (word & ~mask) | (set ? mask : 0); }
  };

  Bit at(std::size_t index) { return {words_[index / 64], std::uint64_t{1} << index % 64}; }
  void clear() { words_ = {}; }
  bool any() const {
    std::uint64_t all = 0;
    for (const std::uint64_t word : words_) all |= word;
    return all != 0;
  }
  void set(const LcdbenchTriggers& other) {
    for (std::size_t i = 0; i < words_.size(); ++i) words_[i] |= other.words_[i];
  }
  void andNot(const LcdbenchTriggers& a, const LcdbenchTriggers& b) {
    for (std::size_t i = 0; i < words_.size(); ++i) words_[i] = a.words_[i] & ~b.words_[i];
  }

 private:
  std::array<std::uint64_t, kCount / 64 + 1> words_ = {};
};
#define VlTriggerVec LcdbenchTriggers
#endif

// A delay comes as 1, after a call that tells its true length.
inline double lcdbench_delay_seconds = -1;
inline QData lcdbench_next_delay(QData bits) {
  lcdbench_delay_seconds = std::max(VL_CVT_D_Q(bits), 0.0);
  return 1;
}
inline QData lcdbench_delay(QData given) {
  const double seconds = std::exchange(lcdbench_delay_seconds, -1);
  return seconds < 0 ? given : std::llround(std::min(seconds * 1e12, 4e18));
}
#define delay(unit, ...) delay(lcdbench_delay(unit), __VA_ARGS__)

// `$time` is rounded to the module's unit, which Verilator would cut off.
#undef VL_TIME_UNITED_Q
#define VL_TIME_UNITED_Q(scale) ((VL_TIME_Q() + QData(scale) / 2) / QData(scale))

// Files that the design names are found beside its sources.
#define VL_READMEM_N(hex, bits, depth, lowest, file, ...) \
  VL_READMEM_N(hex, bits, depth, lowest, lcdbench_locate(file, "m"), __VA_ARGS__)
#define VL_WRITEMEM_N(hex, bits, depth, lowest, file, ...) \
  VL_WRITEMEM_N(hex, bits, depth, lowest, lcdbench_locate(file, "w"), __VA_ARGS__)
#define VL_FOPEN_NN(file, mode) VL_FOPEN_NN(lcdbench_locate(file, mode), mode)
#define VL_FOPEN_MCD_N(file) VL_FOPEN_MCD_N(lcdbench_locate(file, "w"))

#endif
