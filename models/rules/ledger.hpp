// The one place where checks are counted, and severity, waivers and resolution applied.
#pragma once

#include <array>
#include <functional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "rules/breach.hpp"
#include "rules/catalogue.hpp"
#include "rules/tolerance.hpp"
#include "rules/window.hpp"

namespace lcdbench {

enum class Judgement : std::uint8_t { holds, unresolved, broken };

/// A violation that has no measure.
struct Fault {
  Rule rule{};
  Time from;
  Time to;
  std::string_view cause;  ///< Faults of one rule with the same cause make one finding.
  std::string message;
  std::string help;
  PinMask pins = 0;
};

class Ledger {
 public:
  using BreachListener = std::function<void(const Breach&)>;
  /// The error rule with the least margin among some checks.
  struct Tightest {
    Rule rule{};
    Time margin = Time::never();  ///< never() if nothing was timed.
  };

  /// `timing` and `conditions` must outlive the ledger. `on_breach` may be empty.
  Ledger(const Timing& timing, const Conditions& conditions, BreachListener on_breach);

  Frequency oscillator() const { return wording_.oscillator; }
  bool has(Row row) const { return figures_[index(row)] != nullptr; }
  /// The row's figure at the oscillator in use.
  Time limit(Row row) const { return limits_[index(row)]; }
  /// The same on the slowest chip that the sheet, or the user, allows.
  Time slowest_limit(Row row) const { return slowest_limits_[index(row)]; }
  Time resolution() const { return resolution_; }

  /// Judges a window, as `count` checks. A row that the table lacks holds.
  Judgement measure(const Window& window, std::uint64_t count = 1);
  /// Like measure(), for a window between two pins, which the board's skew shortens.
  Judgement measure_between_pins(Window window, std::uint64_t count = 1);
  /// Judges a wait that holds, and that no status read covered, on the slowest chip.
  void measure_on_slowest_chip(const Window& window);

  /// Counts checks that hold but have no measure.
  void pass(Rule rule, std::uint64_t count = 1) { tallies_[index(rule)].checks += count; }
  void violate(const Fault& fault);
  void violate(Rule rule, Time time, std::string_view cause, std::string message,
               std::string help = {}) {
    violate({rule, time, time, cause, std::move(message), std::move(help)});
  }
  /// Says why a rule may have no checks, in place of the catalogue's reason.
  void excuse(Rule rule, std::string reason) {
    tallies_[index(rule)].not_judged = std::move(reason);
  }
  ToleranceMeter& tolerance() { return tolerance_; }

  /// Whether findings have come that do not yet say what the master was doing.
  bool wants_context() const { return wants_context_; }
  void give_context(const std::string& context);
  /// Of the checks since the last call.
  Tightest take_tightest() { return std::exchange(tightest_, {tightest_.rule}); }

  /// Fills in the verdict, rules, findings, tolerance and unused waivers.
  void fill(Report& report) const;

 private:
  struct Group {
    std::string cause;
    Time margin;
    bool wants_context = true;
    Finding finding;
  };

  template <typename Enum>
  static constexpr std::size_t index(Enum value) {
    return static_cast<std::size_t>(value);
  }
  Judgement judge(Rule rule, const Window& window, Time limit, std::uint64_t count);
  /// Fills in the figures and words of a finding about a window.
  void word(Finding& finding, const Window& window, Time limit) const;
  bool is_waived(Rule rule, Time time);
  /// Counts a violation in its group. Returns the finding if it is to be worded anew.
  Finding* enter(const Finding& head, std::string_view cause, Time margin);

  Wording wording_;
  BreachListener on_breach_;
  Time resolution_;
  std::array<const Limit*, kRowCount> figures_{};
  std::array<Rule, kRowCount> rules_{};
  std::array<Time, kRowCount> limits_{};
  std::array<Time, kRowCount> slowest_limits_{};
  std::array<RuleResult, kRuleCount> tallies_{};
  std::array<Time, kRuleCount> least_margins_{};
  std::vector<Group> groups_;
  std::vector<bool> waiver_used_;
  ToleranceMeter tolerance_;
  bool wants_context_ = false;
  Tightest tightest_;
};

}  // namespace lcdbench
