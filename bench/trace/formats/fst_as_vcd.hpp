// An FST file as VCD text. GTKWave's library trusts its input: on a damaged file it exits or
// crashes. So it runs in a child process, and these streams throw an Error if that ends badly.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "trace/formats/bytes.hpp"
#include "trace/signal_table.hpp"

namespace lcdbench::trace {

/// The declarations, up to the end of `$enddefinitions`.
std::unique_ptr<Bytes> fst_header_as_vcd(const std::string& path);
/// The time stamps and values of some of the channels that the header declares.
std::unique_ptr<Bytes> fst_changes_as_vcd(const std::string& path,
                                          const std::vector<Channel>& channels,
                                          ProgressSink progress);

}  // namespace lcdbench::trace
