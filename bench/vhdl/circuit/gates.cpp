#include "vhdl/circuit/gates.hpp"

#include <algorithm>

#include "base/encoding.hpp"
#include "base/error.hpp"
#include "base/text.hpp"

namespace lcdbench::vhdl {
namespace {

constexpr int kWord = 32;

// Operands are made as wide as the result, or as each other for a comparison, so that Verilog's
// context widens nothing. $unsigned() keeps the context from making a signed operation unsigned.
enum class Shape { kLogic, kArithmetic, kComparison, kShift, kReduction };
struct Operator {
  Shape shape;
  std::string_view verilog;
};

const std::map<std::string_view, Operator>& operators() {
  static const std::map<std::string_view, Operator> table = {
      {"$not", {Shape::kLogic, kNot}},
      {"$and", {Shape::kLogic, kAnd}},
      {"$or", {Shape::kLogic, kOr}},
      {"$xor", {Shape::kLogic, "(@A@ ^ @B@)"}},
      {"$nand", {Shape::kLogic, "(~(@A@ & @B@))"}},
      {"$nor", {Shape::kLogic, "(~(@A@ | @B@))"}},
      {"$xnor", {Shape::kLogic, "(~(@A@ ^ @B@))"}},
      {"$neg", {Shape::kArithmetic, "(-@A@)"}},
      {"$add", {Shape::kArithmetic, "(@A@ + @B@)"}},
      {"$sub", {Shape::kArithmetic, "(@A@ - @B@)"}},
      {"$umul", {Shape::kArithmetic, "(@A@ * @B@)"}},
      {"$smul", {Shape::kArithmetic, "(@A@ * @B@)"}},
      {"$udiv", {Shape::kArithmetic, "(@A@ / @B@)"}},
      {"$umod", {Shape::kArithmetic, "(@A@ % @B@)"}},
      {"$sdiv", {Shape::kArithmetic, "$unsigned($signed(@A@) / $signed(@B@))"}},
      {"$srem", {Shape::kArithmetic, "$unsigned($signed(@A@) % $signed(@B@))"}},
      {"$eq", {Shape::kComparison, kEqual}},
      {"$ne", {Shape::kComparison, kUnequal}},
      {"$ult", {Shape::kComparison, "(@A@ < @B@)"}},
      {"$ule", {Shape::kComparison, "(@A@ <= @B@)"}},
      {"$ugt", {Shape::kComparison, "(@A@ > @B@)"}},
      {"$uge", {Shape::kComparison, "(@A@ >= @B@)"}},
      {"$slt", {Shape::kComparison, "($signed(@A@) < $signed(@B@))"}},
      {"$sle", {Shape::kComparison, "($signed(@A@) <= $signed(@B@))"}},
      {"$sgt", {Shape::kComparison, "($signed(@A@) > $signed(@B@))"}},
      {"$sge", {Shape::kComparison, "($signed(@A@) >= $signed(@B@))"}},
      {"$lsl", {Shape::kShift, "(@A@ << @B@)"}},
      {"$lsr", {Shape::kShift, "(@A@ >> @B@)"}},
      {"$asr", {Shape::kShift, "$unsigned($signed(@A@) >>> @B@)"}},
      {"$red_and", {Shape::kReduction, "(&@A@)"}},
      {"$red_or", {Shape::kReduction, "(|@A@)"}},
      {"$red_xor", {Shape::kReduction, "(^@A@)"}},
  };
  return table;
}

std::uint32_t parameter_of(const Gate& gate, std::size_t index) {
  if (index >= gate.parameters.size()) unexpected_netlist("too few parameters of " + gate.type);
  return gate.parameters[index];
}

class Logic {
 public:
  Logic(Circuit& circuit, const Gate& gate, const std::vector<NodeId>& in)
      : circuit_(circuit), gate_(gate), type_(gate.type), in_(in), width_(gate.outputs[0].width) {}

