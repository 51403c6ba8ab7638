// The time of each row of a table.
#pragma once

#include "trace/formats/csv_header.hpp"
#include "trace/formats/reader.hpp"
#include "trace/grid.hpp"

namespace lcdbench::trace {

/// Reads numbers, and insists on one decimal mark: where both occur, one of them groups thousands.
class NumberReader {
 public:
  std::optional<Decimal> read(std::string_view cell, std::uint64_t line);

 private:
  char mark_ = 0;
};

class CsvClock {
 public:
  /// Throws an Error if the table has no times and no sample period is known.
  CsvClock(const CsvHeader& header, const ReadOptions& options);

  /// Takes the next row. Throws an Error, also if time runs backwards.
  Time time_of(const Cells& cells, NumberReader& numbers, std::uint64_t line);
  /// Whether each row is taken as one sample, for want of times.
  bool counts_rows() const { return columns_.empty(); }
  /// After the last row: throws an Error if the times cannot be right, or notes what was assumed.
  void conclude(const GridFinder& steps, Description& description) const;

 private:
  Time read_time(std::string_view cell, NumberReader& numbers, std::uint64_t line);
  void adopt_sigrok_times(const Decimal& first);
  [[noreturn]] void ask_for_unit() const;

  const CsvHeader& header_;
  std::vector<std::size_t> columns_;  // With times; some instruments have one for each channel.
  Tick tick_ = Tick::of(1000_ms);
  bool unit_known_ = false;
  bool unit_given_ = false;
  bool unit_assumed_ = false;
  std::int64_t units_in_tick_ = 1;
  Time last_ = -Time::never();
  std::string last_text_;
  std::uint64_t rows_ = 0;
  std::uint64_t repeats_ = 0;
};

}  // namespace lcdbench::trace
