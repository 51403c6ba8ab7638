#include "trace/formats/csv_clock.hpp"

namespace lcdbench::trace {

std::optional<Decimal> NumberReader::read(std::string_view cell, std::uint64_t line) {
  const std::optional<Decimal> number = read_decimal(cell);
  if (!number || number->mark == 0) return number;
  if (mark_ == 0) mark_ = number->mark;
  if (number->mark != mark_) {
    fail_at(line,
            "{} has another decimal mark than the numbers before it; save the file without "
            "thousands separators",
            excerpt(cell));
  }
  return number;
}

CsvClock::CsvClock(const CsvHeader& header, const ReadOptions& options)
    : header_(header), unit_given_(options.time_unit) {
  for (const Column::Kind kind : {Column::time, Column::index}) {
    if (!columns_.empty()) break;
    for (std::size_t i = 0; i < header.columns.size(); ++i) {
      if (header.columns[i].kind == kind) columns_.push_back(i);
    }
  }
  const bool timed = !counts_rows() && header.columns[columns_[0]].kind == Column::time;
  std::optional<Tick> unit = timed ? header.columns[columns_[0]].time_unit : header.sample_period;
  if (!timed && !unit && options.resolution > Time{}) unit = Tick::of(*options.resolution);
  if (options.time_unit) unit = Tick::of(*options.time_unit);
  if (!timed && !unit) {
    fail_at(header.line,
            "no column has the time, and the file gives no sample rate. Name the column, as in "
            "'Time [s]', or give the sample period, as with --resolution 20ns");
  }
  if (!timed) columns_.resize(std::min<std::size_t>(columns_.size(), 1));
  unit_known_ = unit.has_value();
  tick_ = unit.value_or(tick_);
}

// sigrok counts in the coarsest of s, ms, µs... that is no longer than a sample. Version 0.5 begins
// at one period and cuts the period to whole units, so that 24 MHz advances by 41 ns.
void CsvClock::adopt_sigrok_times(const Decimal& first) {
  if (!header_.sample_period || header_.columns[columns_[0]].kind != Column::time) return;
  const std::int64_t period = header_.sample_period->picoseconds / header_.sample_period->divisor;
  tick_ = Tick::of(1000_ms);
  while (tick_.picoseconds > std::max<std::int64_t>(period, 1)) tick_.picoseconds /= 1000;
  unit_known_ = true;
  if (first.digits == 0 || first.digits != period / tick_.picoseconds) return;
  units_in_tick_ = first.digits;
  tick_ = *header_.sample_period;
}

Time CsvClock::read_time(std::string_view cell, NumberReader& numbers, std::uint64_t line) {
  const std::optional<Decimal> number = numbers.read(cell, line);
  if (number && rows_ == 0 && header_.from_sigrok && !unit_given_) adopt_sigrok_times(*number);
  const bool bare = number && number->unit.empty();
  const std::optional<Tick> unit = bare ? tick_ : read_time_unit(number ? number->unit : "");
  if (!number || !unit) {
    if (cell.empty()) fail_at(line, "the row has no time");
    fail_at(line, "the time {} is not a number such as 0.0025 or 2.5e-3", excerpt(cell));
  }
  unit_assumed_ |= bare && !unit_known_ && number->digits != 0;
  const std::int64_t count = units_in_tick_ == 1 ? number->digits : number->digits / units_in_tick_;
  const std::optional<Time> time = unit->times(count, number->exponent);
  if (!time && unit_assumed_) ask_for_unit();
  if (!time) fail_at(line, "the time {} overflows; the limit is 13 days", excerpt(cell));
  return header_.start + *time;
}

Time CsvClock::time_of(const Cells& cells, NumberReader& numbers, std::uint64_t line) {
  if (counts_rows()) {
    const std::optional<Time> time = tick_.times(static_cast<std::int64_t>(rows_++));
    if (!time) fail_at(line, "the time overflows; the limit is 13 days");
    return *time;
  }
  const std::string_view cell = columns_[0] < cells.size() ? cells[columns_[0]] : "";
  const Time time = read_time(cell, numbers, line);
  for (std::size_t i = 1; i < columns_.size(); ++i) {
    if (columns_[i] < cells.size() && cells[columns_[i]] == cell) continue;
    fail_at(line, "columns {} and {} have different times; export all channels on one time base",
            columns_[0] + 1, columns_[i] + 1);
  }
  if (time < last_) {
    fail_at(line, "time runs backwards, from {} to {}", excerpt(last_text_), excerpt(cell));
  }
  ++rows_;
  if (std::exchange(last_, time) == time) ++repeats_;
  last_text_ = cell;
  return time;
}

void CsvClock::ask_for_unit() const {
  fail_at(header_.line,
          "the column {} has no unit. Give it, as with --time-unit 1s or 1ns, or name the column "
          "as in 'Time [us]'",
          excerpt(header_.columns[columns_[0]].name));
}

void CsvClock::conclude(const GridFinder& steps, Description& description) const {
  // Read in a smaller unit, steps as fine as this would be too fine for an instrument.
  constexpr Time kSurelySeconds = 10_us;
  if (repeats_ > rows_ / 2) {
    fail("{} of its {} rows have the time of the row before; export the times with more digits",
         repeats_, rows_);
  }
  if (unit_assumed_) {
    if (steps.shortest().value_or(Time{}) > kSurelySeconds) ask_for_unit();
    description.notes.emplace_back(
        "the times have no unit, and are taken as seconds (see --time-unit)");
  }
  // An oscilloscope may save fewer samples than it took.
  const std::optional<Tick>& stated = header_.sample_period;
  const bool thinned = stated && steps.uniform() && steps.shortest() > stated->period() * 3 / 2;
  if (!thinned && !unit_given_) description.sample_period = stated;
}

}  // namespace lcdbench::trace
