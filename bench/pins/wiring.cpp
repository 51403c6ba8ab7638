#include "pins/wiring.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "pins/candidates.hpp"
#include "pins/choices.hpp"
#include "pins/select.hpp"

namespace lcdbench {
namespace {

/// A control pin that is found by the name of its part.
struct Control {
  Pin pin;
  Part part;
  std::string_view if_missing;  // Empty if the pin is needed.
};

// RS and C/D come first: few other signals have their names, so they make the best anchor.
constexpr std::array<Control, 9> kControls = {{
    {Pin::rs, Part::rs, {}},
    {Pin::cd, Part::rs, {}},
    {Pin::e, Part::e, {}},
    {Pin::wr, Part::wr, {}},
    {Pin::rw, Part::rw, "the bus is write-only"},
    {Pin::rd, Part::rd, "the bus is write-only"},
    {Pin::ce, Part::ce, "it is taken as low"},
    {Pin::rst, Part::rst, "it is taken as high"},
    {Pin::fs, Part::fs, "the font is 8x8"},
}};

/// The pins that have a tap.
PinMask wired_pins(const Wiring& wiring) {
  PinMask wired = 0;
  for (int i = 0; i < kPinCount; ++i) {
    if (wiring.pins.at(i)) wired |= mask_of(static_cast<Pin>(i));
  }
  return wired;
}

/// The nets that any tap reads.
std::set<std::size_t> nets_of(const Wiring& wiring, const std::vector<Signal>& signals) {
  std::set<std::size_t> nets;
  const auto add = [&](const auto& taps) {
    for (const std::optional<Tap>& tap : taps) {
      if (tap && tap->signal) nets.insert(signals[*tap->signal].net);
    }
  };
  add(wiring.pins);
  add(wiring.db_in);
  add(wiring.db_oe);
  return nets;
}

bool may_drive(const Candidate& candidate) {
  return candidate.signal->direction != Direction::input;
}

bool is_sure_driver(const Candidate& candidate) {
  return may_drive(candidate) && candidate.meaning.fit != Fit::doubtful;
}

[[noreturn]] void ask_about_read_write(const Candidate& candidate) {
  const std::string& name = candidate.label;
  fail(
      "is {} the R/W pin? If it is high for a read, add {}; if low, {}. "
      "If R/W is tied low, add --pin rw=0",
      name, pin_option("rw", name), pin_option("rw", "!" + name));
}

[[noreturn]] void ask_about_output_enable(const Candidate& candidate) {
  const std::string& name = candidate.label;
  fail(
      "does {} enable the data outputs? If they drive while it is high, add {}; "
      "while it is low, {}. If they always drive, add --pin db_oe=1",
      name, pin_option("db_oe", name), pin_option("db_oe", "!" + name));
}

/// The output of a data bus that may be split.
struct DataOutput {
  const Signal& signal;
  const Meaning& name;
  std::size_t width;

  /// Whether a signal lies in the same scope and has the same prefix.
  bool has_sibling(const Candidate& other) const {
    return other.signal->scope == signal.scope && other.meaning.display == name.display &&
           other.meaning.others == name.others;
  }
};

/// Completes a wiring with the pins that were not named.
class PinFinder {
 public:
  PinFinder(const Module& module, const std::vector<Signal>& signals, Wiring& wiring)
      : module_(module),
        signals_(signals),
        wiring_(wiring),
        candidates_(signals, module.family(), nets_of(wiring, signals)) {}

  void find_all() {
    for (const Control& control : kControls) {
      if (const auto& named = tap(control.pin); named && named->signal && !candidates_.anchored()) {
        candidates_.anchor_on(signals_[*named->signal]);
      }
    }
    for (const Control& control : kControls) {
      if ((pins_of(module_.family()) & mask_of(control.pin)) == 0 || tap(control.pin)) continue;
      if (control.if_missing.empty()) {
        find_needed(control);
      } else {
        find_optional(control);
      }
    }
    if (module_.family() == Family::ks0108) find_selects();
    find_data();
    if (!missing_.empty()) report_missing();
  }

 private:
  std::optional<Tap>& tap(Pin pin) { return wiring_.pins.at(static_cast<std::size_t>(pin)); }

  void take(Pin pin, const Candidate& candidate, std::size_t bit = 0) {
    const bool select = pin == Pin::cs1 || pin == Pin::cs2;
    const bool active_high = select ? module_.select_active_high : pin == Pin::e || pin == Pin::rs;
    Tap chosen = candidate.taps.at(bit);
    chosen.inverted = active_high && candidate.meaning.negated;
    if (chosen.inverted) {
      const std::string plain = spell_bits(signals_, {candidate.taps.at(bit)});
      wiring_.notes.push_back(fmt::format(
          "{} is active high on this module, so {} is taken through an inverter; if there is none, "
          "add {}",
          label_of(pin), plain, pin_option(role_of(pin), plain)));
    }
    tap(pin) = chosen;
  }

