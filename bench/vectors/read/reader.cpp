#include "vectors/read/reader.hpp"

#include <algorithm>
#include <numeric>

#include "base/text.hpp"
#include "vectors/read/settings.hpp"
#include "vectors/read/steps.hpp"
#include "vectors/read/values.hpp"

namespace lcdbench::vectors {
namespace {

constexpr int kVectorFormat = 1;

void allow_settings_and(const Toml& table, std::vector<std::string> keys) {
  keys.insert(keys.end(), setting_keys().begin(), setting_keys().end());
  table.allow_only(keys);
  if (const std::optional<Toml> bus = table.find("bus")) bus->allow_only(bus_keys());
}

Row read_row(const Toml& value, const Module& module) {
  std::vector<std::string> names;
  std::vector<Row> rows;
  for (std::size_t i = 0; i < kRowCount; ++i) {
    const auto row = static_cast<Row>(i);
    if (!module.timing[row] && row != Row::bus_release) continue;
    rows.push_back(row);
    names.emplace_back(to_string(row));
  }
  return rows.at(choose(value, names));
}

/// "jhd162a+hd44780u-5v@slow"
std::string label_of_case(const Module& module, const Scope& scope) {
  std::string label = module.name;
  if (scope.find("timing")) label += "+" + module.timing.name;
  if (const auto oscillator = scope.find("oscillator")) label += "@" + oscillator->string();
  if (const auto own = scope.find("label")) label += "," + own->string();
  label.erase(std::remove(label.begin(), label.end(), ' '), label.end());
  return label;
}

bool expects_something(const Toml& vector, const Script& script) {
  const auto has = [&](const std::string& key) {
    const std::optional<Toml> value = vector.find(key);
    // An empty list of findings or of lines says something; one of dots does not.
    return value && (key == "findings" || key == "screen" || !value->items().empty());
  };
  return std::any_of(expectation_keys().begin(), expectation_keys().end(), has) ||
         std::any_of(script.cycles.begin(), script.cycles.end(),
                     [](const BusCycle& cycle) { return cycle.checked != 0; });
}

/// One vector on one module.
class VectorReader {
 public:
  VectorReader(const Toml& vector, const Scope& scope, const Module& module, const Play& blank)
      : vector_(vector), scope_(scope), module_(module), blank_(blank) {}

  void add_to(std::vector<Play>& plays) const {
    const std::optional<Toml> min = vector_.find("min");
    const std::optional<Toml> limit = min ? min : vector_.find("max");
    if (limit) return add_limit(plays, *limit, min ? -1 : 1);
    for (const char* key : {"row", "breaks"}) {
      if (vector_.find(key)) vector_[key].reject(fmt::format("'{}' needs 'min' or 'max'", key));
    }
    plays.push_back(make(scope_));
    if (!expects_something(vector_, plays.back().script)) {
      vector_.reject("the vector expects nothing; give findings, read data, a screen or a limit");
    }
  }

 private:
  Play make(const Scope& scope) const {
    Play play = blank_;
    read_conditions(scope, module_, play.conditions);
    play.script = read_script(scope, play.family, play.conditions.recording.has_value());
    play.expected = read_expected(vector_, module_);
    return play;
  }

  /// `outward` is the sign of a step past the limit.
  void add_limit(std::vector<Play>& plays, const Toml& limit, int outward) const {
    const Time figure = scope_.time(limit);
    plays.push_back(make_limit(limit.string(), Time{}, "at"));
    const std::optional<Time> clock =
        clock_for(plays.back().script, plays.back().conditions.unwired);
    plays.push_back(make_limit(limit.string(), 1_ps * outward, "past"));
    if (!clock || clock_for(plays.back().script, plays.back().conditions.unwired)) return;
    // No clock makes a step of 1 ps, so the Verilated master gets a step of its own.
    const Time step = figure >= *clock * 100 ? *clock : Time{std::gcd(clock->ps, (10_ns).ps)};
    Play play = make_limit(limit.string(), step * outward, "clock-past");
    if (clock_for(play.script, play.conditions.unwired)) plays.push_back(std::move(play));
  }

