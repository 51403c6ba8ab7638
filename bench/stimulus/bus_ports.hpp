// Finds the ports of a bus by their usual names.
#pragma once

#include "stimulus/bus.hpp"

namespace lcdbench {

/// The ports of a bus: those that `table` names, and the rest by their usual names.
void find_bus_ports(Bus& bus, const Toml& table, DesignPorts& ports);

}  // namespace lcdbench