  NodeId build() {
    if (type_ == "$port" || type_ == "$nop" || type_ == "$enable") return in(0);
    if (starts_with(type_, "$concat")) return circuit_.concat(in_);
    if (type_ == "$extract") return circuit_.slice(in(0), parameter_of(gate_, 0), width_);
    if (type_ == "$utrunc" || type_ == "$strunc" || type_ == "$uextend" || type_ == "$sextend") {
      return circuit_.resize(in(0), width_, type_ == "$sextend");
    }
    if (type_ == "$mux2") return circuit_.mux(in(0), in(2), in(1));
    if (type_ == "$mux4" || type_ == "$pmux") return multiplexer();
    if (type_ == "$tri") return circuit_.mux(in(0), in(1), circuit_.filled(width_, 'Z'));
    if (type_ == "$resolver") return circuit_.add({Op::kResolve, width_, {whole(0), whole(1)}});
    if (type_ == "$memidx") return scaled_index();
    if (type_ == "$addidx") return apply("$add", kWord, {in(0), in(1)});
    if (type_ == "$dyn_extract") return circuit_.add({Op::kPick, width_, {in(0), position(1)}});
    if (type_ == "$dyn_insert") return put();
    if (type_ == "$dyn_insert_en") return circuit_.mux(in(3), put(), in(0));
    if (type_ == "$abs") return circuit_.mux(sign(in(0)), apply("$neg", width_, {in(0)}), in(0));
    if (type_ == "$umin" || type_ == "$smin") return extreme(in(0), in(1));
    if (type_ == "$umax" || type_ == "$smax") return extreme(in(1), in(0));
    if (type_ == "$smod") return modulo();
    if (type_ == "$rol") return rotation("$lsl", "$lsr");
    if (type_ == "$ror") return rotation("$lsr", "$lsl");
    if (type_ == "$posedge" || type_ == "$negedge") return edge();
    if (operators().count(type_) != 0) return apply(type_, width_, in_);
    return circuit_.add({Op::kRefused, width_, {}, refusal(), 0, "", gate_.place});
  }

 private:
  NodeId in(std::size_t index) const {
    if (index >= in_.size()) unexpected_netlist("too few inputs of " + type_);
    return in_[index];
  }

  NodeId whole(std::size_t index) const {
    if (circuit_[in(index)].width != width_) unexpected_netlist("mixed widths at " + type_);
    return in(index);
  }

  NodeId sign(NodeId value) { return circuit_.slice(value, circuit_[value].width - 1, 1); }

  NodeId apply(std::string_view type, int width, std::vector<NodeId> operands) {
    const Operator& op = operators().at(type);
    if (operands.size() != (contains(op.verilog, "@B@") ? 2 : 1)) {
      unexpected_netlist("the inputs of " + type_);
    }
    const bool is_signed = starts_with(type, "$s") && type != "$sub";
    int common = op.shape == Shape::kComparison ? 1 : width;
    if (op.shape != Shape::kShift) {
      for (const NodeId operand : operands) common = std::max(common, circuit_[operand].width);
    }
    if (type == "$red_and" && circuit_[operands[0]].width == 0) return circuit_.constant("1");
    for (std::size_t i = 0; i < operands.size(); ++i) {
      const bool distance = op.shape == Shape::kShift && i == 1;
      const int wanted = distance ? std::max(circuit_[operands[i]].width, 1) : common;
      operands[i] = circuit_.resize(operands[i], wanted, is_signed);
    }
    const bool one_bit = op.shape == Shape::kComparison || op.shape == Shape::kReduction;
    const NodeId result = circuit_.formula(op.verilog, one_bit ? 1 : common, operands);
    circuit_[result].arithmetic = op.shape == Shape::kArithmetic;
    circuit_[result].place = gate_.place;
    return circuit_.resize(result, width);
  }

  // $pmux has a one-hot selector, whose bit 0 chooses the input after the default.
  NodeId multiplexer() {
    std::vector<NodeId> inputs = {in(1)};
    for (std::size_t i = 2; i < in_.size(); ++i) {
      inputs.push_back(type_ == "$pmux" ? circuit_.slice(in(0), static_cast<int>(i) - 2, 1)
                                        : apply("$eq", 1, {in(0), circuit_.number(2, i - 1)}));
      inputs.push_back(in(i));
    }
    return circuit_.select(inputs);
  }

