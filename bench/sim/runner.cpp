#include "sim/runner.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "base/units.hpp"
#include "os/worker.hpp"
#include "rules/ledger.hpp"

namespace lcdbench {
namespace {

constexpr Time kPoll = 1_ms;

/// "[100] %Error: tb.v:9: Assertion failed in TOP.tb: too late" gives "too late".
std::string own_words(const std::string& printed) {
  const std::size_t at =
      printed.find(": ", std::min(printed.find("Assertion failed in"), printed.size()));
  return at == std::string::npos ? "" : ": " + std::string(trim(printed.substr(at + 2)));
}

}  // namespace

Runner::Runner(const Parts& parts, const InstanceSetup& setup)
    : parts_(parts),
      design_(parts.bench.compiled, setup,
              [this](std::string_view text) { parts_.output.add(text); }),
      link_(parts.lcd, design_, parts.log, parts.bench.plan.start_up),
      stop_rule_(parts.display, parts.expectation),
      inputs_(setup.inputs),
      limit_(parts.options.time.value_or(Time::never())) {}

std::string Runner::run() {
  try {
    play_host();
    hosting_ = false;
    const Time bound = (parts_.bench.stimulus ? now() : Time{}) + parts_.options.max_time;
    limit_ = parts_.options.time.value_or(bound);
    run_to(Time::never());
  } catch (const RunOver&) {
    // end_run() has noted why.
  }
  link_.finish();
  judge_end();
  return ended_;
}

void Runner::play_host() {
  const Bench& bench = parts_.bench;
  Ledger& ledger = parts_.display.ledger();
  if (bench.stimulus) bench.stimulus->begin(*this);
  try {
    if (!bench.plan.resets.empty()) run_to(bench.plan.reset_time);
  } catch (const RunOver&) {
    // A stimulus must still be told that the run is over.
  }
  for (const auto& [bit, level] : bench.plan.resets) set({{bit.first, bit.second}}, {!level});
  if (bench.stimulus && !bench.stimulus->play(*this, ledger) && ended_.empty()) {
    end_run("a step of the stimulus failed");
  }
}

void Runner::advance(Time until, const PortWords* watched) {
  if (!ended_.empty()) throw RunOver();
  const auto watched_bits = [&] {
    PortWords bits = watched != nullptr ? *watched : PortWords();
    for (std::size_t i = 0; i < bits.size(); ++i) bits[i] &= design_.outputs()[i];
    return bits;
  };
  const PortWords before = watched_bits();
  while (now() < until) {
    if (inputs_set_) load_inputs();
    link_.close_instant();
    if (now() >= next_poll_ || design_.status() != LcdbenchStatus::running) poll();
    if (watched != nullptr && watched_bits() != before) return;
    design_.run(std::min({until, link_.due(), next_poll_}), watched);
    if (watched != nullptr && watched_bits() != before) return;
  }
}

void Runner::poll() {
  const Bench& bench = parts_.bench;
  if (design_.status() != LcdbenchStatus::running) {
    const std::string place = bench.verilator.names().restore(design_.message());
    if (design_.status() == LcdbenchStatus::broken) {
      fail("the design cannot be simulated at {}: {}{}", to_string(now()), place,
           contains(place, "converge") ? " Look for a loop of gates with no register in it."
           : contains(place, "not found")
               ? ". Put it beside the sources, or name its folder with -I"
               : "");
    }
    end_run((design_.status() == LcdbenchStatus::finished ? "$finish at " : "a failure at ") +
            place);
  }
  if (interrupted()) end_run("interrupted");
  if (now() >= limit_) {
    end_run(parts_.options.time ? "the time given is over"
                                : "the bound (--max-time), with the screen not settled");
  }
  if (!parts_.options.time && !hosting_ && !bench.design.finishes) {
    if (std::string why = stop_rule_.poll(now()); !why.empty()) end_run(std::move(why));
  }
  if (parts_.log != nullptr &&
      std::exchange(logged_output_, parts_.output.hash()) != logged_output_) {
    parts_.log->add({now(), RunLog::Kind::printed, 0, 0, logged_output_});
  }
  const Time whole = limit_ < Time::never() ? limit_ : now() + parts_.options.max_time;
  parts_.progress.update(static_cast<double>(now().ps) / static_cast<double>(whole.ps));
  next_poll_ = std::min(now() + kPoll, limit_);
}

void Runner::end_run(std::string why) {
  ended_ = std::move(why);
  throw RunOver();
}

void Runner::judge_end() {
  if (RunLog* log = parts_.log) {
    log->add({now(), RunLog::Kind::printed, 0, 0, parts_.output.hash()});
    log->add({now(), RunLog::Kind::status, 0, 0, static_cast<std::uint32_t>(design_.status())});
  }
  Ledger& ledger = parts_.display.ledger();
  if (design_.status() == LcdbenchStatus::failed) {
    ledger.violate(Rule::host, now(), "design",
                   fmt::format("the design's own check failed at {}{}",
                               parts_.bench.verilator.names().restore(design_.message()),
                               own_words(parts_.output.error())));
  } else if (design_.status() == LcdbenchStatus::finished) {
    ledger.pass(Rule::host);
  } else if (parts_.bench.design.finishes && !parts_.options.time && !interrupted()) {
    ledger.violate(Rule::host, now(), "unfinished",
                   fmt::format("the testbench has not reached $finish after {}", to_string(now())),
                   "if it is only slow, raise --max-time; to stop it early, give --time");
  }
}

Time Runner::next_rise(std::size_t clock) const {
  const std::int64_t edges = parts_.bench.setup.clocks.at(clock).millihertz * 2;
  // Edges are rounded down to the picosecond, and the odd ones rise.
  const std::int64_t next = scale_up(now().ps + 1, edges, kPicosecondMillihertz) | 1;
  return {scale_down(next, kPicosecondMillihertz, edges)};
}

void Runner::set(const Taps& inputs, const Bits& value) {
  for (std::size_t i = 0; i < inputs.size(); ++i) {
    const Tap& tap = inputs[i];
    if (tap.signal) parts_.bench.put(inputs_, {*tap.signal, tap.bit}, value.at(i) != tap.inverted);
  }
  inputs_set_ = true;
}

void Runner::load_inputs() {
  inputs_set_ = false;
  if (inputs_ == design_.inputs()) return;
  for (std::uint32_t word = 0; word < inputs_.size(); ++word) {
    if (std::exchange(design_.inputs()[word], inputs_[word]) == inputs_[word]) continue;
    if (parts_.log != nullptr)
      parts_.log->add({now(), RunLog::Kind::input, word, 0, inputs_[word]});
  }
  if (parts_.log != nullptr) parts_.log->add({now(), RunLog::Kind::load});
  design_.load();
}

std::optional<std::size_t> Runner::output_bit(const Tap& tap) const {
  const std::map<std::size_t, std::size_t>& outputs = parts_.bench.compiled.layout.outputs;
  const auto port = tap.signal ? outputs.find(*tap.signal) : outputs.end();
  if (port == outputs.end()) return std::nullopt;
  return port->second + tap.bit;
}

Bits Runner::get(const Taps& ports) {
  if (inputs_set_) load_inputs();
  Bits bits;
  for (const Tap& tap : ports) {
    std::uint32_t word = 0;
    if (const std::optional<std::size_t> at = output_bit(tap)) {
      const auto index = static_cast<std::uint32_t>(*at / 32);
      const std::uint32_t mask = 1U << *at % 32;
      word = design_.outputs()[index] & mask;
      if (parts_.log != nullptr) parts_.log->add({now(), RunLog::Kind::look, index, mask, word});
    } else if (tap.signal) {
      const std::size_t input = parts_.bench.compiled.layout.inputs.at(*tap.signal) + tap.bit;
      word = inputs_[input / 32] & 1U << input % 32;
    }
    bits.push_back((word != 0) != tap.inverted);
  }
  return bits;
}

void Runner::run_to_change(const Taps& outputs, Time deadline) {
  PortWords watched(design_.outputs().size());
  for (const Tap& tap : outputs) {
    if (const std::optional<std::size_t> at = output_bit(tap)) watched[*at / 32] |= 1U << *at % 32;
  }
  advance(deadline, &watched);
}

}  // namespace lcdbench
