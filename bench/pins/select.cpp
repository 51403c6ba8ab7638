#include "pins/select.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"

namespace lcdbench {
namespace {

/// The signals whose path is `name` or ends in it; in another letter case if none does.
std::vector<std::size_t> signals_called(const std::vector<Signal>& signals,
                                        const std::string& name) {
  for (const bool fold : {false, true}) {
    const std::string whole = fold ? to_lower(name) : name;
    const std::string tail = "." + whole;
    std::vector<std::size_t> exact;
    std::vector<std::size_t> partial;
    for (std::size_t i = 0; i < signals.size(); ++i) {
      const std::string path = fold ? to_lower(signals[i].path()) : signals[i].path();
      if (path == whole) exact.push_back(i);
      if (ends_with(path, tail)) partial.push_back(i);
    }
    if (!exact.empty()) return exact;
    if (!partial.empty()) return partial;
  }
  return {};
}

std::optional<std::size_t> signal_called(const std::vector<Signal>& signals,
                                         const std::string& name) {
  const std::vector<std::size_t> found = signals_called(signals, name);
  if (found.empty()) {
    // Questa and Vivado spell a path "/tb/dut/e".
    if (!contains(name, "/")) return std::nullopt;
    return signal_called(signals, join(split(name.substr(name[0] == '/' ? 1 : 0), '/'), "."));
  }
  const std::size_t outermost = *std::min_element(found.begin(), found.end(), [&](auto a, auto b) {
    return signals[a].scope.size() < signals[b].scope.size();
  });
  std::vector<std::string> rivals = {signals[outermost].path()};
  for (const std::size_t i : found) {
    if (signals[i].net != signals[outermost].net &&
        !encloses(signals[outermost].scope, signals[i].scope)) {
      rivals.push_back(signals[i].path());
    }
  }
  if (rivals.size() > 1) {
    fail("'{}' could be any of {}. Give its whole path.", name, list_some(rivals));
  }
  return outermost;
}

std::optional<int> bit_index(std::string_view text) { return whole_number<int>(trim(text)); }

/// The left and right index of "[7:4]" or "[3]", which follows `name` in the user's `text`.
std::pair<int, int> ends_of(const std::string& range, const Signal& signal, const std::string& name,
                            const std::string& text) {
  const std::vector<std::string> ends = split(range.substr(1, range.size() - 2), ':');
  const std::optional<int> left = bit_index(ends.front());
  const std::optional<int> right = bit_index(ends.back());
  if (ends.size() > 2 || !left || !right) {
    fail("'{}' selects no bits. Write {}[3] or {}[7:4].", text, name, name);
  }
  if (std::min(*left, *right) < std::min(signal.left, signal.right) ||
      std::max(*left, *right) > std::max(signal.left, signal.right)) {
    fail("'{}' is outside {}[{}:{}].", text, signal.path(), signal.left, signal.right);
  }
  return {*left, *right};
}

[[noreturn]] void no_such_signal(const std::vector<Signal>& signals, const std::string& name) {
  std::vector<std::string> names;
  names.reserve(signals.size());
  for (const Signal& signal : signals) {
    names.push_back(contains(name, ".") ? signal.path() : signal.name);
  }
  std::sort(names.begin(), names.end());
  names.erase(std::unique(names.begin(), names.end()), names.end());
  fail("there is no signal '{}'. {}", name, suggest(name, names));
}

}  // namespace

bool encloses(const std::string& outer, const std::string& inner) {
  return inner.size() > outer.size() &&
         (outer.empty() || (starts_with(inner, outer) && inner[outer.size()] == '.'));
}

std::vector<Tap> select_bits(const std::vector<Signal>& signals, const std::string& text) {
  std::string name(trim(text));
  std::optional<std::size_t> found;
  bool inverted = false;
  if (starts_with(name, "!") && !(found = signal_called(signals, name))) {
    inverted = true;
    name = std::string(trim(name.substr(1)));
  }
  if (name == "0" || name == "1") return {Tap{std::nullopt, 0, (name == "1") != inverted}};
  if (!found) found = signal_called(signals, name);

  std::string range;
  if (const std::size_t open = name.rfind('['); !found && open != name.npos && name.back() == ']') {
    range = name.substr(open, name.size() - open);
    name = std::string(trim(name.substr(0, open)));
    found = signal_called(signals, name);
  }
  if (!found) no_such_signal(signals, name);

  const Signal& signal = signals[*found];
  const auto [left, right] =
      range.empty() ? std::pair(signal.left, signal.right) : ends_of(range, signal, name, text);
  std::vector<Tap> taps;
  for (int index = right;; index += left > right ? 1 : -1) {
    taps.push_back({found, std::abs(index - signal.right), inverted});
    if (index == left) return taps;
  }
}

std::string spell_bits(const std::vector<Signal>& signals, const std::vector<Tap>& taps) {
  const Tap& first = taps.front();
  const int step = taps.size() > 1 ? taps[1].bit - first.bit : 0;
  for (std::size_t i = 0; i < taps.size(); ++i) {
    if (taps[i].signal != first.signal || taps[i].inverted != first.inverted ||
        std::abs(step) > 1 || taps[i].bit != first.bit + step * static_cast<int>(i)) {
      return {};
    }
  }
  if (!first.signal) return first.inverted ? "1" : "0";
  const Signal& signal = signals[*first.signal];
  const auto index = [&](const Tap& tap) {
    return signal.left >= signal.right ? signal.right + tap.bit : signal.right - tap.bit;
  };
  std::string name = (first.inverted ? "!" : "") + signal.path();
  if (index(first) == signal.right && index(taps.back()) == signal.left) return name;
  if (step == 0) return fmt::format("{}[{}]", name, index(first));
  return fmt::format("{}[{}:{}]", name, index(taps.back()), index(first));
}

std::string pin_option(std::string_view role, const std::string& signal) {
  const bool plain = signal.find_first_of(" !\"#$&'()*;<>?[\\]`{|}~") == signal.npos;
  if (plain) return fmt::format("--pin {}={}", role, signal);
  return fmt::format("--pin '{}={}'", role, join(split(signal, '\''), "'\\''"));
}

std::string list_some(std::vector<std::string> names) {
  constexpr std::size_t kMostListed = 24;
  if (names.size() > kMostListed) {
    const std::size_t rest = names.size() - kMostListed;
    names.resize(kMostListed);
    names.push_back(fmt::format("and {} more", rest));
  }
  return join(names, ", ");
}

}  // namespace lcdbench
