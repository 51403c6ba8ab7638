#include "stimulus/bus.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "stimulus/bus_ports.hpp"

namespace lcdbench {
namespace {

constexpr std::int64_t kMostBusCycles = 1'000'000;

void read_avalon_timing(Bus& bus, const Toml& table) {
  const auto take = [&](std::string_view key, std::int64_t& cycles, BusLine instead) {
    const std::optional<Toml> value = table.find(key);
    if (!value) return;
    cycles = value->integer(0, kMostBusCycles);
    if (cycles > 0 && bus[instead]) {
      value->reject(fmt::format("'{}' has no meaning beside {}", key, bus[instead].name));
    }
  };
  take("setup", bus.setup, BusLine::busy);
  take("hold", bus.hold, BusLine::busy);
  take("read_wait", bus.read_wait, BusLine::busy);
  take("write_wait", bus.write_wait, BusLine::busy);
  take("read_latency", bus.read_latency, BusLine::read_valid);
}

void read_bus_options(Bus& bus, const Toml& table, DesignPorts& ports) {
  bus.timeout = read_duration(table, "timeout", bus.timeout);
  if (const auto with = table.find("with")) bus.with = ports.values(*with, Direction::input);
  if (const auto pipelined = table.find("pipelined")) bus.pipelined = pipelined->boolean();
  if (bus.kind == BusKind::avalon) {
    read_avalon_timing(bus, table);
  } else if (const std::optional<Toml> hold = table.find("hold")) {
    if (hold->is_string() && hold->string() != "until-busy") {
      hold->reject("'hold' must be a number of cycles, or \"until-busy\"");
    }
    bus.strobe_cycles = hold->is_string() ? 0 : hold->integer(1, kMostBusCycles);
  }
}

}  // namespace

Bus read_bus(const Toml& table, DesignPorts& ports, const Toml& file, Time timeout) {
  Bus bus;
  bus.kind = read_bus_kind(table.is_table() ? table["kind"] : table);
  const BusKindInfo& info = kind_info(bus.kind);
  if (table.is_table()) {
    std::vector<std::string> keys = {"kind", "prefix", "clock", "timeout", "with"};
    keys.insert(keys.end(), info.options.begin(), info.options.end());
    for (const BusSignal& signal : info.signals) keys.emplace_back(signal.key);
    table.allow_only(keys);
  }
  bus.clock = ports.needed_clock(table.is_table() ? table : file, ports.clock(file, {}));
  bus.timeout = timeout;
  find_bus_ports(bus, table, ports);
  if (bus.kind == BusKind::strobe_busy && !bus[BusLine::busy] && !bus[BusLine::done]) {
    table.reject("no port is clearly the bus's 'busy' or 'done'; name one, as bus.busy = \"PORT\"");
  }
  bus.pipelined = static_cast<bool>(bus[BusLine::busy]);
  if (table.is_table()) read_bus_options(bus, table, ports);

  bus.summary = info.name + ":";
  for (const BusSignal& signal : info.signals) {
    if (bus[signal.line]) bus.summary += fmt::format(" {}={}", signal.key, bus[signal.line].name);
  }
  return bus;
}

void require_transfer(const Bus& bus, bool read, const Toml& where) {
  using L = BusLine;
  std::vector<L> needed = {read ? L::read_data : L::write_data};
  if (read && bus.kind == BusKind::axi_lite) {
    needed.insert(needed.end(), {L::read_request, L::read_request_ready, L::read_valid});
  } else if (read && bus.kind == BusKind::wishbone && bus[L::write_data]) {
    needed.push_back(L::write);
  } else if (read && bus.kind == BusKind::avalon && bus[L::read_valid] && !bus[L::select]) {
    needed.push_back(L::read);
  }
  for (const BusSignal& signal : kind_info(bus.kind).signals) {
    if (bus[signal.line] || std::count(needed.begin(), needed.end(), signal.line) == 0) continue;
    where.reject(fmt::format(
        "a {0} needs the bus's '{1}', and no port is clearly that; name it, as bus.{1} = \"PORT\"",
        read ? "read" : "write", signal.key));
  }
}

}  // namespace lcdbench
