#include "sim/master_clock.hpp"

#include <algorithm>
#include <sstream>
#include <tuple>

#include "base/units.hpp"
#include "os/worker.hpp"
#include "rules/window.hpp"
#include "verilog/outline/clock_cones.hpp"

namespace lcdbench {
namespace {

constexpr int kSteadyPeriods = 8;
constexpr Time kLongestMeasurement = 100_ms;
/// Once one clock is steady, the others get this many of its cycles to become so.
constexpr int kCyclesOfGrace = 10'000;

/// Every window is measured from a strobe, so that outweighs all other pins.
int weight_of(Pin pin) { return pin == Pin::e || pin == Pin::wr ? kPinCount : 1; }

/// Watches one output until its rises come evenly.
class PeriodMeter {
 public:
  explicit PeriodMeter(std::size_t bit) : word_(bit / 32), mask_(1U << bit % 32) {}

  void look(const Instance& design, PortWords& watched) {
    const bool high = (design.outputs()[word_] & mask_) != 0;
    if (!std::exchange(high_, high) && high && !steady()) note_rise(design.now());
    watched[word_] = steady() ? watched[word_] & ~mask_ : watched[word_] | mask_;
  }
  bool steady() const { return rises_.size() > kSteadyPeriods; }
  /// Rounded down, so that a whole number of periods is no more cycles than that.
  Frequency frequency() const {
    return {scale_down(kSteadyPeriods, kPicosecondMillihertz, (rises_.back() - rises_[0]).ps)};
  }

 private:
  void note_rise(Time now) {
    if (rises_.size() >= 2) {
      const Time drift = (now - rises_.back()) - (rises_[1] - rises_[0]);
      if (std::max(drift, -drift) > kEdgeRounding) rises_.erase(rises_.begin(), rises_.end() - 1);
    }
    rises_.push_back(now);
  }

  std::size_t word_;
  std::uint32_t mask_;
  bool high_ = true;
  std::vector<Time> rises_;
};

/// A line "NET MILLIHERTZ" for each of the nets that is a steady clock.
std::string measure_clocks(const CompiledDesign& compiled, const InstanceSetup& setup,
                           const std::vector<std::size_t>& nets) {
  watch_for_endless_instants();
  Instance design(compiled, setup.without_files(), [](std::string_view) {});
  std::map<std::size_t, PeriodMeter> meters;
  for (const std::size_t net : nets) meters.emplace(net, compiled.layout.outputs.at(net));
  PortWords watched(design.outputs().size());
  std::string lines;
  Time end = kLongestMeasurement;
  while (!meters.empty() && design.now() < end && design.status() == LcdbenchStatus::running) {
    for (auto entry = meters.begin(); entry != meters.end();) {
      auto& [net, meter] = *entry;
      meter.look(design, watched);
      if (meter.steady()) {
        lines += fmt::format("{} {}\n", net, meter.frequency().millihertz);
        end = std::min(end, design.now() + cycles_to_time(kCyclesOfGrace, meter.frequency()));
      }
      entry = meter.steady() ? meters.erase(entry) : std::next(entry);
    }
    design.run(meters.empty() ? design.now() : end, &watched);
  }
  return lines;
}

std::vector<InputPlan::Clock> steady_clocks(const CompiledDesign& compiled,
                                            const InstanceSetup& setup, const Outline& outline,
                                            const std::vector<std::size_t>& nets) {
  std::vector<InputPlan::Clock> clocks;
  if (nets.empty()) return clocks;
  // A design that crashes or hangs gives no text here; its real run will say why.
  std::istringstream lines(
      Worker([&] { return measure_clocks(compiled, setup, nets); }).wait().text);
  std::size_t net = 0;
  for (Frequency frequency; lines >> net >> frequency.millihertz;) {
    clocks.push_back({{net, 0}, frequency, outline.signals[net].path()});
  }
  return clocks;
}

}  // namespace

ClockChoice::ClockChoice(const Outline& outline, const Wiring& wiring,
                         std::vector<InputPlan::Clock> given)
    : outline_(outline), given_(std::move(given)) {
  if (given_.size() == 1) return;
  std::vector<Pin> pins;
  std::vector<std::size_t> signals;
  for (int pin = 0; pin < kPinCount; ++pin) {
    const std::optional<std::size_t> signal = wiring.pins.at(pin).value_or(Tap{}).signal;
    if (!signal) continue;
    pins.push_back(static_cast<Pin>(pin));
    signals.push_back(*signal);
  }
  const std::vector<std::set<std::size_t>> clocks = clocks_behind(outline, signals);
  for (std::size_t i = 0; i < pins.size(); ++i) {
    for (const std::size_t net : clocks[i]) weights_[net] += weight_of(pins[i]);
  }
}

std::vector<std::size_t> ClockChoice::own_clocks() const {
  std::vector<std::size_t> nets;
  for (const auto& [net, weight] : weights_) {
    if (outline_.signals[net].direction != Direction::input) nets.push_back(net);
  }
  return nets;
}

std::optional<Frequency> ClockChoice::choose(const CompiledDesign& design,
                                             const InstanceSetup& setup, Facts& choices) const {
  if (given_.size() == 1) return given_[0].frequency;
  std::vector<InputPlan::Clock> clocks = steady_clocks(design, setup, outline_, own_clocks());
  std::copy_if(given_.begin(), given_.end(), std::back_inserter(clocks),
               [&](const InputPlan::Clock& clock) { return weights_.count(clock.bit.first) != 0; });
  const auto rank = [&](const InputPlan::Clock& clock) {
    return std::tuple(weights_.at(clock.bit.first), clock.frequency.millihertz);
  };
  const auto best =
      std::max_element(clocks.begin(), clocks.end(),
                       [&](const auto& a, const auto& b) { return rank(a) < rank(b); });
  if (best == clocks.end()) return std::nullopt;
  choices.emplace_back("cycles", fmt::format("of {} at {}, which moves the pins", best->name,
                                             to_string(best->frequency)));
  return best->frequency;
}

}  // namespace lcdbench
