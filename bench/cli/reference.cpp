#include "cli/reference.hpp"

#include <fmt/core.h>

#include <memory>

#include "base/encoding.hpp"
#include "base/text.hpp"
#include "rules/catalogue.hpp"
#include "spec/library.hpp"
#include "spec/module.hpp"

namespace lcdbench {
namespace {

std::string figure_of(const Limit& limit, Row row, Frequency fosc) {
  const std::string time =
      (is_maximum(row) ? "at most " : "") + to_string(limit.for_oscillator(fosc));
  return limit.clocks > 0 ? fmt::format("{} ({} clocks)", time, limit.clocks) : time;
}

void list_modules() {
  fmt::print("Modules, for --module:\n");
  for (const std::string& name : built_in_modules()) {
    const Module module = load_module(name);
    fmt::print("  {:<14} {:<9} {}\n", name, to_upper(to_string(module.chip)), module.title);
  }
  fmt::print("\nTiming tables, for --timing:\n");
  for (const std::string& name : built_in_timings()) {
    fmt::print("  {:<14} {}\n", name, read_timing(open_spec(Shelf::timing, name)).title);
  }
  fmt::print("\n'lcdbench modules NAME' shows a module's limits and their sources.\n");
}

void show_module(const Module& module, const std::string& oscillator) {
  const Timing& timing = module.timing;
  const Oscillator& clock = timing.oscillator;
  const Frequency fosc = clock.choose(oscillator);
  fmt::print("{}: {}\n", printable(module.name), printable(module.title));
  fmt::print("  chip        {}\n", to_upper(to_string(module.chip)));
  fmt::print("  glass       {}x{} dots ({})\n", module.width, module.height,
             printable(module.glass.source));
  if (module.ram_bytes > 0) fmt::print("  RAM         {} bytes\n", module.ram_bytes);
  fmt::print("  timing      {}: {}\n", printable(timing.name), printable(timing.title));
  fmt::print("  oscillator  slow {}, typ {}, fast {}; default {} ({})\n", to_string(clock.slow),
             to_string(clock.typical), to_string(clock.fast), to_string(clock.assumed),
             printable(clock.source));
  fmt::print("  inputs      VIL {} V, VIH {} V ({})\n\n", timing.thresholds.vil,
             timing.thresholds.vih, printable(timing.thresholds.source));
  constexpr std::string_view kRow = "  {:<17} {:<12} {:<12} {:<30} {}\n";
  fmt::print(kRow, "figure", "rule", "symbol", "at " + to_string(fosc), "source");
  for (std::size_t i = 0; i < kRowCount; ++i) {
    const auto row = static_cast<Row>(i);
    const std::optional<Limit>& limit = timing[row];
    const std::optional<Rule> rule = rule_of(row);
    if (!limit) continue;
    fmt::print(kRow, to_string(row), rule ? to_string(*rule) : "", printable(limit->symbol),
               figure_of(*limit, row, fosc), printable(limit->source));
  }
}

std::string indented(const std::string& text) { return "  " + join(split(text, '\n'), "\n  "); }

void explain_rule(Rule rule) {
  const RuleInfo& info = rule_info(rule);
  const Explanation explanation = explain(rule);
  fmt::print("{}[{}]: {}\n\n{}\n\n{}\n\nThe usual mend: {}\n", to_string(info.severity), info.name,
             info.summary, explanation.meaning, indented(explanation.sketch), explanation.mend);
  std::string limits;
  for (const std::string& name : built_in_modules()) {
    const Timing timing = load_module(name).timing;
    std::vector<std::string> figures;
    for (std::size_t i = 0; i < kRowCount; ++i) {
      const auto row = static_cast<Row>(i);
      const std::optional<Limit>& limit = timing[row];
      if (!limit || rule_of(row) != rule) continue;
      const std::string figure = figure_of(*limit, row, timing.oscillator.assumed);
      if (figures.empty() || figures.back() != figure) figures.push_back(figure);
    }
    if (!figures.empty()) limits += fmt::format("  {:<9} {}\n", name, join(figures, ", "));
  }
  if (!limits.empty()) fmt::print("\nLimits:\n{}", limits);
}

}  // namespace

Command modules_command() {
  struct Request {
    std::string module, timing, oscillator;
  };
  const auto request = std::make_shared<Request>();
  const auto into = [](std::string& field) {
    return [&field](const std::string& value) { field = value; };
  };
  return {"modules",
          "List the display modules, or show one with all its limits and their sources",
          {"lcdbench modules jhd162a", "lcdbench modules jhd629 --timing hd44780u-5v --fosc slow"},
          {{"module", "[MODULE]", "A module's name, or a TOML file", into(request->module),
            Option::positional},
           {"timing", "TABLE", "Show this table in place of the module's", into(request->timing)},
           {"fosc", "F", "Show the times at this oscillator: a frequency, slow, typ or fast",
            into(request->oscillator)}},
          [request] {
            if (request->module.empty()) {
              list_modules();
            } else {
              show_module(load_module(request->module, request->timing), request->oscillator);
            }
            return kExitPass;
          }};
}

Command explain_command() {
  const auto rule = std::make_shared<std::optional<Rule>>();
  return {"explain",
          "Say what a rule means, with a timing sketch and the usual mend",
          {"lcdbench explain addr-setup"},
          {{"rule", "[RULE]", "A rule's name; without one, the rules are listed",
            [rule](const std::string& name) { *rule = parse_rule(name); }, Option::positional}},
          [rule] {
            if (const std::optional<Rule> chosen = *rule) {
              explain_rule(*chosen);
              return kExitPass;
            }
            for (const RuleInfo& info : all_rules()) {
              fmt::print("{:<16} {:<8} {}\n", info.name, to_string(info.severity), info.summary);
            }
            return kExitPass;
          }};
}

}  // namespace lcdbench
