#include "vectors/read/steps.hpp"

#include <algorithm>

#include "vectors/read/values.hpp"

namespace lcdbench::vectors {
namespace {

/// The phases where a vector gives none: well inside the limits of every sheet.
constexpr Time kEasyWait = 100_us, kEasyGap = 700_ns, kEasyPulse = 500_ns;
constexpr Time kEasyAddressSetup = 200_ns, kEasyDataSetup = 400_ns, kEasyHold = 100_ns;
/// How long a run goes on after its last step, unless that is a wait.
constexpr Time kTail = 200_us;
constexpr std::size_t kMostStrobes = 1'000'000;

/// What a step says of the time of its first strobe.
struct Spacing {
  enum Kind : std::uint8_t { wait, gap, cycle, at } kind;
  Time time;
};

/// A byte to move.
struct Move {
  bool read = false;
  bool data = false;
  std::uint8_t byte = 0;
  std::uint8_t mask = 0xFF;
};

/// A status read that must show ready.
Move ready_status(Family family) {
  constexpr std::uint8_t kSta0And1 = 0x03;
  constexpr std::uint8_t kBusyFlag = 0x80;
  return family == Family::t6963c ? Move{true, false, kSta0And1, kSta0And1}
                                  : Move{true, false, 0, kBusyFlag};
}

class StepReader {
 public:
  StepReader(const Scope& scope, Family family, bool recording)
      : scope_(scope), family_(family), recording_(recording) {}

  void add(const Toml& step) {
    static const std::vector<std::string> keys = [] {
      std::vector<std::string> all = {"command", "operands", "write", "read",       "status",
                                      "pins",    "mask",     "half",  "drive",      "repeat",
                                      "gap",     "cycle",    "at",    "bus-release"};
      all.insert(all.end(), bus_keys().begin(), bus_keys().end());
      return all;
    }();
    step.allow_only(keys);
    const std::string action = one_of(step, {"command", "write", "read", "status", "pins"});
    one_of(step, {"read-access", "read-hold"});
    idle_last_ = action.empty();
    first_of_step_ = true;
    if (action.empty() || action == "pins") return add_instant(step);

    const std::vector<Move> moves = moves_of(step, action);
    const std::optional<Toml> repeat = step.find("repeat");
    const std::optional<Toml> check = setting(step, "check-status");
    Spacing spacing = spacing_of(step);
    for (std::int64_t left = repeat ? repeat->integer(1, 65536) : 1; left > 0; --left) {
      for (const Move& move : moves) {
        if (check && check->boolean() && action != "status") {
          add_byte(step, ready_status(family_), spacing);
          spacing = {Spacing::gap, phase(step, "inner-gap", kEasyGap)};
        }
        add_byte(step, move, spacing);
        spacing = {Spacing::wait, bus_wait()};
      }
    }
  }

  Script finish() {
    script_.end = std::max(idle_last_ ? anchor_ : anchor_ + kTail, last_edge_);
    return std::move(script_);
  }

 private:
  static std::string one_of(const Toml& step, const std::vector<std::string>& keys) {
    std::string found;
    for (const std::string& key : keys) {
      if (!step.find(key)) continue;
      if (!found.empty()) step.reject(fmt::format("a step has '{}' or '{}', not both", found, key));
      found = key;
    }
    return found;
  }

  std::optional<Toml> setting(const Toml& step, std::string_view key) const {
    const std::optional<Toml> own = step.find(key);
    return own ? own : scope_.find("bus", key);
  }

  Time phase(const Toml& step, std::string_view key, Time easy, bool may_be_negative = false) {
    const std::optional<Toml> value = setting(step, key);
    if (!value) return easy;
    script_.has_pin_timing = true;
    return may_be_negative ? scope_.time(*value) : scope_.duration(*value);
  }

  Time bus_wait() const {
    const std::optional<Toml> wait = scope_.find("bus", "wait");
    return wait ? scope_.duration(*wait) : kEasyWait;
  }

  Spacing spacing_of(const Toml& step) {
    const std::string key = one_of(step, {"wait", "gap", "cycle", "at"});
    if (key.empty()) return {Spacing::wait, bus_wait()};
    const Time time = scope_.duration(step[key]);
    if (key == "wait" || key == "at") return {key == "at" ? Spacing::at : Spacing::wait, time};
    script_.has_pin_timing = true;
    return {key == "gap" ? Spacing::gap : Spacing::cycle, time};
  }

