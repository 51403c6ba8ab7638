#include "report/waves/lanes.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace lcdbench {
namespace {

/// GTKWave fills a value that begins with "?colour?" in that colour.
constexpr std::string_view kErrorFill = "?DarkRed?";
constexpr std::string_view kWarningFill = "?DarkGoldenrod4?";

char letter_of(Level level) { return "01zx"[static_cast<int>(level)]; }

/// Lanes are text, so that nothing that reads the file takes one for a pin.
FstWriter::Handle add_lane(FstWriter& file, LaneNames& names, const std::string& scope,
                           const std::string& name) {
  names.push_back(scope + "." + name);
  return file.add_text(name);
}

}  // namespace

PinLanes::PinLanes(const Outcome& outcome, FstWriter& file, LaneNames& names)
    : outcome_(outcome),
      file_(file),
      levels_(outcome.journal->levels.read()),
      data_pins_(data_pins(outcome)) {
  file.open_scope("lcd");
  for (const Pin pin : control_pins(outcome)) {
    const std::string role(role_of(pin));
    controls_.emplace_back(pin, file.add_bits(role, 1));
    names.push_back("lcd." + role);
  }
  const int lowest = data_pins_ == kDataPins ? 0 : 4;
  bus_lane_ = file.add_bits(fmt::format("db [7:{}]", lowest), 8 - lowest);
  names.push_back(fmt::format("lcd.db[7:{}]", lowest));
  file.close_scope();
}

void PinLanes::declare_driver(LaneNames& names) {
  driver_lane_ = add_lane(file_, names, "decoded", "driver");
}

std::string_view PinLanes::driver_of(const Levels& levels) const {
  const Pins& pins = levels.master;
  const bool master = (data_pins_ & ~pins.floating()) != 0;
  if (levels.display.mask != 0) return master ? "?DarkRed?both" : "display";
  if (outcome_.conditions.recording) {
    // A recording has the bus as it was, whoever drove it: only the control pins can tell.
    const bool reading = outcome_.module.family() == Family::t6963c
                             ? pins.is_low(Pin::ce) && pins.is_low(Pin::rd)
                             : pins.is_high(Pin::e) && pins.is_high(Pin::rw);
    if (reading) return "display";
    if (pins.is_high(Pin::rw)) return "";
  }
  return master ? "master" : "";
}

void PinLanes::play() {
  const Levels& levels = *levels_.next();
  const Pins pins = resolve(levels);
  const PinMask changes = shown_ ? pins.changes(*shown_) : kAllPins;
  for (const auto& [pin, lane] : controls_) {
    const char letter = letter_of(pins.get(pin));
    if ((changes & mask_of(pin)) != 0) file_.set_bits(lane, &letter);
  }
  if ((changes & data_pins_) != 0) {
    std::array<char, 8> letters{};
    for (int i = 0; i < 8; ++i) letters[i] = letter_of(pins.get(static_cast<Pin>(7 - i)));
    file_.set_bits(bus_lane_, letters.data());
  }
  const std::string_view driver = driver_of(levels);
  if (!shown_ || driver != driver_) file_.set_text(driver_lane_, driver_ = driver);
  shown_ = pins;
}

TransferLanes::TransferLanes(const Outcome& outcome, FstWriter& file, LaneNames& names)
    : family_(outcome.module.family()),
      file_(file),
      transfers_(outcome.journal->transfers.read()),
      describer_(outcome.module),
      operation_lane_(add_lane(file, names, "decoded", "operation")),
      busy_lane_(add_lane(file, names, "decoded", "busy")),
      address_lane_(add_lane(file, names, "decoded", "address_counter")) {
  load();
}

void TransferLanes::begin() {
  for (const auto lane : {operation_lane_, busy_lane_, address_lane_}) file_.set_text(lane, "");
}

void TransferLanes::load() {
  const Transfer* next = transfers_.next();
  if (next != nullptr) transfer_ = *next;
  due_ = next != nullptr ? transfer_.access.start : Time::never();
}

void TransferLanes::play() {
  if (ready_at_ <= due_) {
    file_.set_text(busy_lane_, "");
    ready_at_ = Time::never();
  } else if (std::exchange(in_strobe_, !in_strobe_)) {
    show_effect();
    load();
  } else {
    show_operation();
    due_ = transfer_.access.end;
  }
}

