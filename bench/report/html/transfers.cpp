#include "report/html/transfers.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <deque>

#include "base/units.hpp"
#include "report/html/escape.hpp"
#include "report/text/listing.hpp"
#include "report/time_span.hpp"

namespace lcdbench {
namespace {

constexpr std::uint64_t kFirstRows = 300;
/// Rows on each side of a finding, and at the end.
constexpr std::size_t kRowsAround = 8;

class TransferTable {
 public:
  explicit TransferTable(const Outcome& outcome) : outcome_(outcome), describer_(outcome.module) {
    for (const Finding& finding : outcome.report.findings) {
      if (finding.rule != Rule::expect) pending_.push_back(&finding);
    }
    std::stable_sort(pending_.begin(), pending_.end(),
                     [](const Finding* a, const Finding* b) { return time_of(*a) < time_of(*b); });
  }

  std::string write() {
    ListingReader reader(*outcome_.journal);
    std::uint64_t still_shown = kFirstRows;
    while (const std::optional<ListingRow> row = reader.next()) {
      std::string links;
      for (; !pending_.empty() && time_of(*pending_[0]) <= row->last.access.end;
           pending_.pop_front()) {
        links += fmt::format(R"( <a href="#finding-{}">{}</a>)",
                             pending_[0] - outcome_.report.findings.data() + 1,
                             to_string(pending_[0]->rule));
        still_shown = std::max<std::uint64_t>(still_shown, kRowsAround + 1);
      }
      if (still_shown > 0) {
        --still_shown;
        write_held();
        write_row(*row, links);
      } else {
        hold(*row);
      }
    }
    write_held();
    return html_;
  }

 private:
  /// A hold time belongs to the strobe that it follows.
  static Time time_of(const Finding& finding) {
    return is_hold_rule(finding.rule) ? finding.from : finding.time;
  }

  void hold(const ListingRow& row) {
    held_.push_back(row);
    if (held_.size() <= kRowsAround) return;
    held_.pop_front();
    ++skipped_;
  }

  void write_held() {
    if (skipped_ > 0) {
      html_ += fmt::format(
          "<tr class=\"gap\"><td colspan=\"6\">{} left out; <code>--listing text</code> writes "
          "them all</td></tr>\n",
          counted(std::exchange(skipped_, 0), "transfer"));
    }
    for (; !held_.empty(); held_.pop_front()) write_row(held_.front(), "");
  }

  void write_row(const ListingRow& row, const std::string& links) {
    html_ += fmt::format(
        "<tr{}><td>{}</td><td>{}</td><td>0x{:02X}</td><td>{}{}</td><td>{}</td><td>{}</td></tr>\n",
        row.last.margin < Time{} || !links.empty() ? R"( class="bad")" : "",
        format_instant(row.last.access.end), row.operation(), row.last.byte,
        html_text(row.meaning(describer_)), links, row.timed() ? to_string(row.last.margin) : "",
        row.timed() ? to_string(row.last.tightest) : "");
  }

  const Outcome& outcome_;
  Describer describer_;
  std::deque<const Finding*> pending_;
  std::deque<ListingRow> held_;
  std::uint64_t skipped_ = 0;
  std::string html_;
};

}  // namespace

std::string html_transfers(const Outcome& outcome) { return TransferTable(outcome).write(); }

}  // namespace lcdbench