  // Like a memory's address, an index has only the bits that its highest value needs.
  NodeId scaled_index() {
    int bits = 0;
    for (std::uint32_t highest = parameter_of(gate_, 1); highest != 0; highest >>= 1) ++bits;
    const NodeId step = circuit_.number(kWord, parameter_of(gate_, 0));
    return apply("$umul", kWord, {circuit_.resize(in(0), bits), step});
  }

  NodeId position(std::size_t input) {
    const std::uint32_t offset = parameter_of(gate_, 0);
    if (offset == 0) return circuit_.resize(in(input), kWord);
    return apply("$add", kWord, {in(input), circuit_.number(kWord, offset)});
  }

  NodeId put() {
    if (circuit_[in(1)].width == 0) return in(0);
    return circuit_.add({Op::kPut, width_, {whole(0), in(1), position(2)}});
  }

  NodeId extreme(NodeId if_less, NodeId if_not) {
    const NodeId less = apply(type_[1] == 's' ? "$slt" : "$ult", 1, {in(0), in(1)});
    return circuit_.mux(less, if_less, if_not);
  }

  // `mod` has the divisor's sign, where Verilog's remainder has the dividend's.
  NodeId modulo() {
    const NodeId rest = apply("$srem", width_, {whole(0), whole(1)});
    const NodeId signs_differ = apply("$xor", 1, {sign(rest), sign(in(1))});
    const NodeId adjust = apply("$and", 1, {signs_differ, apply("$red_or", 1, {rest})});
    return circuit_.mux(adjust, apply("$add", width_, {rest, in(1)}), rest);
  }

  NodeId rotation(std::string_view forwards, std::string_view backwards) {
    const NodeId length = circuit_.number(kWord, width_);
    const NodeId distance = apply("$umod", kWord, {in(1), length});
    const NodeId rest = apply("$sub", kWord, {length, distance});
    return apply(
        "$or", width_,
        {apply(forwards, width_, {in(0), distance}), apply(backwards, width_, {in(0), rest})});
  }

  NodeId edge() {
    Node node{Op::kEdge, 1, {circuit_.resize(in(0), 1)}};
    node.falling = type_ == "$negedge";
    node.place = gate_.place;
    return circuit_.add(node);
  }

  std::string refusal() const {
    if (type_ == "$mdff" || type_ == "$midff") {
      return "a signal is assigned on two clock edges, which no FPGA's flip-flop can do";
    }
    if (type_ == "$mem_multiport") {
      return "a shared variable is written by two processes. Write it in one process";
    }
    return fmt::format("GHDL's gate {} is not supported", printable(type_));
  }

  Circuit& circuit_;
  const Gate& gate_;
  const std::string& type_;
  const std::vector<NodeId>& in_;
  int width_;
};

}  // namespace

std::optional<std::string> constant_bits(const Gate& gate) {
  if (!starts_with(gate.type, "$const_") || gate.outputs.size() != 1) return std::nullopt;
  const std::string kind = gate.type.substr(7);
  const int width = gate.outputs[0].width;
  if (kind == "Z" || kind == "X") return std::string(width, kind[0]);
  const bool four_state = kind == "UL32" || kind == "log";
  const bool one_word = ends_with(kind, "32");
  if (!four_state && kind != "UB32" && kind != "SB32" && kind != "bit") return std::nullopt;
  std::string bits;
  for (int i = width - 1; i >= 0; --i) {
    const auto bit = [&](int position, int plane) {
      const int word = position / kWord;
      return parameter_of(gate, four_state ? 2 * word + plane : word) >> position % kWord & 1;
    };
    if (one_word && i >= kWord) {
      bits += kind == "SB32" && bit(kWord - 1, 0) != 0 ? '1' : '0';
    } else {
      bits += "01ZX"[bit(i, 0) + (four_state ? 2 * bit(i, 1) : 0)];
    }
  }
  return bits;
}

NodeId add_logic(Circuit& circuit, const Gate& gate, const std::vector<NodeId>& in) {
  return Logic(circuit, gate, in).build();
}

}  // namespace lcdbench::vhdl
