#include "harness/wrapper.hpp"

#include <algorithm>
#include <set>

#include "base/text.hpp"
#include "harness/templates.hpp"
#include "verilog/rewrite/rewrite.hpp"
#include "verilog/text.hpp"

namespace lcdbench {
namespace {

/// One bit of a Verilog expression: a bit of a named vector, or any text of one bit.
struct Bit {
  std::string text;
  std::optional<int> index;
};
using Vector = std::vector<Bit>;  // The least significant first.

std::string spell(const Bit& bit) {
  return bit.index ? fmt::format("{}[{}]", bit.text, *bit.index) : bit.text;
}

/// A concatenation, with neighbouring bits as ranges: Verilator makes slow code of single bits.
std::string spell(const Vector& bits) {
  std::vector<std::string> parts;
  for (std::size_t end = bits.size(), first = 0; end > 0; end = first) {
    const Bit& top = bits[end - 1];
    const auto continues = [&](const Bit& bit) {
      return bit.text == top.text && bit.index.has_value() == top.index.has_value() &&
             (!top.index || bit.index == *top.index - static_cast<int>(end - first));
    };
    for (first = end - 1; first > 0 && continues(bits[first - 1]);) --first;
    parts.push_back(top.index ? fmt::format("{}[{}-:{}]", top.text, *top.index, end - first)
                              : fmt::format("{{{}{{{}}}}}", end - first, top.text));
  }
  return "{" + join(parts, ", ") + "}";
}

/// The outermost signal of a net: a port if it has one.
std::size_t outermost(const Design& design, std::size_t signal) {
  return design.outline.signals[signal].net;
}

/// Whether a data pin on this net is shared with the display.
bool is_shared(const Design& design, std::size_t net) {
  const Signal& signal = design.outline.signals[net];
  return signal.direction == Direction::inout ||
         (signal.direction == Direction::unknown && signal.scope.empty() &&
          design.outline.tristate_nets.count(net) != 0);
}

class Wrapper {
 public:
  Wrapper(const Design& design, const Wrapping& wrapping)
      : design_(design), wrapping_(wrapping), signals_(design.outline.signals) {
    for (std::size_t i = 0; i < design.outline.port_count; ++i) ports_.insert(i);
    for (std::size_t pin = 0; pin < kPinCount; ++pin) {
      const std::optional<PortBit> bit = bit_of(wiring().pins.at(pin));
      if (bit) pin_bits_[*bit] = pin;
      if (bit && pin < 8 && is_shared(design, bit->first)) ports_.insert(bit->first);
    }
  }

  Wrapped wrap() {
    for (const std::size_t port : ports_) declare(port);
    for (const std::size_t port : ports_) connect(port);
    answer_inner_nets();
    for (const std::size_t net : wrapping_.inner_outputs) {
      if (!result_.layout.outputs.try_emplace(net, outputs_.size()).second) continue;
      outputs_.push_back(level(PortBit{net, 0}));
    }
    Vector value(32, {"1'b0"});
    Vector unknown = value;
    for (std::size_t pin = 0; pin < kPinCount; ++pin) {
      if (const std::optional<Tap>& tap = wiring().pins.at(pin)) {
        value[pin] = level(*tap);
        unknown[pin] = pin_floats(pin);
      }
    }
    PortLayout& layout = result_.layout;
    layout.input_words = input_bits_ / 32 + 1;
    layout.output_words = outputs_.size() / 32 + 1;
    outputs_.resize(layout.output_words * 32, {"1'b0"});
    result_.wrapper =
        fill_template(harness_templates().at("wrapper.sv"),
                      {{"CLOCKS", clock_ports()},
                       {"INPUTS", std::to_string(layout.input_words * 32)},
                       {"OUTPUTS", std::to_string(outputs_.size())},
                       {"PADS", std::to_string(std::max(pad_bits_, 2))},
                       {"WEAK_DRIVERS", weak_drivers()},
                       {"NETS", join(nets_, "\n  ")},
                       {"TOP", escaped(design_.top)},
                       {"PARAMETERS", parameters()},
                       {"CONNECTIONS", join(connections_, ",\n    ")},
                       {"UNKNOWN", spell(unknown)},
                       {"VALUE", fmt::format("{} & ~{}", spell(value), spell(unknown))},
                       {"PACKED_OUTPUTS", spell(outputs_)}});
    result_.design = rewritten();
    return std::move(result_);
  }

 private:
  const Wiring& wiring() const { return wrapping_.wiring; }

  std::optional<PortBit> bit_of(const std::optional<Tap>& tap) const {
    if (!tap || !tap->signal) return std::nullopt;
    return PortBit{outermost(design_, *tap->signal), tap->bit};
  }

