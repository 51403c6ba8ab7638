// The signals of a design or a recording, and single bits of them.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace lcdbench {

enum class Direction : std::uint8_t { input, output, inout, unknown };

/// A port, a net or a recorded channel.
struct Signal {
  std::string scope;  ///< "a.b"; empty for a port of the top, or a channel.
  std::string name;
  int left = 0;   ///< The index of the most significant bit, as declared.
  int right = 0;  ///< The index of the least significant bit.
  Direction direction = Direction::unknown;
  std::size_t net = 0;      ///< Signals with the same number are one net.
  bool named_only = false;  ///< Taken only when `--pin` names it.

  int width() const { return (left > right ? left - right : right - left) + 1; }
  std::string path() const { return scope.empty() ? name : scope + "." + name; }
};

/// Where one pin's level comes from.
struct Tap {
  std::optional<std::size_t> signal;  ///< An index into the signals; none for a constant.
  int bit = 0;                        ///< Counted from the least significant bit.
  bool inverted = false;              ///< For a constant: it is 1.
};

}  // namespace lcdbench
