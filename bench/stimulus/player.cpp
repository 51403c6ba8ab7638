#include "stimulus/player.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/text.hpp"
#include "stimulus/protocols.hpp"

namespace lcdbench {
namespace {

/// After this many tries a poll pauses between reads, for this share of the time that it has taken.
/// One that never succeeds would otherwise take a minute to reach its time-out.
constexpr int kEagerTries = 10'000;
constexpr int kPauseShare = 1000;

/// Plays steps, and keeps track of where it is for the sake of messages.
class StepPlayer {
  using Kind = HostStep::Kind;

 public:
  StepPlayer(const HostScript& script, Host& host, Ledger& ledger)
      : script_(script), driver_(host), ledger_(ledger) {}

  bool run() {
    try {
      play(script_.steps);
      return true;
    } catch (const StepTimedOut&) {
      report("timeout", fmt::format("gave up after {}{}", to_string(step_->timeout), awaited()),
             timeout_help());
    } catch (const RunOver&) {
      report("end", "the run ended" + awaited(), "if the core is only slow, run for longer");
    }
    return false;
  }

 private:
  void play(const std::vector<HostStep>& steps) {
    for (const HostStep& step : steps) {
      for (std::int64_t round = 0; round < step.repeat; ++round) play(step, round);
    }
  }

  void play(const HostStep& step, std::int64_t round) {
    enter(step);
    switch (step.kind) {
      case Kind::set:
        return driver_.set(step.ports);
      case Kind::wait:
        return driver_.wait(step.time);
      case Kind::cycles:
        return driver_.cycles(step.cycles);
      case Kind::until:
        return until(step);
      case Kind::check:
        return check(step);
      case Kind::steps:
        return play(step.steps);
      default:
        for (std::size_t i = 0; i < step.words.size(); ++i) {
          play(step.steps);
          enter(step);
          transfer(step, step.words[i], (round * step.words.size() + i) * step.stride);
        }
    }
  }

  void enter(const HostStep& step) {
    step_ = &step;
    began_ = driver_.now();
    doing_.clear();
    polled_.clear();
    if (step.kind != Kind::set && step.kind != Kind::wait && step.kind != Kind::steps) {
      driver_.use(step.clock, began_ + step.timeout);
    }
  }

  void until(const HostStep& step) {
    std::vector<const Port*> watched;
    std::vector<std::string> wanted;
    for (const PortValue& entry : step.ports) {
      watched.push_back(&entry.port);
      wanted.push_back(fmt::format("{} to be {}", entry.port.name, spell_value(entry.value)));
    }
    const auto holds = [&](const PortValue& entry) {
      return driver_.get(entry.port) == entry.value;
    };
    driver_.await(
        watched, [&] { return std::all_of(step.ports.begin(), step.ports.end(), holds); },
        join(wanted, " and "));
    ledger_.pass(Rule::host);
    driver_.edge();
  }

  void check(const HostStep& step) {
    driver_.sample();
    for (const PortValue& entry : step.ports) {
      const Bits value = driver_.get(entry.port);
      if (value == entry.value) {
        ledger_.pass(Rule::host);
      } else {
        report(entry.port.name, fmt::format("{} is {}, not {}", entry.port.name, spell_value(value),
                                            spell_value(entry.value)));
      }
    }
    driver_.edge();
  }

  void transfer(const HostStep& step, const Bits& word, std::uint64_t offset) {
    const bool read = step.kind != Kind::write;
    const BusRequest request = {read, offset_address(step.address, offset).value_or(Bits()),
                                read ? step.mask : word, step.lanes, step.ports};
    doing_ = read ? "reading" : "writing " + spell_value(word);
    if (!request.address.empty()) {
      doing_ += fmt::format(" {}address {}", read ? "" : "to ", spell_value(request.address));
    }
    for (std::int64_t tries = 1;; ++tries) {
      const BusAnswer answer = transfer_on(driver_, script_.buses[step.bus], request);
      const bool sound = answer.error.empty() && answer.breach.empty();
      if (answer.retry) {
        polled_ = "the core to stop asking for a retry";
      } else if (sound && step.kind == Kind::poll && answer.data != word) {
        polled_ = fmt::format("{}; the last was {}", masked(word), spell_value(answer.data));
      } else {
        return judge(step, word, answer);
      }
      if (driver_.now() >= began_ + step.timeout) throw StepTimedOut();
      if (step.time > Time{}) {
        driver_.wait(step.time);
      } else if (tries > kEagerTries) {
        driver_.wait((driver_.now() - began_) / kPauseShare);
      }
    }
  }

  void judge(const HostStep& step, const Bits& word, const BusAnswer& answer) {
    if (!answer.breach.empty()) {
      report("breach", answer.breach);
    } else if (step.refused == answer.error.empty()) {
      report("response", step.refused ? "the core gave no error response"
                                      : "the core answered with " + answer.error);
    } else if (step.kind == Kind::read && !step.refused && !word.empty() && answer.data != word) {
      report("value", fmt::format("got {}, not {}", spell_value(answer.data), masked(word)));
    } else {
      ledger_.pass(Rule::host);
    }
  }

  std::string masked(const Bits& word) const {
    return spell_value(word) +
           (step_->mask.empty() ? "" : " under mask " + spell_value(step_->mask));
  }

  std::string awaited() const {
    // A poll whose time runs out in the middle of a read was still waiting for its value.
    const bool stuck = polled_.empty() && !driver_.awaited().empty();
    const std::string& what = stuck ? driver_.awaited() : polled_;
    return what.empty() ? " before this step did" : ", waiting for " + what;
  }

  std::string timeout_help() const {
    if (step_->kind != Kind::until && script_.buses[step_->bus].kind == BusKind::strobe_busy) {
      const Bus& bus = script_.buses[step_->bus];
      if (driver_.awaited() == level_wanted(bus[BusLine::busy], true)) {
        return R"(a core that can miss a short strobe needs bus.hold = "until-busy"; )"
               R"(one that takes words without becoming busy is of kind "valid-ready")";
      }
    }
    return "if the core is only slow, give the step a longer 'timeout'";
  }

  void report(const std::string& kind, const std::string& what, std::string help = {}) {
    const std::string cause = step_->place + " " + kind;
    const std::string message =
        fmt::format("{}: {}{}{}", step_->place, doing_, doing_.empty() ? "" : ": ", what);
    ledger_.violate({Rule::host, began_, driver_.now(), cause, message, std::move(help)});
  }

  const HostScript& script_;
  Driver driver_;
  Ledger& ledger_;
  const HostStep* step_ = nullptr;
  Time began_;
  std::string doing_;
  std::string polled_;  ///< What a transfer is being repeated for.
};

}  // namespace

bool play_steps(const HostScript& script, Host& host, Ledger& ledger) {
  return StepPlayer(script, host, ledger).run();
}

}  // namespace lcdbench