  bool is_pad(std::size_t net) const { return ports_.count(net) != 0 && is_shared(design_, net); }
  static std::string net_name(std::size_t net) { return fmt::format("net{}", net); }

  std::string path_of(std::size_t net) const {
    const Signal& signal = signals_[net];
    return escaped(design_.top) + "." + (signal.scope.empty() ? "" : signal.scope + ".") +
           escaped(signal.name);
  }

  void declare(std::size_t port) {
    const int width = signals_[port].width();
    if (signals_[port].direction != Direction::output) {
      result_.layout.inputs[port] = input_bits_;
      input_bits_ += width;
    }
    if (is_pad(port)) {
      pads_[port] = pad_bits_;
      pad_bits_ += 2 * width;
    } else {
      nets_.push_back(fmt::format("wire [{}:0] {};", width - 1, net_name(port)));
    }
  }

  Bit level(PortBit bit) {
    const auto [net, index] = bit;
    if (is_pad(net)) return {"pads", pads_.at(net) + 2 * index + 1};
    if (ports_.count(net) == 0 && inner_nets_.insert(net).second) {
      nets_.push_back(fmt::format("wire [{}:0] {} = {};", signals_[net].width() - 1, net_name(net),
                                  path_of(net)));
    }
    return {net_name(net), index};
  }

  Bit level(const Tap& tap) {
    const std::optional<PortBit> bit = bit_of(tap);
    if (!bit) return {tap.inverted ? "1'b1" : "1'b0"};
    return tap.inverted ? Bit{"~" + spell(level(*bit))} : level(*bit);
  }

  /// `===` is right only on a net that has a tristate driver, so an output's copy is given one.
  std::optional<std::string> floats(PortBit bit) {
    const auto [net, index] = bit;
    if (is_pad(net)) {
      return fmt::format("(pads[{0}+:2] === 2'b1z || pads[{0}+:2] === 2'b0z) == 1'b0",
                         pads_.at(net) + 2 * index);
    }
    if (!design_.has_z || signals_[net].direction != Direction::output) return std::nullopt;
    if (copied_.insert(net).second) {
      nets_.push_back(
          fmt::format("wire [{0}:0] {1}_copy; assign {1}_copy = {1}; assign {1}_copy = 'z;",
                      signals_[net].width() - 1, net_name(net)));
    }
    return fmt::format("{}_copy[{}] === 1'bz", net_name(net), index);
  }

  Bit pin_floats(std::size_t pin) {
    std::vector<std::string> causes;
    if (const std::optional<PortBit> bit = bit_of(wiring().pins.at(pin))) {
      // An undriven control pin is reported once, and then taken as low.
      if (design_.outline.undriven.count(bit->first) != 0) return {pin < 8 ? "1'b1" : "1'b0"};
      if (const std::optional<std::string> cause = floats(*bit)) causes.push_back(*cause);
    }
    if (const std::optional<Tap> enable = pin < 8 ? wiring().db_oe.at(pin) : std::nullopt) {
      causes.push_back("!" + spell(level(*enable)));
    }
    return {causes.empty() ? "1'b0" : "(" + join(causes, " || ") + ")"};
  }

  /// What the input half of a split bus sees: its own output while that is enabled, as at a pad.
  Bit bus_level(std::size_t pin, bool inverted) {
    const std::optional<Tap>& enable = wiring().db_oe.at(pin);
    const std::optional<Tap>& own = wiring().pins.at(pin);
    Bit bit = {"shown", static_cast<int>(pin)};
    if (enable && own) {
      bit = {fmt::format("({} ? {} : {})", spell(level(*enable)), spell(level(*own)), spell(bit))};
    }
    return inverted ? Bit{"~" + spell(bit)} : bit;
  }

  Bit input_source(PortBit bit) {
    const auto clock = std::find(wrapping_.clocks.begin(), wrapping_.clocks.end(), bit);
    if (clock != wrapping_.clocks.end()) {
      return {fmt::format("clock{}", clock - wrapping_.clocks.begin())};
    }
    for (std::size_t pin = 0; pin < 8; ++pin) {
      const std::optional<Tap>& tap = wiring().db_in.at(pin);
      if (tap && bit_of(tap) == bit) return bus_level(pin, tap->inverted);
    }
    if (const auto pin = pin_bits_.find(bit); pin != pin_bits_.end() && is_pad(bit.first)) {
      return pin->second < 8 ? Bit{"shown", static_cast<int>(pin->second)} : Bit{"1'b0"};
    }
    return {"held", static_cast<int>(result_.layout.inputs.at(bit.first)) + bit.second};
  }

