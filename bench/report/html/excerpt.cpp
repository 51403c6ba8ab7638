#include "report/html/excerpt.hpp"
#include "report/connector.hpp"

#include <algorithm>
#include <cmath>
#include <set>

namespace lcdbench {
namespace {

/// More changes than this between two instants that matter are left out, but for the outermost.
constexpr std::uint64_t kMostChangesBetween = 14;
constexpr std::uint64_t kChangesKept = 3;

/// How many records at the start of a spool are `earlier`.
template <typename Record, typename Predicate>
std::uint64_t count_leading(const Spool<Record>& spool, Predicate earlier) {
  std::uint64_t low = 0;
  for (std::uint64_t high = spool.size(); low < high;) {
    const std::uint64_t middle = low + (high - low) / 2;
    if (earlier(spool.at(middle))) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

std::uint64_t levels_up_to(const Spool<Levels>& levels, Time time) {
  return count_leading(levels, [&](const Levels& record) { return record.time <= time; });
}

/// The finding's own instants, and the edges of the strobes that they belong to.
std::set<Time> instants_that_matter(const Outcome& outcome, const Finding& finding) {
  const TimeSpan window = required_window(finding);
  std::set<Time> instants = {finding.from, finding.time, window.from, window.to};
  const Spool<Transfer>& transfers = outcome.journal->transfers;
  const auto add_strobe = [&](std::uint64_t index) {
    if (index >= transfers.size()) return;
    const Access access = transfers.at(index).access;
    instants.insert({access.start, access.end});
  };
  const auto first_to_end_from = [&](Time time) {
    return count_leading(transfers, [&](const Transfer& item) { return item.access.end < time; });
  };
  if (!is_setup_rule(finding.rule)) add_strobe(first_to_end_from(finding.from));
  if (!is_hold_rule(finding.rule)) add_strobe(first_to_end_from(finding.time));
  return instants;
}

/// The longest stretch that is drawn to scale.
Time longest_to_scale(const Outcome& outcome, const Finding& finding) {
  const TimeSpan window = required_window(finding);
  const Time size = std::max(window.to - window.from, finding.time - finding.from);
  const Time strobe = strobe_scale(outcome);
  if (!finding.limit || size > strobe * 5) return strobe * 3;
  return std::max({size, std::min(size * 10, strobe * 3), 1_ns});
}

/// Adds the times at which pins move between two instants.
void add_changes(const Spool<Levels>& levels, TimeSpan span, std::set<Time>& cuts) {
  const std::uint64_t first = levels_up_to(levels, span.from);
  const std::uint64_t last = levels_up_to(levels, span.to);
  for (std::uint64_t i = first; i < last; ++i) {
    if (last - first > kMostChangesBetween && i == first + kChangesKept)
      i = last - kChangesKept - 1;
    cuts.insert(levels.at(i).time);
  }
}

}  // namespace

Excerpt::Excerpt(const Outcome& outcome, const Finding& finding) {
  const Spool<Levels>& levels = outcome.journal->levels;
  const Time longest = longest_to_scale(outcome, finding);
  std::set<Time> instants = instants_that_matter(outcome, finding);
  const Time room = std::max(std::min(longest / 2, strobe_scale(outcome) / 2), 1_ps);
  instants.insert({*instants.begin() - room, *instants.rbegin() + room});
  std::set<Time> cuts = instants;
  for (auto to = std::next(instants.begin()); to != instants.end(); ++to) {
    add_changes(levels, {*std::prev(to), *to}, cuts);
  }

  double length = 0;
  for (auto to = std::next(cuts.begin()); to != cuts.end(); ++to) {
    Stretch stretch = {{*std::prev(to), *to}};
    const std::uint64_t known = levels_up_to(levels, stretch.span.from);
    stretch.omitted = levels_up_to(levels, *to - 1_ps) - known;
    if (known > 0 && stretch.omitted == 0) stretch.pins = resolve(levels.at(known - 1));
    const double ratio =
        static_cast<double>((*to - stretch.span.from).ps) / static_cast<double>(longest.ps);
    stretch.shortened = ratio > 1;
    stretch.left = length;
    stretch.right = length += stretch.shortened ? 1 + std::log10(ratio) / 2 : ratio;
    stretches_.push_back(stretch);
  }
  for (Stretch& stretch : stretches_) {
    stretch.left /= length;
    stretch.right /= length;
  }
}

double Excerpt::place(Time time) const {
  for (const Stretch& stretch : stretches_) {
    if (time <= stretch.span.from) return stretch.left;
  }
  return 1;
}

}  // namespace lcdbench
