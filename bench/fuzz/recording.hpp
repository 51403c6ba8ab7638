// What the entries for the readers of recordings share.
#pragma once

#include <cstdlib>
#include <string_view>

#include "trace/formats/reader.hpp"
#include "trace/playback.hpp"
#include "trace/start.hpp"

namespace lcdbench::trace {

/// Reads a file to its end and judges it. A reader may refuse, but the model must take what it
/// gives.
inline void fuzz_recording(const std::function<std::unique_ptr<Reader>()>& open) {
  static const Module module = load_module("jhd162a");
  Tape tape;
  Wiring wiring;
  try {
    const std::unique_ptr<Reader> reader = open();
    const SignalTable& table = reader->description().table;
    wiring = find_wiring(module, table.signals(), {});
    Probe probe(table, wiring, module, tape);
    reader->read(probe);
  } catch (const Error&) {
    return;
  }
  if (!tape.start) return;
  const Time resolution = tape.grid.find().value_or(Grid{}).period.period();
  if (tape.end < *tape.start || resolution <= Time{}) std::abort();
  work_out_start({&tape, *tape.start, tape.end, resolution, mask_of(Pin::e)}, module,
                 wiring.unwired);
}

}  // namespace lcdbench::trace
