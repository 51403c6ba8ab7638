#include "trace/signal_table.hpp"

#include <algorithm>

#include "base/numbers.hpp"
#include "base/text.hpp"
#include "trace/limits.hpp"

namespace lcdbench::trace {
namespace {

/// The net of a whole variable is its channel. Those of joined buses count on from here.
constexpr std::size_t kFirstBusNet = std::size_t{1} << 31;

std::optional<int> read_index(std::string_view text) {
  constexpr int kLargest = 1 << 29;
  const std::optional<int> index = whole_number<int>(trim(text));
  return index && *index > -kLargest && *index < kLargest ? index : std::nullopt;
}

}  // namespace

std::optional<std::pair<int, int>> take_range(std::string& name) {
  const std::size_t kind = name.empty() ? name.npos : std::string_view("])>").find(name.back());
  const std::size_t open = kind == name.npos ? kind : name.rfind("[(<"[kind]);
  if (open == name.npos || open == 0) return std::nullopt;
  const std::string_view inside = std::string_view(name).substr(open + 1, name.size() - open - 2);
  const std::size_t colon = inside.find(':');
  const std::optional<int> left = read_index(inside.substr(0, colon));
  const std::optional<int> right =
      colon == inside.npos ? left : read_index(inside.substr(colon + 1));
  if (!left || !right) return std::nullopt;
  name = std::string(trim(name.substr(0, open)));
  return std::pair(*left, *right);
}

void SignalTable::add(Variable variable) {
  // On the command line, `0` and `1` are levels.
  if (variable.name.find_first_not_of("0123456789") == std::string::npos) {
    variable.name.insert(0, "CH");
  }
  const std::optional<std::pair<int, int>> range = take_range(variable.name);
  constexpr std::size_t kKeptUnasked = 2 * kMiB;
  if (bytes_ > kKeptUnasked && filter_ && !filter_(variable.name, variable.width)) return;
  bytes_ += 2 * sizeof(Signal) + variable.scope.size() + variable.name.size();
  if (bytes_ > kLargestSignalTable) {
    fail("the signals' names take more than the limit of {} MiB; dump fewer scopes",
         kLargestSignalTable / kMiB);
  }
  if (range && range->first == range->second && variable.width == 1) {
    loose_bits_[{variable.scope, variable.name, variable.named_only}].emplace_back(
        range->first, variable.channel);
    return;
  }
  Signal signal = {std::move(variable.scope), std::move(variable.name), variable.width - 1};
  if (range && std::abs(range->first - range->second) + 1 == variable.width) {
    std::tie(signal.left, signal.right) = *range;
  } else if (range && range->first == range->second) {
    signal.name += fmt::format("[{}]", range->first);
  }
  signal.net = variable.channel;
  const bool array_element = ends_with(signal.name, "]");
  signal.named_only = variable.named_only || array_element;
  signals_.push_back(std::move(signal));
}

void SignalTable::finish(bool in_declared_order) {
  // Some writers give a bus both whole and bit by bit.
  for (std::size_t i = 0; i < signals_.size() && !loose_bits_.empty(); ++i) {
    const Signal& whole = signals_[i];
    if (whole.width() > 1) loose_bits_.erase({whole.scope, whole.name, whole.named_only});
  }
  for (auto& [key, bits] : loose_bits_) {
    Signal bus;
    std::tie(bus.scope, bus.name, bus.named_only) = key;
    join_bits(std::move(bus), std::move(bits), in_declared_order);
  }
  loose_bits_.clear();
}

void SignalTable::join_bits(Signal bus, Bits bits, bool in_declared_order) {
  const bool ascending = in_declared_order && bits.front().first < bits.back().first;
  std::sort(bits.begin(), bits.end());
  const auto same_index = [](const auto& a, const auto& b) { return a.first == b.first; };
  bits.erase(std::unique(bits.begin(), bits.end(), same_index), bits.end());
  const bool unbroken = bits.back().first - bits.front().first + 1 == static_cast<int>(bits.size());
  if (!unbroken || bits.size() == 1) {
    for (const auto& [index, channel] : bits) {
      Signal& single = signals_.emplace_back(bus);
      if (bits.size() > 1 || index != 0) single.name += fmt::format("[{}]", index);
      single.net = channel;
    }
    return;
  }
  if (ascending) std::reverse(bits.begin(), bits.end());
  std::vector<Channel> channels;
  channels.reserve(bits.size());
  for (const auto& bit : bits) channels.push_back(bit.second);
  const auto known = nets_.try_emplace(std::move(channels), kFirstBusNet + nets_.size()).first;
  buses_[known->second] = &known->first;
  bus.left = bits.back().first;
  bus.right = bits.front().first;
  bus.net = known->second;
  signals_.push_back(std::move(bus));
}

ChannelBit SignalTable::source(std::size_t signal, int bit) const {
  const std::size_t net = signals_.at(signal).net;
  if (net < kFirstBusNet) return {static_cast<Channel>(net), bit};
  return {buses_.at(net)->at(bit), 0};
}

}  // namespace lcdbench::trace
