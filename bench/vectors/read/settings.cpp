#include "vectors/read/settings.hpp"

#include "base/text.hpp"
#include "rules/catalogue.hpp"
#include "spec/library.hpp"
#include "vectors/read/values.hpp"

namespace lcdbench::vectors {
namespace {

std::vector<Toml> items_of(const std::optional<Toml>& list) {
  return list ? list->items() : std::vector<Toml>();
}

Rule read_rule(const Toml& value, const Module& module) {
  const std::string name = value.string();
  const Rule rule = value.blaming([&] { return parse_rule(name); });
  if (!has_rule(module.timing, rule)) {
    value.reject(fmt::format("{} has no rule '{}'", module.name, name));
  }
  return rule;
}

void read_board(const Scope& scope, Family family, Board& board) {
  if (const auto skew = scope.find("skew")) board.skew = scope.duration(*skew);
  if (const auto edge = scope.find("edge-time")) board.edge_time = scope.duration(*edge);
  const std::optional<Toml> delays = scope.find("delay");
  if (!delays) return;
  for (const std::string& role : delays->keys()) {
    const Toml value = (*delays)[role];
    const PinMask pins = read_role(role, family, value);
    for (int i = 0; i < kPinCount; ++i) {
      if ((pins >> i & 1U) != 0) board.delay.at(i) = scope.duration(value);
    }
  }
}

Recording read_recording(const Toml& table, const Scope& scope) {
  table.allow_only({"resolution", "mid-stream"});
  Recording recording;
  if (const auto period = table.find("resolution")) recording.resolution = scope.duration(*period);
  if (const auto mid_stream = table.find("mid-stream"))
    recording.mid_stream = mid_stream->boolean();
  return recording;
}

Patch read_patch(const Toml& table, const Module& module) {
  table.allow_only({"x", "y", "rows"});
  Patch patch = {static_cast<int>(table["x"].integer(0, module.width - 1)),
                 static_cast<int>(table["y"].integer(0, module.height - 1))};
  for (const Toml& item : table["rows"].items()) {
    const std::string& row = patch.rows.emplace_back(item.string());
    if (row.empty() || row.find_first_not_of("#.") != std::string::npos) {
      item.reject("a row of dots is made of '#' for on and '.' for off");
    }
    if (patch.x + static_cast<int>(row.size()) > module.width ||
        patch.y + static_cast<int>(patch.rows.size()) > module.height) {
      item.reject(fmt::format("these dots lie outside the {}x{} of {}", module.width, module.height,
                              module.name));
    }
  }
  if (patch.rows.empty()) table.reject("there is no row of dots here");
  return patch;
}

std::vector<std::string> read_screen_lines(const Toml& list, const Module& module) {
  std::vector<std::string> lines;
  for (const Toml& line : list.items()) lines.push_back(line.string());
  if (module.rom.empty()) list.reject(module.name + " shows no text; use 'dots'");
  if (static_cast<int>(lines.size()) > module.rows) {
    list.reject(fmt::format("{} has only {}", module.name, counted(module.rows, "line")));
  }
  return lines;
}

}  // namespace

const std::vector<std::string>& setting_keys() {
  static const std::vector<std::string> keys = {
      "source",      "module",  "timing",  "oscillator", "figures", "start",
      "powered-for", "unwired", "on-busy", "skew",       "delay",   "edge-time",
      "recording",   "strict",  "waive",   "bus",        "before"};
  return keys;
}

const std::vector<std::string>& expectation_keys() {
  static const std::vector<std::string> keys = {"findings", "verdict", "not-judged", "screen",
                                                "dots",     "dots-on", "ram",        "thresholds",
                                                "min",      "max"};
  return keys;
}

Module read_module(const Toml& name, const Scope& scope, const std::filesystem::path& folder,
                   Conditions& conditions) {
  const auto locate = [&](Shelf shelf, const Toml& value) {
    const std::string text = value.string();
    if (is_built_in(shelf, text)) return to_lower(text);
    value.blaming([&] { return open_spec(shelf, text, folder); });
    return (folder / text).string();
  };
  conditions.module = locate(Shelf::modules, name);
  if (const auto timing = scope.find("timing")) conditions.timing = locate(Shelf::timing, *timing);
  return name.blaming([&] { return load_module(conditions.module, conditions.timing); });
}

void read_conditions(const Scope& scope, const Module& module, Conditions& conditions) {
  if (const auto value = scope.find("oscillator")) {
    conditions.oscillator = value->string();
    value->blaming([&] { return module.timing.oscillator.choose(conditions.oscillator); });
  }
  if (const auto start = scope.find("start")) {
    conditions.start = static_cast<StartState>(
        choose(*start, {"power-on", "8-bit", "4-bit", "4-bit out of step"}));
    if (module.family() != Family::character) start->reject("only character chips have 'start'");
  }
  if (const auto powered = scope.find("powered-for")) {
    conditions.powered_for.reset();
    if (powered->scalar_text() != "unknown") conditions.powered_for = scope.duration(*powered);
  }
  for (const Toml& role : items_of(scope.find("unwired"))) {
    conditions.unwired |= read_role(role.string(), module.family(), role);
  }
  for (const Toml& rule : items_of(scope.find("waive"))) {
    conditions.waivers.push_back({read_rule(rule, module)});
  }
  if (const auto busy = scope.find("on-busy")) {
    conditions.drop_when_busy = choose(*busy, {"run", "drop"}) == 1;
  }
  if (const auto strict = scope.find("strict")) conditions.strict = strict->boolean();
  if (const auto table = scope.find("recording"))
    conditions.recording = read_recording(*table, scope);
  read_board(scope, module.family(), conditions.board);
}

std::vector<ExpectedFinding> read_findings(const Toml& list, const Module& module) {
  std::vector<ExpectedFinding> findings;
  for (const Toml& item : list.items()) {
    ExpectedFinding& finding = findings.emplace_back();
    finding.rule = read_rule(item.is_table() ? item["rule"] : item, module);
    if (!item.is_table()) continue;
    item.allow_only({"rule", "count", "says", "unresolved"});
    if (const auto count = item.find("count")) finding.count = count->integer(1, 1'000'000'000);
    if (const auto says = item.find("says")) finding.says = says->string();
    if (const auto unresolved = item.find("unresolved")) finding.unresolved = unresolved->boolean();
  }
  return findings;
}

Expected read_expected(const Toml& vector, const Module& module) {
  Expected expected;
  if (const auto list = vector.find("findings")) expected.findings = read_findings(*list, module);
  for (const Toml& rule : items_of(vector.find("not-judged"))) {
    expected.not_judged.push_back(read_rule(rule, module));
  }
  if (const auto verdict = vector.find("verdict")) {
    expected.verdict = static_cast<Verdict>(choose(*verdict, {"pass", "fail", "inconclusive"}));
  }
  if (const auto lines = vector.find("screen")) expected.screen = read_screen_lines(*lines, module);
  for (const Toml& patch : items_of(vector.find("dots"))) {
    expected.dots.push_back(read_patch(patch, module));
  }
  if (const auto count = vector.find("dots-on")) {
    expected.dots_on = count->integer(0, module.width * module.height);
  }
  for (const Toml& table : items_of(vector.find("ram"))) {
    table.allow_only({"address", "bytes"});
    expected.ram.push_back({static_cast<std::size_t>(table["address"].integer(0, 0xFFFF)),
                            read_bytes(table["bytes"], module.family())});
  }
  if (const auto table = vector.find("thresholds")) {
    table->allow_only({"vil", "vih"});
    expected.thresholds = {(*table)["vil"].number(), (*table)["vih"].number()};
  }
  return expected;
}

}  // namespace lcdbench::vectors
