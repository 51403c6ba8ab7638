#include "report/text/listing.hpp"

#include <fmt/core.h>

#include "base/encoding.hpp"
#include "base/units.hpp"
#include "os/streamed_file.hpp"

namespace lcdbench {
namespace {

void extend_row(ListingRow& row, const Transfer& transfer) {
  const Time margin = row.last.margin;
  const Rule tightest = row.last.tightest;
  row.last = transfer;
  if (margin > transfer.margin) return;
  row.last.margin = margin;
  row.last.tightest = tightest;
}

/// A description begins with one of our own words, so no spreadsheet takes it for a formula.
std::string csv_cell(std::string_view text) {
  std::string cell = "\"";
  for (const char c : printable(text)) cell.append(c == '"' ? 2 : 1, c);
  return cell + '"';
}

}  // namespace

std::string_view ListingRow::operation() const {
  if (last.access.read) return last.access.data ? "read" : "status";
  return last.access.data ? "data" : "command";
}

std::string ListingRow::meaning(Describer& describer) const {
  if (count == 1) return describer(last);
  return fmt::format("{} ({} reads in {})", describer(last), count,
                     to_string(last.access.end - start));
}

std::optional<ListingRow> ListingReader::next_byte() {
  const Transfer* transfer = transfers_.next();
  if (transfer == nullptr) return std::nullopt;
  ListingRow row = {transfer->access.start, *transfer};
  if (row.last.operation != Operation::first_nibble) return row;
  // A nibble that was lost while busy stands alone.
  const Transfer* second = transfers_.peek();
  if (second != nullptr && second->operation != Operation::first_nibble) {
    extend_row(row, *transfers_.next());
  }
  return row;
}

std::optional<ListingRow> ListingReader::next() {
  std::optional<ListingRow> row = ahead_ ? std::exchange(ahead_, std::nullopt) : next_byte();
  while (row && row->last.operation == Operation::read_status) {
    ahead_ = next_byte();
    if (!ahead_ || ahead_->last.operation != Operation::read_status ||
        ahead_->last.access.select != row->last.access.select) {
      break;
    }
    extend_row(*row, ahead_->last);
    ++row->count;
  }
  return row;
}

void write_text_listing(const Outcome& outcome, const std::filesystem::path& path) {
  constexpr std::string_view kColumns = "{:>16}  {:<9}  {:<4}  {:>12} {:<11}  {}\n";
  StreamedFile file(path);
  file.write(fmt::format(kColumns, "time", "operation", "byte", "least margin", "", "meaning"));
  Describer describer(outcome.module);
  ListingReader reader(*outcome.journal);
  while (const std::optional<ListingRow> row = reader.next()) {
    file.write(fmt::format(
        kColumns, format_instant(row->last.access.end), row->operation(),
        fmt::format("0x{:02X}", row->last.byte), row->timed() ? to_string(row->last.margin) : "",
        row->timed() ? to_string(row->last.tightest) : "", printable(row->meaning(describer))));
  }
  file.commit();
}

void write_csv_listing(const Outcome& outcome, const std::filesystem::path& path) {
  StreamedFile file(path);
  file.write("start_ps,time_ps,operation,byte,meaning,count,margin_ps,rule\n");
  Describer describer(outcome.module);
  ListingReader reader(*outcome.journal);
  while (const std::optional<ListingRow> row = reader.next()) {
    file.write(fmt::format("{},{},{},0x{:02X},{},{},{},{}\n", row->start.ps,
                           row->last.access.end.ps, row->operation(), row->last.byte,
                           csv_cell(describer(row->last)), row->count,
                           row->timed() ? std::to_string(row->last.margin.ps) : "",
                           row->timed() ? to_string(row->last.tightest) : ""));
  }
  file.commit();
}

}  // namespace lcdbench
