// A design's ports, and values for them, as a stimulus file spells them.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/toml.hpp"
#include "stimulus/host.hpp"

namespace lcdbench {

/// Some bits of the design. Empty where a bus lacks the signal.
struct Port {
  std::string name;
  Taps taps;

  explicit operator bool() const { return !taps.empty(); }
  std::size_t width() const { return taps.size(); }
};

struct PortValue {
  Port port;
  Bits value;
};
using PortValues = std::vector<PortValue>;

/// Checks what a file says against a design. Each function throws an Error with the file's line.
class DesignPorts {
 public:
  DesignPorts(const std::vector<Signal>& ports, const std::vector<std::string>& clocks);

  const std::vector<Signal>& signals() const { return ports_; }
  /// The input bits that have been asked for so far.
  const Taps& driven() const { return driven_; }

  /// The bits that `name` selects. `where` is the value to blame if they face the other way.
  Port port(const std::string& name, Direction direction, const Toml& where);
  /// A table of ports and their values.
  PortValues values(const Toml& table, Direction direction);
  /// The clock that the table's `clock` key names, or else `otherwise`.
  std::optional<std::size_t> clock(const Toml& table, std::optional<std::size_t> otherwise) const;
  /// The same where one is needed; a design's only clock need not be named.
  std::size_t needed_clock(const Toml& table, std::optional<std::size_t> otherwise) const;

 private:
  const std::vector<Signal>& ports_;
  const std::vector<std::string>& clocks_;
  Taps clock_bits_;
  Taps driven_;
};

/// A number, a boolean, text packed as in Verilog, or `{ number = "..." }`.
Bits read_port_value(const Toml& value, std::size_t width);
/// Values and lists of them, with one word for each character of a text.
std::vector<Bits> read_words(const Toml& value, std::size_t width);
/// The value of `key` as a time above 0, or `otherwise`.
Time read_duration(const Toml& table, std::string_view key, Time otherwise);

}  // namespace lcdbench
