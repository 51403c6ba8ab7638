#include "report/text/json.hpp"

#include <nlohmann/json.hpp>

#include "base/read_file.hpp"
#include "report/summary.hpp"

namespace lcdbench {
namespace {

using Json = nlohmann::ordered_json;

constexpr int kJsonSchema = 1;

void put_time(Json& object, const char* key, const std::optional<Time>& time) {
  if (time) object[key] = time->ps;
}

void put_text(Json& object, const char* key, const std::string& text) {
  if (!text.empty()) object[key] = text;
}

Json rules_json(const Report& report) {
  Json rules = Json::object();
  for (const RuleResult& result : report.rules) {
    Json& rule = rules[std::string(to_string(result.rule))];
    rule["severity"] = to_string(result.severity);
    rule["checks"] = result.checks;
    rule["violations"] = result.violations;
    rule["unresolved"] = result.unresolved;
    rule["waived"] = result.waived;
    if (result.margin()) {
      put_time(rule, "worst_ps", result.worst);
      put_time(rule, "limit_ps", result.limit);
      put_time(rule, "margin_ps", result.margin());
    }
    if (result.checks == 0) put_text(rule, "not_judged", result.not_judged);
  }
  return rules;
}

Json finding_json(const Outcome& outcome, const Finding& finding) {
  Json item;
  item["rule"] = to_string(finding.rule);
  item["severity"] = to_string(finding.severity);
  item["waived"] = finding.waived;
  item["unresolved"] = finding.unresolved;
  item["from_ps"] = finding.from.ps;
  item["time_ps"] = finding.time.ps;
  item["count"] = finding.count;
  put_time(item, "measured_ps", finding.measured);
  put_time(item, "limit_ps", finding.limit);
  item["message"] = finding.message;
  put_text(item, "context", finding.context);
  put_text(item, "help", finding.help);
  put_text(item, "symbol", finding.symbol);
  put_text(item, "source", finding.source);
  put_text(item, "reason", waiver_reason(outcome, finding));
  return item;
}

Json tolerance_json(const Tolerance& tolerance) {
  Json object = Json::object();
  if (tolerance.fastest_clock) object["fastest_clock_hz"] = tolerance.fastest_clock->hertz();
  if (tolerance.slowest_oscillator) {
    object["slowest_oscillator_hz"] = tolerance.slowest_oscillator->hertz();
  }
  put_time(object, "skew_ps", tolerance.skew);
  return object;
}

Json unused_waivers_json(const Outcome& outcome) {
  Json list = Json::array();
  for (const std::size_t index : outcome.report.unused_waivers) {
    const Waiver& waiver = outcome.conditions.waivers.at(index);
    Json& item = list.emplace_back();
    item["rule"] = to_string(waiver.rule);
    put_text(item, "reason", waiver.reason);
    if (waiver.from != Waiver{}.from) item["from_ps"] = waiver.from.ps;
    if (waiver.to != Waiver{}.to) item["to_ps"] = waiver.to.ps;
  }
  return list;
}

}  // namespace

std::string json_report(const Outcome& outcome, const std::vector<std::string>& files) {
  const Report& report = outcome.report;
  Json json;
  json["schema"] = kJsonSchema;
  json["verdict"] = to_string(verdict_of(outcome));
  json["subject"] = outcome.subject;
  json["module"] = report.module;
  json["timing"] = outcome.module.timing.name;
  json["oscillator_hz"] = outcome.oscillator.hertz();
  if (outcome.conditions.recording) {
    json["resolution_ps"] = outcome.conditions.recording->resolution.ps;
  }
  json["strobes"] = report.strobes;
  json["end_ps"] = report.end.ps;
  json["ended"] = outcome.ended;
  json["cut_short"] = outcome.cut_short;
  json["choices"] = Json::object();
  for (const auto& [name, value] : outcome.choices) {
    Json& choice = json["choices"][name];
    choice = choice.is_null() ? value : choice.get<std::string>() + "; " + value;
  }
  json["notes"] = outcome.notes;
  json["rules"] = rules_json(report);
  json["findings"] = Json::array();
  for (const Finding& finding : report.findings) {
    json["findings"].push_back(finding_json(outcome, finding));
  }
  json["unused_waivers"] = unused_waivers_json(outcome);
  json["tolerance"] = tolerance_json(report.tolerance);
  for (const Corner& corner : outcome.corners) {
    json["corners"].push_back({{"oscillator", corner.name},
                               {"oscillator_hz", corner.oscillator.hertz()},
                               {"start", corner.start},
                               {"verdict", to_string(corner.verdict)},
                               {"broken", corner.broken},
                               {"reported", corner.reported}});
  }
  json["screen"]["width"] = report.screen.width;
  json["screen"]["height"] = report.screen.height;
  json["screen"]["text"] = report.screen.text;
  json["files"] = files;
  return json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

std::vector<std::string> files_listed_in(const std::filesystem::path& report) {
  std::error_code ignored;
  if (!is_regular_file(report, ignored)) return {};
  try {
    return Json::parse(read_file(report)).at("files").get<std::vector<std::string>>();
  } catch (const std::exception&) {
    return {};
  }
}

}  // namespace lcdbench
