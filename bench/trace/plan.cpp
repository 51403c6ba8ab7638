#include "trace/plan.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "trace/start.hpp"

namespace lcdbench::trace {
namespace {

/// Testbenches often make their first dump a clock edge after time 0. No transfer fits into this.
constexpr Time kAtOnce = 1_us;

class Planner {
 public:
  Planner(const Recorded& recorded, const Module& module, const CheckOptions& options)
      : recorded_(recorded),
        tape_(recorded.tape),
        module_(module),
        options_(options),
        capture_(recorded.capture || options.resolution_from_grid ||
                 options.reading.resolution > Time{}) {}

  Plan make() {
    plan_.conditions = options_.conditions;
    plan_.conditions.unwired = recorded_.wiring.unwired;
    playback_.tape = &tape_;
    playback_.strobes = Protocol(module_).strobe_pins();
    plan_.choices = {{"recording", recorded_.format}, {"pins", recorded_.wiring.summary}};
    plan_.notes = recorded_.wiring.notes;
    plan_.notes.insert(plan_.notes.end(), recorded_.notes.begin(), recorded_.notes.end());
    choose_resolution();
    choose_span();
    if (!capture_) overlook_unreset_strobe();
    Recording recording = {playback_.resolution, (tape_.in_volts & playback_.strobes) != 0};
    choose_start();
    recording.mid_stream = plan_.conditions.start != StartState::power_on;
    plan_.conditions.recording = recording;
    if (tape_.in_volts != 0) describe_volts();
    return plan_;
  }

 private:
  void choose_resolution() {
    const std::optional<Grid> grid = tape_.grid.find();
    std::string source = "from the grid of the time stamps (see --resolution)";
    if (options_.reading.resolution) {
      playback_.resolution = *options_.reading.resolution;
      source = "from --resolution";
    } else if (!capture_) {
      source = "as a simulator writes them (for a capture, add --resolution)";
    } else if (recorded_.sample_period && !options_.resolution_from_grid) {
      playback_.resolution = recorded_.sample_period->period();
      source = "from the sample rate in the file";
    } else if (grid) {
      playback_.resolution = grid->period.period();
      if (grid->noise > Time{} && lies_on(*grid)) playback_.grid = grid->period;
    }
    const Time resolution = playback_.resolution;
    plan_.choices.emplace_back(
        "resolution",
        (resolution == Time{} ? "exact times" : to_string(resolution)) + ", " + source);
  }

  /// Whether the grid holds over the whole tape, and not only from each step to the next.
  bool lies_on(const Grid& grid) const {
    const Time origin = tape_.start.value_or(Time{});
    for (auto cursor = tape_.readings.read(); const Reading* reading = cursor.next();) {
      const Time off = nearest_on_grid(reading->time, origin, grid.period) - reading->time;
      if (std::max(off, -off) > grid.noise * 2) return false;
    }
    return true;
  }

  /// Where values begin: after the hole, if dumping was switched off at once.
  Time first_recorded() const {
    const Time start = tape_.start.value_or(Time{});
    for (auto cursor = tape_.readings.read(); const Reading* reading = cursor.next();) {
      if (reading->time > start + kAtOnce) break;
      if (reading->hole && cursor.peek() != nullptr) return cursor.peek()->time;
    }
    return start;
  }

  void choose_span() {
    const Time start = first_recorded();
    const Reading last = tape_.readings.at(tape_.readings.size() - 1);
    Time end = last.hole ? last.time : tape_.end;
    if (playback_.grid) end = nearest_on_grid(end, start, *playback_.grid);
    const std::string span = fmt::format("{} to {}", to_string(start), to_string(end));
    const auto require_within = [&](std::string_view option, std::optional<Time> time, Time least,
                                    Time most) {
      if (!time || (*time >= least && *time <= most)) return;
      fail("--{} {} is outside {}, which runs from {}", option, to_string(*time), recorded_.name,
           span);
    };
    require_within("from", options_.from, -Time::never(), end);
    require_within("to", options_.to, start, Time::never());
    require_within("screen-at", options_.screen_at, start, end);
    playback_.from = std::max(start, options_.from.value_or(start));
    playback_.to = std::min(end, options_.to.value_or(end));
    late_ = start > kAtOnce;
    trimmed_ = playback_.from > start;
    plan_.choices[0].second += ", " + span;
    if (trimmed_) plan_.choices[0].second += "; checked from " + to_string(playback_.from);
    describe_gaps(start, end, last.hole);
  }

