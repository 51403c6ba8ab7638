// What every part of a chip works with: the module, the conditions and the ledger.
#pragma once

#include <string>
#include <string_view>
#include <utility>

#include "chips/blink.hpp"
#include "chips/transfer.hpp"
#include "rules/ledger.hpp"
#include "spec/module.hpp"

namespace lcdbench {

/// All that it refers to outlives the chip.
struct ChipContext {
  const Module& module;
  const Conditions& conditions;
  Ledger& ledger;

  bool mid_stream() const { return conditions.recording && conditions.recording->mid_stream; }
  /// Whether the chip got its power at a known time, and has seen nothing before time 0.
  bool from_power_on() const {
    return conditions.start == StartState::power_on && conditions.powered_for && !mid_stream();
  }
  /// Reports what no sheet defines. The message says what the model does about it.
  void undefined(Time time, std::string_view cause, std::string message,
                 std::string help = {}) const {
    ledger.violate(Rule::undefined, time, cause, std::move(message), std::move(help));
  }
  /// Compares the bits in `mask` of a recorded read with the model's answer.
  void compare_read(const Access& access, std::uint8_t answer, std::uint8_t mask,
                    std::string_view what) const;
  /// The lit or dark half of the blink period.
  Blink blink_at(Time time) const;
};

}  // namespace lcdbench
