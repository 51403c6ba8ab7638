#include "chips/transfer.hpp"

#include <fmt/core.h>

#include <array>

#include "chips/ks0108_instructions.hpp"
#include "chips/splc780d_instructions.hpp"
#include "chips/t6963c_commands.hpp"
#include "spec/module.hpp"

namespace lcdbench {
namespace {

std::string describe_operation(const Module& module, const Transfer& transfer) {
  const std::uint8_t byte = transfer.byte;
  switch (transfer.operation) {
    case Operation::instruction:
      if (module.family() == Family::character) return splc780d::describe_instruction(transfer);
      if (module.family() == Family::ks0108) return ks0108::describe_instruction(byte);
      return t6963c::describe_command(byte, transfer.operands);
    case Operation::write_data:
      // Of the codes that show nothing, only the space is a character.
      if (byte == (module.family() == Family::character ? ' ' : 0) ||
          module.rom.at(byte).text != " ") {
        return fmt::format("write '{}'", module.rom.at(byte).text);
      }
      [[fallthrough]];
    case Operation::write_pattern:
      return fmt::format("write 0x{:02X}", byte);
    case Operation::operand:
      return fmt::format("operand 0x{:02X}", byte);
    case Operation::read_status:
      return transfer.showed_busy ? "status: busy" : "status: ready";
    case Operation::read_data:
      return transfer.access.valid == 0 ? "read data" : fmt::format("read 0x{:02X}", byte);
    case Operation::first_nibble:
      return fmt::format("high nibble {:X}", byte >> 4);
    default:
      return fmt::format("lost 0x{:02X}", byte);
  }
}

}  // namespace

std::string describe(const Module& module, const Transfer& transfer) {
  constexpr std::array<const char*, 4> kHalves = {"", " (left)", " (right)", " (both)"};
  const bool halved = module.family() == Family::ks0108;
  return describe_operation(module, transfer) + kHalves.at(halved ? transfer.access.select & 3 : 0);
}

}  // namespace lcdbench
