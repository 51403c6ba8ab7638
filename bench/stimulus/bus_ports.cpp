#include "stimulus/bus_ports.hpp"

#include <algorithm>
#include <set>

#include "base/error.hpp"
#include "base/text.hpp"
#include "pins/names.hpp"

namespace lcdbench {
namespace {

/// A port whose name ends in one of a signal's usual names.
struct NamedPort {
  std::string spelling;  ///< With `!` if it is active low.
  std::string prefix;    ///< The words before the usual name.
  std::size_t rank = 0;  ///< Of the usual name.
};

bool is_one_bit(BusLine line) {
  using L = BusLine;
  return line != L::address && line != L::read_address && line != L::write_data &&
         line != L::read_data && line != L::lanes && line != L::burst_count &&
         line != L::response && line != L::read_response;
}

/// A name's words without the marks of direction and polarity: `i_wb_stb`, `write_n`, `cs_ni`.
std::vector<std::string> bare_words(const std::string& name, bool& active_low) {
  std::vector<std::string> words = words_of(name);
  const auto is_mark = [&](const std::string& word) {
    const bool low = word == "n" || word == "ni" || word == "no";
    active_low |= low;
    return low || word == "i" || word == "o" || word == "in" || word == "out";
  };
  while (words.size() > 1 && is_mark(words.back())) words.pop_back();
  while (words.size() > 1 && is_mark(words.front())) words.erase(words.begin());
  return words;
}

std::optional<NamedPort> match_name(const Signal& port, const BusSignal& signal) {
  bool active_low = false;
  const std::vector<std::string> words = bare_words(port.name, active_low);
  const std::vector<std::string> names = split(signal.names, ' ');
  for (auto cut = words.begin(); cut != words.end(); ++cut) {
    const std::string tail = join({cut, words.end()}, "");
    for (std::size_t rank = 0; rank < names.size(); ++rank) {
      const bool opposite = names[rank] == "!" + tail;
      if (!opposite && names[rank] != tail) continue;
      return NamedPort{(opposite != active_low ? "!" : "") + port.name,
                       join({words.begin(), cut}, "_"), rank};
    }
  }
  return std::nullopt;
}

class BusPortFinder {
 public:
  BusPortFinder(Bus& bus, const Toml& table, DesignPorts& ports)
      : bus_(bus), table_(table), ports_(ports), signals_(kind_info(bus.kind).signals) {
    if (const std::optional<Toml> prefix = given("prefix")) {
      bool active_low = false;
      prefix_ = join(bare_words(prefix->string(), active_low), "_");
    }
  }

  void run() {
    for (const BusSignal& signal : signals_) {
      const std::optional<Toml> name = given(signal.key);
      if (name && !(name->is_boolean() && !name->boolean())) {
        take(signal, name->scalar_text(), *name);
      }
    }
    for (const BusSignal& signal : signals_) {
      // A core that has `busy` may have a `done` that means something else, and the reverse.
      const bool replaced = (signal.line == BusLine::done && bus_[BusLine::busy]) ||
                            (signal.line == BusLine::busy && bus_[BusLine::done]);
      if (!given(signal.key) && !replaced) find(signal);
      if (signal.required && !bus_[signal.line]) {
        table_.reject(fmt::format(
            "no port is clearly the bus's '{0}'; name it, as bus.{0} = \"PORT\"", signal.key));
      }
      if (&signal == &signals_.front()) learn_prefixes(signal);
    }
  }

 private:
  std::optional<Toml> given(std::string_view key) const {
    return table_.is_table() ? table_.find(key) : std::nullopt;
  }

  void take(const BusSignal& signal, const std::string& name, const Toml& where) {
    Port port = ports_.port(name, signal.direction, where);
    if (is_one_bit(signal.line) && port.width() != 1) {
      where.reject(
          fmt::format("'{}' must be one bit, and {} has {}", signal.key, name, port.width()));
    }
    if (const auto index = port.taps.front().signal) taken_.insert(*index);
    bus_.lines[static_cast<std::size_t>(signal.line)] = std::move(port);
  }

  std::vector<NamedPort> candidates(const BusSignal& signal) const {
    std::vector<NamedPort> found;
    for (std::size_t i = 0; i < ports_.signals().size(); ++i) {
      const Signal& port = ports_.signals()[i];
      if (port.direction != signal.direction || !port.scope.empty() || taken_.count(i) != 0 ||
          (is_one_bit(signal.line) && port.width() != 1)) {
        continue;
      }
      if (std::optional<NamedPort> match = match_name(port, signal)) {
        found.push_back(std::move(*match));
      }
    }
    return found;
  }

  /// The bus's own prefix is that of its first signal. Other ports of that name are other buses'.
  void learn_prefixes(const BusSignal& first) {
    const Signal& port = ports_.signals()[bus_[first.line].taps.front().signal.value_or(0)];
    if (!prefix_) {
      bool active_low = false;
      std::vector<std::string> words = bare_words(port.name, active_low);
      if (!words.empty()) words.pop_back();
      prefix_ = match_name(port, first).value_or(NamedPort{{}, join(words, "_")}).prefix;
    }
    for (const NamedPort& rival : candidates(first)) other_buses_.insert(rival.prefix);
  }

  /// How well a port's prefix suits the bus; lower is better, and none is not at all.
  std::optional<int> distance(const BusSignal& signal, const NamedPort& port) const {
    if (!prefix_ || port.prefix == *prefix_) return 0;
    if (&signal == &signals_.front() || other_buses_.count(port.prefix) != 0) return std::nullopt;
    if (port.prefix.empty()) return 1;
    // The two sides of a plain handshake often have names of their own: `wr_en`, `lcd_busy`.
    const bool plain = bus_.kind == BusKind::valid_ready || bus_.kind == BusKind::strobe_busy;
    const bool answer = signal.line == BusLine::ready || signal.line == BusLine::busy ||
                        signal.line == BusLine::done;
    if (plain && (answer || signal.line == BusLine::write_data)) return 2;
    // A name that only the bus's standard has, such as `waitrequest`, means nothing else.
    static const std::set<std::string_view> standard = {
        "stall",       "chipselect",    "writedata",          "readdata",   "byteenable",
        "waitrequest", "readdatavalid", "writeresponsevalid", "burstcount", "begintransfer"};
    if (!plain && standard.count(signal.key) != 0 && port.rank == 0) return 2;
    return std::nullopt;
  }

  void find(const BusSignal& signal) {
    std::vector<std::string> best;
    std::pair<int, std::size_t> best_score;
    for (const NamedPort& port : candidates(signal)) {
      const std::optional<int> away = distance(signal, port);
      if (!away) continue;
      const std::pair<int, std::size_t> score = {*away, port.rank};
      if (!best.empty() && score > best_score) continue;
      if (score != best_score) best.clear();
      best.push_back(port.spelling);
      best_score = score;
    }
    if (best.size() > 1) {
      table_.reject(fmt::format("the bus's '{0}' could be {1}; name it, as bus.{0} = \"{2}\"",
                                signal.key, join(best, " or "), best.front()));
    }
    if (!best.empty()) take(signal, best.front(), table_);
  }

  Bus& bus_;
  const Toml& table_;
  DesignPorts& ports_;
  const std::vector<BusSignal>& signals_;
  std::optional<std::string> prefix_;
  std::set<std::string> other_buses_;
  std::set<std::size_t> taken_;
};

}  // namespace

void find_bus_ports(Bus& bus, const Toml& table, DesignPorts& ports) {
  BusPortFinder(bus, table, ports).run();
}

}  // namespace lcdbench
