// The design's own signals, copied from the simulator's FST file into the scope `design`.
#pragma once

#include <functional>
#include <map>
#include <vector>

#include "report/waves/fst_file.hpp"
#include "report/waves/lanes.hpp"

namespace lcdbench {

class DesignLanes {
 public:
  /// Declares the signals in `file`, and adds the first few to `names`.
  DesignLanes(const fs::path& source, FstWriter& file, LaneNames& names);

  /// Copies every change. `catch_up` is called with each new time, to write what comes before it.
  void play(const std::function<void(Time)>& catch_up);
  /// Sets the signals to X, lest the end of their record look like a design that stands still.
  void set_unknown();

 private:
  FstSource source_;
  FstWriter& file_;
  std::vector<FstWriter::Handle> handles_;           ///< By handle in the source.
  std::map<FstWriter::Handle, std::size_t> widths_;  ///< Of the signals that are made of bits.
};

}  // namespace lcdbench