  void find_needed(const Control& control) {
    const Candidate* found = candidates_.best(control.part, role_of(control.pin), is_sure_driver);
    if (found == nullptr) {
      missing_.emplace_back(role_of(control.pin));
      return;
    }
    take(control.pin, *found);
    if (!candidates_.anchored()) candidates_.anchor_on(*found->signal);
  }

  /// A pin that may be missing cannot be had by elimination: the signal must be evidently the
  /// display's, and not the design's own reset or its host's read strobe.
  bool is_evident(const Candidate& candidate) const {
    if (!is_sure_driver(candidate) || !candidates_.in_anchor_scope(candidate)) return false;
    const Meaning& meaning = candidate.meaning;
    const bool alike = candidates_.named_like_anchor(candidate);
    if (!alike && !meaning.others.empty()) return false;
    if (meaning.display || candidate.signal->direction != Direction::unknown) return true;
    if (alike && (meaning.part != Part::rst || !meaning.others.empty())) return true;
    return !candidates_.beside_a_clock(candidate);
  }

  /// Whether its name or its place ties it to the display, though not enough to take it unasked.
  bool is_plausible(const Candidate& candidate) const {
    if (candidate.meaning.display) return true;
    return candidates_.in_anchor_scope(candidate) &&
           (candidates_.named_like_anchor(candidate) || candidate.meaning.fit != Fit::doubtful);
  }

  void find_optional(const Control& control) {
    const std::string_view role = role_of(control.pin);
    const auto evident = [&](const Candidate& candidate) { return is_evident(candidate); };
    if (const Candidate* found = candidates_.best(control.part, role, evident)) {
      return take(control.pin, *found);
    }
    std::string note = fmt::format("no {} pin: {}", label_of(control.pin), control.if_missing);
    for (const Candidate* other : candidates_.ranked(control.part, may_drive)) {
      const bool plausible = is_plausible(*other);
      // Reads taken for writes would give findings that are all false.
      if (plausible && control.pin == Pin::rw && missing_.empty()) ask_about_read_write(*other);
      const bool is_port = other->signal->direction != Direction::unknown;
      if (!plausible && !is_port && other->meaning.fit != Fit::exact) continue;
      note +=
          fmt::format(" (if {} is that pin, add {})", other->label, pin_option(role, other->label));
      break;
    }
    wiring_.notes.push_back(note);
  }

  void find_selects() {
    const auto numbered = [](int index) {
      return [index](const Candidate& candidate) {
        return is_sure_driver(candidate) &&
               (candidate.taps.size() == 2 ||
                (candidate.taps.size() == 1 && candidate.meaning.index == index));
      };
    };
    const auto any_scalar = [&](int index) {
      return !candidates_
                  .ranked(Part::cs,
                          [&](const Candidate& candidate) {
                            return may_drive(candidate) && candidate.meaning.index == index &&
                                   candidates_.in_anchor_scope(candidate);
                          })
                  .empty();
    };
    // The halves are CS0 and CS1, or CS1 and CS2.
    const int first = any_scalar(0) && !any_scalar(2) ? 0 : 1;
    for (const int half : {0, 1}) {
      const Pin pin = half == 0 ? Pin::cs1 : Pin::cs2;
      if (tap(pin)) continue;
      const Candidate* found = candidates_.best(Part::cs, role_of(pin), numbered(first + half));
      if (found == nullptr) {
        missing_.emplace_back(role_of(pin));
      } else if (found->taps.size() == 1) {
        take(pin, *found);
      } else {  // The lower index is the left half.
        take(pin, *found, found->signal->left > found->signal->right ? half : 1 - half);
      }
    }
  }

