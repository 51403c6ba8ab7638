// What the readers of all formats have in common.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "trace/formats/bytes.hpp"
#include "trace/formats/decimal.hpp"
#include "trace/probe.hpp"
#include "trace/signal_table.hpp"

namespace lcdbench::trace {

inline constexpr std::string_view kFormats = "lcdbench reads VCD, FST, sigrok .sr and CSV";

struct ReadOptions {
  std::optional<Time> time_unit;   ///< What the time stamps count, whatever the file says.
  std::optional<Time> resolution;  ///< The sample period, for a file with no times.
  ProgressSink progress;
  SignalTable::Filter filter;
};

/// What a file says about itself.
struct Description {
  std::string format;  ///< "VCD"
  SignalTable table;
  bool capture = false;  ///< It was sampled by an instrument, not written by a simulator.
  std::optional<Tick> sample_period;
  std::vector<std::string> notes;  ///< What was assumed in reading it.
};

/// A file whose header has been read. Failures throw an Error that does not name the file.
class Reader {
 public:
  virtual ~Reader() = default;

  /// Gives the probe the values of its channels, and finishes it. Call it once.
  virtual void read(Probe& probe) = 0;
  virtual const Description& description() const { return description_; }

 protected:
  Description description_;
};

/// Opens a file of any format, told by its content; "-" is standard input.
std::unique_ptr<Reader> open_recording(const std::string& path, const ReadOptions& options);

std::unique_ptr<Reader> open_vcd(std::unique_ptr<Bytes> text, const ReadOptions& options);
std::unique_ptr<Reader> open_csv(std::unique_ptr<Bytes> text, const ReadOptions& options);
std::unique_ptr<Reader> open_fst(const std::string& path, const ReadOptions& options);
std::unique_ptr<Reader> open_sigrok(const std::string& path, const ReadOptions& options);

}  // namespace lcdbench::trace