  std::vector<Move> moves_of(const Toml& step, const std::string& action) const {
    const bool read = action == "read" || action == "status";
    const auto refuse = [&](std::string_view key, std::string_view what) {
      if (step.find(key)) step[key].reject(fmt::format("'{}' is only for {}", key, what));
    };
    if (action != "command" || family_ != Family::t6963c) refuse("operands", "a T6963C command");
    if (read) refuse("bus-release", "a write");
    for (const char* key : {"mask", "drive", "read-access", "read-hold"}) {
      if (!read) refuse(key, "a read");
    }
    for (const Toml& item : step[action].items()) {
      if (item.is_string() && (action == "command" || action == "status")) {
        item.reject(fmt::format("a {} is a number, like 0x38, with no quotes", action));
      }
    }
    std::vector<Move> moves;
    if (const std::optional<Toml> operands = step.find("operands")) {
      for (const std::uint8_t byte : read_bytes(*operands, family_)) {
        moves.push_back({false, true, byte});
      }
    }
    const std::optional<Toml> mask = step.find("mask");
    for (const std::uint8_t byte : read_bytes(step[action], family_)) {
      moves.push_back({read, action == "write" || action == "read", byte,
                       static_cast<std::uint8_t>(mask ? mask->integer(0, 255) : 0xFF)});
    }
    return moves;
  }

  void add_instant(const Toml& step) {
    step.allow_only({"pins", "wait", "at"});
    if (step.keys().empty()) step.reject("the step is empty");
    const Spacing spacing = spacing_of(step);
    const Time time = spacing.kind == Spacing::at ? spacing.time : anchor_ + spacing.time;
    move_anchor(step, time);
    const std::optional<Toml> pins = step.find("pins");
    if (!pins) return;
    PinStep change = {time};
    for (const std::string& role : pins->keys()) {
      const Toml value = (*pins)[role];
      const PinMask mask = read_role(role, family_, value);
      change.mask |= mask;
      if (mask == kDataPins && value.is_integer()) {
        change.levels.set_data(static_cast<std::uint8_t>(value.integer(0, 255)));
      } else {
        change.levels.set_all(mask, static_cast<Level>(choose(value, {"0", "1", "z", "x"})));
      }
    }
    script_.pin_steps.push_back(change);
    script_.has_pin_timing = true;
  }

  void move_anchor(const Toml& step, Time time) {
    if (time < anchor_) {
      step.reject(fmt::format("the step is at {}, before the one above it", to_string(time)));
    }
    if (time > Time::never() / 4) step.reject("the vector lasts longer than 13 days");
    anchor_ = time;
  }

  void add_byte(const Toml& step, Move move, Spacing spacing) {
    const std::optional<Toml> width = setting(step, "width");
    const std::optional<Toml> half = step.find("half");
    const bool narrow = width && choose(*width, {"4", "8"}) == 0;
    if (narrow && family_ != Family::character) width->reject("only character chips take 4 bits");
    if (half && !narrow) half->reject("'half' needs width = 4");
    add_strobe(step, move, narrow ? kUpperDataPins : kDataPins, spacing);
    if (!narrow || (half && half->boolean())) return;
    move.byte <<= 4;
    move.mask <<= 4;
    add_strobe(step, move, kUpperDataPins, {Spacing::gap, phase(step, "inner-gap", kEasyGap)});
  }

  void add_strobe(const Toml& step, const Move& move, std::uint8_t lines, Spacing spacing) {
    if (script_.cycles.size() == kMostStrobes) {
      step.reject(fmt::format("a vector has at most {} strobes", kMostStrobes));
    }
    BusCycle cycle = {step.place(), move.read, move.data};
    cycle.lines = lines;
    if (const std::optional<Toml> drive = step.find("drive")) {
      cycle.driven = static_cast<std::uint8_t>(drive->integer(0, 255));
      script_.has_pin_timing = true;
    }
    if (!move.read || recording_) {
      cycle.driven = move.byte;
    } else {
      cycle.checked = move.mask & lines;
      cycle.expected = move.byte;
    }
    set_address(step, cycle);
    place_pulse(step, cycle, spacing);
    place_windows(step, cycle);
    move_anchor(step, cycle.pulse.to);
    script_.cycles.push_back(std::move(cycle));
    first_of_step_ = false;
  }

  void set_address(const Toml& step, BusCycle& cycle) {
    const std::optional<Toml> select = setting(step, "select");
    const std::optional<Toml> active = setting(step, "select-active");
    if ((select || active) && family_ != Family::ks0108) {
      (select ? select : active)->reject("only a KS0108 has chip selects");
    }
    if (select) cycle.select = choose(*select, {"none", "left", "right", "both"});
    const bool low = active && choose(*active, {"low", "high"}) == 0;
    script_.has_pin_timing |= active || cycle.select == 0;
    cycle.address.set(Pin::rs, cycle.data).set(Pin::cd, !cycle.data).set(Pin::rw, cycle.read);
    cycle.address.set(Pin::cs1, ((cycle.select & 1) != 0) != low);
    cycle.address.set(Pin::cs2, ((cycle.select & 2) != 0) != low);
  }

