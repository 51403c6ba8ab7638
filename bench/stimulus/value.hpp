// Values for a design's ports, of any width.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace lcdbench {

/// The least significant bit comes first.
using Bits = std::vector<bool>;

/// Reads decimal, `0x` hex, `0b` binary, a Verilog number such as `8'hC0`, or a string in double
/// quotes, packed as in Verilog. Throws an Error if it is none of these, or does not fit `width`.
Bits parse_value(std::string_view text, std::size_t width);
/// "0x2A"; a single bit is "0" or "1".
std::string spell_value(const Bits& value);

/// `address + offset`, or nothing if the address port is too narrow for that.
std::optional<Bits> offset_address(Bits address, std::uint64_t offset);

}  // namespace lcdbench
