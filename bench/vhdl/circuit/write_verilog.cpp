// Writes a circuit as one Verilog module.
#include <algorithm>
#include <set>

#include "base/error.hpp"
#include "base/text.hpp"
#include "vhdl/circuit/passes.hpp"
#include "vhdl/templates.hpp"

namespace lcdbench::vhdl {
namespace {

constexpr int kWidestLiteral = 256;     // Wider constants are tables, filled once.
constexpr int kDeepestExpression = 24;  // Keeps lines short enough for Verilator.
constexpr int kDeepestStatement = 200;

// An escaped name is the same name to Verilog, and can be a keyword.
std::string escaped(const std::string& name) { return '\\' + name + ' '; }

std::string literal(std::string_view bits) {
  std::string digits;
  for (std::size_t at = 0; at < bits.size();) {
    int digit = 0;
    do {
      digit = digit * 2 + (bits[at++] == '1' ? 1 : 0);
    } while ((bits.size() - at) % 4 != 0);
    if (digit != 0 || !digits.empty() || at == bits.size()) digits += "0123456789abcdef"[digit];
  }
  return fmt::format("{}'h{}", bits.size(), digits);
}

std::string port_bits(const Port& port, int offset, int width) {
  if (!port.range) return escaped(port.name);
  const auto [left, right] = *port.range;
  const auto index = [right = right, up = left >= right](int bit) {
    return up ? right + bit : right - bit;
  };
  if (width == 1) return fmt::format("{}[{}]", escaped(port.name), index(offset));
  return fmt::format("{}[{}:{}]", escaped(port.name), index(offset + width - 1), index(offset));
}

// A node that has one reader is written where it is read, so that a register's multiplexers become
// the `if` and `case` statements that they were, and only the branch taken is computed.
class Writer {
 public:
  explicit Writer(const Circuit& circuit) : circuit_(circuit), readers_(circuit.size()) {
    for (const NodeId id : circuit.live()) {
      for (const NodeId input : circuit[id].in) ++readers_[input];
    }
    taken_.insert(circuit.name);
    for (const Port& port : circuit.ports) {
      if (!taken_.insert(port.name).second && port.name != circuit.name) {
        fail("two ports would both be named '{}'; rename one", port.name);
      }
      if (port.mode != Port::Mode::kIn) ++readers_[port.driver];
      if (port.enable) ++readers_[*port.enable];
    }
  }

  std::string write() {
    std::vector<std::string> ports;
    ports.reserve(circuit_.ports.size());
    for (const Port& port : circuit_.ports) ports.push_back(add_port(port));
    while (!undefined_.empty()) {
      const NodeId id = undefined_.front();
      undefined_.pop_front();
      define(id);
    }
    return fill_template(vhdl_templates().at("module.v"), {{"NAME", escaped(circuit_.name)},
                                                           {"PORTS", join(ports, ",\n    ")},
                                                           {"DECLARATIONS", declarations_},
                                                           {"ZEROES", zeroes_},
                                                           {"LOGIC", logic_}});
  }

 private:
  std::string add_port(const Port& port) {
    const char* mode = "input";
    if (port.mode != Port::Mode::kIn) {
      mode = port.mode == Port::Mode::kOut ? "output" : "inout";
      if (!port.enable) {
        logic_ += fmt::format("  assign {} = {};\n", escaped(port.name), expression(port.driver));
      }
      for (int bit = 0; port.enable && bit < port.width; ++bit) {
        const std::string enable = part(*port.enable, bit, 1);
        logic_ += fmt::format("  assign {} = {} ? {} : 1'bz;\n", port_bits(port, bit, 1), enable,
                              part(port.driver, bit, 1));
      }
    }
    const std::string range =
        port.range ? fmt::format("[{}:{}] ", port.range->first, port.range->second) : "";
    return fmt::format("{} wire {}{}", mode, range, escaped(port.name));
  }

  // The name of a vector [width-1:0] with the node's value. VHDL's names never begin with _.
  const std::string& name(NodeId id) {
    const auto [entry, added] = names_.try_emplace(id);
    if (added) {
      const std::string& wanted = circuit_[id].name;
      std::string unique = wanted;
      while (!wanted.empty() && !taken_.insert(unique).second) {
        unique = fmt::format("{}_{}", wanted, ++copies_[wanted]);
      }
      entry->second = wanted.empty() ? fmt::format("_{}", names_.size()) : escaped(unique);
      undefined_.push_back(id);
    }
    return entry->second;
  }

