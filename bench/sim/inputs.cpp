#include "sim/inputs.hpp"

#include <algorithm>
#include <set>

#include "base/text.hpp"
#include "base/units.hpp"
#include "pins/names.hpp"
#include "pins/select.hpp"
#include "verilog/outline/reset_names.hpp"

namespace lcdbench {
namespace {

constexpr int kResetCycles = 16;

std::set<PortBit> bits_of(const Taps& taps) {
  std::set<PortBit> bits;
  for (const Tap& tap : taps) {
    if (tap.signal) bits.emplace(*tap.signal, tap.bit);
  }
  return bits;
}

/// The inputs that the plan or the display drives.
std::set<PortBit> driven_bits(const InputPlan& plan, const Wiring& wiring) {
  Taps answered;
  for (const std::optional<Tap>& tap : wiring.db_in) answered.push_back(tap.value_or(Tap{}));
  std::set<PortBit> bits = bits_of(answered);
  for (const InputPlan::Clock& clock : plan.clocks) bits.insert(clock.bit);
  for (const auto& [bit, level] : plan.resets) bits.insert(bit);
  for (const auto& [bit, level] : plan.constants) bits.insert(bit);
  return bits;
}

bool is_button_name(const std::string& name) {
  const std::vector<std::string> words = words_of(name);
  return std::any_of(words.begin(), words.end(), [](const std::string& word) {
    return word == "key" || word == "keys" || starts_with(word, "btn") || word == "clr" ||
           starts_with(word, "button");
  });
}

class InputPlanner {
 public:
  InputPlanner(const SimOptions& options, const Design& design, const Wiring& wiring)
      : options_(options), design_(design), wiring_(wiring), ports_(design.outline.ports()) {}

  InputPlan plan() {
    for (const std::string& text : options_.sets) explain("--set", [&] { take_set(text); });
    for (const std::string& text : options_.resets) explain("--reset", [&] { take_reset(text); });
    for (const std::string& text : options_.clocks) explain("--clock", [&] { take_clock(text); });
    require_clocks();
    if (options_.resets.empty()) find_resets();
    take_defaults();
    note_held_resets();
    time_reset();
    describe();
    return plan_;
  }

 private:
  template <typename Action>
  static void explain(std::string_view option, Action action) {
    try {
      action();
    } catch (const Error& error) {
      fail("{}: {}", option, error.what());
    }
  }

  std::string name_of(PortBit bit) const { return spell_bits(ports_, {{bit.first, bit.second}}); }
  bool is_free(PortBit bit) const { return driven_bits(plan_, wiring_).count(bit) == 0; }

  InputUse use_of(PortBit bit) const {
    const auto found = design_.outline.uses.find(bit);
    return found == design_.outline.uses.end() ? InputUse{} : found->second;
  }

  std::vector<PortBit> input_bits(const std::string& name) const {
    std::vector<PortBit> bits;
    for (const Tap& tap : select_bits(ports_, std::string(trim(name)))) {
      if (!tap.signal || tap.inverted || ports_[*tap.signal].direction == Direction::output) {
        fail("'{}' is not an input of {}", name, design_.top);
      }
      bits.emplace_back(*tap.signal, tap.bit);
    }
    return bits;
  }

  PortBit one_bit(const std::string& name) const {
    const std::vector<PortBit> bits = input_bits(name);
    if (bits.size() != 1)
      fail("'{}' has {} bits; name one, as in {}", name, bits.size(), name_of(bits[0]));
    return bits[0];
  }

  void take_set(const std::string& text) {
    const std::size_t equals = text.find('=');
    if (equals == std::string::npos) fail("'{}' has no '='; write PORT=VALUE", text);
    const std::vector<PortBit> bits = input_bits(text.substr(0, equals));
    const Bits value = parse_value(text.substr(equals + 1), bits.size());
    for (std::size_t i = 0; i < bits.size(); ++i) plan_.constants[bits[i]] = value[i];
  }

  void take_reset(const std::string& text) {
    if (text == "none") return;
    const std::vector<std::string> sides = split(text, '=');
    const std::string_view level = trim(sides.back());
    if (sides.size() != 2 || (level != "0" && level != "1")) {
      fail("'{}' is not PORT=0, for active low, or PORT=1", text);
    }
    plan_.resets[one_bit(sides[0])] = level == "1";
  }

