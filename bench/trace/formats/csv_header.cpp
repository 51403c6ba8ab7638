#include "trace/formats/csv_header.hpp"

#include <algorithm>

#include "base/encoding.hpp"
#include "base/text.hpp"
#include "trace/formats/reader.hpp"
#include "trace/limits.hpp"

namespace lcdbench::trace {
namespace {

using Words = std::vector<std::string>;

Words row_of(std::string_view line, char separator) {
  Cells cells;
  split_cells(line, separator, cells);
  return {cells.begin(), cells.end()};
}

bool is_value(const std::string& cell) {
  const std::optional<Decimal> number = read_decimal(cell);
  return cell.empty() || read_level_word(cell) || read_bus_value(cell, kWidestBus) ||
         read_bus_letters(cell, kWidestBus) ||
         (number &&
          (number->unit.empty() || read_time_unit(number->unit) || read_volt_unit(number->unit)));
}

/// One odd cell is allowed, so that a fault in the first row is reported as in any other.
bool is_row_of_values(const Words& row) {
  const auto odd = row.size() - std::count_if(row.begin(), row.end(), is_value);
  const auto is_number = [](const std::string& cell) { return read_decimal(cell).has_value(); };
  return row.size() >= 2 && is_value(row[0]) && odd <= (row.size() > 3 ? 1U : 0U) &&
         std::any_of(row.begin(), row.end(), is_number);
}

bool is_row_of_units(const Words& row) {
  const auto is_unit = [](const std::string& cell) {
    return read_volt_unit(cell) || is_one_of(cell, "|logic|value|ampere|a|-|");
  };
  const auto fits = [&](const std::string& cell) {
    return is_unit(cell) || cell.empty() || read_time_unit(cell) || read_decimal(cell);
  };
  return row.size() > 1 && std::all_of(row.begin() + 1, row.end(), fits) &&
         (std::any_of(row.begin() + 1, row.end(), is_unit) || read_time_unit(row[0]));
}

/// Values after a first cell that is neither a number nor the name of the time.
bool is_spoilt_row(const Words& row) {
  return !row[0].empty() && column_named(row[0]).kind == Column::signal && !is_row_of_units(row) &&
         std::all_of(row.begin() + 1, row.end(),
                     [](const auto& cell) { return read_decimal(cell); });
}

/// A row above the first row of values, without any mark of a comment.
Words title_cells(const std::string& line, char separator) {
  const std::size_t skipped = is_comment(line) ? line.find_first_not_of("#;%/ ") : 0;
  return row_of(std::string_view(line).substr(std::min(skipped, line.size())), separator);
}

/// The rows above the values: the names, and perhaps units, titles and an instrument's settings.
class TitleRows {
 public:
  void add(std::string_view line, std::uint64_t number) {
    bytes_ += line.size();
    if (lines_.size() == kMostTitleRows || bytes_ > kLongestToken) refuse();
    if (!trim(line).empty()) lines_.emplace_back(normalise_text(line), number);
  }
  void note_nameless_values(std::uint64_t number) {
    if (nameless_ == 0) nameless_ = number;
  }
  void refuse_dates_as_times(std::uint64_t number) const {
    if (lines_.empty() || !contains(to_lower(lines_.back().first), "time")) return;
    fail_at(number, "the times are dates; export them as seconds from the start or the trigger");
  }

  /// Whether a row with a time and a value stands right under names that begin with the time's. Its
  /// other cells may then hold anything, such as remarks or an analyser's decoding.
  bool lead_up_to(const Words& row, char separator) const {
    if (lines_.empty() || row.size() < 3) return false;
    if (!read_decimal(row[0]) || !is_value(row[0]) || !is_value(row[1])) return false;
    const Words names = row_of(lines_.back().first, separator);
    return names.size() >= row.size() && column_named(names[0]).kind == Column::time;
  }

  [[noreturn]] void refuse() const {
    if (nameless_ != 0) {
      fail_at(nameless_,
              "no row above these values names as many columns. Add a header such as "
              "'Time [s],E,RS,D4,D5,D6,D7'; decimal commas need semicolons between the cells");
    }
    fail(
        "is not a recording: it has no VCD header, and no rows of numbers under a row of names. {}",
        kFormats);
  }

  /// The header, if these rows have one for so many values.
  std::optional<CsvHeader> header_for(std::size_t count, char separator) const {
    Heading heading = find_heading(count, separator);
    CsvHeader header = {separator, heading.line};
    Words& names = heading.names;
    take_facts(header, names, count);
    // So few numbers are part of a title.
    if (names.empty() || names.size() > 2 * count) return std::nullopt;
    if (heading.spoilt_line != 0 && column_named(names[0]).kind == Column::time) {
      fail_at(heading.spoilt_line, "the time {} is not a number", excerpt(heading.spoilt_cell));
    }
    for (const std::string& name : names) header.columns.push_back(column_named(name));
    take_labels(header);
    take_units(header, heading.units);
    return header;
  }

 private:
  struct Heading {
    Words names;
    Words units;
    std::uint64_t line = 0;
    std::uint64_t spoilt_line = 0;  ///< Of a row below the names that is_spoilt_row(), if any.
    std::string spoilt_cell;
  };

