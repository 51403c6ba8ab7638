#include "chips/ks0108_instructions.hpp"

#include <fmt/core.h>

namespace lcdbench::ks0108 {

std::string describe_instruction(std::uint8_t code) {
  switch (group_of(code)) {
    case kDisplayOnOff:
      return argument_of(code) != 0 ? "display on" : "display off";
    case kSetAddress:
      return fmt::format("set Y {}", argument_of(code));
    case kSetPage:
      return fmt::format("set page {}", argument_of(code));
    case kStartLine:
      return fmt::format("start line {}", argument_of(code));
    default:
      return fmt::format("instruction 0x{:02X}", code);
  }
}

}  // namespace lcdbench::ks0108
