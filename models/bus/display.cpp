#include "bus/display.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "bus/checker.hpp"
#include "bus/delay_line.hpp"

namespace lcdbench {
namespace {

Ledger::BreachListener breaches_to(Observer* observer) {
  if (observer == nullptr) return {};
  return [observer](const Breach& breach) { observer->on_breach(breach); };
}

void excuse_what_cannot_be_seen(Ledger& ledger, const Conditions& conditions) {
  if (conditions.recording) {
    ledger.excuse(Rule::read_access, "a recording does not show when the master samples");
    ledger.excuse(Rule::read_hold, "a recording does not show when the master samples");
    ledger.excuse(Rule::contention, "a recording does not show who drives the bus");
    if (conditions.recording->resolution > Time{}) {
      ledger.excuse(Rule::edge, "the capture is not in volts (see --edge-time)");
    }
  } else {
    ledger.excuse(Rule::readback, "the model itself answers the reads");
    if (!conditions.drivers_known) {
      ledger.excuse(Rule::contention, "the split bus has no output enable (see --pin db_oe)");
    }
  }
}

}  // namespace

struct Display::Parts {
  Parts(Module loaded, Conditions given, Observer* watcher)
      : module(std::move(loaded)),
        conditions(std::move(given)),
        observer(watcher),
        ledger(module.timing, conditions, breaches_to(watcher)),
        chip(make_chip({module, conditions, ledger})),
        checker(*chip, watcher),
        board(conditions.board),
        absent(conditions.unwired | (kAllPins & ~pins_of(module.family()))),
        tied(tied_levels(module.family())) {}

  /// Judges every instant up to `horizon`, and tells the observer of each change on the way.
  void run_to(Time horizon) {
    for (;;) {
      const Time next = board.next_time();
      if (observer != nullptr) show_drive_before(std::min(next, horizon + 1_ps));
      if (next > horizon) break;
      const DelayLine::Instant instant = board.pop();
      now = instant.time;
      if (started && instant.pins == shown.master) {
        show({now, shown.master});
        continue;
      }
      checker.on_instant(now, instant.pins, instant.slope);
      show({now, instant.pins});
      started = true;
    }
    now = std::max(now, horizon);
  }

  Time strobe_delay() const {
    const PinMask strobes = Protocol(module).strobe_pins();
    Time longest;
    for (int i = 0; i < kPinCount; ++i) {
      if ((strobes >> i & 1U) != 0) longest = std::max(longest, conditions.board.delay.at(i));
    }
    return longest;
  }

  void show_drive_before(Time end) {
    for (Time time = now; (time = checker.read_port().next_change(time)) < end;) {
      show({time, shown.master});
    }
  }

  void show(Levels levels) {
    if (observer != nullptr) {
      levels.display = checker.read_port().drive(levels.time);
      if (!started || levels.master != shown.master || !(levels.display == shown.display)) {
        observer->on_levels(levels);
      }
    }
    shown = levels;
  }

  Module module;
  Conditions conditions;
  Observer* observer;
  Ledger ledger;
  std::unique_ptr<Chip> chip;
  BusChecker checker;
  DelayLine board;
  PinMask absent;  ///< The pins that are unwired or not of this family, and so have `tied` levels.
  Pins tied;
  Levels shown;
  bool started = false;
  Time now = -Time::never();  ///< Everything up to here has been judged.
};

Display::Display(const Conditions& conditions, Observer* observer)
    : Display(load_module(conditions.module, conditions.timing), conditions, observer) {}

Display::Display(Module module, const Conditions& conditions, Observer* observer)
    : parts_(std::make_unique<Parts>(std::move(module), conditions, observer)) {
  const Board& board = conditions.board;
  if (board.skew < Time{} || board.edge_time.value_or(Time{}) < Time{}) {
    fail("the board's skew and edge time cannot be negative");
  }
  excuse_what_cannot_be_seen(parts_->ledger, conditions);
}

Display::~Display() = default;

void Display::change(Time time, Pins pins, Time slope) {
  Parts& parts = *parts_;
  if (time <= parts.now) {
    fail("the pins change at {}, but that instant has already been judged", to_string(time));
  }
  parts.run_to(time - 1_ps);
  parts.board.push({time, pins.take(parts.absent, parts.tied), slope});
}

void Display::settle(Time time) { parts_->run_to(time); }

void Display::interrupt(Time time) {
  Parts& parts = *parts_;
  parts.run_to(time - 1_ps);
  while (parts.board.next_time() != Time::never()) parts.board.pop();
  parts.board.restart();
  parts.checker.interrupt(time);
  parts.show({time, Pins().set_all(pins_of(parts.module.family()), Level::x)});
  parts.started = false;
}

bool Display::reading() const { return parts_->checker.read_port().reading(); }

Drive Display::drive(Time time) const { return parts_->checker.read_port().drive(time); }

Time Display::next_drive_change(Time time) const {
  return parts_->checker.read_port().next_change(time);
}

Time Display::next_answer_change(Time time) const {
  return reading() ? parts_->chip->next_output_change(time) : Time::never();
}

Time Display::next_arrival() const { return parts_->board.next_time(); }

Drive Display::sample(Time time) {
  parts_->run_to(time - 1_ps);
  parts_->checker.read_port().judge_sample(time);
  return drive(time - 1_ps);
}

Transfer Display::transact(Access access) {
  Chip& chip = *parts_->chip;
  const std::uint8_t wired = ~parts_->conditions.unwired;
  access.start = access.end;
  access.valid = wired;
  if (access.read) {
    access.valid &= chip.data_pins(access);
    access.value = chip.output(access, access.end).value_or(0xFF);
  }
  access.value |= ~access.valid;
  parts_->now = std::max(parts_->now, access.end);
  return parts_->checker.deliver(access);
}

void Display::finish(Time end) {
  // A strobe's edge that has left the master still arrives. No pin is known beyond that.
  const Time horizon = end + parts_->strobe_delay();
  parts_->run_to(end);
  while (parts_->board.next_time() <= horizon) parts_->run_to(end = parts_->board.next_time());
  parts_->checker.finish(end);
  parts_->chip->finish(end);
}

Report Display::report() const {
  Report report;
  report.module = parts_->module.name;
  report.strobes = parts_->checker.strobes();
  report.end = parts_->now == -Time::never() ? Time{} : parts_->now;
  report.screen = screen();
  parts_->ledger.fill(report);
  return report;
}

Screen Display::screen(Blink blink) const {
  Screen shown = parts_->chip->screen(blink);
  // Only a recording that began in mid-stream is excused what it never saw written.
  const bool excused = parts_->chip->context().mid_stream();
  if (!excused) std::fill(shown.unseen.begin(), shown.unseen.end(), 0);
  for (std::vector<std::string>& row : shown.cells) {
    std::string& text = shown.text.emplace_back();
    for (std::string& cell : row) {
      text += cell.empty() ? " " : cell;
      if (cell.empty() && !excused) cell = " ";
    }
  }
  return shown;
}

Blink Display::blink_at(Time time) const { return parts_->chip->context().blink_at(time); }
std::uint64_t Display::screen_revision() const { return parts_->checker.screen_revision(); }
std::uint64_t Display::strobes() const { return parts_->checker.strobes(); }
const Module& Display::module() const { return parts_->module; }
const Conditions& Display::conditions() const { return parts_->conditions; }
Frequency Display::oscillator() const { return parts_->ledger.oscillator(); }
Ledger& Display::ledger() { return parts_->ledger; }
Chip& Display::chip() { return *parts_->chip; }

}  // namespace lcdbench
