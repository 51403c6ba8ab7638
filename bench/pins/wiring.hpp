// Which of a design's or a trace's signals are the display's pins.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "base/error.hpp"
#include "lcdbench/pins.hpp"
#include "pins/signal.hpp"
#include "spec/module.hpp"

namespace lcdbench {

struct Wiring {
  /// By `Pin`. A pin with no tap takes its level from tied_levels().
  std::array<std::optional<Tap>, kPinCount> pins;
  /// Of a split bus, by data pin: the master's input, and its output enable (true drives).
  std::array<std::optional<Tap>, 8> db_in;
  std::array<std::optional<Tap>, 8> db_oe;

  /// The module's pins that have no tap; for `Conditions::unwired`.
  PinMask unwired = 0;
  /// The choice, as `--pin` would spell it: "e=lcd_en rs=lcd_rs db=lcd_data[7:4]".
  std::string summary;
  /// What was assumed: "no R/W pin: the bus is write-only".
  std::vector<std::string> notes;
};

/// Several signals are equally likely to be one pin.
class AmbiguousPin : public Error {
 public:
  AmbiguousPin(const std::string& message, std::vector<std::string> ways)
      : Error(message), choices(std::move(ways)) {}

  /// "ROLE=SIGNAL" for each of them; none if a single choice cannot name them.
  std::vector<std::string> choices;
};

/// Takes the pins that `choices` ("ROLE=SIGNAL"; a later one wins) name, and finds the rest by
/// name. Throws an Error that lists the candidates and the `--pin` to add where it cannot tell.
Wiring find_wiring(const Module& module, const std::vector<Signal>& signals,
                   const std::vector<std::string>& choices);

}  // namespace lcdbench
