// A display with a scripted master, to make runs to report on.
#pragma once

#include <gmock/gmock.h>

#include <functional>
#include <string>

#include "base/read_file.hpp"
#include "base/text.hpp"
#include "report/outcome.hpp"
#include "report/publish.hpp"
#include "support/program.hpp"

namespace lcdbench::test {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

/// Text that does harm in one format or another unless it is escaped.
inline const std::string kHostile =
    "<script>alert('1')</script>&amp;]]>|`*a*\x1b[31m\xFF\n^>1 touch x";

/// Drives a 6800 bus. A cycle sets RS and the data, raises E 100 ns later, and ends 60 µs after it
/// began.
class Rig {
 public:
  explicit Rig(const Conditions& conditions = {}, Time start = {});

  /// The sheet's start-up. On an 8-bit bus, the next cycle then begins 40 ms after the start.
  Rig& wake_up();
  Rig& command(std::uint8_t code, Time pulse = 500_ns) { return write(false, code, pulse); }
  Rig& print(std::string_view text, Time pulse = 500_ns);
  /// Reads the status, once every 2 µs.
  Rig& poll(int count);
  Rig& wait(Time time);
  Rig& set(Pin pin, bool high);
  Rig& set_setup(Time setup);

  Time now() const { return now_; }
  Display& display() { return display_; }
  /// Ends the run. `judge` may add checks of its own.
  Outcome finish(const std::function<void(Display&)>& judge = {});

  /// Publishes into a temporary folder, and returns the exit status.
  int publish(const Outcome& outcome);
  fs::path path(const std::string& name) const { return output.folder / name; }
  std::string file(const std::string& name) const { return read_file(path(name)); }

  OutputOptions output;

 private:
  Rig& write(bool data, std::uint8_t byte, Time pulse);
  void strobe(Time pulse);

  TempDir folder_;
  Journal journal_;
  Display display_;
  Pins pins_;
  Time now_;
  Time setup_ = 100_ns;
  bool four_bit_ = false;
};

/// The message of the Error that `action` throws; empty if it throws none.
std::string error_of(const std::function<void()>& action);
int occurrences(std::string_view text, std::string_view part);

}  // namespace lcdbench::test