  void place_pulse(const Toml& step, BusCycle& cycle, Spacing spacing) {
    const Time width = phase(step, "pulse", kEasyPulse);
    if (width == Time{}) step.reject("a pulse cannot be 0");
    const bool late = step.find("read-hold") || !setting(step, "read-access");
    const Time sample =
        late ? width + phase(step, "read-hold", Time{}) : phase(step, "read-access", width);
    if (sample == Time{}) step.reject("'read-access' cannot be 0");
    // A wait ends where the rules end it; for a status read, where the master looks.
    const Time due = !cycle.read ? width : cycle.data ? Time{} : sample;
    Time start = (spacing.kind == Spacing::at ? Time{} : anchor_) + spacing.time - due;
    if (spacing.kind == Spacing::gap) start = anchor_ + spacing.time;
    if (spacing.kind == Spacing::cycle) {
      if (script_.cycles.empty()) step.reject("'cycle' needs a strobe before it");
      start = script_.cycles.back().pulse.from + spacing.time;
    }
    cycle.pulse = cycle.strobe = cycle.enable = {start, start + width};
    cycle.sample = start + sample;
    if (const std::optional<Toml> given = setting(step, "enable-lead")) {
      if (family_ != Family::t6963c) given->reject("only a T6963C has a chip enable");
      const Time lead = phase(step, "enable-lead", Time{}, true);
      const Time size = std::max(lead, -lead);
      Span& outer = lead > Time{} ? cycle.enable : cycle.strobe;
      outer = {start - size, start + width + size};
    }
  }

  void place_windows(const Toml& step, BusCycle& cycle) {
    const auto [start, end] = cycle.pulse;
    const bool to_end = family_ == Family::t6963c;
    const Time easy = kEasyAddressSetup + (to_end ? end - start : Time{});
    cycle.address_valid = {(to_end ? end : start) - phase(step, "addr-setup", easy, true),
                           end + phase(step, "addr-hold", kEasyHold, true)};
    cycle.data_valid = {end - phase(step, "data-setup", kEasyDataSetup),
                        end + phase(step, "data-hold", kEasyHold)};
    if (const std::optional<Toml> release = step.find("bus-release"); release && first_of_step_) {
      if (cycle.read || script_.cycles.empty() || !script_.cycles.back().read) {
        release->reject("'bus-release' needs a read before it, in a step of its own");
      }
      cycle.data_valid.from = script_.cycles.back().pulse.to + phase(step, "bus-release", Time{});
    }
    const Span outer = {std::min(cycle.strobe.from, cycle.enable.from),
                        std::max(cycle.strobe.to, cycle.enable.to)};
    Time first = std::min(outer.from, cycle.address_valid.from);
    if (cycle.driven) first = std::min(first, cycle.data_valid.from);
    cycle.begin = std::max(address_free_, first - kEasyHold);

    claim(step, "the strobe", outer, strobe_free_);
    strobe_free_ += 1_ps;
    claim(step, "the address", cycle.address_valid, address_free_);
    if (cycle.driven) claim(step, "the data", cycle.data_valid, data_free_);
    if (cycle.checked == 0) return;
    last_edge_ = std::max(last_edge_, cycle.sample);
    claim(step, "the read", {start, cycle.sample}, sample_free_);
  }

  /// Takes some pins for a span. They are free from `free_from`.
  void claim(const Toml& step, std::string_view what, Span span, Time& free_from) {
    if (span.to <= span.from) step.reject(fmt::format("{} is never valid", what));
    if (span.from < free_from) {
      step.reject(fmt::format("{} would begin {} too soon, {}; wait longer, or shorten the phases",
                              what, to_string(free_from - span.from),
                              script_.cycles.empty()
                                  ? "at or before time 0"
                                  : "while the last cycle still needs the pins"));
    }
    free_from = span.to;
    last_edge_ = std::max(last_edge_, span.to);
  }

  const Scope& scope_;
  Family family_;
  bool recording_;
  Script script_;
  Time anchor_;  // The last latching edge or instant, from which a wait counts.
  Time strobe_free_ = 1_ps;
  Time address_free_;
  Time data_free_;
  Time sample_free_;
  Time last_edge_;
  bool idle_last_ = false;
  bool first_of_step_ = false;
};

}  // namespace

const std::vector<std::string>& bus_keys() {
  static const std::vector<std::string> keys = {
      "wait",       "width",     "select",      "select-active", "check-status",
      "pulse",      "inner-gap", "enable-lead", "addr-setup",    "addr-hold",
      "data-setup", "data-hold", "read-access", "read-hold"};
  return keys;
}

Script read_script(const Scope& scope, Family family, bool recording) {
  StepReader reader(scope, family, recording);
  for (const char* key : {"before", "steps"}) {
    const std::optional<Toml> steps = scope.find(key);
    for (const Toml& step : steps ? steps->items() : std::vector<Toml>()) reader.add(step);
  }
  return reader.finish();
}

}  // namespace lcdbench::vectors