  /// The last row of at least `count` names, and the units under it. Comments are the last resort.
  Heading find_heading(std::size_t count, char separator) const {
    Heading heading;
    for (const bool commented : {false, true}) {
      for (auto line = lines_.rbegin(); line != lines_.rend() && heading.names.empty(); ++line) {
        const auto& [text, number] = *line;
        if (is_comment(text) != commented) continue;
        Words row = title_cells(text, separator);
        if (row.size() < count || (is_row_of_values(row) && !row[0].empty())) continue;
        if (!commented && is_spoilt_row(row)) {
          heading.spoilt_line = number;
          heading.spoilt_cell = row[0];
          continue;
        }
        heading.line = number;
        const bool units = heading.units.empty() && is_row_of_units(row);
        (units ? heading.units : heading.names) = std::move(row);
      }
    }
    return heading;
  }

  /// The cells of the last row that begins with one of the keys.
  Words row_with(std::string_view keys, char separator) const {
    for (auto line = lines_.rbegin(); line != lines_.rend(); ++line) {
      Words row = row_of(line->first, separator);
      if (row.size() > 1 && is_one_of(row[0], keys)) return row;
    }
    return {};
  }

  /// Rows such as "; Samplerate: 24 MHz" and "Sample Interval,4e-09".
  void take_facts(CsvHeader& header, Words& names, std::size_t count) const {
    for (const auto& [line, number] : lines_) {
      const std::string lower = to_lower(line);
      const std::size_t mark = lower.find_first_of(std::string(":=") + header.separator, 2);
      header.from_sigrok |= contains(lower, "generated by libsigrok");
      if (mark == lower.npos) continue;
      std::string key = lower.substr(0, mark);
      key.erase(std::remove_if(key.begin(), key.end(), [](char c) { return c < 'a' || c > 'z'; }),
                key.end());
      std::string rest = line.substr(mark + 1);
      if (header.from_sigrok) {
        // Its list has commas, unless a spreadsheet has been at it.
        rest.erase(std::remove(rest.begin(), rest.end(), '"'), rest.end());
        std::replace(rest.begin(), rest.end(), ',', header.separator);
      }
      Words values = row_of(rest, header.separator);
      if (values.empty()) continue;
      if (key == "samplerate" || key == "samplingrate") {
        header.sample_period = read_sample_rate(values[0]);
      } else if (key == "sampleinterval" || key == "sampleperiod" || key == "samplingperiod") {
        header.sample_period = read_sample_period(values[0]);
      } else if (key == "channels" && header.from_sigrok &&
                 (names.empty() || header.line == number)) {
        if (values.size() + 1 == count) values.insert(values.begin(), "time");
        if (values.size() == count) names = values;
      }
    }
    if (Words sources = row_with("|source|", header.separator); sources.size() >= count) {
      names = std::move(sources);
      names[0] = "time";
    }
  }

  /// Tektronix has the channels' labels, and the units, in rows of their own.
  void take_labels(CsvHeader& header) const {
    const Words labels = row_with("|label|labels|", header.separator);
    const Words units = row_with("|vertical units|", header.separator);
    const Words time_units = row_with("|horizontal units|", header.separator);
    for (std::size_t i = 0; i < header.columns.size(); ++i) {
      Column& column = header.columns[i];
      if (column.kind == Column::time && !time_units.empty() && !column.time_unit) {
        column.time_unit = read_time_unit(time_units[1]);
      }
      if (column.kind != Column::signal || i == 0) continue;
      // Its digital channels are said to be in volts as well.
      const bool analogue = starts_with(to_lower(column.name), "ch") && !contains(column.name, "_");
      if (i < units.size() && analogue) column.volts = read_volt_unit(units[i]);
      if (i < labels.size() && !labels[i].empty()) column.name = labels[i];
    }
  }

  static void take_units(CsvHeader& header, const Words& units) {
    for (std::size_t i = 0; i < std::min(units.size(), header.columns.size()); ++i) {
      Column& column = header.columns[i];
      column.take_unit(units[i]);
      if (column.time_unit) column.kind = Column::time;
      if (is_one_of(units[i], "|sequence|counter|samples|")) column.kind = Column::index;
      // Rigol: "X,CH1,Start,Increment" over "Sequence,Volt,-1.4e-03,2e-06".
      const std::optional<Decimal> number = read_decimal(units[i]);
      if (!number || !is_one_of(column.name, "|start|increment|")) continue;
      column.kind = Column::unused;
      if (is_one_of(column.name, "|increment|")) {
        header.sample_period = read_sample_period(units[i]);
      } else {
        header.start = Tick::of(1000_ms).times(number->digits, number->exponent).value_or(Time{});
      }
    }
  }

  std::vector<std::pair<std::string, std::uint64_t>> lines_;  // With their numbers.
  std::size_t bytes_ = 0;
  std::uint64_t nameless_ = 0;  // The first line of values that no row names.
};

bool is_date(std::string_view cell) {
  return cell.size() > 18 && read_decimal(cell) && cell[4] == '-' && cell[7] == '-' &&
         cell[13] == ':';
}

}  // namespace

CsvHeader read_csv_header(CsvLines& lines) {
  TitleRows titles;
  while (lines.advance()) {
    for (const char separator : {'\t', ';', ',', '|', ' '}) {
      if (is_comment(lines.text())) break;
      const Words row = row_of(lines.text(), separator);
      if (row.size() > 2 && is_date(row[0]) && is_value(row[1])) {
        titles.refuse_dates_as_times(lines.number());
      }
      if (!is_row_of_values(row) && !titles.lead_up_to(row, separator)) continue;
      if (std::optional<CsvHeader> header = titles.header_for(row.size(), separator)) {
        return *header;
      }
      titles.note_nameless_values(lines.number());
      break;
    }
    titles.add(lines.text(), lines.number());
  }
  titles.refuse();
}

}  // namespace lcdbench::trace
