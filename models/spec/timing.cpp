#include "spec/timing.hpp"

#include "base/error.hpp"
#include "base/text.hpp"
#include "base/units.hpp"
#include "spec/library.hpp"

namespace lcdbench {
namespace {

enum class Need : std::uint8_t { no, may, must };

struct RowInfo {
  std::string_view key;
  std::optional<Rule> rule;
  std::array<Need, 3> need;  ///< By family: character, T6963C, KS0108.
};

const RowInfo& row_info(Row row) {
  constexpr Need no = Need::no, may = Need::may, must = Need::must;
  static const std::array<RowInfo, kRowCount> rows = {{
      {"cycle", Rule::cycle, {must, may, must}},
      {"pulse", Rule::pulse, {must, must, must}},
      {"pulse-gap", Rule::pulse_gap, {may, may, must}},
      {"edge", Rule::edge, {must, may, must}},
      {"addr-setup", Rule::addr_setup, {must, must, must}},
      {"addr-hold", Rule::addr_hold, {must, must, must}},
      {"data-setup", Rule::data_setup, {must, must, must}},
      {"data-hold", Rule::data_hold, {must, must, must}},
      {"read-access", Rule::read_access, {must, must, must}},
      {"read-hold", Rule::read_hold, {must, must, must}},
      {"bus-release", Rule::contention, {may, may, may}},
      {"busy-instruction", Rule::busy, {must, must, must}},
      {"busy-data", Rule::busy, {must, must, must}},
      {"busy-long", Rule::busy, {must, must, no}},
      {"power-on", Rule::power_on, {must, no, no}},
      {"wake-first", Rule::init_wait, {must, no, no}},
      {"wake-second", Rule::init_wait, {must, no, no}},
      {"reset", Rule::reset, {no, must, must}},
      {"internal-reset", std::nullopt, {must, no, no}},
      {"blink", std::nullopt, {must, must, no}},
  }};
  return rows.at(static_cast<std::size_t>(row));
}

Need need_of(Row row, Family family) {
  return row_info(row).need.at(static_cast<std::size_t>(family));
}

Limit read_limit(const Toml& entry) {
  Limit limit;
  if (!entry.is_table()) {
    limit.time = entry.time();
  } else {
    entry.allow_only({"symbol", "source", "time", "at", "clocks"});
    if (const auto symbol = entry.find("symbol")) limit.symbol = symbol->string();
    if (const auto source = entry.find("source")) limit.source = source->string();
    if (const auto clocks = entry.find("clocks")) {
      if (entry.find("time") || entry.find("at")) entry.reject("give 'clocks' or 'time', not both");
      limit.clocks = static_cast<int>(clocks->integer(1, 100'000'000));
      limit.time = 1_us * limit.clocks;
      limit.at = 1_MHz;
    } else {
      limit.time = entry["time"].time();
      if (const auto at = entry.find("at")) limit.at = at->frequency();
    }
  }
  if (limit.time < Time{}) entry.reject("a limit cannot be negative");
  if (limit.source.empty()) limit.source = entry.place();
  return limit;
}

Family read_family(const Toml& value) {
  for (const Family family : {Family::character, Family::t6963c, Family::ks0108}) {
    if (to_string(family) == to_lower(value.string())) return family;
  }
  value.reject("'family' must be character, t6963c or ks0108");
}

Oscillator read_oscillator(const Toml& table) {
  table.allow_only({"slow", "typical", "fast", "default", "crystal", "source"});
  const auto crystal = table.find("crystal");
  const auto source = table.find("source");
  Oscillator oscillator = {
      table["slow"].frequency(),     table["typical"].frequency(),
      table["fast"].frequency(),     table["default"].frequency(),
      crystal && crystal->boolean(), source ? source->string() : table.place()};
  if (oscillator.typical < oscillator.slow || oscillator.fast < oscillator.typical) {
    table.reject("the oscillator must rise from 'slow' over 'typical' to 'fast'");
  }
  return oscillator;
}

Thresholds read_thresholds(const Toml& table) {
  table.allow_only({"vil", "vih", "source"});
  const auto source = table.find("source");
  Thresholds levels = {table["vil"].number(), table["vih"].number(),
                       source ? source->string() : table.place()};
  if (levels.vih <= levels.vil) table.reject("'vih' must be above 'vil'");
  return levels;
}

}  // namespace

std::string_view to_string(Row row) { return row_info(row).key; }
std::optional<Rule> rule_of(Row row) { return row_info(row).rule; }

Time Limit::for_oscillator(Frequency fosc) const {
  return at ? Time{scale_up(time.ps, at->millihertz, fosc.millihertz)} : time;
}

Frequency Oscillator::choose(std::string_view text) const {
  const std::string word = to_lower(trim(text));
  if (word.empty()) return assumed;
  if (word == "slow") return slow;
  if (word == "typ" || word == "typical") return typical;
  if (word == "fast") return fast;
  try {
    return parse_frequency(text);
  } catch (const Error& error) {
    fail("the oscillator is slow, typ, fast or a frequency: {}", error.what());
  }
}

std::vector<std::string> built_in_timings() { return built_in_names(Shelf::timing); }

void read_limits(const Toml& table, Timing& timing) {
  std::vector<std::string> allowed;
  for (std::size_t i = 0; i < kRowCount; ++i) {
    const auto row = static_cast<Row>(i);
    if (need_of(row, timing.family) == Need::no) continue;
    allowed.emplace_back(to_string(row));
    const std::optional<Toml> entry = table.find(to_string(row));
    if (!entry) continue;
    Limit limit = read_limit(*entry);
    if (row == Row::blink && limit.time == Time{}) entry->reject("'blink' cannot be 0");
    if (limit.symbol.empty() && timing[row]) limit.symbol = timing[row]->symbol;
    timing.limits.at(i) = std::move(limit);
  }
  table.allow_only(allowed);
}

Timing read_timing(const SpecFile& file) {
  const std::vector<SpecFile> chain = with_bases(Shelf::timing, file);
  const Toml& first = chain.front().root;
  for (const SpecFile& link : chain) {
    link.root.allow_only(
        {"format", "title", "base", "family", "limits", "oscillator", "thresholds"});
  }
  Timing timing = {file.name, file.name, read_family(first["family"])};
  timing.oscillator = read_oscillator(first["oscillator"]);
  timing.thresholds = read_thresholds(first["thresholds"]);
  for (const SpecFile& link : chain) {
    const auto family = link.root.find("family");
    if (family && read_family(*family) != timing.family) {
      family->reject("'family' differs from that of the base table");
    }
    if (const auto table = link.root.find("limits")) read_limits(*table, timing);
    if (const auto table = link.root.find("oscillator")) {
      timing.oscillator = read_oscillator(*table);
    }
    if (const auto table = link.root.find("thresholds")) {
      timing.thresholds = read_thresholds(*table);
    }
  }
  if (const auto title = file.root.find("title")) timing.title = title->string();
  for (std::size_t i = 0; i < kRowCount; ++i) {
    const auto row = static_cast<Row>(i);
    if (need_of(row, timing.family) == Need::must && !timing[row]) {
      file.root.reject(fmt::format("[limits] lacks '{}'", to_string(row)));
    }
  }
  return timing;
}

}  // namespace lcdbench
