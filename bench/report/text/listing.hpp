// The decoded transfers, one a line, with nibbles paired and busy polls folded.
#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "report/describer.hpp"
#include "report/outcome.hpp"

namespace lcdbench {

struct ListingRow {
  Time start;
  Transfer last;            ///< With the least margin of all the row's strobes.
  std::uint64_t count = 1;  ///< How many status reads were folded.

  /// "command", "data", "status" or "read".
  std::string_view operation() const;
  /// The description, and how many reads it took.
  std::string meaning(Describer& describer) const;
  bool timed() const { return last.margin != Time::never(); }
};

class ListingReader {
 public:
  explicit ListingReader(const Journal& journal) : transfers_(journal.transfers.read()) {}

  std::optional<ListingRow> next();

 private:
  std::optional<ListingRow> next_byte();

  Spool<Transfer>::Cursor transfers_;
  std::optional<ListingRow> ahead_;
};

/// These throw an Error if the file cannot be written.
void write_text_listing(const Outcome& outcome, const std::filesystem::path& path);
void write_csv_listing(const Outcome& outcome, const std::filesystem::path& path);

}  // namespace lcdbench