  std::string part(NodeId id, int offset, int width) {
    const Node& node = circuit_[id];
    if (node.op == Op::kPort) return port_bits(circuit_.ports[node.offset], offset, width);
    if (node.op == Op::kConstant && width <= kWidestLiteral) {
      return literal(node.text.substr(node.width - offset - width, width));
    }
    if (width == node.width) return name(id);
    if (width == 1) return fmt::format("{}[{}]", name(id), offset);
    return fmt::format("{}[{}:{}]", name(id), offset + width - 1, offset);
  }

  bool is_private(NodeId id) const { return readers_[id] == 1 && circuit_[id].name.empty(); }

  static bool is_expression(const Node& node) {
    return node.op == Op::kPort || node.op == Op::kSlice || node.op == Op::kConcat ||
           node.op == Op::kPick || node.op == Op::kFormula ||
           (node.op == Op::kSelect && node.in.size() == 3) ||
           (node.op == Op::kConstant && node.width <= kWidestLiteral);
  }

  std::string expression(NodeId id, int depth = 0) {
    const Node& node = circuit_[id];
    const bool leaf = node.op == Op::kPort || node.op == Op::kConstant || node.op == Op::kSlice;
    const bool in_place = leaf || (is_private(id) && depth < kDeepestExpression);
    return in_place && is_expression(node) ? spell(id, depth) : name(id);
  }

  // The order of evaluation is fixed throughout, since it numbers the names.
  std::string spell(NodeId id, int depth) {
    const Node& node = circuit_[id];
    if (node.op == Op::kConstant) return literal(node.text);
    if (node.op == Op::kPort) return escaped(circuit_.ports[node.offset].name);
    if (node.op == Op::kSlice) return part(node.in[0], node.offset, node.width);
    if (node.op == Op::kPick) {
      const std::string& vector = name(node.in[0]);
      return fmt::format("{}[{} +: {}]", vector, expression(node.in[1], depth + 1), node.width);
    }
    std::vector<std::string> in;
    in.reserve(node.in.size());
    for (const NodeId input : node.in) in.push_back(expression(input, depth + 1));
    if (node.op == Op::kConcat) return '{' + join(in, in.size() > 8 ? ",\n      " : ", ") + '}';
    if (node.op == Op::kSelect) return fmt::format("({} ? {} : {})", in[1], in[2], in[0]);
    return fill_template(node.text, {{"A", in.front()}, {"B", in.back()}});
  }

  // The constants that a condition compares `subject` with, if that is all that it does.
  bool find_labels(NodeId condition, std::optional<NodeId>& subject,
                   std::set<std::string>& labels) {
    constexpr std::size_t kMostSteps = 1 << 16;
    std::vector<NodeId> open = {condition};
    for (std::size_t step = 0; !open.empty(); ++step) {
      const Node& node = circuit_[open.back()];
      open.pop_back();
      if (node.is(kOr) && step < kMostSteps) {
        open.insert(open.end(), node.in.begin(), node.in.end());
        continue;
      }
      if (!node.is(kEqual) || subject.value_or(node.in[0]) != node.in[0]) return false;
      const Node& label = circuit_[node.in[1]];
      if (label.op != Op::kConstant || label.width > kWidestLiteral) return false;
      subject = node.in[0];
      labels.insert(literal(label.text));
    }
    return true;
  }

  struct Target {
    NodeId id;
    std::string_view assign;  // = or <=
  };

  std::string case_statement(const Target& target, const Node& node, int depth) {
    const std::string indent(2 * std::min(depth, kDeepestExpression), ' ');
    std::optional<NodeId> subject;
    std::vector<std::set<std::string>> labels(node.in.size());
    bool by_value = true;
    for (std::size_t i = 1; by_value && i < node.in.size(); i += 2) {
      by_value = find_labels(node.in[i], subject, labels[i]);
    }
    std::string text =
        fmt::format("{}case ({})\n", indent, by_value && subject ? name(*subject) : "1'b1");
    for (std::size_t i = 1; i < node.in.size(); i += 2) {
      text += indent + (by_value ? join({labels[i].begin(), labels[i].end()}, ", ")
                                 : expression(node.in[i]));
      text += ": begin\n" + statements(target, node.in[i + 1], depth + 1) + indent + "end\n";
    }
    return text + indent + "default: begin\n" + statements(target, node.in[0], depth + 1) + indent +
           "end\n" + indent + "endcase\n";
  }

