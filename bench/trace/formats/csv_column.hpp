// What a column of a table holds, going by its name.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "trace/tick.hpp"

namespace lcdbench::trace {

inline constexpr int kWidestBus = 64;

struct Column {
  enum Kind : std::uint8_t { signal, time, index, unused };

  std::string name;
  Kind kind = signal;
  int width = 1;
  std::optional<double> volts;    ///< The factor to volts, if the header gives such a unit.
  std::optional<Tick> time_unit;  ///< Likewise for a time.

  /// Takes in a unit of volts or of time, and passes over any other.
  void take_unit(std::string_view unit);
};

/// Reads "Time [s]", "Sample Number", "E (V)", "DB[7:4]".
Column column_named(const std::string& name);

}  // namespace lcdbench::trace
