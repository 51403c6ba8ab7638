#include "report/html/page.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "report/html/diagram.hpp"
#include "report/html/escape.hpp"
#include "report/html/transfers.hpp"
#include "report/screen/text.hpp"
#include "report/summary.hpp"
#include "report/templates.hpp"

namespace lcdbench {
namespace {

std::string base64(std::string_view bytes) {
  constexpr std::string_view kDigits =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += 3) {
    const std::size_t count = std::min<std::size_t>(3, bytes.size() - at);
    std::uint32_t group = 0;
    for (std::size_t i = 0; i < count; ++i) {
      group |= static_cast<unsigned char>(bytes[at + i]) << (16 - 8 * i);
    }
    for (std::size_t i = 0; i < 4; ++i)
      text += i <= count ? kDigits[group >> (18 - 6 * i) & 63] : '=';
  }
  return text;
}

std::string html_image(const std::string& png, const std::string& description) {
  return fmt::format(R"(<img alt="{}" src="data:image/png;base64,{}">)", html_text(description),
                     base64(png));
}

std::string html_screen(const Outcome& outcome, const std::string& png) {
  const Screen& screen = outcome.report.screen;
  std::string html = html_image(png, "The screen. " + join(screen.text, " / "));
  if (std::find(screen.unseen.begin(), screen.unseen.end(), 1) != screen.unseen.end()) {
    html += "<figcaption>What was not written during the recording is shown blank.</figcaption>";
  }
  return html;
}

std::string html_facts(const Outcome& outcome) {
  std::string html;
  for (const auto& [name, value] : all_facts(outcome)) {
    html += fmt::format("<dt>{}</dt><dd{}>{}</dd>\n", html_text(name),
                        name == kCornerFact ? R"( class="columns")" : "", html_text(value));
  }
  return html;
}

/// The worst value as a bar against a mark for the limit; what it lacks, or has too much, is
/// hatched.
std::string margin_bar(const RuleResult& result) {
  constexpr double kLimitAt = 40;  // Per cent; report.css has it too.
  if (!result.worst || !result.limit) return "";
  const double ratio =
      static_cast<double>(result.worst->ps) / static_cast<double>(std::max(*result.limit, 1_ps).ps);
  const double length = std::clamp(ratio * kLimitAt, 0.0, 100.0);
  const bool short_of_it = result.margin() < Time{};
  std::string html = fmt::format(R"(<div class="bar"><i{} style="width:{:.1f}%"></i>)",
                                 length >= 100 ? R"( class="beyond")" : "",
                                 short_of_it ? std::min(length, kLimitAt) : length);
  if (short_of_it) {
    html += fmt::format(R"(<b style="left:{:.1f}%;width:{:.1f}%"></b>)", std::min(length, kLimitAt),
                        std::abs(length - kLimitAt));
  }
  return html + "</div>";
}

std::string html_margins(const Outcome& outcome) {
  // The classes of report.css, by Standing.
  constexpr std::array<std::string_view, 6> kLooks = {"pass",         "fail", "warning",
                                                      "inconclusive", "idle", "idle"};
  const std::vector<Finding>& findings = outcome.report.findings;
  std::string html;
  for (const MarginRow& row : margin_rows(outcome)) {
    const RuleResult& result = *row.result;
    const auto first = std::find_if(findings.begin(), findings.end(),
                                    [&](const Finding& item) { return item.rule == result.rule; });
    const std::string name = first == findings.end()
                                 ? row.rule
                                 : fmt::format(R"(<a href="#finding-{}">{}</a>)",
                                               first - findings.begin() + 1, row.rule);
    const std::string_view sign = row.limit.empty() ? "" : result.limit_is_maximum ? "≤ " : "≥ ";
    html += fmt::format(R"(<tr class="{}"><th title="{}">{}</th><td>{}{}</td>)",
                        kLooks.at(static_cast<std::size_t>(row.standing)),
                        html_text(rule_info(result.rule).summary), name, sign, row.limit);
    html += row.standing == Standing::not_judged
                ? fmt::format("<td class=\"why\" colspan=\"5\">not judged: {}</td></tr>\n",
                              html_text(result.not_judged))
                : fmt::format("<td>{}</td><td>{}</td><td>{}</td><td>{}</td><td>{}</td></tr>\n",
                              row.worst, row.margin, row.margin.empty() ? "" : margin_bar(result),
                              row.checks, to_string(row.standing));
  }
  return html;
}

std::string html_finding(const Outcome& outcome, const Finding& finding, std::size_t number,
                         const std::string& difference) {
  std::string figure;
  if (finding.rule != Rule::expect) {
    if (outcome.journal->levels.size() > 0) figure = timing_diagram(outcome, finding);
  } else if (!difference.empty() && !starts_with(finding.message, "line ")) {
    // The rule's other findings are those of `--expect-line`.
    figure = html_image(difference, "The dots that differ");
  }
  const std::string reason = waiver_reason(outcome, finding);
  const std::string advice = !reason.empty()         ? "Waived: " + reason
                             : !finding.help.empty() ? "Help: " + finding.help
                                                     : "";
  return fill_template(report_templates().at("finding.html"),
                       {{"NUMBER", std::to_string(number)},
                        {"KIND", std::string(kind_of(finding))},
                        {"RULE", std::string(to_string(finding.rule))},
                        {"HEADLINE", html_text(headline_of(finding))},
                        {"PLACE", html_text(place_of(finding))},
                        {"FIGURE", figure},
                        {"ADVICE", html_text(advice)}});
}

}  // namespace

std::string html_report(const Outcome& outcome, const ScreenPictures& pictures) {
  std::string findings;
  std::size_t number = 0;
  for (const Finding& finding : outcome.report.findings) {
    findings += html_finding(outcome, finding, ++number, pictures.difference);
  }
  const std::string verdict(to_string(verdict_of(outcome)));
  return fill_template(report_templates().at("report.html"),
                       {{"STYLE", std::string(report_templates().at("report.css"))},
                        {"VERDICT_CLASS", verdict},
                        {"VERDICT", to_upper(verdict)},
                        {"TITLE", html_text(title_of(outcome))},
                        {"REASON", verdict_reason(outcome)},
                        {"SCREEN", html_screen(outcome, pictures.screen)},
                        {"FACTS", html_facts(outcome)},
                        {"MARGINS", html_margins(outcome)},
                        {"FINDINGS", findings.empty() ? "<p>None.</p>" : findings},
                        {"TRANSFERS", html_transfers(outcome)}});
}

}  // namespace lcdbench