  /// The free inputs that clock something. If some are named like clocks, those alone.
  std::vector<PortBit> clock_candidates() const {
    std::vector<PortBit> used;
    std::vector<PortBit> named;
    for (const auto& [bit, use] : design_.outline.uses) {
      if (!use.clock || !is_free(bit)) continue;
      const std::string& name = ports_[bit.first].name;
      const bool enable = contains(to_lower(name), "_en") || ends_with(to_lower(name), "en");
      (is_clock_name(name) && !enable ? named : used).push_back(bit);
    }
    return named.empty() && plan_.clocks.empty() ? used : named;
  }

  void take_clock(const std::string& text) {
    const std::size_t equals = text.find('=');
    const Frequency frequency = parse_frequency(text.substr(equals + 1));
    if (Frequency{10'000'000'000'000} < frequency) fail("{} is more than 10 GHz", text);
    if (equals != std::string::npos && ports_.empty()) {
      fail(
          "the top, {}, has no ports. A testbench makes its own clock; to run the core alone, "
          "name it with --top",
          design_.top);
    }
    const std::vector<PortBit> bits = equals == std::string::npos
                                          ? clock_candidates()
                                          : std::vector{one_bit(text.substr(0, equals))};
    if (bits.size() != 1) fail("say which port has that clock, as in --clock clk={}", text);
    std::vector<InputPlan::Clock>& clocks = plan_.clocks;
    const auto same = [&](const InputPlan::Clock& clock) { return clock.bit == bits[0]; };
    clocks.erase(std::remove_if(clocks.begin(), clocks.end(), same), clocks.end());
    if (!is_free(bits[0])) fail("{} is also given as a reset or a constant", name_of(bits[0]));
    clocks.push_back({bits[0], frequency, name_of(bits[0])});
  }

  void require_clocks() const {
    for (const PortBit& bit : clock_candidates()) {
      if (design_.timed && !is_clock_name(ports_[bit.first].name)) continue;
      fail("{0} is a clock, and a frequency is never guessed. Add it, as with --clock {0}=50MHz{1}",
           name_of(bit),
           plan_.clocks.empty() ? "" : "; or, if it stands still, --set " + name_of(bit) + "=0");
    }
    if (plan_.clocks.empty() && !design_.timed && options_.stimulus.empty()) {
      fail("{} has no clock. Name its clock input and the frequency, as with --clock clk=50MHz",
           design_.top);
    }
  }

  bool active_level(PortBit bit) {
    const InputUse use = use_of(bit);
    const bool named_low = is_named_active_low(ports_[bit.first].name);
    if (use.asynchronous.low != use.asynchronous.high) {
      return use.asynchronous.high > use.asynchronous.low;
    }
    if (named_low && (use.synchronous.low > 0 || !use.synchronous.any())) return false;
    if (use.synchronous.low != use.synchronous.high) {
      return use.synchronous.high > use.synchronous.low;
    }
    plan_.notes.push_back(fmt::format(
        "the source does not show the level of {0}; if it is active low, add --reset {0}=0",
        name_of(bit)));
    return true;
  }

  void find_resets() {
    std::vector<PortBit> sure;
    std::vector<PortBit> likely;
    for (std::size_t port = 0; port < ports_.size(); ++port) {
      const Signal& signal = ports_[port];
      for (int index = 0; index < std::min(signal.width(), 64); ++index) {
        if (signal.direction != Direction::input || !is_free({port, index})) continue;
        const InputUse use = use_of({port, index});
        if ((signal.width() == 1 && is_reset_name(signal.name)) || use.feeds_reset ||
            use.asynchronous.low > use.asynchronous.high) {
          sure.emplace_back(port, index);
        } else if (use.asynchronous.any() ||
                   (use.synchronous.any() && is_button_name(signal.name))) {
          likely.emplace_back(port, index);
        }
      }
    }
    if (sure.empty() && likely.size() == 1) sure = likely;
    for (const PortBit& bit : sure) plan_.resets[bit] = active_level(bit);
  }

  /// Warns of an input that the design evidently uses as a reset, and that stays at its active
  /// level.
  void note_held_resets() {
    for (const auto& [bit, use] : design_.outline.uses) {
      const Votes& votes = use.asynchronous.any() ? use.asynchronous : use.synchronous;
      const bool reset_like = use.feeds_reset || is_reset_name(ports_[bit.first].name);
      if (!reset_like || (votes.low > 0) == (votes.high > 0) || !options_.stimulus.empty())
        continue;
      const auto reset = plan_.resets.find(bit);
      const auto constant = plan_.constants.find(bit);
      const bool level = reset != plan_.resets.end()
                             ? !reset->second
                             : constant != plan_.constants.end() && constant->second;
      if (level != (votes.high > 0)) continue;
      plan_.notes.push_back(
          fmt::format("reset is never released: {0} stays at {1:d}, which the design takes as "
                      "reset; try --reset {0}={1:d}",
                      name_of(bit), level));
    }
  }

