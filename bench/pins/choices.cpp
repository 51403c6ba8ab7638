#include "pins/choices.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "pins/select.hpp"

namespace lcdbench {
namespace {

std::vector<std::string> roles_of(Family family) {
  std::vector<std::string> roles = {"db", "db_in", "db_oe"};
  for (int i = kPinCount - 1; i >= 0; --i) {
    if ((pins_of(family) >> i & 1U) != 0) roles.emplace_back(role_of(static_cast<Pin>(i)));
  }
  return roles;
}

void enter_bus(const std::string& role, std::vector<Tap> taps, Family family,
               std::optional<Tap>* bus) {
  if (taps.size() == 1 && role == "db_oe") taps.resize(8, Tap(taps.front()));
  const bool nibbles = family == Family::character;
  if (taps.size() != 8 && !(nibbles && taps.size() == 4)) {
    fail("that is {} wide, and '{}' takes 8{}. Select some, as in NAME[7:0].",
         counted(taps.size(), "bit"), role, nibbles ? ", or 4 for DB7..4" : "");
  }
  std::fill(bus, bus + 8, std::nullopt);
  std::copy(taps.begin(), taps.end(), bus + 8 - taps.size());
}

void enter_choice(const std::string& choice, Family family, const std::vector<Signal>& signals,
                  Wiring& wiring) {
  const std::size_t equals = choice.find('=');
  if (equals == choice.npos) fail("write ROLE=SIGNAL, as in e=lcd_en.");
  const std::string role = to_lower(trim(choice.substr(0, equals)));
  const std::vector<std::string> roles = roles_of(family);
  if (std::find(roles.begin(), roles.end(), role) == roles.end()) {
    fail("this module has no pin '{}'. Its roles are {}.", role, join(roles, ", "));
  }
  const std::vector<Tap> taps = select_bits(signals, choice.substr(equals + 1));
  if (const std::optional<std::size_t> index = taps.front().signal) {
    const Signal& signal = signals[*index];
    const Direction wrong = role == "db_in" ? Direction::output : Direction::input;
    if (signal.scope.empty() && signal.direction == wrong) {
      fail("{} is an {} of the design, and '{}' must be an {}.", signal.name,
           role == "db_in" ? "output" : "input", role, role == "db_in" ? "input" : "output");
    }
  }
  if (const std::optional<Pin> pin = pin_with_role(role)) {
    if (taps.size() != 1) {
      fail("that is {} bits wide, and '{}' is one pin. Select a bit, as in NAME[0].", taps.size(),
           role);
    }
    wiring.pins.at(static_cast<std::size_t>(*pin)) = taps.front();
  } else {
    enter_bus(
        role, taps, family,
        role == "db" ? wiring.pins.data() : (role == "db_in" ? wiring.db_in : wiring.db_oe).data());
  }
}

void spell_bus(std::string_view role, const std::optional<Tap>* bus,
               const std::vector<Signal>& signals, std::vector<std::string>& parts) {
  std::vector<Tap> taps;
  for (int bit = 0; bit < 8; ++bit) {
    if (const std::optional<Tap>& tap = bus[bit]) taps.push_back(*tap);
  }
  if (taps.empty()) return;
  if (const std::string whole = spell_bits(signals, taps); !whole.empty()) {
    parts.push_back(fmt::format("{}={}", role, whole));
    return;
  }
  for (int bit = 0; bit < 8; ++bit) {
    if (const std::optional<Tap>& tap = bus[bit]) {
      parts.push_back(fmt::format("{}{}={}", role, bit, spell_bits(signals, {*tap})));
    }
  }
}

}  // namespace

void apply_choice(const std::string& choice, Family family, const std::vector<Signal>& signals,
                  Wiring& wiring) {
  try {
    enter_choice(choice, family, signals, wiring);
  } catch (const Error& error) {
    fail("--pin {}: {}", choice, error.what());
  }
}

std::string spell_wiring(const Wiring& wiring, const std::vector<Signal>& signals) {
  std::vector<std::string> parts;
  for (int i = static_cast<int>(Pin::e); i < kPinCount; ++i) {
    if (const std::optional<Tap>& tap = wiring.pins.at(i)) {
      parts.push_back(
          fmt::format("{}={}", role_of(static_cast<Pin>(i)), spell_bits(signals, {*tap})));
    }
  }
  spell_bus("db", wiring.pins.data(), signals, parts);
  spell_bus("db_in", wiring.db_in.data(), signals, parts);
  spell_bus("db_oe", wiring.db_oe.data(), signals, parts);
  return join(parts, " ");
}

}  // namespace lcdbench
