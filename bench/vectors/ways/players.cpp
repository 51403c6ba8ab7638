#include "vectors/ways/players.hpp"

#include <fmt/core.h>
#include <tlm_utils/simple_initiator_socket.h>

#include <algorithm>
#include <array>
#include <memory>

#include "base/error.hpp"
#include "lcdbench/systemc.hpp"
#include "vectors/ways/pin_master.hpp"
#include "vectors/ways/rtl_master.hpp"

namespace lcdbench::vectors {
namespace {

constexpr PinMask kLowerDataPins = kDataPins & ~kUpperDataPins;

/// A display of its own, and one way to play a vector on it.
class Player : public sc_core::sc_module {
 public:
  SC_HAS_PROCESS(Player);
  Player(const sc_core::sc_module_name& name, const Play& play)
      : sc_module(name),
        play_(play),
        lcd_(make_lcd("lcd", play.conditions)),
        judge_(play, lcd_->display()) {
    SC_METHOD(wake);
  }

  Judge& judge() { return judge_; }

 protected:
  /// Does what is due, and returns when more is; Time::never() if nothing is.
  virtual Time act(Time now) = 0;

  const Play& play_;
  std::unique_ptr<Lcd> lcd_;
  Judge judge_;

 private:
  /// What was written in the last instant takes this many delta cycles to reach the display.
  static constexpr int kSettlingDeltas = 2;

  void wake() {
    const Time now = from_sc_time(sc_core::sc_time_stamp());
    if (idle_ && settling_ < kSettlingDeltas) {
      ++settling_;
      return next_trigger(sc_core::SC_ZERO_TIME);
    }
    if (idle_) {
      lcd_->finish();
      return;
    }
    const Time next = act(now);
    idle_ = next == Time::never();
    next_trigger(to_sc_time((idle_ ? play_.script.end : next) - now));
  }

  bool idle_ = false;
  int settling_ = 0;
};

class PinPlayer final : public Player {
 public:
  PinPlayer(const sc_core::sc_module_name& name, const Play& play)
      : Player(name, play),
        master_(play, lcd_->display(), judge_, [this](Pins pins) { lcd_->drive(pins); }) {}

 private:
  Time act(Time now) override { return master_.act(now); }

  PinMaster master_;
};

/// The Verilated master, wired to the module's ports.
class RtlPlayer final : public Player {
 public:
  RtlPlayer(const sc_core::sc_module_name& name, const Play& play, Time period)
      : Player(name, play),
        master_(play.script, period),
        shift_((play.conditions.unwired & kDataPins) == kLowerDataPins ? 4 : 0) {
    lcd_->db(db_);
    lcd_->db_oe(db_oe_);
    lcd_->db_read(db_read_);
    // The ports are named by their roles.
    for (sc_core::sc_object* child : lcd_->get_child_objects()) {
      const std::optional<Pin> pin = pin_with_role(child->basename());
      if (pin)
        dynamic_cast<OptionalIn<bool>&>(*child).bind(wires_.at(static_cast<std::size_t>(*pin)));
    }
    master_.run();
  }

 private:
  Time act(Time now) override {
    if (const BusCycle* read = master_.sampling()) {
      lcd_->display().sample(now);
      judge_.take_read(*read, master_.sample(static_cast<std::uint8_t>(db_read_.read() << shift_)),
                       now);
    }
    const Pins pins = master_.pins();
    for (int i = 0; i < kPinCount; ++i) wires_.at(i).write(pins.is_high(static_cast<Pin>(i)));
    db_.write((pins.value & kDataPins) >> shift_);
    db_oe_.write((pins.floating() & kDataPins) == 0);
    return master_.run();
  }

  RtlMaster master_;
  int shift_;
  std::array<sc_core::sc_signal<bool>, kPinCount> wires_;
  sc_core::sc_signal<std::uint32_t> db_;
  sc_core::sc_signal<std::uint32_t> db_read_;
  sc_core::sc_signal<bool> db_oe_;
};

/// One transaction for each strobe, at the instant by which the rules time it.
class TlmPlayer final : public Player {
 public:
  TlmPlayer(const sc_core::sc_module_name& name, const Play& play) : Player(name, play) {
    socket_.bind(lcd_->socket);
  }

