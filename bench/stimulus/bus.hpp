// The host port of a core: which protocol it speaks, and on which ports.
#pragma once

#include <array>
#include <cstdint>
#include <string>

#include "stimulus/bus_kinds.hpp"

namespace lcdbench {

struct Bus {
  std::string name;
  BusKind kind{};
  std::size_t clock = 0;
  Time timeout;
  std::array<Port, kBusLineCount> lines;
  PortValues with;      ///< Side-band ports, set with each request.
  std::string summary;  ///< "wishbone: stb=wb_stb_i ack=wb_ack_o ..."

  std::int64_t strobe_cycles = 1;  ///< 0 holds the strobe until the core is busy.
  bool pipelined = false;          ///< Wishbone.
  /// Avalon's fixed timing, in cycles, with the specification's defaults.
  std::int64_t setup = 0;
  std::int64_t hold = 0;
  std::int64_t read_wait = 1;
  std::int64_t write_wait = 0;
  std::int64_t read_latency = 0;

  const Port& operator[](BusLine line) const { return lines[static_cast<std::size_t>(line)]; }
};

/// Reads a bus's table, or just the name of its kind. `clock` and `timeout` are the file's.
Bus read_bus(const Toml& table, DesignPorts& ports, const Toml& file, Time timeout);
/// Throws an Error at `where` unless the bus has the signals for a read, or for a write.
void require_transfer(const Bus& bus, bool read, const Toml& where);

}  // namespace lcdbench
