// Feeds a vector's cycles to the Verilated phase_master.sv, and clocks it.
#pragma once

#include <cstdint>
#include <memory>

#include "vectors/script.hpp"

namespace lcdbench::vectors {

class RtlMaster {
 public:
  /// `period` is from clock_for(). The script must outlive the master.
  RtlMaster(const Script& script, Time period);
  ~RtlMaster();
  RtlMaster(const RtlMaster&) = delete;
  RtlMaster& operator=(const RtlMaster&) = delete;

  /// Clocks up to and including an edge that moves a pin, or up to just before one that samples.
  /// Returns that edge's time; Time::never() at the end.
  Time run();
  /// The read that run() stopped for, if it did.
  const BusCycle* sampling() const;
  /// Clocks that edge with `bus` on DB7..0, and returns what the master took.
  std::uint8_t sample(std::uint8_t bus);
  Pins pins() const;

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

}  // namespace lcdbench::vectors
