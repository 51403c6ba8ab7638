#include "sim/replay.hpp"

#include <algorithm>

namespace lcdbench {

Replay::Replay(const CompiledDesign& design, const InstanceSetup& setup, const RunLog& log)
    : design_(design, setup.without_files(),
              [this](std::string_view text) { printed_ = hash_printed(printed_, text); }),
      events_(log.events().read()),
      reads_(log.reads().read()) {}

std::optional<Divergence> Replay::play(DataWindow window, Time horizon) {
  Time due = update_answer(window);
  for (const RunLog::Event* event = nullptr; (event = events_.peek()) != nullptr;) {
    // The answer changes first, so that looking at the outputs acts like a sample 1 ps later.
    const Time next = std::min(due, event->time);
    if (next > horizon) {
      if (design_.now() < horizon && !run_to(horizon)) return Divergence{design_.now(), spoilt_};
      break;
    }
    if (!run_to(next)) return Divergence{design_.now(), spoilt_};
    if (next == due) {
      due = update_answer(window);
    } else if (take(*event)) {
      events_.pop();
    } else {
      return Divergence{next, spoilt_};
    }
  }
  return std::nullopt;
}

bool Replay::run_to(Time time) {
  while (design_.now() < time) {
    const Pins pins = design_.pins();
    const PinMask differing =
        ((pins.value ^ expected_.value) & compared_) | (pins.unknown ^ expected_.unknown);
    if (differing != 0 || design_.status() != LcdbenchStatus::running) return false;
    design_.run(time);
  }
  return true;
}

bool Replay::take(const RunLog::Event& event) {
  switch (event.kind) {
    case RunLog::Kind::input:
      design_.inputs()[event.index] = event.value;
      break;
    case RunLog::Kind::load:
      design_.load();
      break;
    case RunLog::Kind::answer:
      answer_ = static_cast<std::uint8_t>(event.value);
      show_answer();
      break;
    case RunLog::Kind::pins:
      expected_ = {event.value, event.index};
      compared_ = event.mask;
      break;
    case RunLog::Kind::look:
      return ((design_.outputs()[event.index] ^ event.value) & event.mask) == 0;
    case RunLog::Kind::printed:
      return printed_ == event.value;
    case RunLog::Kind::status:
      return static_cast<std::uint32_t>(design_.status()) == event.value;
  }
  return true;
}

// What is put on the bus in one instant is seen by the clock edges after it.
Time Replay::update_answer(DataWindow window) {
  const Time now = design_.now();
  while (reads_.peek() != nullptr && reads_.peek()->start - 1_ps <= now) read_ = *reads_.next();
  const Time right_from = read_.start + window.access - 1_ps;
  const Time right_until = read_.end + window.hold;
  const bool wrong = now < read_.until && (now < right_from || now >= right_until);
  inverted_ = wrong ? read_.lines : 0;
  if (wrong) spoilt_ = read_;
  show_answer();
  Time due = reads_.peek() != nullptr ? reads_.peek()->start - 1_ps : Time::never();
  for (const Time time : {right_from, right_until, read_.until}) {
    if (time > now) due = std::min(due, time);
  }
  return due;
}

void Replay::show_answer() {
  const auto shown = static_cast<std::uint8_t>(answer_ ^ inverted_);
  if (std::exchange(design_.answer(), shown) != shown) design_.load();
}

}  // namespace lcdbench
