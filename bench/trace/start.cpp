#include "trace/start.hpp"

#include <algorithm>
#include <array>

#include "base/error.hpp"
#include "base/text.hpp"
#include "run/options.hpp"

namespace lcdbench::trace {
namespace {

using Strobes = std::vector<Access>;

constexpr PinMask kLowerDataPins = kDataPins & ~kUpperDataPins;

/// The first strobes of a recording.
struct Opening : Observer {
  Strobes strobes;
  bool reset = false;  ///< /RST was low before the first write.
  bool written = false;

  void on_levels(const Levels& levels) override {
    reset |= !written && levels.master.is_low(Pin::rst);
  }
  void on_transfer(const Transfer& transfer) override {
    strobes.push_back(transfer.access);
    written |= !transfer.access.read;
  }
  void on_breach(const Breach& /*breach*/) override {}
};

void watch_opening(const Playback& playback, const Module& module, PinMask unwired,
                   Opening& opening) {
  constexpr std::size_t kEnough = 2000;
  Conditions conditions;
  conditions.unwired = unwired;
  conditions.recording = Recording{playback.resolution};
  Display display(module, conditions, &opening);
  playback.play([&](const Change& change) {
    apply(change, display);
    return opening.strobes.size() < kEnough;
  });
  if (opening.strobes.size() < kEnough) display.finish(playback.to);
}

/// Whether DB3..0 carry anything.
bool uses_low_lines(const Strobes& strobes, PinMask unwired) {
  constexpr int kEnoughWrites = 6;
  if ((unwired & kLowerDataPins) == kLowerDataPins) return false;
  const Access* first = nullptr;
  unsigned moved = 0;
  int writes = 0;
  for (const Access& strobe : strobes) {
    if (strobe.read) continue;
    if (first == nullptr) first = &strobe;
    moved |= strobe.value ^ first->value;
    ++writes;
  }
  if (first != nullptr && (first->valid & kLowerDataPins) == 0) return false;
  return (moved & kLowerDataPins) != 0 || moved == 0 || writes < kEnoughWrites;
}

/// Whether a function set, or the wake-up writes, come before any data.
bool begins_with_initialisation(const Strobes& strobes, Time from, bool whole_bytes) {
  std::vector<int> nibbles;
  for (const Access& strobe : strobes) {
    // E that is high from the start is a floating pin, or the end of something else.
    if (strobe.read || strobe.start == from) continue;
    if (strobe.data) break;
    nibbles.push_back(strobe.value >> 4);
  }
  // Function set is 001 DL.
  const auto sets_function = [&](std::size_t i) { return nibbles[i] == 2 || nibbles[i] == 3; };
  for (std::size_t i = 0; i < nibbles.size(); ++i) {
    if (!sets_function(i)) continue;
    // One such nibble may be the second half of an address.
    if (whole_bytes || (i + 1 < nibbles.size() && (i == 0 || sets_function(i + 1)))) return true;
  }
  return false;
}

/// What speaks for strobes of even, and of odd, number being the first of their bytes.
using Votes = std::array<double, 2>;

Votes votes_of_control_pins(const Strobes& strobes) {
  Votes votes = {};
  double weight = 1;  // A slip later on is a fault, not the phase at the start.
  for (std::size_t i = 1; i < strobes.size(); ++i) {
    if (strobes[i].data == strobes[i - 1].data && strobes[i].read == strobes[i - 1].read) continue;
    votes.at(i % 2) += weight;
    weight /= 2;
  }
  return votes;
}

Votes votes_of_pauses(const Strobes& strobes) {
  Votes votes = {};
  for (std::size_t i = 1; i + 1 < strobes.size(); ++i) {
    const Time before = strobes[i].start - strobes[i - 1].start;
    const Time after = strobes[i + 1].start - strobes[i].start;
    if (before > after + after / 8) ++votes.at(i % 2);
  }
  return votes;
}

Votes votes_of_text(const Strobes& strobes) {
  Votes votes = {};
  for (std::size_t i = 0; i < strobes.size(); ++i) {
    if (strobes[i].value >= ' ' && strobes[i].value <= '\x7F') ++votes.at(i % 2);
  }
  return votes;
}

Start nibble_phase(const Strobes& strobes) {
  const std::array<std::pair<Votes, const char*>, 3> polls = {{
      {votes_of_control_pins(strobes), "by where RS and R/W change"},
      {votes_of_pauses(strobes), "by the pauses between bytes"},
      {votes_of_text(strobes), "by what reads as text"},
  }};
  for (const auto& [votes, evidence] : polls) {
    if (votes[0] > votes[1]) return {StartState::four_bit, evidence};
    if (votes[1] > votes[0]) return {StartState::four_bit_out_of_step, evidence};
  }
  return {StartState::four_bit, "assumed"};
}

}  // namespace

std::optional<StartState> parse_start(std::string_view text) {
  const std::optional<StartState> start = start_named(text);
  if (start || to_lower(text) == "auto") return start;
  fail("'{}' is not a start; choose auto, power-on, 8-bit, 4-bit or 4-bit-out-of-step", text);
}

std::string describe_start(StartState state, Family family) {
  if (state == StartState::power_on) return "before the display was set up";
  if (family != Family::character) return "in mid-stream";
  if (state == StartState::eight_bit) return "in mid-stream, on an 8-bit bus";
  return fmt::format("in mid-stream, on a 4-bit bus, with a {} nibble",
                     state == StartState::four_bit ? "high" : "low");
}

Start work_out_start(const Playback& playback, const Module& module, PinMask unwired) {
  Opening opening;
  watch_opening(playback, module, unwired, opening);
  if (opening.strobes.empty()) return {StartState::power_on, "assumed"};
  if (module.family() != Family::character) {
    return opening.reset ? Start{StartState::power_on, "a reset comes first"}
                         : Start{StartState::eight_bit, "no reset is seen"};
  }
  const bool whole_bytes = uses_low_lines(opening.strobes, unwired);
  if (begins_with_initialisation(opening.strobes, playback.from, whole_bytes)) {
    return {StartState::power_on, "a function set comes first"};
  }
  if (whole_bytes) return {StartState::eight_bit, "no function set comes first"};
  return nibble_phase(opening.strobes);
}

}  // namespace lcdbench::trace