  /// Says what ended the run, and what is missing from the file.
  void describe_gaps(Time start, Time end, bool ends_in_hole) {
    plan_.ended = playback_.to < end ? "--to"
                  : tape_.cut_off    ? "the file's abrupt end"
                                     : "the end of the recording";
    if (tape_.cut_off) {
      plan_.notes.push_back(fmt::format(
          "the file ends abruptly at {}, as if cut off; it is checked as far as it goes",
          to_string(end)));
    }
    const std::uint64_t holes =
        tape_.holes - (ends_in_hole ? 1 : 0) - (start != tape_.start ? 1 : 0);
    if (holes > 0) {
      plan_.notes.push_back(fmt::format(
          "$dumpoff leaves {} in the recording; the model misses what was written there",
          counted(holes, "hole")));
    }
  }

  /// A two-state simulator shows registers as 0 until their reset. On the 8080 bus that is a
  /// strobe.
  void overlook_unreset_strobe() {
    const Protocol protocol(module_);
    auto cursor = tape_.readings.read();
    const Pins first = cursor.next()->logic;
    const PinMask wired = playback_.strobes & ~recorded_.wiring.unwired;
    if (!protocol.is_8080() || ((first.value | first.unknown) & wired) != 0) return;
    while (const Reading* reading = cursor.next()) {
      if ((reading->logic.changes(first) & wired) == 0) continue;
      playback_.strobes_known = reading->time;
      plan_.notes.push_back(fmt::format(
          "{} are low from the start until {}, as registers are before reset; that is no strobe",
          label_of(wired), to_string(reading->time)));
      return;
    }
  }

  void choose_start() {
    Conditions& conditions = plan_.conditions;
    if (!conditions.powered_for && !capture_ && !late_) conditions.powered_for = Time{};
    const bool narrow = options_.start == StartState::four_bit ||
                        options_.start == StartState::four_bit_out_of_step;
    if (narrow && module_.family() != Family::character) {
      fail("--start: {} has no 4-bit bus; for mid-stream, say 8-bit", module_.name);
    }
    const bool whole_simulation = !capture_ && !late_ && !trimmed_;
    const bool has_power_on =
        conditions.powered_for && playback_.from + *conditions.powered_for <= kAtOnce;
    Start start;
    if (options_.start) {
      start = {*options_.start, "from --start"};
    } else if (!whole_simulation && !has_power_on) {
      start = work_out_start(playback_, module_, conditions.unwired);
      start.evidence += "; see --start";
    }
    conditions.start = start.state;
    if (start.evidence.empty()) return;
    plan_.choices.emplace_back(
        "start",
        fmt::format("{} ({})", describe_start(start.state, module_.family()), start.evidence));
  }

  void describe_volts() {
    const Thresholds& thresholds = module_.timing.thresholds;
    plan_.choices.emplace_back(
        "volts", fmt::format("{}, against VIL {} V and VIH {} V", label_of(tape_.in_volts),
                             thresholds.vil, thresholds.vih));
    PinMask low = 0;
    PinMask high = 0;
    PinMask between = 0;
    for (auto cursor = tape_.readings.read(); const Reading* reading = cursor.next();) {
      low |= ~reading->volts.value;
      high |= reading->volts.value & ~reading->volts.unknown;
      between |= reading->volts.unknown;
    }
    for (const auto& [reached, threshold] : {std::pair(low, "VIL"), std::pair(high, "VIH")}) {
      if (const PinMask stuck = tape_.in_volts & between & ~reached) {
        plan_.notes.push_back(fmt::format(
            "{} is never reached on {}; if the board is right, check the probe's factor", threshold,
            label_of(stuck)));
      }
    }
  }

  const Recorded& recorded_;
  const Tape& tape_;
  const Module& module_;
  const CheckOptions& options_;
  Plan plan_;
  Playback& playback_ = plan_.playback;
  bool capture_;
  bool late_ = false;     // The file begins after time 0.
  bool trimmed_ = false;  // `--from` cuts something off.
};

}  // namespace

Plan make_plan(const Recorded& recorded, const Module& module, const CheckOptions& options) {
  return Planner(recorded, module, options).make();
}

}  // namespace lcdbench::trace
