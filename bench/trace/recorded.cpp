#include "trace/recorded.hpp"

#include <unordered_map>

#include "base/text.hpp"
#include "os/files.hpp"
#include "pins/names.hpp"
#include "trace/formats/text_blocks.hpp"

namespace lcdbench::trace {
namespace {

/// Passes the signals that finding the pins could look at.
struct PinNameFilter {
  Family family;
  std::string choices;
  std::unordered_map<std::string, bool> known;

  bool operator()(const std::string& name, int width) {
    constexpr std::size_t kMostKnown = 50'000;
    if (!choices.empty() && contains(choices, to_lower(name))) return true;
    if (width > 8) return false;
    if (known.size() == kMostKnown) known.clear();
    const auto [entry, fresh] = known.try_emplace(name);
    if (fresh) {
      // A single bit may yet turn out to be one of a bus.
      entry->second = is_clock_name(name) || meaning_of({"", name, 0}, family) ||
                      meaning_of({"", name, 7}, family);
    }
    return entry->second;
  }
};

std::unique_ptr<Recorded> read_once(const std::string& path, const Module& module,
                                    const std::vector<std::string>& pins,
                                    const ReadOptions& options) {
  auto recorded = std::make_unique<Recorded>();
  const std::unique_ptr<Reader> reader = open_recording(path, options);
  const Description& description = reader->description();
  recorded->wiring = find_wiring(module, description.table.signals(), pins);
  Probe probe(description.table, recorded->wiring, module, recorded->tape);
  reader->read(probe);
  if (recorded->tape.readings.size() == 0) {
    fail("holds no values for the pins {}", recorded->wiring.summary);
  }
  recorded->format = description.format;
  recorded->capture = description.capture;
  recorded->sample_period = description.sample_period;
  recorded->notes = description.notes;
  return recorded;
}

bool same_levels(const Tape& first, const Tape& second) {
  if (first.readings.size() != second.readings.size()) return false;
  auto others = second.readings.read();
  for (auto cursor = first.readings.read(); const Reading* reading = cursor.next();) {
    const Reading& other = *others.next();
    if (reading->time != other.time || reading->logic != other.logic ||
        reading->volts != other.volts) {
      return false;
    }
  }
  return true;
}

/// GHDL gives a net a new code at each port, so only the values show that it is one net. Null
/// unless every choice gives the same pins.
std::unique_ptr<Recorded> read_if_all_agree(const std::string& path, const Module& module,
                                            std::vector<std::string> pins,
                                            const ReadOptions& options,
                                            const std::vector<std::string>& choices) {
  constexpr std::size_t kMostCopies = 4;
  std::error_code ignored;
  if (choices.size() > kMostCopies || path == "-" || !fs::is_regular_file(path, ignored)) {
    return nullptr;
  }
  std::unique_ptr<Recorded> first;
  pins.emplace_back();
  for (const std::string& choice : choices) {
    pins.back() = choice;
    try {
      std::unique_ptr<Recorded> next = read_once(path, module, pins, options);
      if (first && !same_levels(first->tape, next->tape)) return nullptr;
      if (!first) first = std::move(next);
    } catch (const Error&) {
      return nullptr;
    }
  }
  return first;
}

}  // namespace

std::unique_ptr<Recorded> read_recording(const std::string& path, const Module& module,
                                         const std::vector<std::string>& pins,
                                         ReadOptions options) {
  const std::string name = path == "-" ? "standard input" : path;
  options.filter = PinNameFilter{module.family(), to_lower(join(pins, " "))};
  std::unique_ptr<Recorded> recorded;
  try {
    recorded = read_once(path, module, pins, options);
  } catch (const AmbiguousPin& error) {
    recorded = read_if_all_agree(path, module, pins, options, error.choices);
    if (!recorded) fail("{}: {}", name, error.what());
  } catch (const LineError& error) {
    fail("{}:{}: {}", name, error.line, error.what());
  } catch (const Error& error) {
    fail("{}: {}", name, error.what());
  }
  recorded->name = name;
  return recorded;
}

}  // namespace lcdbench::trace