  void take_defaults() {
    for (const auto& [name, digits] : design_.input_defaults) {
      const std::vector<PortBit> bits = input_bits(name);
      if (bits.size() != digits.size() || !is_free(bits[0])) continue;
      for (std::size_t i = 0; i < bits.size(); ++i) {
        if (is_free(bits[i])) plan_.constants[bits[i]] = digits[digits.size() - 1 - i] == '1';
      }
      plan_.notes.push_back(fmt::format("{} has its default value, {}", name, digits));
    }
  }

  void time_reset() {
    const std::vector<Signal>& nets = design_.outline.signals;
    const bool inner = std::any_of(nets.begin(), nets.end(), [&](const Signal& net) {
      return net.net >= ports_.size() && net.width() == 1 && is_reset_name(net.name);
    });
    if (plan_.resets.empty() && !inner) return;
    for (const InputPlan::Clock& clock : plan_.clocks) {
      plan_.reset_time = std::max(plan_.reset_time, cycles_to_time(kResetCycles, clock.frequency));
    }
    if (plan_.resets.empty()) return;
    plan_.reset_time = options_.reset_time.value_or(plan_.clocks.empty() ? 1_us : plan_.reset_time);
    for (const auto& [bit, level] : plan_.resets) {
      if (options_.reset_time || !use_of(bit).on_derived_clock) continue;
      plan_.notes.push_back(fmt::format(
          "{} is also sampled on a clock that the design makes, which may not tick within {}. If "
          "that logic needs its reset, add --reset-time",
          name_of(bit), to_string(plan_.reset_time)));
    }
  }

  void describe() {
    std::vector<std::string> parts;
    parts.reserve(plan_.clocks.size());
    for (const InputPlan::Clock& clock : plan_.clocks) {
      parts.push_back(fmt::format("{} at {}", clock.name, to_string(clock.frequency)));
    }
    if (!parts.empty()) plan_.choices.emplace_back("clock", join(parts, ", "));
    parts.clear();
    for (const auto& [bit, level] : plan_.resets) {
      parts.push_back(fmt::format("{}, active {}", name_of(bit), level ? "high" : "low"));
    }
    if (!parts.empty()) parts.back() += ", for " + to_string(plan_.reset_time);
    if (!ports_.empty())
      plan_.choices.emplace_back("reset", parts.empty() ? "none" : join(parts, "; "));
  }

  const SimOptions& options_;
  const Design& design_;
  const Wiring& wiring_;
  std::vector<Signal> ports_;
  InputPlan plan_;
};

StartUp start_up_of(const InputPlan& plan, Family family, const Design& design) {
  // A testbench makes its own clock and reset, so their timing is not known.
  if (plan.clocks.empty() && design.timed) return {Time{}, 1_ms};
  StartUp start_up = {plan.reset_time, plan.reset_time};
  if (family != Family::t6963c) return start_up;
  // Strobes that are active low look active until the first clock edges have loaded them.
  for (const InputPlan::Clock& clock : plan.clocks) {
    start_up.if_strobing = std::max(start_up.if_strobing, cycles_to_time(2, clock.frequency));
  }
  return start_up;
}

}  // namespace

InputPlan plan_inputs(const SimOptions& options, Family family, const Design& design,
                      const Wiring& wiring) {
  InputPlan plan = InputPlanner(options, design, wiring).plan();
  plan.start_up = start_up_of(plan, family, design);
  return plan;
}

void note_idle_inputs(InputPlan& plan, const Design& design, const Wiring& wiring,
                      const Taps& driven) {
  std::set<PortBit> taken = driven_bits(plan, wiring);
  taken.merge(bits_of(driven));
  const std::vector<Signal> ports = design.outline.ports();
  std::vector<std::string> names;
  for (std::size_t port = 0; port < ports.size(); ++port) {
    Taps idle;
    for (int bit = 0; ports[port].direction == Direction::input && bit < ports[port].width();
         ++bit) {
      if (taken.count({port, bit}) == 0) idle.push_back({port, bit});
    }
    if (idle.empty()) continue;
    const std::string name = spell_bits(ports, idle);
    names.push_back(name.empty() ? "the rest of " + ports[port].name : name);
  }
  if (names.empty()) return;
  plan.notes.push_back(
      fmt::format("inputs held at 0: {} (see --set and --stimulus)", join(names, ", ")));
}

}  // namespace lcdbench
