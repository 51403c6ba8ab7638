#include "chips/reset_pin.hpp"

#include <fmt/core.h>

#include <utility>

namespace lcdbench {

bool ResetPin::set(Time time, bool low, bool edge) {
  if (std::exchange(low_, low) == low) return false;
  if (low) {
    was_low_ = true;
    fall_seen_ = edge;
    fell_ = time;
  } else {
    rose_ = time;
    judge_pulse();
  }
  return low;
}

void ResetPin::judge_pulse() const {
  Ledger& ledger = context_.ledger;
  if (fall_seen_) {
    ledger.measure({Row::reset, fell_, rose_, mask_of(Pin::rst)});
  } else if (rose_ - fell_ - ledger.resolution() >= ledger.limit(Row::reset)) {
    ledger.pass(Rule::reset);
  } else {
    ledger.excuse(Rule::reset,
                  fmt::format("/RST was low from the start, and for only {} of the run",
                              to_string(rose_ - fell_)));
  }
}

void ResetPin::judge_access(const Access& access) {
  Ledger& ledger = context_.ledger;
  if (low_ || access.start + ledger.resolution() < rose_) {
    ledger.violate({Rule::reset, access.start, access.end, "access",
                    fmt::format("{} while /RST is low", access.read ? "a read" : "a write"),
                    "raise /RST before the first access; it is active low", mask_of(Pin::rst)});
  }
  if (!std::exchange(accessed_, true)) judge_first_access(access.end);
}

void ResetPin::judge_first_access(Time time) const {
  Ledger& ledger = context_.ledger;
  if (was_low_) {
    ledger.pass(Rule::init);
  } else if ((context_.conditions.unwired & mask_of(Pin::rst)) != 0) {
    ledger.excuse(Rule::init, "no /RST pin");
  } else if (!context_.from_power_on()) {
    ledger.excuse(Rule::init, "the run did not begin at power-on");
  } else {
    ledger.violate(Rule::init, time, "no reset",
                   "/RST was never low, and the chip needs a reset after power-on",
                   "pulse /RST low before the first access");
  }
}

}  // namespace lcdbench
