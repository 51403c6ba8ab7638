// Numbers and their units, as instruments and spreadsheets write them.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "base/text.hpp"
#include "trace/tick.hpp"

namespace lcdbench::trace {

/// Without the blanks, control characters and no-break spaces around it.
inline std::string_view without_blanks(std::string_view text) {
  constexpr std::string_view kNoBreakSpace = "\xC2\xA0";
  while (!text.empty()) {
    const auto first = static_cast<unsigned char>(text.front());
    const auto last = static_cast<unsigned char>(text.back());
    if (first <= ' ') {
      text.remove_prefix(1);
    } else if (last <= ' ') {
      text.remove_suffix(1);
    } else if (first > 0x7F && starts_with(text, kNoBreakSpace)) {
      text.remove_prefix(kNoBreakSpace.size());
    } else if (last > 0x7F && ends_with(text, kNoBreakSpace)) {
      text.remove_suffix(kNoBreakSpace.size());
    } else {
      break;
    }
  }
  return text;
}

/// digits * 10^exponent
struct Decimal {
  std::int64_t digits = 0;
  int exponent = 0;
  char mark = 0;          ///< The decimal point or comma, if there is one.
  std::string_view unit;  ///< What follows the number.

  double value() const;
};

/// Reads "-1.5e-3", "+0,25", "12 ms". Digits after the 18th are dropped.
std::optional<Decimal> read_decimal(std::string_view text);

/// Reads "s", "µs", "msec", "nanoseconds", in any letter case.
std::optional<Tick> read_time_unit(std::string_view text);
/// Reads "V", "mV", "Volts", "V DC", as a factor.
std::optional<double> read_volt_unit(std::string_view text);
/// Reads "24 MHz", "1GSa/s", "500000".
std::optional<Tick> read_sample_rate(std::string_view text);
/// Reads "4e-09", "20 ns".
std::optional<Tick> read_sample_period(std::string_view text);

}  // namespace lcdbench::trace
