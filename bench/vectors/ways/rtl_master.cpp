#include "vectors/ways/rtl_master.hpp"

#include <Vphase_master.h>
#include <verilated.h>

#include <algorithm>
#include <array>
#include <limits>

namespace lcdbench::vectors {
namespace {

constexpr std::array kAddressBits = {Pin::rs, Pin::rw, Pin::cs1, Pin::cs2};

VerilatedContext* single_threaded(VerilatedContext& context) {
  context.threads(1);
  return &context;
}

}  // namespace

struct RtlMaster::Parts {
  Parts(const Script& played, Time clock)
      : script(played), period(clock), model(single_threaded(context)) {
    side.set(Pin::rst, true).set(Pin::fs, false);
    if (!script.cycles.empty()) set_address(script.cycles.front());
    load_request();
    model.clk_i = 0;
    model.eval();
  }

  void set_address(const BusCycle& of) {
    model.addr_i = 0;
    for (std::size_t bit = 0; bit < kAddressBits.size(); ++bit) {
      model.addr_i |= of.address.is_high(kAddressBits.at(bit)) ? 1U << bit : 0U;
    }
  }

  /// The request that begins at the next edge: a cycle, or a rest up to the next thing to do.
  void load_request() {
    const Time now = period * edge;
    for (; step < script.pin_steps.size() && script.pin_steps[step].time <= now; ++step) {
      side.take(script.pin_steps[step].mask, script.pin_steps[step].levels);
    }
    model.side_i = (side.is_high(Pin::fs) ? 2 : 0) | (side.is_high(Pin::rst) ? 1 : 0);
    const bool begins = next < script.cycles.size() && script.cycles[next].begin == now;
    cycle = begins ? &script.cycles[next++] : nullptr;

    const auto count = [&](Time time) { return static_cast<IData>((time - now).ps / period.ps); };
    const auto window = [&](bool open, Span BusCycle::*span, IData& from, IData& to) {
      from = open ? count((cycle->*span).from) : 0;
      to = open ? count((cycle->*span).to) : 0;
    };
    window(begins, &BusCycle::address_valid, model.addr_from_i, model.addr_to_i);
    window(begins, &BusCycle::strobe, model.strobe_from_i, model.strobe_to_i);
    window(begins, &BusCycle::enable, model.enable_from_i, model.enable_to_i);
    window(begins && cycle->driven, &BusCycle::data_valid, model.data_from_i, model.data_to_i);
    model.sample_at_i =
        begins && cycle->checked != 0 ? count(cycle->sample) : std::numeric_limits<IData>::max();
    if (begins) {
      set_address(*cycle);
      model.read_i = cycle->read ? 1 : 0;
      model.wdata_i = cycle->driven.value_or(0);
    }
    Time until = script.end + period;
    if (next < script.cycles.size()) until = script.cycles[next].begin;
    if (step < script.pin_steps.size()) until = std::min(until, script.pin_steps[step].time);
    model.length_i = count(until);
  }

  void tick() {
    const bool last = model.last_o != 0;
    model.clk_i = 1;
    model.eval();
    ++edge;
    if (last) load_request();
    model.clk_i = 0;
    model.eval();
  }

  std::array<CData, 8> outputs() const {
    return {model.addr_o, model.e_o,    model.ce_no, model.rd_no,
            model.wr_no,  model.side_o, model.db_o,  model.db_oe_o};
  }

  const Script& script;
  Time period;
  VerilatedContext context;
  Vphase_master model;
  std::int64_t edge = 0;  ///< The number of the next clock edge; edge 0 is at time 0.
  std::size_t next = 0;
  std::size_t step = 0;
  const BusCycle* cycle = nullptr;
  const BusCycle* waiting = nullptr;
  Pins side;
};

RtlMaster::RtlMaster(const Script& script, Time period)
    : parts_(std::make_unique<Parts>(script, period)) {}

RtlMaster::~RtlMaster() = default;

Time RtlMaster::run() {
  Parts& parts = *parts_;
  const auto before = parts.outputs();
  for (Time time; (time = parts.period * parts.edge) <= parts.script.end;) {
    if (parts.model.sampling_o != 0) {
      parts.waiting = parts.cycle;
      return time;
    }
    parts.tick();
    if (time == Time{} || parts.outputs() != before) return time;
  }
  return Time::never();
}

const BusCycle* RtlMaster::sampling() const { return parts_->waiting; }

std::uint8_t RtlMaster::sample(std::uint8_t bus) {
  parts_->waiting = nullptr;
  parts_->model.db_i = bus;
  parts_->tick();
  return parts_->model.rdata_o;
}

Pins RtlMaster::pins() const {
  const Vphase_master& model = parts_->model;
  Pins pins;
  for (std::size_t bit = 0; bit < kAddressBits.size(); ++bit) {
    pins.set(kAddressBits.at(bit), (model.addr_o >> bit & 1U) != 0);
  }
  pins.set(Pin::cd, pins.is_low(Pin::rs)).set(Pin::e, model.e_o != 0);
  pins.set(Pin::ce, model.ce_no != 0).set(Pin::rd, model.rd_no != 0).set(Pin::wr, model.wr_no != 0);
  pins.set(Pin::rst, (model.side_o & 1U) != 0).set(Pin::fs, (model.side_o & 2U) != 0);
  return model.db_oe_o != 0 ? pins.set_data(model.db_o) : pins;
}

}  // namespace lcdbench::vectors
