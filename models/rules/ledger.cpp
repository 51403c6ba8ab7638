#include "rules/ledger.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <tuple>

namespace lcdbench {

Ledger::Ledger(const Timing& timing, const Conditions& conditions, BreachListener on_breach)
    : wording_{timing, conditions, timing.oscillator.choose(conditions.oscillator)},
      on_breach_(std::move(on_breach)),
      resolution_(conditions.recording.value_or(Recording{}).resolution),
      waiver_used_(conditions.waivers.size()) {
  for (const RuleInfo& info : all_rules()) {
    tallies_.at(index(info.rule)) = {info.rule, info.severity};
    tallies_.at(index(info.rule)).not_judged = info.idle;
  }
  least_margins_.fill(Time::never());
  for (std::size_t i = 0; i < kRowCount; ++i) {
    const auto row = static_cast<Row>(i);
    // Where a sheet gives no time for letting go of the bus, it is the end of the read hold.
    const auto& figure = timing[row == Row::bus_release && !timing[row] ? Row::read_hold : row];
    if (!figure) continue;
    figures_.at(i) = &*figure;
    limits_.at(i) = figure->for_oscillator(oscillator());
    slowest_limits_.at(i) = figure->for_oscillator(std::min(oscillator(), timing.oscillator.slow));
    const std::optional<Rule> rule = rule_of(row);
    if (!rule) continue;
    rules_.at(i) = *rule;
    RuleResult& tally = tallies_.at(index(*rule));
    tally.limit_is_maximum = is_maximum(row);
    if (*rule != Rule::busy && *rule != Rule::init_wait) tally.limit = limits_.at(i);
  }
}

Judgement Ledger::measure(const Window& window, std::uint64_t count) {
  const Limit* figure = figures_[index(window.row)];
  if (figure == nullptr) return Judgement::holds;
  const Rule rule = rules_[index(window.row)];
  const Time bound = limit(window.row);
  const Judgement judgement = judge(rule, window, bound, count);
  if (judgement == Judgement::broken && is_waived(rule, window.to)) return judgement;
  if (!is_maximum(window.row)) {
    tolerance_.note(window, *figure, bound);
  } else if (judgement == Judgement::broken) {
    tolerance_.note_fault_at_any_clock();
  }
  return judgement;
}

Judgement Ledger::measure_between_pins(Window window, std::uint64_t count) {
  const Time room = window.measured() - limit(window.row);
  window.lost += wording_.conditions.board.skew;
  const Judgement judgement = measure(window, count);
  if (judgement != Judgement::broken || !is_waived(rules_[index(window.row)], window.to)) {
    tolerance_.note_skew(room);
  }
  return judgement;
}

void Ledger::measure_on_slowest_chip(const Window& window) {
  if (wording_.timing.oscillator.crystal) return;
  judge(Rule::slow_oscillator, window, slowest_limit(window.row), 1);
}

Judgement Ledger::judge(Rule rule, const Window& window, Time limit, std::uint64_t count) {
  const bool maximum = is_maximum(window.row);
  const Time measured = window.measured();
  const Time margin = maximum ? limit - measured : measured - limit;
  RuleResult& tally = tallies_[index(rule)];
  tally.checks += count;
  if (margin < least_margins_[index(rule)]) {
    least_margins_[index(rule)] = margin;
    tally.worst = measured;
    tally.limit = limit;
  }
  if (margin < tightest_.margin && tally.severity == Severity::error) tightest_ = {rule, margin};
  // An edge time that the user states is exact, however coarse the capture.
  const bool stated = window.row == Row::edge && wording_.conditions.board.edge_time;
  const Time doubt = stated ? Time{} : resolution_;
  if (margin >= doubt) return Judgement::holds;

  Finding head = {rule, tally.severity};
  head.unresolved = margin + doubt >= Time{};
  head.count = 1;
  head.from = window.from;
  head.time = window.to;
  const std::string cause = std::string(to_string(window.row)).append(window.note);
  if (Finding* finding = enter(head, cause, margin)) word(*finding, window, limit);
  return head.unresolved ? Judgement::unresolved : Judgement::broken;
}

void Ledger::word(Finding& finding, const Window& window, Time limit) const {
  const Limit& figure = *figures_[index(window.row)];
  finding.pins = window.pins;
  finding.measured = window.measured();
  finding.limit = limit;
  finding.limit_is_maximum = is_maximum(window.row);
  finding.symbol = figure.symbol;
  finding.source = figure.source;
  if (finding.rule == Rule::slow_oscillator) {
    const Wording slowest = {wording_.timing, wording_.conditions, wording_.timing.oscillator.slow};
    finding.message =
        fmt::format("{}, and this wait holds down to {}", slowest.message(window, figure),
                    to_string(slowest_oscillator_for(figure, window.measured())));
  } else {
    finding.message = wording_.message(window, figure);
  }
  if (finding.unresolved) {
    finding.message += fmt::format(", and samples are {} apart", to_string(resolution_));
    finding.help = Wording::sampling_help(window, limit);
  } else {
    finding.help = wording_.help(window, limit);
  }
}

void Ledger::violate(const Fault& fault) {
  RuleResult& tally = tallies_[index(fault.rule)];
  ++tally.checks;
  const bool about_the_bus = fault.rule != Rule::expect && fault.rule != Rule::host;
  if (tally.severity == Severity::error && about_the_bus && !is_waived(fault.rule, fault.to)) {
    tolerance_.note_fault_at_any_clock();
  }
  if (Finding* finding = enter({fault.rule, tally.severity, false, false, 1, fault.from, fault.to},
                               fault.cause, Time{})) {
    finding->pins = fault.pins;
    finding->message = fault.message;
    finding->help = fault.help;
  }
}

bool Ledger::is_waived(Rule rule, Time time) {
  bool waived = false;
  const std::vector<Waiver>& waivers = wording_.conditions.waivers;
  for (std::size_t i = 0; i < waivers.size(); ++i) {
    if (waivers[i].rule == rule && waivers[i].from <= time && time <= waivers[i].to) {
      waiver_used_[i] = waived = true;
    }
  }
  return waived;
}

Finding* Ledger::enter(const Finding& head, std::string_view cause, Time margin) {
  const bool waived = is_waived(head.rule, head.time);
  RuleResult& tally = tallies_[index(head.rule)];
  ++(waived ? tally.waived : head.unresolved ? tally.unresolved : tally.violations);
  if (on_breach_ && !waived && !head.unresolved) on_breach_({head.rule, head.from, head.time});
  auto group = std::find_if(groups_.begin(), groups_.end(), [&](const Group& known) {
    return known.finding.rule == head.rule && known.finding.waived == waived &&
           known.finding.unresolved == head.unresolved && known.cause == cause;
  });
  if (group == groups_.end()) group = groups_.insert(group, {std::string(cause), Time::never()});
  const std::uint64_t count = ++group->finding.count;
  if (margin >= group->margin) return nullptr;
  group->margin = margin;
  group->finding = head;
  group->finding.count = count;
  group->finding.waived = waived;
  // These say for themselves where they are: they are judged long after their strobe, or have none.
  group->wants_context = head.rule != Rule::init_wait && head.rule != Rule::reset &&
                         head.rule != Rule::host && head.rule != Rule::expect;
  wants_context_ |= group->wants_context;
  return &group->finding;
}

void Ledger::give_context(const std::string& context) {
  for (Group& group : groups_) {
    if (std::exchange(group.wants_context, false)) group.finding.context = context;
  }
  wants_context_ = false;
}

void Ledger::fill(Report& report) const {
  bool broken = false;
  bool unresolved = false;
  for (const RuleResult& tally : tallies_) {
    if (!has_rule(wording_.timing, tally.rule)) continue;
    report.rules.push_back(tally);
    if (tally.checks > 0) report.rules.back().not_judged.clear();
    if (tally.severity == Severity::warning && !wording_.conditions.strict) continue;
    broken |= tally.violations > 0;
    unresolved |= tally.unresolved > 0;
  }
  report.verdict = broken ? Verdict::fail : unresolved ? Verdict::inconclusive : Verdict::pass;
  for (const Group& group : groups_) report.findings.push_back(group.finding);
  std::stable_sort(report.findings.begin(), report.findings.end(),
                   [](const Finding& a, const Finding& b) {
                     return std::tie(a.waived, a.unresolved, a.severity, a.time) <
                            std::tie(b.waived, b.unresolved, b.severity, b.time);
                   });
  report.tolerance = tolerance_.result(wording_.conditions);
  for (std::size_t i = 0; i < waiver_used_.size(); ++i) {
    if (!waiver_used_[i]) report.unused_waivers.push_back(i);
  }
}

}  // namespace lcdbench