  void find_data() {
    const PinMask named = wired_pins(wiring_) & kDataPins;
    const bool nibbles = module_.family() == Family::character;
    if (named == kDataPins || (nibbles && (named & kUpperDataPins) == kUpperDataPins)) {
      const std::optional<std::size_t> top = tap(Pin::db7).value_or(Tap{}).signal;
      const auto meaning = top ? meaning_of(signals_[*top], module_.family()) : std::nullopt;
      if (top && meaning && meaning->part == Part::db) find_halves(signals_[*top], *meaning);
      return;
    }
    const Candidate* found = candidates_.best(Part::db, "db", [&](const Candidate& candidate) {
      const bool host_data = candidate.meaning.side == Direction::input &&
                             candidate.signal->direction == Direction::unknown &&
                             !candidates_.anchor_is_input();
      return may_drive(candidate) && !host_data &&
             (candidate.taps.size() == 8 || (nibbles && candidate.taps.size() == 4));
    });
    if (found == nullptr) {
      for (int bit = nibbles ? 4 : 0; bit < 8 && named != 0; ++bit) {
        if ((named >> bit & 1U) == 0) missing_.push_back(fmt::format("db{}", bit));
      }
      if (named == 0) missing_.emplace_back("db");
      return;
    }
    for (std::size_t i = 0; i < found->taps.size(); ++i) {
      std::optional<Tap>& pin = wiring_.pins.at(8 - found->taps.size() + i);
      if (!pin) pin = found->taps[i];
    }
    if (!found->remark.empty()) wiring_.notes.push_back(found->remark);
    find_halves(*found->signal, found->meaning);
  }

  /// Finds the enable and the input that go with a data output.
  void find_halves(const Signal& bus, const Meaning& name) {
    const bool unknown = bus.direction == Direction::unknown;
    if ((unknown ? name.side : bus.direction) != Direction::output) return;
    const DataOutput output = {bus, name, tap(Pin::db0) ? 8U : 4U};
    if (!wiring_.db_oe[7]) find_output_enable(output);
    if (!wiring_.db_in[7] && (tap(Pin::rw) || tap(Pin::rd))) find_input(output);
  }

  void find_output_enable(const DataOutput& output) {
    const Candidate* enable = candidates_.best(Part::db_oe, "db_oe", [&](const Candidate& other) {
      return may_drive(other) && output.has_sibling(other) &&
             (other.taps.size() == 1 || other.taps.size() == output.width);
    });
    if (enable == nullptr) return;
    if (enable->meaning.fit == Fit::doubtful) ask_about_output_enable(*enable);
    for (std::size_t i = 0; i < output.width; ++i) {
      Tap bit = enable->taps[i % enable->taps.size()];
      bit.inverted = enable->meaning.negated;
      wiring_.db_oe.at(8 - output.width + i) = bit;
    }
  }

  void find_input(const DataOutput& output) {
    const Meaning& name = output.name;
    const bool is_port = output.signal.direction != Direction::unknown;
    const Candidate* input = candidates_.best(Part::db, "db_in", [&](const Candidate& other) {
      const Direction side = is_port ? other.signal->direction : other.meaning.side;
      return side == Direction::input && output.has_sibling(other) &&
             other.meaning.word == name.word && other.taps.size() == output.width;
    });
    if (input == nullptr) return;
    // With no enable, `data_in` is more often the host's byte than the bus.
    if (wiring_.db_oe[7] || name.word == "db") {
      std::copy(input->taps.begin(), input->taps.end(), wiring_.db_in.end() - output.width);
    } else if (name.side == Direction::output) {
      wiring_.notes.push_back(fmt::format("if {} carries what the display answers, add {}",
                                          input->label, pin_option("db_in", input->label)));
    }
  }

  [[noreturn]] void report_missing() const {
    std::vector<std::string> names;
    for (const Signal& signal : signals_) {
      if (signal.named_only || signal.direction == Direction::input) continue;
      const std::string range = fmt::format("[{}:{}]", signal.left, signal.right);
      names.push_back(signal.path() + (signal.width() > 1 ? range : ""));
    }
    std::vector<std::string> options;
    options.reserve(missing_.size());
    for (const std::string& role : missing_) options.push_back(pin_option(role, "SIGNAL"));
    fail("no signal's name marks it as the display's {}. Add {}. {}", join(missing_, ", "),
         join(options, " "),
         names.empty() ? "There are no outputs to choose from."
                       : fmt::format("Choose from: {}.", list_some(names)));
  }

  const Module& module_;
  const std::vector<Signal>& signals_;
  Wiring& wiring_;
  Candidates candidates_;
  std::vector<std::string> missing_;
};

}  // namespace

Wiring find_wiring(const Module& module, const std::vector<Signal>& signals,
                   const std::vector<std::string>& choices) {
  Wiring wiring;
  for (const std::string& choice : choices) apply_choice(choice, module.family(), signals, wiring);
  PinFinder(module, signals, wiring).find_all();
  const PinMask wired = wired_pins(wiring);
  for (std::size_t bit = 0; bit < 8; ++bit) {
    if ((wired >> bit & 1U) == 0) wiring.db_oe.at(bit).reset();
  }
  wiring.unwired = pins_of(module.family()) & ~wired;
  wiring.summary = spell_wiring(wiring, signals);
  return wiring;
}

}  // namespace lcdbench
