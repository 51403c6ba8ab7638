// The lanes of waves.fst. Each declares its signals when it is made, and then plays its part of
// the journal into the file.
#pragma once

#include <array>
#include <queue>
#include <string>
#include <vector>

#include "report/connector.hpp"
#include "report/describer.hpp"
#include "report/time_span.hpp"
#include "report/waves/fst_file.hpp"

namespace lcdbench {

/// A scope's signals, as GTKWave names them: "lcd.db[7:0]".
using LaneNames = std::vector<std::string>;

/// The scope `lcd`, with the pins under their roles; and who drives the bus.
class PinLanes {
 public:
  PinLanes(const Outcome& outcome, FstWriter& file, LaneNames& names);
  /// Call it inside the scope `decoded`.
  void declare_driver(LaneNames& names);

  Time next_time() { return levels_.peek() != nullptr ? levels_.peek()->time : Time::never(); }
  void play();

 private:
  std::string_view driver_of(const Levels& levels) const;

  const Outcome& outcome_;
  FstWriter& file_;
  Spool<Levels>::Cursor levels_;
  PinMask data_pins_;
  std::vector<std::pair<Pin, FstWriter::Handle>> controls_;
  FstWriter::Handle bus_lane_ = 0;
  FstWriter::Handle driver_lane_ = 0;
  std::optional<Pins> shown_;
  std::string_view driver_;
};

/// The operation, from the start of its strobe to that of the next; busy; the address counter.
class TransferLanes {
 public:
  /// Make it inside the scope `decoded`.
  TransferLanes(const Outcome& outcome, FstWriter& file, LaneNames& names);

  void begin();
  Time next_time() const { return std::min(due_, ready_at_); }
  void play();

 private:
  void load();
  void show_operation();
  void show_effect();

  Family family_;
  FstWriter& file_;
  Spool<Transfer>::Cursor transfers_;
  Describer describer_;
  FstWriter::Handle operation_lane_, busy_lane_, address_lane_;
  Transfer transfer_;
  bool in_strobe_ = false;
  Time due_;
  Time ready_at_ = Time::never();  ///< never() while the chip is not busy.
  bool second_nibble_ = false;
  std::string operation_;
  int address_ = -1;
};

/// The scope `broken`: a lane for each broken rule, and `rule` for all of them together.
class BreachLanes {
 public:
  BreachLanes(const Outcome& outcome, FstWriter& file, LaneNames& names);

  void begin();
  Time next_time() const { return due_; }
  void play();

 private:
  struct BeginsLater {
    bool operator()(TimeSpan a, TimeSpan b) const { return a.from > b.from; }
  };
  struct Lane {
    Rule rule;
    Spool<Breach>::Cursor breaches;
    Time least_span;
    FstWriter::Handle handle;
    std::string label;
    /// Breaches come only nearly in order, so a few wait here to be sorted.
    std::priority_queue<TimeSpan, std::vector<TimeSpan>, BeginsLater> waiting;
    std::optional<Time> broken_until;

    void refill();
    Time next_time() const;
  };
  void find_due();

  FstWriter& file_;
  FstWriter::Handle all_lane_;
  std::vector<Lane> lanes_;
  std::string all_;
  Time due_ = Time::never();
};

}  // namespace lcdbench
