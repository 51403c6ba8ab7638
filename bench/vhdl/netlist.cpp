#include "vhdl/netlist.hpp"

#include <algorithm>
#include <charconv>

#include "base/encoding.hpp"
#include "base/error.hpp"
#include "base/text.hpp"

namespace lcdbench::vhdl {
namespace {

constexpr std::uint32_t kWidestNet = 1U << 24;
constexpr auto kNowhere = std::string_view::npos;

bool take(std::string_view& text, std::string_view prefix) {
  if (!starts_with(text, prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

bool take_number(std::string_view& text, std::uint32_t& number) {
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  text.remove_prefix(end - text.data());
  return error == std::errc();
}

// Each net's name ends in {n<id>w<width>}.
std::vector<Net> nets_in(std::string_view text) {
  std::vector<Net> nets;
  for (std::size_t at = 0; (at = text.find("{n")) != kNowhere;) {
    text.remove_prefix(at + 2);
    std::uint32_t id = 0;
    std::uint32_t width = 0;
    if (take_number(text, id) && take(text, "w") && take_number(text, width) && take(text, "}")) {
      if (width > kWidestNet) fail("a VHDL signal of {} bits is too large to simulate", width);
      nets.push_back({id, static_cast<int>(width)});
    }
  }
  return nets;
}

// `$offset=3`, or a bare number. A generic's value is not printed, and counts as 0.
std::vector<std::uint32_t> parameters_in(std::string_view text) {
  std::vector<std::uint32_t> values;
  for (const std::string& word : split(text, ' ')) {
    std::string_view digits = std::string_view(word).substr(word.rfind('=') + 1);
    if (!take_number(digits, values.emplace_back()) && digits != "generic") {
      unexpected_netlist("the parameter " + word);
    }
  }
  return values;
}

std::string port_name_in(std::string_view text) {
  return std::string(text.substr(0, text.rfind(ends_with(text, "];") ? '[' : ';')));
}

void read_gate_line(std::string_view line, Gate& gate) {
  if (take(line, "parameters ")) {
    gate.parameters = parameters_in(line);
  } else if (take(line, "input ")) {
    const std::vector<Net> driver = nets_in(line);
    gate.inputs.push_back(driver.empty() ? Net{} : driver.back());
  } else if (take(line, "outputs ")) {
    gate.outputs = nets_in(line);
  } else {
    unexpected_netlist(line);
  }
}

void read_module_line(std::string_view line, Module& module, std::string& place) {
  if (take(line, "  ")) {
    if (module.gates.empty()) unexpected_netlist(line);
    read_gate_line(line, module.gates.back());
  } else if (take(line, "# ")) {
    place = line;
  } else if (take(line, "instance ")) {
    const std::size_t id = line.rfind("{i");
    const std::size_t type = line.find("}: ", id);
    if (type == kNowhere) unexpected_netlist(line);
    module.gates.push_back(
        {std::string(line.substr(0, id)), std::string(line.substr(type + 3)), place});
    place.clear();
  } else if (take(line, "input ")) {
    module.inputs.push_back(port_name_in(line));
  } else if (take(line, "output ")) {
    module.outputs.push_back(port_name_in(line));
  } else if (!take(line, "connect ") && !take(line, "attribute ") && !take(line, "parameter ")) {
    unexpected_netlist(line);
  }
}

std::map<std::string, std::set<int>> unassigned_in(std::string_view log) {
  constexpr std::string_view kWarning = ":warning: no assignment for ";
  std::map<std::string, std::set<int>> unassigned;
  for (const std::string& line : split(log, '\n')) {
    const std::size_t at = line.rfind(kWarning);
    if (at == kNowhere) continue;
    std::string_view rest = std::string_view(line).substr(at + kWarning.size());
    std::uint32_t offset = 0;
    if (take(rest, "offset ") || take(rest, "offsets ")) take_number(rest, offset);
    const std::vector<std::string> quoted = split(rest, '"');
    if (quoted.size() == 3) unassigned[quoted[1]].insert(static_cast<int>(offset));
  }
  return unassigned;
}

}  // namespace

std::string simple_name(const std::string& name) {
  const std::string last = name.substr(name.rfind('.') + 1);
  return starts_with(last, "\\") ? to_lower(last.substr(1)) : "";
}

std::string signal_name(const Module& module, const Gate& gate) {
  if (ends_with(gate.type, "signal")) return gate.name;
  if (!ends_with(gate.type, "output") && !ends_with(gate.type, "inout")) return "";
  const auto port_fed_by = [&](const Gate& source) {
    const std::vector<Net>& ports = module.gates.front().inputs;
    for (std::size_t i = 0; i < std::min(ports.size(), module.outputs.size()); ++i) {
      if (ports[i].id == source.outputs.back().id) return module.outputs[i];
    }
    return std::string();
  };
  // A record feeds a port for each field, through the gates that follow its own.
  const Gate* const end = module.gates.data() + module.gates.size();
  for (const Gate* at = &gate; at != end && !at->outputs.empty(); ++at) {
    const std::string port = port_fed_by(*at);
    if (!port.empty()) return port.substr(0, port.find(".\\"));
  }
  return "";
}

void unexpected_netlist(std::string_view what) {
  constexpr std::size_t kShown = 120;
  fail("GHDL's netlist is not understood ({}). lcdbench reads the netlist of GHDL 2.0",
       printable(what.substr(0, kShown)));
}

Netlist parse_netlist(std::string_view dump, std::string_view log) {
  Netlist netlist{{}, unassigned_in(log)};
  bool in_module = false;  // One of the design's, not one of GHDL's gates.
  std::string place;
  for (const std::string& text : split(dump, '\n')) {
    std::string_view line = text;
    if (take(line, "  module {m")) {
      const std::size_t name = line.find("} \\");
      in_module = name != kNowhere;
      if (in_module) netlist.modules.push_back({std::string(line.substr(name + 2))});
    } else if (!take(line, "    ")) {
      in_module = false;
    } else if (in_module) {
      read_module_line(line, netlist.modules.back(), place);
    }
  }
  if (netlist.modules.empty() || netlist.modules.front().gates.empty()) {
    unexpected_netlist("no module");
  }
  return netlist;
}

}  // namespace lcdbench::vhdl
