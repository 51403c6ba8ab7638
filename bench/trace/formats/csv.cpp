// Tables of samples or of changes, as logic analysers and oscilloscopes export them.
#include <algorithm>

#include "trace/formats/csv_clock.hpp"

namespace lcdbench::trace {
namespace {

/// A column that is wired to a pin. One with no unit is in volts if it has more than 0 and 1.
struct WiredColumn {
  std::size_t index = 0;
  bool in_volts = false;
  std::uint64_t ones = 0;
  std::uint64_t others = 0;
  std::uint64_t line_of_other = 0;
  std::string other;
  char last_digit = 0;
  bool filled = false;
};

class CsvReader : public Reader {
 public:
  CsvReader(std::unique_ptr<Bytes> text, const ReadOptions& options)
      : lines_(std::move(text)), header_(read_csv_header(lines_)), clock_(header_, options) {
    description_.format = "CSV";
    description_.capture = true;
    for (Channel i = 0; i < header_.columns.size(); ++i) {
      const Column& column = header_.columns[i];
      if (column.kind == Column::signal) description_.table.add({"", column.name, column.width, i});
    }
    description_.table.finish();
  }

  void read(Probe& probe) override {
    for (const Channel channel : probe.channels()) {
      wired_.push_back({channel, header_.columns[channel].volts.has_value()});
    }
    bool cut_off = false;
    do {
      try {
        take_row(probe);
      } catch (const LineError&) {
        cut_off = lines_.at_loose_end();
        if (!cut_off) throw;
      }
    } while (lines_.advance());
    for (std::size_t lead = 0; lead < wired_.size(); ++lead) {
      if (!wired_[lead].filled) {
        fail_at(header_.line, "the column {} has no values",
                excerpt(header_.columns[wired_[lead].index].name));
      }
      if (is_in_volts(wired_[lead])) probe.take_as_volts(lead);
    }
    probe.finish(cut_off || lines_.cut_off());
    clock_.conclude(probe.steps(), description_);
  }

 private:
  void take_row(Probe& probe) {
    const std::string_view text = lines_.text();
    split_cells(text, header_.separator, cells_);
    const bool timeless = cells_.size() > 2 && cells_[0].empty() && read_decimal(cells_[1]);
    if (cells_.empty() || (is_comment(text) && !timeless)) return;
    if (cells_.size() > header_.columns.size()) {
      fail_at(lines_.number(), "the row has {} cells, but line {} names {} columns", cells_.size(),
              header_.line, header_.columns.size());
    }
    if (clock_.counts_rows()) check_first_cell();
    const Time time = clock_.time_of(cells_, numbers_, lines_.number());
    for (const WiredColumn& column : wired_) {
      if (column.index >= cells_.size()) check_short_row(column.index);
    }
    probe.move_to(time);
    for (std::size_t lead = 0; lead < wired_.size(); ++lead) {
      const std::size_t index = wired_[lead].index;
      // An empty cell is no change.
      if (index < cells_.size() && !cells_[index].empty()) take_cell(probe, lead, cells_[index]);
    }
  }

  /// Rows must not be counted as samples while their times stand under a name that is not known.
  void check_first_cell() const {
    const Column& first = header_.columns[0];
    if (first.volts || first.width > 1 || read_level_word(cells_[0])) return;
    fail_at(lines_.number(),
            "the column {} has {}, but no column is named as the time; if it is that, call it "
            "'Time [s]', and if it is in volts, add [V] to its name",
            excerpt(first.name), excerpt(cells_[0]));
  }

  /// A cell may be empty, but its separator must be there.
  void check_short_row(std::size_t index) const {
    const std::string_view text = lines_.text();
    const std::size_t separators = std::count(text.begin(), text.end(), header_.separator);
    if (separators >= index && header_.separator != ' ' && !lines_.at_loose_end()) return;
    fail_at(lines_.number(), "the row ends before the column {}",
            excerpt(header_.columns[index].name));
  }

  void take_cell(Probe& probe, std::size_t lead, std::string_view cell) {
    WiredColumn& wired = wired_[lead];
    const Column& column = header_.columns[wired.index];
    wired.filled = true;
    if (column.width > 1) return take_bus_cell(probe, lead, cell);
    if (cell == "0" || cell == "1") {
      wired.ones += cell[0] - '0';
      if (std::exchange(wired.last_digit, cell[0]) == cell[0]) return;
      return probe.set_number(lead, (cell[0] - '0') * column.volts.value_or(1));
    }
    wired.last_digit = 0;
    const std::optional<Decimal> number = numbers_.read(cell, lines_.number());
    if (!number) return take_level_cell(probe, lead, cell);
    const std::optional<double> factor =
        number->unit.empty() ? column.volts.value_or(1) : read_volt_unit(number->unit);
    if (!factor) reject_cell(column, cell, "a level or a voltage");
    const double value = number->value() * *factor;
    wired.in_volts |= !number->unit.empty();
    if (value == 1) {
      ++wired.ones;
    } else if (value != 0 && wired.others++ == 0) {
      wired.line_of_other = lines_.number();
      wired.other = cell;
    }
    probe.set_number(lead, value);
  }

  void take_level_cell(Probe& probe, std::size_t lead, std::string_view cell) const {
    const std::optional<Level> level = read_level_word(cell);
    if (!level) reject_cell(header_.columns[wired_[lead].index], cell, "a level or a voltage");
    probe.set_letters(lead, std::string_view("01zx").substr(static_cast<std::size_t>(*level), 1));
  }

  void take_bus_cell(Probe& probe, std::size_t lead, std::string_view cell) const {
    const Column& column = header_.columns[wired_[lead].index];
    if (const std::optional<std::uint64_t> word = read_bus_value(cell, column.width)) {
      return probe.set_word(lead, *word);
    }
    const std::optional<std::string> letters = read_bus_letters(cell, column.width);
    if (!letters) {
      reject_cell(column, cell, fmt::format("{} bits in a form such as 0x3C or 60", column.width));
    }
    probe.set_letters(lead, *letters);
  }

  [[noreturn]] void reject_cell(const Column& column, std::string_view cell,
                                std::string_view wanted) const {
    fail_at(lines_.number(), "the column {} has {}, which is not {}", excerpt(column.name),
            excerpt(cell), wanted);
  }

  bool is_in_volts(const WiredColumn& wired) const {
    if (wired.in_volts || wired.others == 0) return wired.in_volts;
    if (wired.ones <= wired.others) return true;
    fail_at(wired.line_of_other,
            "the column {} has {} among its 0s and 1s; if it is in volts, add [V] to its name",
            excerpt(header_.columns[wired.index].name), excerpt(wired.other));
  }

  CsvLines lines_;
  CsvHeader header_;
  CsvClock clock_;
  NumberReader numbers_;
  std::vector<WiredColumn> wired_;  // By lead.
  Cells cells_;
};

}  // namespace

std::unique_ptr<Reader> open_csv(std::unique_ptr<Bytes> text, const ReadOptions& options) {
  return std::make_unique<CsvReader>(std::move(text), options);
}

}  // namespace lcdbench::trace
