#include "chips/context.hpp"

#include <fmt/core.h>

namespace lcdbench {

void ChipContext::compare_read(const Access& access, std::uint8_t answer, std::uint8_t mask,
                               std::string_view what) const {
  mask &= access.valid;
  if (!conditions.recording || mask == 0) return;
  // The last sample inside a short strobe may be from before the data came.
  const Time resolution = ledger.resolution();
  const Time surely_open = access.end - access.start - resolution;
  if (resolution > Time{} && surely_open < ledger.limit(Row::read_access)) return;
  if (((access.value ^ answer) & mask) == 0) {
    ledger.pass(Rule::readback);
    return;
  }
  ledger.violate(
      {Rule::readback, access.start, access.end, what,
       fmt::format("{} reads 0x{:02X} where the model has 0x{:02X}{}", what, access.value & mask,
                   answer & mask, mask == 0xFF ? "" : ", on " + label_of(PinMask{mask})),
       "look for an earlier write that the chip lost, or a swapped data line", mask});
}

Blink ChipContext::blink_at(Time time) const {
  if (!ledger.has(Row::blink) || time < Time{}) return Blink::lit;
  return time.ps / ledger.limit(Row::blink).ps % 2 == 0 ? Blink::lit : Blink::dark;
}

}  // namespace lcdbench