  // Statements that give the target a node's value.
  std::string statements(const Target& target, NodeId id, int depth, bool open = false) {
    const Node& node = circuit_[id];
    const std::string indent(2 * std::min(depth, kDeepestExpression), ' ');
    if (id == target.id && !open) return "";
    open = open || (is_private(id) && depth < kDeepestStatement);
    if (open && node.op == Op::kSelect) {
      if (node.in.size() > 3) return case_statement(target, node, depth);
      std::string text = fmt::format("{}if ({}) begin\n", indent, expression(node.in[1]));
      text += statements(target, node.in[2], depth + 1);
      const std::string otherwise = statements(target, node.in[0], depth + 1);
      if (!otherwise.empty()) text += indent + "end else begin\n" + otherwise;
      return text + indent + "end\n";
    }
    if (open && node.op == Op::kPut) {
      const std::string before = statements(target, node.in[0], depth + 1);
      const std::string position = expression(node.in[2]);
      return before + fmt::format("{}{}[{} +: {}] {} {};\n", indent, names_.at(target.id), position,
                                  circuit_[node.in[1]].width, target.assign,
                                  expression(node.in[1]));
    }
    return fmt::format("{}{} {} {};\n", indent, names_.at(target.id), target.assign,
                       expression(id));
  }

  struct Edge {
    std::string event;
    std::string level;
  };

  // An inverter is folded into the edge, so that a reset's polarity shows at its port.
  Edge edge(NodeId id, bool falling) {
    if (circuit_[id].is(kNot)) {
      id = circuit_[id].in[0];
      falling = !falling;
    }
    const bool direct = circuit_[id].op == Op::kPort || circuit_[id].op == Op::kSlice;
    const std::string signal = direct ? expression(id) : name(id);
    return {(falling ? "negedge " : "posedge ") + signal, (falling ? "!" : "") + signal};
  }

  void define_register(NodeId id) {
    const Node& node = circuit_[id];
    const Target target{id, "<="};
    const Edge clock = edge(node.in[1], node.falling);
    if (node.in.size() == 2) {
      logic_ += fmt::format("  always @({}) begin\n{}  end\n", clock.event,
                            statements(target, node.in[0], 2));
      return;
    }
    const Edge reset = edge(node.in[2], false);
    const std::string in_reset = statements(target, node.in[3], 3);
    logic_ += fmt::format(
        "  always @({} or {})\n    if ({}) begin\n{}    end else begin\n{}    end\n", clock.event,
        reset.event, reset.level, in_reset, statements(target, node.in[0], 3));
  }

  void declare_register(NodeId id, const std::string& initial) {
    const std::string& reg = names_.at(id);
    const int width = circuit_[id].width;
    const bool at_once = !initial.empty() && width <= kWidestLiteral;
    declarations_ += fmt::format("  reg [{}:0] {}{};\n", width - 1, reg,
                                 at_once ? " = " + literal(initial) : "");
    if (initial.empty()) zeroes_ += fmt::format("    {} = 0;\n", reg);
    if (initial.empty() || at_once) return;
    logic_ += "  initial begin\n";
    for (int top = width; top > 0; top -= kWidestLiteral) {
      const int count = std::min(top, kWidestLiteral);
      logic_ += fmt::format("    {}[{}:{}] = {};\n", reg, top - 1, top - count,
                            literal(std::string_view(initial).substr(width - top, count)));
    }
    logic_ += "  end\n";
  }

  void define(NodeId id) {
    const Node& node = circuit_[id];
    const std::string& self = names_.at(id);
    if (is_expression(node)) {
      declarations_ += fmt::format("  wire [{}:0] {};\n", node.width - 1, self);
      logic_ += fmt::format("  assign {} = {};\n", self, spell(id, 0));
    } else if (node.op == Op::kConstant) {
      declare_register(id, node.text);
    } else if (node.op == Op::kRegister) {
      declare_register(id, node.initial);
      define_register(id);
    } else if (node.op == Op::kLatch) {
      declare_register(id, node.initial);
      const std::string& enable = name(node.in[1]);
      logic_ += fmt::format("  always @* `LCDBENCH_SETTLE {0} = ({0} & ~{1}) | ({2} & {1});\n",
                            self, enable, expression(node.in[0]));
    } else {
      declarations_ += fmt::format("  reg [{}:0] {};\n", node.width - 1, self);
      logic_ += fmt::format("  always @* begin\n{}  end\n", statements({id, "="}, id, 2, true));
    }
  }

  const Circuit& circuit_;
  std::vector<int> readers_;
  std::map<NodeId, std::string> names_;
  std::set<std::string> taken_;
  std::map<std::string, int> copies_;
  std::deque<NodeId> undefined_;
  std::string declarations_;
  std::string zeroes_;
  std::string logic_;
};

}  // namespace

std::string write_verilog(const Circuit& circuit) { return Writer(circuit).write(); }

}  // namespace lcdbench::vhdl
