// What the rows above a table's values say: its separator, its columns and its time base.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "trace/formats/csv_column.hpp"
#include "trace/formats/csv_rows.hpp"
#include "trace/formats/decimal.hpp"

namespace lcdbench::trace {

struct CsvHeader {
  char separator = ',';
  std::uint64_t line = 0;  ///< Of the names.
  std::vector<Column> columns;
  std::optional<Tick> sample_period;
  Time start;  ///< The time of sample 0.
  bool from_sigrok = false;
};

/// Reads on to the first row of values, and leaves `lines` on it.
CsvHeader read_csv_header(CsvLines& lines);

}  // namespace lcdbench::trace
