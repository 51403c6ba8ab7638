#include "bus/checker.hpp"

#include <fmt/core.h>

#include <utility>

#include "base/text.hpp"

namespace lcdbench {
namespace {

std::string context_of(const Module& module, const Transfer& transfer) {
  if (transfer.access.read) return transfer.access.data ? "reading data" : "reading the status";
  const std::string words = describe(module, transfer);
  if (starts_with(words, "write ")) return "writing" + words.substr(5);
  return fmt::format("writing \"{}\"", words);
}

}  // namespace

BusChecker::BusChecker(Chip& chip, Observer* observer)
    : chip_(chip),
      ledger_(chip.context().ledger),
      conditions_(chip.context().conditions),
      observer_(observer),
      protocol_(chip.context().module),
      read_port_(chip, ledger_),
      activity_(protocol_),
      shape_(ledger_, conditions_, protocol_, changes_),
      address_hold_(ledger_, Row::addr_hold),
      data_hold_(ledger_, Row::data_hold) {}

// The order below is what makes changes within an instant unordered: a strobe that ends sees the
// levels from before the instant, and one that begins sees those after it.
void BusChecker::on_instant(Time time, Pins pins, Time slope) {
  const PinMask changed = started_ ? pins_.changes(pins) : 0;
  if (!started_) changes_.start(time);
  if (strobes_ == 0) activity_.note(pins, changed);
  const StrobeEdge edge = {time, conditions_.board.edge_time.value_or(slope)};
  const Strobe strobe = known_strobe(time, pins);

  shape_.on_change(time, changed);
  if (pulse_) {
    const bool turned = protocol_.is_8080() && !pulse_->clash &&
                        strobe == (pulse_->read ? Strobe::write : Strobe::read);
    if (strobe == Strobe::idle || turned) {
      end_pulse(*pulse_, edge, changed);
      pulse_.reset();
    }
  }
  address_hold_.on_change(time, changed);
  data_hold_.on_change(time, changed);
  changes_.note(time, changed);
  follow_side_pins(time, pins, started_ ? changed : kAllPins);

  if (strobe != Strobe::idle && strobe != Strobe::unknown) {
    const bool begins = !pulse_;
    if (begins) begin_pulse(edge, strobe, strobe_ != Strobe::unknown);
    continue_pulse(time, pins, strobe, begins ? 0 : changed);
  }
  if (!conditions_.recording) read_port_.on_pins(time, pins);
  strobe_ = strobe;
  pins_ = pins;
  started_ = true;
}

Strobe BusChecker::known_strobe(Time time, Pins pins) {
  const Strobe strobe = protocol_.strobe(pins);
  const bool was_lost = std::exchange(strobe_lost_, strobe == Strobe::unknown);
  if (!strobe_lost_) return strobe;
  if (!was_lost && strobe_ != Strobe::unknown) {
    const PinMask lost = pins.unknown & protocol_.strobe_pins();
    ledger_.violate({Rule::unknown, time, time, "strobe",
                     fmt::format("{} goes to X or Z, which the chip may take for an edge; "
                                 "the model keeps its last level",
                                 label_of(lost)),
                     "drive the strobe at all times", lost});
  }
  return strobe_;
}

void BusChecker::begin_pulse(StrobeEdge edge, Strobe strobe, bool is_edge) {
  Pulse& pulse = pulse_.emplace(Pulse{edge.time});
  if (is_edge) pulse.leading = edge;
  pulse.read = strobe == Strobe::read;
  pulse.address = changes_.latest(protocol_.address_pins());
}

void BusChecker::continue_pulse(Time time, Pins pins, Strobe strobe, PinMask changed) {
  if (!pulse_) return;
  Pulse& pulse = *pulse_;
  const PinMask moved = changed & protocol_.address_pins();
  if (moved != 0 && pulse.moved.pins == 0) pulse.moved = {time, moved};
  pulse.selected |= protocol_.selected(pins);
  pulse.clash |= strobe == Strobe::both;
  // Where /RD and /WR clash, the write is taken as what was meant.
  pulse.read = strobe == Strobe::read && !pulse.clash;
  if (!pulse.read && (changed & kDataPins) != 0) note_data_move(pulse, time);
  if (conditions_.recording) return;
  if (!pulse.read) {
    if (read_port_.reading()) read_port_.end(time);
  } else if (moved != 0 || !read_port_.reading()) {
    read_port_.begin(time, protocol_.access(pins, true),
                     pulse.leading.value_or(StrobeEdge{}).slope);
  }
}

void BusChecker::end_pulse(const Pulse& pulse, StrobeEdge trailing, PinMask changed) {
  Access access = protocol_.access(pins_, pulse.read);
  access.start = pulse.start;
  access.end = trailing.time;
  const bool answered = read_port_.reading();
  const std::optional<std::uint8_t> shown = answered ? read_port_.end(access.end) : std::nullopt;
  if (pulse.selected == 0) {
    judge_deselection(pulse);
    return;
  }
  if (access.select == 0) access.select = pulse.selected;
  retire_transfer();
  shape_.judge(pulse.leading, trailing, changed, pulse.read);
  judge_address(pulse, trailing);
  judge_passed_bytes(pulse, trailing.time);

  const PinMask lines = chip_.data_pins(access) & ~conditions_.unwired;
  judge_levels(access, protocol_.address_pins() | (access.read ? 0 : lines));
  if (!access.read) {
    judge_setup(ledger_, Row::data_setup, changes_.latest(lines), access.end);
    data_hold_.open(access.end, lines, trailing.slope);
  } else if (answered) {
    read_port_.judge(access);
    access.value = shown.value_or(0xFF);
    access.valid = shown ? lines : 0;
  } else {
    // A recording shows the chip's answer only if the strobe lasts until the data is there.
    const bool arrived = access.end - access.start >= ledger_.limit(Row::read_access);
    access.valid &= arrived ? lines : 0;
  }
  if (pulse.clash) {
    ledger_.violate({Rule::protocol, access.start, access.end, "clash",
                     "/RD and /WR are both low; the model takes it as a write",
                     "keep one of them high", mask_of(Pin::rd) | mask_of(Pin::wr)});
  }
  deliver(access);
}

// A strobe with no chip selected is for another device, unless a select let go too late to be sure.
void BusChecker::judge_deselection(const Pulse& pulse) {
  const bool too_late = pulse.leading && (pulse.address.pins & protocol_.select_pins()) != 0 &&
                        pulse.start - pulse.address.time < ledger_.limit(Row::addr_setup);
  if (too_late) judge_setup(ledger_, Row::addr_setup, pulse.address, pulse.start);
}

void BusChecker::judge_address(const Pulse& pulse, StrobeEdge trailing) {
  const PinMask pins = protocol_.address_pins();
  if (protocol_.is_8080()) {
    judge_setup(ledger_, Row::addr_setup, changes_.latest(pins), trailing.time);
  } else {
    // The character chips count setup to the end of E's rise. A rise that is only assumed earns
    // no such credit, since the other pins would be as slow.
    const bool credit = protocol_.family() == Family::character && !conditions_.board.edge_time;
    if (pulse.leading) {
      judge_setup(ledger_, Row::addr_setup, pulse.address, pulse.start,
                  credit ? -pulse.leading->slope : Time{});
    }
    judge_moved_address(pulse, trailing.time);
  }
  address_hold_.open(trailing.time, pins, trailing.slope);
}

void BusChecker::judge_moved_address(const Pulse& pulse, Time end) {
  if (pulse.moved.pins == 0) {
    ledger_.pass(Rule::addr_stable);
    return;
  }
  ledger_.violate(
      {Rule::addr_stable, pulse.moved.time, end, "moved",
       fmt::format("{} moved while E was high, {} into the pulse", label_of(pulse.moved.pins),
                   to_string(pulse.moved.time - pulse.start)),
       "pulse E once for each transfer, and move the address pins only while it is low",
       pulse.moved.pins});
}

void BusChecker::note_data_move(Pulse& pulse, Time time) const {
  if (pulse.data_moved && time - *pulse.data_moved >= ledger_.limit(Row::busy_instruction)) {
    ++pulse.passed_bytes;
  }
  pulse.data_moved = time;
}

// Data may move inside a strobe, and a slow master may clear the bus before it sets it. But several
// values at the pace of writes were meant as writes. Where the address moved too, that is reported.
void BusChecker::judge_passed_bytes(const Pulse& pulse, Time end) {
  if (pulse.passed_bytes < 2 || (pulse.moved.pins != 0 && !protocol_.is_8080())) return;
  ledger_.violate(
      {Rule::undefined, pulse.start, end, "held",
       fmt::format("{} while {} values pass on the bus; the model takes none of them",
                   protocol_.is_8080() ? "/WR is held low" : "E is held high", pulse.passed_bytes),
       "give each byte a strobe of its own: the chip latches when the strobe ends",
       protocol_.strobe_pins()});
}

void BusChecker::judge_levels(const Access& access, PinMask sampled) {
  // Only the T6963C's sheet promises a pull-up on /RST (page 29).
  const Level reset = pins_.get(Pin::rst);
  if (reset == Level::x || (reset == Level::z && protocol_.family() == Family::ks0108)) {
    ledger_.violate({Rule::unknown, access.start, access.end, "reset",
                     fmt::format("/RST {} during an access, so the chip may be in reset",
                                 reset == Level::x ? "at X" : "floating"),
                     "drive /RST at all times", mask_of(Pin::rst)});
  }
  const PinMask unknown = pins_.unknown & sampled;
  if (unknown == 0) {
    ledger_.pass(Rule::unknown);
    return;
  }
  const bool floating = (unknown & pins_.value) == 0;
  ledger_.violate(
      {Rule::unknown, access.start, access.end, floating ? "z" : "x",
       fmt::format("{} {} when the strobe ends; the model reads {}", label_of(unknown),
                   floating ? "floating" : "at X", floating ? "1, as from a pull-up" : "0"),
       floating ? "drive every pin that is in use until after the strobe"
                : "reset the registers that drive the pins",
       unknown});
}

void BusChecker::follow_side_pins(Time time, Pins pins, PinMask changed) {
  if ((changed & (mask_of(Pin::rst) | mask_of(Pin::fs))) == 0) return;
  ++screen_revision_;
  chip_.set_font_select(pins.is_high(Pin::fs));
  // A floating /RST counts as high, and a level that is X leaves the chip as it is.
  if ((changed & mask_of(Pin::rst)) != 0 && pins.get(Pin::rst) != Level::x) {
    chip_.set_reset(time, pins.is_low(Pin::rst), started_ && pins_.get(Pin::rst) != Level::x);
  }
}

const Transfer& BusChecker::deliver(const Access& access) {
  retire_transfer();
  ++strobes_;
  if (!access.read || access.data) ++screen_revision_;
  ledger_.pass(Rule::undefined);
  return transfer_.emplace(chip_.complete(access));
}

void BusChecker::retire_transfer() {
  if (!transfer_) return;
  const Ledger::Tightest tightest = ledger_.take_tightest();
  transfer_->tightest = tightest.rule;
  transfer_->margin = tightest.margin;
  if (ledger_.wants_context() && transfer_->operation != Operation::first_nibble) {
    ledger_.give_context(context_of(chip_.context().module, *transfer_));
  }
  if (observer_ != nullptr) observer_->on_transfer(*transfer_);
  transfer_.reset();
}

void BusChecker::interrupt(Time time) {
  address_hold_.expire(time);
  data_hold_.expire(time);
  if (read_port_.reading()) read_port_.end(time);
  pulse_.reset();
  shape_.forget();
  strobe_ = Strobe::unknown;
  started_ = false;
}

void BusChecker::finish(Time end) {
  retire_transfer();
  if (strobes_ == 0) {
    ledger_.violate(activity_.explain(end));
  } else {
    ledger_.pass(Rule::no_activity);
    // What went wrong inside a strobe that never ends is certain all the same.
    if (pulse_ && pulse_->selected != 0) {
      if (pulse_->moved.pins != 0 && !protocol_.is_8080()) judge_moved_address(*pulse_, end);
      note_data_move(*pulse_, end);
      judge_passed_bytes(*pulse_, end);
    }
    if (read_port_.reading()) read_port_.judge({end, end});
  }
  interrupt(end);
}

}  // namespace lcdbench
