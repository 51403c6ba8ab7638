// A whole display without SystemC: board, bus checker, chip and ledger.
#pragma once

#include <memory>
#include <optional>

#include "bus/observer.hpp"
#include "chips/blink.hpp"
#include "lcdbench/conditions.hpp"
#include "lcdbench/report.hpp"
#include "spec/module.hpp"

namespace lcdbench {

class Chip;
class Ledger;

class Display {
 public:
  /// Loads the module that `conditions` names. Throws an Error if that fails.
  explicit Display(const Conditions& conditions, Observer* observer = nullptr);
  /// With a module that is already loaded; `conditions.module` and `.timing` are not used.
  Display(Module module, const Conditions& conditions, Observer* observer = nullptr);
  ~Display();
  Display(const Display&) = delete;
  Display& operator=(const Display&) = delete;

  /// The master's pins from `time` on. Time must not run backwards. A second call for the same
  /// instant replaces the first, so changes within an instant have no order. `slope` is how long
  /// a strobe edge that begins now takes between VIL and VIH, where that was measured.
  void change(Time time, Pins pins, Time slope = {});
  /// Promises that no further change comes at or before `time`, and judges all up to there.
  void settle(Time time);
  /// The recording has a hole from `time` to the next change: no edge or window spans it.
  void interrupt(Time time);

  /// Whether a read is under way at the instant last settled.
  bool reading() const;
  /// What the display drives at `time`, if no pin changes after the instant last settled.
  Drive drive(Time time) const;
  /// The first instant after `time` at which drive() may differ; Time::never() if there is none.
  Time next_drive_change(Time time) const;
  /// The same for the byte that a read shows, without the opening and closing of its window.
  Time next_answer_change(Time time) const;
  /// When the next change that is not settled yet reaches the display, or Time::never().
  Time next_arrival() const;

  /// For a master that knows when it samples: judges `read-access` and `read-hold` for a clock edge
  /// at `time`, and returns what the display drove just before it. Call it before change(time).
  Drive sample(Time time);

  /// One strobe with no pin timing, all at `access.end`. Returns what the chip made of it.
  Transfer transact(Access access);

  /// Ends the run and judges what was waiting for the end. Call it once.
  void finish(Time end);
  /// The result so far.
  Report report() const;
  Screen screen(Blink blink = Blink::lit) const;
  Blink blink_at(Time time) const;
  /// Counts up whenever the screen may have changed.
  std::uint64_t screen_revision() const;
  std::uint64_t strobes() const;

  const Module& module() const;
  const Conditions& conditions() const;
  Frequency oscillator() const;
  /// For checks that only the bench can make, such as `expect`.
  Ledger& ledger();
  Chip& chip();

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

}  // namespace lcdbench
