#include "trace/formats/csv_column.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "trace/formats/csv_rows.hpp"
#include "trace/formats/decimal.hpp"
#include "trace/signal_table.hpp"

namespace lcdbench::trace {
namespace {

/// Parts "E [V]", "Time(ms)", "t/ns" or "time_us" into a name and a unit.
void split_off_unit(Column& column) {
  std::string& name = column.name;
  const bool bracketed = ends_with(name, ")") || ends_with(name, "]");
  const std::size_t mark = name.find_last_of(bracketed ? "([" : "/_ ,");
  if (mark == name.npos) return;
  const std::string unit = name.substr(mark + 1, name.size() - mark - (bracketed ? 2 : 1));
  std::string rest(trim(name.substr(0, mark)));
  if (ends_with(to_lower(rest), " in")) rest.resize(rest.size() - 3);
  // The `_fs` of `lcd_fs` is no unit.
  const bool may_be_time =
      bracketed || is_one_of(rest, "|t|x|zeit|") || contains(to_lower(rest), "time");
  if (!read_volt_unit(unit) && !(may_be_time && read_time_unit(unit))) return;
  column.take_unit(unit);
  name = rest;
}

}  // namespace

void Column::take_unit(std::string_view unit) {
  if (const auto factor = read_volt_unit(unit)) volts = factor;
  if (const auto tick = read_time_unit(unit)) time_unit = tick;
}

Column column_named(const std::string& name) {
  Column column = {name};
  split_off_unit(column);
  const std::string lower = to_lower(column.name);
  // Saleae Logic 1 adds these.
  for (const std::string_view suffix : {"-analog", "-digital"}) {
    if (ends_with(lower, suffix)) column.name.resize(lower.size() - suffix.size());
  }
  if (ends_with(lower, "-analog")) column.volts = 1;
  if (lower.size() > 2 && !column.time_unit) column.time_unit = read_time_unit(lower);
  if (column.time_unit || starts_with(lower, "x(") ||
      is_one_of(lower, "|time|t|x|x-axis|timestamp|time stamp|zeit|temps|tiempo|")) {
    column.kind = Column::time;
  } else if (is_one_of(lower, "|sample|samples|sample number|sample in buffer|index|nr|no|#|")) {
    column.kind = Column::index;
  } else if (lower.empty()) {
    column.kind = Column::unused;
  }
  // Rigol names its pods so.
  if (lower == "d7-d0" || lower == "d15-d8") column.name = lower == "d7-d0" ? "D[7:0]" : "D[15:8]";
  std::string bare = column.name;
  if (const auto range = take_range(bare)) {
    column.width = std::min(std::abs(range->first - range->second) + 1, kWidestBus);
  }
  return column;
}

}  // namespace lcdbench::trace