  Play make_limit(const std::string& figure, Time moved, const std::string& suffix) const {
    Play play = make(scope_.moved(figure, moved));
    play.name += "/" + suffix;
    play.side = moved == Time{} ? Side::at : Side::past;
    if (const std::optional<Toml> row = vector_.find("row")) play.row = read_row(*row, module_);
    std::optional<Rule> rule;
    if (play.row) rule = rule_of(*play.row);

    std::vector<ExpectedFinding> breaks;
    if (const std::optional<Toml> list = vector_.find("breaks")) {
      breaks = read_findings(*list, module_);
    } else if (rule) {
      breaks.push_back({*rule});
    }
    if (breaks.empty()) vector_.reject("say in 'row' or 'breaks' what breaks past the limit");
    const Rule first = breaks.front().rule;
    if (rule.value_or(first) != first) {
      vector_["breaks"].reject(fmt::format("'breaks' must begin with the row's rule, '{}'",
                                           to_string(rule.value_or(first))));
    }
    if (first != Rule::host && first != Rule::expect) {
      play.expected.margin = {first, std::min(moved, -moved)};
    }
    if (play.side == Side::past) {
      play.expected.findings.insert(play.expected.findings.end(), breaks.begin(), breaks.end());
      play.expected.verdict.reset();
    }
    return play;
  }

  const Toml& vector_;
  const Scope& scope_;
  const Module& module_;
  const Play& blank_;
};

std::string read_name(const Toml& vector) {
  std::string name = vector["name"].string();
  if (trim(name).empty() || contains(name, "/")) {
    vector["name"].reject("a name cannot be empty, or have a '/'");
  }
  return name;
}

/// Adds the plays of one vector in one case, unless the case lacks the vector's limit.
void add_case(std::vector<Play>& plays, const Toml& vector, const Scope& scope,
              const std::filesystem::path& folder, const std::string& prefix) {
  for (const char* key : {"min", "max"}) {
    const std::optional<Toml> limit = vector.find(key);
    if (limit && !scope.find("figures", limit->string())) return;
  }
  const std::optional<Toml> source = scope.find("source");
  const std::optional<Toml> modules = scope.find("module");
  if (!source || trim(source->string()).empty()) {
    vector.reject("the vector has no 'source': name the sheet and section that it comes from");
  }
  if (!modules || modules->items().empty()) vector.reject("the vector has no 'module'");
  for (const Toml& name : modules->items()) {
    Play blank = {prefix + "/" + read_name(vector), "", vector.place(), source->string()};
    const Module module = read_module(name, scope, folder, blank.conditions);
    blank.name = blank.vector + "/" + label_of_case(module, scope);
    blank.family = module.family();
    VectorReader(vector, scope, module, blank).add_to(plays);
  }
}

void reject_unused_figures(const Toml& table, const std::set<std::string>& used) {
  const std::optional<Toml> figures = table.find("figures");
  if (!figures) return;
  for (const std::string& name : figures->keys()) {
    if (used.count(name) != 0) continue;
    (*figures)[name].reject(fmt::format("no vector uses the figure '{}'", name));
  }
}

}  // namespace

std::vector<Play> read_plays(std::string_view bytes, const std::filesystem::path& file,
                             const std::string& prefix) {
  const Toml root = Toml::parse(bytes, file.string());
  root.format_version(kVectorFormat);
  allow_settings_and(root, {"format", "case", "vector"});
  const std::optional<Toml> listed = root.find("case");
  const std::vector<Toml> cases = listed ? listed->items() : std::vector<Toml>();
  for (const Toml& table : cases) allow_settings_and(table, {"label"});
  const std::vector<Toml> all = root["vector"].items();
  if (all.empty()) root["vector"].reject("the file has no vector");

  std::vector<std::string> keys = {"name", "steps", "row", "breaks"};
  keys.insert(keys.end(), expectation_keys().begin(), expectation_keys().end());
  std::vector<Play> plays;
  std::set<std::string> used;
  std::set<std::string> names;
  for (const Toml& vector : all) {
    allow_settings_and(vector, keys);
    if (vector.find("min") && vector.find("max")) vector.reject("give 'min' or 'max', not both");
    const std::size_t first = plays.size();
    for (const Toml& table : cases.empty() ? std::vector<Toml>{root} : cases) {
      add_case(plays, vector, Scope({vector, table, root}, used), file.parent_path(), prefix);
    }
    if (plays.size() == first) {
      const Toml limit = vector[vector.find("min") ? "min" : "max"];
      limit.reject(fmt::format("'{}' is not the name of any of the 'figures'", limit.string()));
    }
    for (std::size_t i = first; i < plays.size(); ++i) {
      if (names.insert(plays[i].name).second) continue;
      vector.reject(
          fmt::format("'{}' comes twice; give each vector its own name, "
                      "and each case its own module, timing, oscillator or label",
                      plays[i].name));
    }
    reject_unused_figures(vector, used);
  }
  reject_unused_figures(root, used);
  for (const Toml& table : cases) reject_unused_figures(table, used);
  return plays;
}

}  // namespace lcdbench::vectors
