// The kinds of bus that a host can speak, each with its signals and their usual names.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "stimulus/ports.hpp"

namespace lcdbench {

enum class BusKind : std::uint8_t { valid_ready, strobe_busy, wishbone, avalon, axi_lite };

/// What a signal does. Each kind of bus has some of these, under names of its own.
enum class BusLine : std::uint8_t {
  // clang-format off
  request, select, write, read, address, write_data, lanes, burst_count, begin_transfer,
  ready, busy, done, error, retry, response, write_response_valid, write_response_ready,
  write_valid, write_ready, read_address, read_request, read_request_ready,
  read_data, read_valid, read_ready, read_response,
  // clang-format on
};
inline constexpr std::size_t kBusLineCount = static_cast<std::size_t>(BusLine::read_response) + 1;

/// One signal of a kind of bus.
struct BusSignal {
  BusLine line{};
  std::string_view key;
  Direction direction{};  ///< As the design sees it.
  /// The usual last words of its port's name, best first. `!` marks one of the opposite sense.
  std::string_view names;
  bool required = false;
};

struct BusKindInfo {
  std::string name;
  std::vector<std::string> options;  ///< The keys of its table that are no signals.
  std::vector<BusSignal> signals;    ///< The first is the one by whose port the bus is found.
};

const BusKindInfo& kind_info(BusKind kind);
/// The kind with this name. Throws an Error that offers the nearest.
BusKind read_bus_kind(const Toml& name);

}  // namespace lcdbench
