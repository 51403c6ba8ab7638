#include "trace/formats/decimal.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <string>

#include "base/encoding.hpp"
#include "base/text.hpp"

namespace lcdbench::trace {
namespace {

constexpr std::int64_t kSecond = 1'000'000'000'000;

bool digit_at(std::string_view text, std::size_t at) {
  return at < text.size() && text[at] >= '0' && text[at] <= '9';
}

/// Takes "e-03" off the front of the text.
int take_exponent(std::string_view& text) {
  if (text.size() < 2 || (text[0] != 'e' && text[0] != 'E')) return 0;
  std::size_t at = text[1] == '-' || text[1] == '+' ? 2 : 1;
  if (!digit_at(text, at)) return 0;
  const int sign = text[1] == '-' ? -1 : 1;
  int power = 0;
  for (; digit_at(text, at); ++at) power = std::min(power * 10 + (text[at] - '0'), 999);
  text.remove_prefix(at);
  return sign * power;
}

}  // namespace

double Decimal::value() const {
  static constexpr std::array<double, 19> kPowers = {1,    1e1,  1e2,  1e3,  1e4,  1e5,  1e6,
                                                     1e7,  1e8,  1e9,  1e10, 1e11, 1e12, 1e13,
                                                     1e14, 1e15, 1e16, 1e17, 1e18};
  const auto size = static_cast<std::size_t>(std::abs(exponent));
  const double power =
      size < kPowers.size() ? kPowers[size] : std::pow(10, std::min<std::size_t>(size, 200));
  return exponent < 0 ? static_cast<double>(digits) / power : static_cast<double>(digits) * power;
}

std::optional<Decimal> read_decimal(std::string_view text) {
  constexpr std::int64_t kFull = 100'000'000'000'000'000;
  constexpr std::string_view kMinus = "−";
  if (text.empty()) return std::nullopt;
  const bool typeset = text[0] == kMinus[0] && starts_with(text, kMinus);
  const bool negative = typeset || text[0] == '-';
  std::size_t at = typeset ? kMinus.size() : negative || text[0] == '+' ? 1 : 0;
  Decimal number;
  bool any = false;
  for (; at < text.size(); ++at) {
    if (digit_at(text, at)) {
      any = true;
      if (number.digits < kFull) {
        number.digits = number.digits * 10 + (text[at] - '0');
        if (number.mark != 0) --number.exponent;
      } else if (number.mark == 0) {
        ++number.exponent;
      }
    } else if (number.mark == 0 && (text[at] == '.' || text[at] == ',')) {
      number.mark = text[at];
    } else {
      break;
    }
  }
  if (!any) return std::nullopt;
  if (negative) number.digits = -number.digits;
  text.remove_prefix(at);
  number.exponent += take_exponent(text);
  number.unit = without_blanks(text);
  return number;
}

std::optional<Tick> read_time_unit(std::string_view text) {
  struct Prefix {
    std::string_view text;
    std::int64_t in_a_second;
  };
  // The three micros are the sign, the Greek letter and its capital.
  static constexpr std::array<Prefix, 14> kPrefixes = {{
      {"", 1},
      {"m", 1'000},
      {"milli", 1'000},
      {"u", 1'000'000},
      {"µ", 1'000'000},
      {"μ", 1'000'000},
      {"Μ", 1'000'000},
      {"micro", 1'000'000},
      {"n", 1'000'000'000},
      {"nano", 1'000'000'000},
      {"p", kSecond},
      {"pico", kSecond},
      {"f", 1000 * kSecond},
      {"femto", 1000 * kSecond},
  }};
  const std::string unit = to_lower(printable(trim(text)));
  for (const Prefix& prefix : kPrefixes) {
    if (!starts_with(unit, prefix.text)) continue;
    const std::string_view rest = std::string_view(unit).substr(prefix.text.size());
    if (rest != "s" && rest != "sec" && rest != "second" && rest != "seconds") continue;
    return prefix.in_a_second > kSecond ? Tick{1, 1000} : Tick{kSecond / prefix.in_a_second, 1};
  }
  return std::nullopt;
}

std::optional<double> read_volt_unit(std::string_view text) {
  std::string unit = to_lower(trim(text));
  if (ends_with(unit, "dc")) unit = std::string(trim(unit.substr(0, unit.size() - 2)));
  if (unit == "v" || unit == "volt" || unit == "volts" || unit == "voltage") return 1;
  if (unit == "mv") return 1e-3;
  return std::nullopt;
}

std::optional<Tick> read_sample_rate(std::string_view text) {
  const std::optional<Decimal> number = read_decimal(trim(text));
  if (!number) return std::nullopt;
  std::string unit = to_lower(number->unit);
  const std::size_t prefix = unit.empty() ? unit.npos : std::string_view("kmg").find(unit[0]);
  if (prefix != unit.npos) unit.erase(0, 1);
  if (!contains("||hz|s/s|sa/s|sps|", "|" + unit + "|")) return std::nullopt;
  const double hertz = number->value() * (prefix == unit.npos ? 1 : std::pow(1000, prefix + 1));
  if (hertz < 1 || hertz > 1e12) return std::nullopt;
  return Tick::of(Frequency{std::llround(hertz * 1000)});
}

std::optional<Tick> read_sample_period(std::string_view text) {
  const std::optional<Decimal> number = read_decimal(trim(text));
  if (!number) return std::nullopt;
  const std::optional<Tick> unit = read_time_unit(number->unit.empty() ? "s" : number->unit);
  // In femtoseconds, for the 312.5 ps of 3.2 GSa/s.
  const auto fine = unit ? unit->times(number->digits, number->exponent + 3) : std::nullopt;
  if (!fine || fine->ps <= 0) return std::nullopt;
  return Tick{fine->ps, 1000};
}

}  // namespace lcdbench::trace
