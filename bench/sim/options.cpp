#include "sim/options.hpp"

#include <random>

#include "base/error.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"
#include "base/units.hpp"
#include "verilog/file_list.hpp"

namespace lcdbench {
namespace {

using Text = const std::string&;

constexpr unsigned kPaths = Option::repeats | Option::path;

Time parse_length(Text text) {
  const Time time = parse_time(text);
  if (time <= Time{}) fail("the time '{}' must be more than 0", text);
  return time;
}

int parse_seed(Text text) {
  const int seed = whole_number<int>(text).value_or(0);
  if (seed < 1) {
    fail("'{}' is not a number from 1 to 2147483647", text);
  }
  return seed;
}

StartState parse_start(Text text) {
  if (const std::optional<StartState> start = start_named(text)) return *start;
  fail("'{}' is no state. {}", text, suggest(text, {kStartNames.begin(), kStartNames.end()}));
}

std::string parse_time_unit(Text text) {
  std::int64_t ps = parse_time(text.substr(0, text.find('/'))).ps;
  for (const char* unit : {"ps", "ns", "us", "ms", "s"}) {
    if (ps == 1 || ps == 10 || ps == 100) return std::to_string(ps) + unit;
    ps = ps % 1000 == 0 ? ps / 1000 : 0;
  }
  fail("'{}' is not 1, 10 or 100 of a unit", text);
}

void add_library_file(Sources& sources, Text text) {
  const std::size_t equals = text.find('=');
  if (equals == std::string::npos) fail("'{}' has no '='; write LIBRARY=FILE", text);
  sources.vhdl.push_back({text.substr(equals + 1), text.substr(0, equals)});
}

std::vector<Option> source_options(Sources& sources) {
  return {
      {"files", "FILE", "Verilog, SystemVerilog or VHDL sources; also +incdir+DIR and +define+NAME",
       [&](Text text) { sources.add(text); }, kPaths | Option::positional},
      {"top", "NAME", "The top module or entity, where several could be",
       [&](Text text) { sources.top = text; }},
      {"file-list", "FILE", "A list of sources, with paths relative to the current folder",
       [&](Text text) { add_file_list(sources, text, false); }, kPaths, 'f'},
      {"relative-list", "FILE", "A list of sources, with paths relative to the list",
       [&](Text text) { add_file_list(sources, text, true); }, kPaths, 'F'},
      {"include", "DIR", "A folder of included files",
       [&](Text text) { sources.include_folders.emplace_back(text); }, kPaths, 'I'},
      {"module-dir", "DIR", "A folder in which each module has a file of its name",
       [&](Text text) { sources.module_folders.emplace_back(text); }, kPaths, 'y'},
      {"define", "NAME[=VALUE]", "A preprocessor macro",
       [&](Text text) { sources.defines.push_back(text); }, Option::repeats, 'D'},
      {"param", "NAME=VALUE", "A parameter or generic of the top",
       [&](Text text) { sources.add_parameter(text); }, Option::repeats, 'G'},
      {"timescale", "UNIT", "The unit of delays in sources that have no `timescale",
       [&](Text text) { sources.timescale = parse_time_unit(text); }},
      {"verilator-flag", "FLAG", "One more word for Verilator, as in --verilator-flag=-Wall",
       [&](Text text) { sources.verilator_flags.push_back(text); }, Option::repeats},
      {"vhdl-library", "LIBRARY=FILE", "A VHDL source that belongs to a named library",
       [&](Text text) { add_library_file(sources, text); }, kPaths},
      {"vhdl-std", "93|2008", "The VHDL standard (default: the one that the sources fit)",
       [&](Text text) { sources.vhdl_standard = text; }},
  };
}

std::vector<Option> input_options(SimOptions& options) {
  return {
      {"clock", "PORT=F", "A clock input and its frequency, which is never guessed",
       [&](Text text) { options.clocks.push_back(text); }, Option::repeats},
      {"reset", "PORT=0|1",
       "A reset input and its active level, where the source does not tell; or none",
       [&](Text text) { options.resets.push_back(text); }, Option::repeats},
      {"reset-time", "T", "How long reset lasts (default: 16 cycles of the slowest clock)",
       [&](Text text) { options.reset_time = parse_length(text); }},
      {"set", "PORT=VALUE", "A constant input: decimal, 0x hex, or text in double quotes",
       [&](Text text) { options.sets.push_back(text); }, Option::repeats},
      {"stimulus", "FILE", "What the core's host does: a TOML file of steps",
       [&](Text text) { options.stimulus = text; }, Option::path},
      {"random-init", "", "Start the registers at random, not at 0; the seed is printed",
       [&](Text) {
         if (options.seed == 0)
           options.seed = static_cast<int>(std::random_device()() % 999'999) + 1;
       }},
      {"seed", "N", "Like --random-init, with this seed",
       [&](Text text) { options.seed = parse_seed(text); }},
  };
}

std::vector<Option> extent_options(SimOptions& options) {
  return {
      {"time", "T", "How long to simulate (default: until the screen stands)",
       [&](Text text) { options.time = parse_length(text); }},
      {"max-time", "T", "How long to wait for the screen to stand, or for $finish (default: 3s)",
       [&](Text text) { options.max_time = parse_length(text); }},
      {"start", "STATE",
       "A character chip's state at time 0: power-on, or after a warm restart 8-bit, 4-bit or "
       "4-bit-out-of-step",
       [&](Text text) { options.run.conditions.start = parse_start(text); }},
      {"corners", "", "Run every oscillator corner and start state, and report the worst",
       [&](Text) { options.corners = true; }},
      {"design-waves", "", "Add the design's own signals to the waves",
       [&](Text) { options.design_waves = true; }},
      {"design-from", "T", "Like --design-waves, from this time on",
       [&](Text text) {
         options.waves_from = parse_time(text);
         options.design_waves = true;
       }},
      {"design-to", "T", "Like --design-waves, up to this time",
       [&](Text text) {
         options.waves_to = parse_length(text);
         options.design_waves = true;
       }},
  };
}

}  // namespace

void add_sim_options(Command& command, SimOptions& options) {
  for (const std::vector<Option>& group :
       {source_options(options.sources), input_options(options), extent_options(options)}) {
    command.options.insert(command.options.end(), group.begin(), group.end());
  }
  add_run_options(command, options.run);
}

}  // namespace lcdbench
