// A flat design, as a graph of operations on vectors of bits.
#pragma once

#include <deque>
#include <optional>
#include <string>
#include <vector>

namespace lcdbench::vhdl {

using NodeId = std::size_t;

/// Each comment lists the inputs. Bit 0 is the rightmost.
enum class Op {
  kConstant,  ///< None. `text` has the bits (0, 1, Z, X), leftmost first.
  kPort,      ///< None. What is on the port numbered `offset`.
  kWire,      ///< The driver.
  kSlice,     ///< A vector, from bit `offset` up.
  kConcat,    ///< The parts, leftmost first.
  kSelect,    ///< A default, then pairs of a condition and a value. At most one condition holds.
  kPick,      ///< A vector, and the position of the part to read.
  kPut,       ///< A vector, a part, and the position at which it replaces the vector's.
  kResolve,   ///< Two tristate drivers of one signal.
  kFormula,   ///< @A@ and @B@ of the Verilog expression in `text`.
  kRegister,  ///< Data and clock; then perhaps an asynchronous reset and its value.
  kLatch,     ///< Data, and an enable for each bit.
  kEdge,      ///< A clock, whose edge is used as a condition.
  kRefused,   ///< None. `text` says why this cannot be carried.
};

// The formulas that passes look for.
inline constexpr std::string_view kNot = "(~@A@)";
inline constexpr std::string_view kAnd = "(@A@ & @B@)";
inline constexpr std::string_view kOr = "(@A@ | @B@)";
inline constexpr std::string_view kEqual = "(@A@ == @B@)";
inline constexpr std::string_view kUnequal = "(@A@ != @B@)";

struct Node {
  Op op = Op::kWire;
  int width = 0;
  std::vector<NodeId> in;
  std::string text;
  int offset = 0;
  std::string name;         ///< Of the signal or variable, if it is one.
  std::string place;        ///< file:line:column, where known.
  std::string initial;      ///< The value at time 0, if the source gives one.
  bool falling = false;     ///< A register or edge is on the clock's falling edge.
  bool arithmetic = false;  ///< A formula that cannot settle when it feeds itself.

  bool is(std::string_view formula) const { return op == Op::kFormula && text == formula; }
  /// Whether that input's bits come out unchanged, so that a Z among them is still a Z.
  bool passes(std::size_t input) const;
};

struct Port {
  enum class Mode { kIn, kOut, kInout };

  std::string name;
  Mode mode = Mode::kIn;
  int width = 0;
  std::optional<std::pair<int, int>> range;  ///< Left and right, unless it is a single bit.
  std::string default_bits;                  ///< Of an input.
  NodeId driver = 0;                         ///< Of an output or inout.
  std::optional<NodeId> enable;              ///< One for each bit, if the port can float.
  bool unassigned = false;  ///< An output that has neither a driver nor an initial value.
};

/// An inout port, at any level.
struct Inout {
  NodeId driver;  ///< The wire with what its entity assigns.
  NodeId pin;     ///< The wire with what its entity reads.
};

class Circuit {
 public:
  /// References stay valid as nodes are added.
  Node& operator[](NodeId id) { return nodes_.at(id); }
  const Node& operator[](NodeId id) const { return nodes_.at(id); }
  std::size_t size() const { return nodes_.size(); }

  NodeId add(Node node);
  NodeId constant(std::string bits);
  NodeId filled(int width, char bit) { return constant(std::string(width, bit)); }
  NodeId read_port(std::size_t port) {
    return add({Op::kPort, ports.at(port).width, {}, "", static_cast<int>(port)});
  }
  NodeId number(int width, std::uint64_t value);
  /// Looks through constants, slices and concatenations, but not wires.
  NodeId slice(NodeId vector, int offset, int width) { return slice(vector, offset, width, 0); }
  NodeId concat(const std::vector<NodeId>& parts);
  NodeId select(std::vector<NodeId> inputs);
  NodeId mux(NodeId condition, NodeId if_so, NodeId if_not) {
    return select({if_not, condition, if_so});
  }
  NodeId formula(std::string_view text, int width, std::vector<NodeId> operands);
  NodeId resize(NodeId vector, int width, bool is_signed = false);
  /// Makes a node a wire from another, so that all its readers follow.
  void redirect(NodeId node, NodeId driver);

  /// The inputs that pass(), each with the bit of the node that its bit 0 becomes.
  std::vector<std::pair<std::size_t, int>> sources(const Node& node) const;
  /// The nodes that the output ports depend on, in rising order.
  std::vector<NodeId> live() const;
  /// Marks the live nodes that are on a loop with no register in it, or between two such loops.
  std::vector<bool> near_loops() const;

  std::string name;
  std::vector<Port> ports;
  std::vector<Inout> inouts;
  std::vector<std::string> notes;

 private:
  NodeId slice(NodeId vector, int offset, int width, int depth);

  std::deque<Node> nodes_;
  std::size_t weight_ = 0;
};

}  // namespace lcdbench::vhdl
