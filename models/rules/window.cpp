#include "rules/window.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>

#include "base/text.hpp"
#include "base/units.hpp"

namespace lcdbench {
namespace {

/// Templates for what happened, and for what to do.
struct Phrases {
  std::string_view happened;
  std::string_view mend;
};

Phrases phrases_of(Row row) {
  switch (row) {
    case Row::cycle:
      return {"@STROBE@ repeats after @TIME@", "make a bus cycle last @NEEDED@"};
    case Row::pulse:
      return {"@STROBE@ @ACTIVE@ for @TIME@", "hold @STROBE@ for @NEEDED@"};
    case Row::pulse_gap:
      return {"@STROBE@ @IDLE@ for @TIME@", "keep @STROBE@ @IDLE@ for @NEEDED@"};
    case Row::edge:
      return {"@STROBE@ @NOTE@ in @TIME@", ""};
    case Row::addr_setup:
      return {"@PINS@ set @TIME@ before @SETUP_EDGE@", "set @PINS@ @NEEDED@ before @SETUP_EDGE@"};
    case Row::data_setup:
      return {"@PINS@ set @TIME@ before @END@", "set the data @NEEDED@ before @END@"};
    case Row::addr_hold:
      return {"@PINS@ held @TIME@ after @END@", "hold @PINS@ for @NEEDED@ after @END@"};
    case Row::data_hold:
      return {"@PINS@ held @TIME@ after @END@", "hold the data for @NEEDED@ after @END@"};
    case Row::read_access:
      return {"read data used @TIME@ after @START@", "sample @NEEDED@ after @START@"};
    case Row::read_hold:
      return {"read data used @TIME@ after @END@", ""};
    case Row::bus_release:
      return {"the master drives @PINS@ @TIME@ after a read, while the display still may",
              "drive the bus @NEEDED@ after @END@"};
    case Row::power_on:
      return {"first write @TIME@ after power-on", "wait @NEEDED@ from time 0"};
    case Row::wake_first:
      return {"second wake-up write @TIME@ after the first", "wait @NEEDED@"};
    case Row::wake_second:
      return {"third wake-up write @TIME@ after the second", "wait @NEEDED@"};
    case Row::reset:
      return {"/RST low for @TIME@", "hold /RST low for @NEEDED@"};
    default:
      return {"next access @TIME@ after @NOTE@", "poll the status, or wait @NEEDED@"};
  }
}

std::string fill_phrase(std::string_view phrase, Family family, const Window& window,
                        const std::string& needed) {
  const bool low = family == Family::t6963c;
  return fill_template(phrase, {{"STROBE", low ? "the strobe" : "E"},
                                {"ACTIVE", low ? "low" : "high"},
                                {"IDLE", low ? "high" : "low"},
                                {"START", low ? "the strobe begins" : "E rises"},
                                {"END", low ? "the strobe ends" : "E falls"},
                                {"SETUP_EDGE", low ? "the strobe ends" : "E rises"},
                                {"PINS", label_of(window.pins)},
                                {"NOTE", std::string(window.note)},
                                {"TIME", to_string(window.measured())},
                                {"NEEDED", needed}});
}

/// What the pins' different delays add to a window between a pin and the strobe.
Time delay_gain(const Window& window, const Board& board, Family family) {
  if (window.pins == 0) return {};
  const Pin strobe = family == Family::t6963c ? Pin::wr : Pin::e;
  const Time lead = board.delay.at(static_cast<std::size_t>(strobe)) -
                    board.delay.at(static_cast<std::size_t>(__builtin_ctz(window.pins)));
  if (window.row == Row::addr_setup || window.row == Row::data_setup) return lead;
  return window.row == Row::addr_hold || window.row == Row::data_hold ? -lead : Time{};
}

}  // namespace

std::int64_t half_cycles_in(Time time, Frequency clock) {
  if (time < Time{}) return -half_cycles_in(-time, clock);
  return scale_down((time + kEdgeRounding).ps, clock.millihertz * 2, kPicosecondMillihertz);
}

std::string Wording::message(const Window& window, const Limit& limit) const {
  const bool waiting = rule_of(window.row) == Rule::busy;
  const std::string who = !limit.symbol.empty() ? limit.symbol : waiting ? "it" : "the chip";
  return fmt::format(
      "{}; {} {} {}{}", fill_phrase(phrases_of(window.row).happened, timing.family, window, ""),
      who, is_maximum(window.row) ? "allows" : "needs", to_string(limit.for_oscillator(oscillator)),
      limit.at ? " at " + to_string(oscillator) : "");
}

std::string Wording::help(const Window& window, Time limit) const {
  if (window.row == Row::edge) return "drive the strobe harder, or shorten its wire";
  const std::optional<Frequency>& clock = conditions.clock;
  const Time gain = delay_gain(window, conditions.board, timing.family);
  const Time now = window.to - window.from - gain;
  const double cycles = clock ? static_cast<double>(half_cycles_in(now, *clock)) / 2 : 0;
  if (window.row == Row::read_hold) {
    std::string mend = "sample on the clock edge that ends the strobe, or before";
    if (!clock) return mend;
    return fmt::format("at {}, {} (now {} after it)", to_string(*clock), mend, cycles);
  }
  const std::string_view mend = phrases_of(window.row).mend;
  const Time needed = limit + window.lost - gain;
  if (!clock) return fill_phrase(mend, timing.family, window, "at least " + to_string(needed));
  const std::string count =
      counted(static_cast<std::uint64_t>(cycles_for(needed, *clock)), "cycle");
  return fmt::format("at {}, {} (now {})", to_string(*clock),
                     fill_phrase(mend, timing.family, window, count), cycles);
}

std::string Wording::sampling_help(const Window& window, Time limit) {
  // Two changes in one sample say nothing of the true interval, so ask for a period that resolves
  // the limit itself.
  const Time distance = {std::abs((window.measured() - limit).ps)};
  const Time period = window.from == window.to ? limit / 2
                      : distance == Time{}     ? limit / 10
                                               : distance;
  const std::int64_t wanted = scale_up(1, kPicosecondMillihertz, std::max(period, 1_ps).ps);
  std::int64_t rate = 1000;
  for (int step = 0; rate < wanted; ++step) rate = step % 3 == 1 ? rate * 5 / 2 : rate * 2;
  return fmt::format("sample at {} or faster to settle it", to_string(Frequency{rate}));
}

}  // namespace lcdbench