  void connect(std::size_t port) {
    const Signal& signal = signals_[port];
    Vector sources;
    Vector levels;
    Vector shown;
    int pins = 0;
    for (int index = 0; index < signal.width(); ++index) {
      if (signal.direction != Direction::output) sources.push_back(input_source({port, index}));
      levels.push_back(level(PortBit{port, index}));
      const bool is_pin = pin_bits_.count({port, index}) != 0;
      pins += is_pin ? 1 : 0;
      // The bus itself is no sign of what the design made of the display's answer.
      shown.push_back(is_pin && is_pad(port) ? Bit{"1'b0"} : levels.back());
    }
    connections_.push_back(fmt::format(".{}({})", escaped(signal.name),
                                       is_pad(port) ? spell(levels) : net_name(port)));
    if (signal.direction == Direction::input) {
      nets_.push_back(fmt::format("assign {} = {};", net_name(port), spell(sources)));
      return;
    }
    for (const Bit& source : sources) weak_.insert(weak_.end(), {{"1'b0"}, source});
    if (pins < signal.width() || wrapping_.all_outputs) {
      result_.layout.outputs[port] = outputs_.size();
      outputs_.insert(outputs_.end(), shown.begin(), shown.end());
    }
  }

  /// In a testbench, the input half of a split bus is no port.
  void answer_inner_nets() {
    for (std::size_t pin = 0; pin < 8; ++pin) {
      const std::optional<Tap>& tap = wiring().db_in.at(pin);
      const std::optional<PortBit> bit = bit_of(tap);
      if (!tap || !bit || ports_.count(bit->first) != 0) continue;
      const Signal& signal = signals_[bit->first];
      const int index = signal.right + (signal.left >= signal.right ? bit->second : -bit->second);
      const std::string source = spell(bus_level(pin, tap->inverted));
      nets_.push_back(fmt::format("assign {}{} = {};", path_of(bit->first),
                                  signal.width() > 1 ? fmt::format("[{}]", index) : "", source));
    }
  }

  std::string clock_ports() const {
    std::string text;
    for (std::size_t i = 0; i < wrapping_.clocks.size(); ++i) {
      text += fmt::format("input wire clock{}, ", i);
    }
    return text;
  }

  std::string weak_drivers() const {
    return weak_.empty() ? "" : fmt::format("assign (weak0, weak1) pads = {};", spell(weak_));
  }

  std::string parameters() const {
    std::vector<std::string> values;
    values.reserve(design_.parameters.size());
    for (const auto& [name, value] : design_.parameters) {
      values.push_back(fmt::format(".{}({})", escaped(name), value));
    }
    return join(values, ", ");
  }

  std::string rewritten() const {
    const VectorNames& vectors = design_.outline.vectors;
    std::string text = rewrite_sensitivity(design_.text);
    if (design_.timed) text = rewrite_delayed_logic(std::move(text), design_.outline);
    text = rewrite_simulator_habits(std::move(text));
    if (design_.timed) text = rewrite_part_writes(rewrite_forks(std::move(text)), design_.outline);
    text = rewrite_procedural_z(std::move(text), vectors);
    text = rewrite_blocking_registers(std::move(text), vectors);
    for (const std::size_t port : ports_) {
      if (port < design_.outline.port_count) continue;
      text = rewrite_net_as_port(std::move(text), design_.top, signals_[port]);
    }
    text = rewrite_start_up(std::move(text));
    return design_.timed ? rewrite_testbench_assignments(std::move(text), design_.outline) : text;
  }

  const Design& design_;
  const Wrapping& wrapping_;
  const std::vector<Signal>& signals_;
  std::set<std::size_t> ports_;  // With a testbench's nets that become ports.
  std::map<PortBit, std::size_t> pin_bits_;
  std::map<std::size_t, int> pads_;
  std::set<std::size_t> inner_nets_, copied_;
  std::size_t input_bits_ = 0;
  int pad_bits_ = 0;
  std::vector<std::string> nets_, connections_;
  Vector weak_, outputs_;
  Wrapped result_;
};

}  // namespace

Wrapped wrap_design(const Design& design, const Wrapping& wrapping) {
  return Wrapper(design, wrapping).wrap();
}

bool can_read(const Design& design, const Wiring& wiring) {
  const std::optional<std::size_t> top = wiring.pins.at(7).value_or(Tap{}).signal;
  return wiring.db_in.at(7) || (top && is_shared(design, outermost(design, *top)));
}

}  // namespace lcdbench
