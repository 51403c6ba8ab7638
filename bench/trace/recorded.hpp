// A file, read to its end: the display's pins, and what is known about them.
#pragma once

#include <string>
#include <vector>

#include "trace/formats/reader.hpp"

namespace lcdbench::trace {

struct Recorded {
  std::string name;  ///< For messages.
  std::string format;
  bool capture = false;
  std::optional<Tick> sample_period;  ///< If the file states it.
  std::vector<std::string> notes;
  Wiring wiring;
  Tape tape;
};

/// Reads the file, or standard input for "-". Throws an Error that names the file and the line.
std::unique_ptr<Recorded> read_recording(const std::string& path, const Module& module,
                                         const std::vector<std::string>& pins, ReadOptions options);

}  // namespace lcdbench::trace
