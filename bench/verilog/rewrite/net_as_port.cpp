// Verilator resolves a tristate net through ports alone, so a testbench's data bus must be one.
#include <fmt/core.h>

#include "verilog/rewrite/rewrite.hpp"

namespace lcdbench {

std::string rewrite_net_as_port(std::string source, const std::string& top, const Signal& net) {
  VerilogText text(std::move(source));
  const std::string name = escaped(net.name);
  const std::string port = fmt::format("inout wire [{}:{}] {}", net.left, net.right, name);
  for (const ModuleSpan& module : text.modules()) {
    if (module.name != top) continue;
    std::size_t end = text.find_outside_brackets(module.first, ";");
    if (text[module.first + 2] == "import") end = text.find_outside_brackets(end + 1, ";");
    std::size_t open = end;
    for (std::size_t at = module.first; at < end; at = text.after_brackets(at)) {
      if (text[at] == "(" && text[at - 1] != "#") open = at;
    }
    if (open == end) {
      text.insert_before(end, "(" + port + ")");
    } else if (text.is_any(open + 1, {")", "input", "output", "inout"})) {
      text.insert_before(end - 1, text[open + 1] == ")" ? port : ", " + port);
    } else {
      text.insert_before(end - 1, ", " + name);
      text.insert_after(end, port + ";");
    }
    std::size_t first = end;
    while (first < module.end && text.name(first) != net.name) ++first;
    if (text.is_any(first - 1, {"(", "."})) continue;  // The net is implicit.
    const std::string former = escaped("lcdbench_former_" + net.name);
    text.replace(first, former);
    if (text[first + 1] == "=") {
      text.insert_before(module.end - 1, fmt::format("assign {} = {};", name, former));
    }
  }
  return text.edited();
}

}  // namespace lcdbench
