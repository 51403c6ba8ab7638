// One running copy of a compiled design.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "harness/compile.hpp"
#include "lcdbench/pins.hpp"
#include "lcdbench/time.hpp"

namespace lcdbench {

/// Packed as the PortLayout says.
using PortWords = std::vector<std::uint32_t>;

/// With the same setup and the same later inputs, a design does the same again.
struct InstanceSetup {
  std::vector<Frequency> clocks;
  PortWords inputs;
  int seed = 0;                   ///< Registers start at 0, or at random with any other seed.
  std::vector<fs::path> folders;  ///< Where to look for files that the design reads.
  bool may_write_files = true;
  fs::path waves;  ///< For the design's own signals; none if empty.
  Time waves_from;
  Time waves_to = Time::never();

  /// For a second run, which must leave the first one's files alone.
  InstanceSetup without_files() const {
    InstanceSetup copy = *this;
    copy.may_write_files = false;
    copy.waves.clear();
    return copy;
  }
};

class Instance {
 public:
  /// Evaluates the instant 0. `print` takes what the design prints.
  Instance(const CompiledDesign& design, InstanceSetup setup,
           std::function<void(std::string_view)> print);
  ~Instance();
  Instance(const Instance&) = delete;
  Instance& operator=(const Instance&) = delete;

  Time now() const { return {state_.now}; }
  Pins pins() const {
    return {static_cast<PinMask>(state_.pins), static_cast<PinMask>(state_.pins >> 32U)};
  }
  const PortWords& outputs() const { return outputs_; }
  LcdbenchStatus status() const { return state_.status; }
  /// The file and line at which it stopped running, and why if it is broken.
  std::string message() const { return state_.message != nullptr ? state_.message : ""; }

  PortWords& inputs() { return setup_.inputs; }
  std::uint8_t& answer() { return state_.answer; }
  /// Applies inputs() and answer() now, after the clock edges of this instant.
  void load();
  /// Runs through `until`, or through the first instant in which a pin changes, or one of the
  /// `watched` outputs.
  void run(Time until, const PortWords* watched = nullptr);

 private:
  const char* locate(const char* file, char mode);
  void copy_if_unreadable();

  const LcdbenchInterface& interface_;
  InstanceSetup setup_;
  std::function<void(std::string_view)> print_;
  std::vector<std::int64_t> millihertz_;
  PortWords outputs_;
  std::string located_;
  std::optional<TempDir> copies_;
  LcdbenchState state_{};
  void* design_ = nullptr;
};

/// From now on, a design that stays in one instant for seconds of processor time ends this process
/// by the signal SIGVTALRM. A forked process must call it again.
void watch_for_endless_instants();

}  // namespace lcdbench