 private:
  Time act(Time now) override {
    const std::vector<BusCycle>& cycles = play_.script.cycles;
    for (; next_ < cycles.size(); ++next_) {
      const BusCycle& cycle = cycles[next_];
      const Time status = std::min(cycle.sample, cycle.pulse.to) - 1_ps;
      const Time due = (!cycle.read  ? cycle.pulse.to
                        : cycle.data ? cycle.pulse.from
                                     : status) -
                       early_;
      if (due > now) return due;
      transport(cycle, now);
      // The wait after a data read counts from its end, which here is its start.
      if (cycle.read && cycle.data) early_ += cycle.pulse.to - cycle.pulse.from;
    }
    return Time::never();
  }

  void transport(const BusCycle& cycle, Time now) {
    std::uint8_t byte = cycle.driven.value_or(0) | ~cycle.lines;
    tlm::tlm_generic_payload payload;
    payload.set_command(cycle.read ? tlm::TLM_READ_COMMAND : tlm::TLM_WRITE_COMMAND);
    payload.set_address((cycle.data ? 1 : 0) |
                        (play_.family == Family::ks0108 ? cycle.select << 1 : 0));
    payload.set_data_ptr(&byte);
    payload.set_data_length(1);
    payload.set_streaming_width(1);
    sc_core::sc_time delay;
    socket_->b_transport(payload, delay);
    if (!payload.is_response_ok())
      fail("{}: the socket answers {}", cycle.place, payload.get_response_string());
    if (cycle.checked != 0) judge_.take_read(cycle, byte, now);
  }

  tlm_utils::simple_initiator_socket<TlmPlayer, 8> socket_{"socket"};
  std::size_t next_ = 0;
  Time early_;
};

/// Whether the play says more than transactions can.
bool has_pin_timing(const Play& play) {
  const Conditions& conditions = play.conditions;
  const Board& board = conditions.board;
  // With no length to a data read, the first write after one would come sooner after power-on.
  const std::vector<BusCycle>& cycles = play.script.cycles;
  const auto first = std::find_if(cycles.begin(), cycles.end(),
                                  [](const BusCycle& cycle) { return cycle.data || !cycle.read; });
  const bool reads_first = play.family == Family::character && first != cycles.end() && first->read;
  return play.script.has_pin_timing || reads_first || conditions.recording || board.edge_time ||
         board.skew != Time{} || board.delay != Board().delay ||
         (conditions.unwired & ~(mask_of(Pin::rst) | mask_of(Pin::fs) | kLowerDataPins)) != 0;
}

using Players = std::array<std::unique_ptr<Player>, kWayCount>;

Players make_players(const Play& play, std::size_t number) {
  const auto name = [&](Way way) {
    return fmt::format("play_{}_{}", number, static_cast<int>(way));
  };
  Players players;
  players[by_pins] = std::make_unique<PinPlayer>(name(by_pins).c_str(), play);
  if (const std::optional<Time> period = clock_for(play.script, play.conditions.unwired)) {
    players[by_rtl] = std::make_unique<RtlPlayer>(name(by_rtl).c_str(), play, *period);
  }
  if (!has_pin_timing(play))
    players[by_tlm] = std::make_unique<TlmPlayer>(name(by_tlm).c_str(), play);
  return players;
}

Result conclude_all(Players& players) {
  Judge& pins = players[by_pins]->judge();
  Result result = pins.conclude();
  result.ways.set(by_pins);
  for (const Way way : {by_rtl, by_tlm}) {
    if (!players.at(way)) continue;
    result.ways.set(way);
    Judge& judge = players.at(way)->judge();
    const Result own = judge.conclude();
    const std::string difference = pins.disagreement(judge, way);
    if (!difference.empty()) result.mismatches.push_back(difference);
    if (result.passed() && !own.passed()) {
      result.mismatches.push_back(fmt::format("{}: {}", words_for(way), own.mismatches.front()));
    }
  }
  return result;
}

}  // namespace

std::vector<Result> play_on_systemc(const std::vector<const Play*>& plays) {
  std::vector<Players> all;
  all.reserve(plays.size());
  for (const Play* play : plays) all.push_back(make_players(*play, all.size()));
  sc_core::sc_start();
  std::vector<Result> results;
  results.reserve(all.size());
  for (Players& players : all) results.push_back(conclude_all(players));
  return results;
}

}  // namespace lcdbench::vectors