void TransferLanes::show_operation() {
  const bool first_nibble = transfer_.operation == Operation::first_nibble;
  if (std::exchange(second_nibble_, first_nibble) && !first_nibble) return;
  const Transfer* second = first_nibble ? transfers_.peek() : nullptr;
  const Transfer& whole = second != nullptr ? *second : transfer_;
  const std::string& text = describer_(whole);
  if (text != operation_) {
    operation_ = text;
  } else if (whole.operation != Operation::read_status) {
    operation_ += ' ';  // GTKWave would draw two equal values as one, which suits only a poll.
  } else {
    return;
  }
  file_.set_text(operation_lane_, operation_);
}

void TransferLanes::show_effect() {
  const bool busy = transfer_.busy_until > transfer_.access.end;
  if (busy != (ready_at_ != Time::never())) file_.set_text(busy_lane_, busy ? "busy" : "");
  ready_at_ = busy ? std::min(transfer_.busy_until, Time::never() - 1_ps) : Time::never();
  if (std::exchange(address_, transfer_.address) == transfer_.address) return;
  constexpr int kKs0108Columns = 64;
  file_.set_text(
      address_lane_,
      family_ == Family::ks0108
          ? fmt::format("page {}, Y {}", address_ / kKs0108Columns, address_ % kKs0108Columns)
          : fmt::format("0x{:0{}X}", address_, family_ == Family::t6963c ? 4 : 2));
}

BreachLanes::BreachLanes(const Outcome& outcome, FstWriter& file, LaneNames& names) : file_(file) {
  file.open_scope("broken");
  all_lane_ = add_lane(file, names, "broken", "rule");
  for (const RuleResult& result : outcome.report.rules) {
    const Spool<Breach>& breaches =
        outcome.journal->breaches.at(static_cast<std::size_t>(result.rule));
    if (breaches.size() == 0) continue;
    const std::string rule(to_string(result.rule));
    std::string name = "rule_" + rule;
    std::replace(name.begin(), name.end(), '-', '_');
    const Time scale = strobe_scale(outcome);
    lanes_.push_back(
        {result.rule, breaches.read(), std::clamp(result.limit.value_or(scale), 1_ns, scale),
         add_lane(file, names, "broken", name),
         std::string(result.severity == Severity::error ? kErrorFill : kWarningFill) + rule});
    lanes_.back().refill();
  }
  file.close_scope();
  find_due();
}

void BreachLanes::Lane::refill() {
  constexpr std::size_t kMostWaiting = 32;
  while (waiting.size() < kMostWaiting && breaches.peek() != nullptr) {
    const Breach& breach = *breaches.next();
    const TimeSpan span = {breach.from, breach.to};
    // A span of no length could not be seen, so it gets that of the window that it lacks.
    waiting.push(span.to > span.from ? span : anchor_window(rule, span, least_span));
  }
}

Time BreachLanes::Lane::next_time() const {
  return broken_until.value_or(waiting.empty() ? Time::never() : waiting.top().from);
}

void BreachLanes::find_due() {
  due_ = Time::never();
  for (const Lane& lane : lanes_) due_ = std::min(due_, lane.next_time());
}

void BreachLanes::begin() {
  file_.set_text(all_lane_, "");
  for (const Lane& lane : lanes_) file_.set_text(lane.handle, "");
}

void BreachLanes::play() {
  bool changed = false;
  for (Lane& lane : lanes_) {
    if (lane.next_time() != due_) continue;
    const bool was_broken = lane.broken_until.has_value();
    Time until = due_;
    for (; !lane.waiting.empty() && lane.waiting.top().from <= due_; lane.refill()) {
      until = std::max(until, lane.waiting.top().to);
      lane.waiting.pop();
    }
    lane.broken_until = until > due_ ? std::optional(until) : std::nullopt;
    if (lane.broken_until.has_value() == was_broken) continue;
    file_.set_text(lane.handle, was_broken ? std::string_view() : lane.label);
    changed = true;
  }
  find_due();
  if (!changed) return;
  all_.clear();
  for (const Lane& lane : lanes_) {
    if (!lane.broken_until) continue;
    // Errors come first, so the fill is that of the gravest.
    all_.empty() ? all_.append(lane.label) : all_.append(", ").append(to_string(lane.rule));
  }
  file_.set_text(all_lane_, all_);
}

}  // namespace lcdbench
