#include "run/options.hpp"

#include <utility>

#include "base/error.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"
#include "base/toml.hpp"
#include "base/units.hpp"
#include "rules/catalogue.hpp"

namespace lcdbench {
namespace {

using Value = const std::string&;

/// The two sides of the first '='.
std::pair<std::string, std::string> sides_of(Value text, std::string_view form) {
  const std::size_t equals = text.find('=');
  if (equals == std::string::npos) fail("'{}' has no '='; write {}", text, form);
  return {to_lower(trim(text.substr(0, equals))), text.substr(equals + 1)};
}

Time parse_duration(Value text) {
  const Time time = parse_time(text);
  if (time < Time{}) fail("the time '{}' must not be negative", text);
  return time;
}

void take_delay(Board& board, Value text) {
  const auto [role, time] = sides_of(text, "ROLE=T, such as e=15ns");
  const std::optional<Pin> pin = pin_with_role(role);
  if (!pin && role != "db") {
    std::vector<std::string> roles = {"db"};
    for (int i = 0; i < kPinCount; ++i) roles.emplace_back(role_of(static_cast<Pin>(i)));
    fail("no pin has the role '{}'. {}", role, suggest(role, roles));
  }
  const PinMask pins = pin ? mask_of(*pin) : kDataPins;
  const Time delay = parse_duration(time);
  for (int i = 0; i < kPinCount; ++i) {
    if ((pins >> i & 1U) != 0) board.delay.at(i) = delay;
  }
}

void take_expected_line(RunOptions& options, Value text) {
  const auto [number, line] = sides_of(text, "N=TEXT, such as 1=Hello");
  const int row = whole_number<int>(number).value_or(0);
  if (row < 1) {
    fail("'{}' is not a line number; lines count from 1, as in 1=Hello", number);
  }
  options.expected_lines[row] = line;
}

void take_on_busy(Conditions& conditions, Value text) {
  const std::string choice = to_lower(text);
  if (choice != "run" && choice != "drop") fail("'{}' is neither 'run' nor 'drop'", text);
  conditions.drop_when_busy = choice == "drop";
}

// MHz for kHz would shrink every busy time to nothing, and pass any design.
void check_oscillator(const Module& module, Value text) {
  constexpr int kFarBeyond = 100;
  const Frequency chosen = module.timing.oscillator.choose(text);
  const Frequency fastest = module.timing.oscillator.choose("fast");
  if (chosen.millihertz / kFarBeyond > fastest.millihertz) {
    fail("{} is the wrong unit, or the FPGA's clock: the display's oscillator reaches {}",
         to_string(chosen), to_string(fastest));
  }
}

Waiver read_waiver(const Toml& table) {
  table.allow_only({"rule", "reason", "from", "to"});
  Waiver waiver;
  const Toml rule = table["rule"];
  const std::string name = rule.string();
  waiver.rule = rule.blaming([&] { return parse_rule(name); });
  waiver.reason = trim(table["reason"].string());
  if (waiver.reason.empty()) table["reason"].reject("say why the rule is waived");
  if (const auto from = table.find("from")) waiver.from = from->time();
  if (const auto to = table.find("to")) waiver.to = to->time();
  if (waiver.to < waiver.from) table["to"].reject("the waiver ends before it begins");
  return waiver;
}

std::vector<Option> display_options(Conditions& conditions) {
  return {
      {"module", "M", "The display: a name from `lcdbench modules`, or a TOML file",
       [&](Value text) { conditions.module = text; }, Option::maybe_path, 'm'},
      {"timing", "TABLE",
       "Another timing table: splc780d-5v, hd44780u-5v, s6a0069-5v, or a TOML file",
       [&](Value text) { conditions.timing = text; }, Option::maybe_path},
      {"fosc", "F", "The display's oscillator: a frequency, or slow, typ or fast",
       [&](Value text) { conditions.oscillator = text; }},
      {"powered-for", "T",
       "How long the display had power at time 0 (default: 0, or unknown for a capture)",
       [&](Value text) { conditions.powered_for = parse_duration(text); }},
      {"on-busy", "run|drop",
       "Carry out a write that comes while busy (default), or lose it as a chip would",
       [&](Value text) { take_on_busy(conditions, text); }},
  };
}

std::vector<Option> board_options(RunOptions& options) {
  Board& board = options.conditions.board;
  return {
      {"pin", "ROLE=SIGNAL",
       "A pin whose name does not tell: name, a.b.name, name[3], name[7:4], !name, 0 or 1",
       [&](Value text) { options.pins.push_back(text); }, Option::repeats},
      {"delay", "ROLE=T", "The board's delay on a pin, or on all of db",
       [&](Value text) { take_delay(board, text); }, Option::repeats},
      {"skew", "T", "The board's worst skew between any two pins",
       [&](Value text) { board.skew = parse_duration(text); }},
      {"edge-time", "T", "The strobe's rise and fall time (default: ideal edges)",
       [&](Value text) { board.edge_time = parse_duration(text); }},
  };
}

std::vector<Option> verdict_options(RunOptions& options) {
  Conditions& conditions = options.conditions;
  return {
      {"expect-line", "N=TEXT",
       "Line N of the final screen, counted from 1; \\xNN is the character with that code",
       [&](Value text) { take_expected_line(options, text); }, Option::repeats},
      {"expect-image", "FILE", "The final screen: a PBM file, or a screen.png of this module",
       [&](Value text) {
         options.expected_image = text;
         options.output.inputs.emplace_back(text);
       },
       Option::path},
      {"waive", "RULE", "Count a rule's findings without failing",
       [&](Value text) {
         for (const std::string& name : split(text, ',')) {
           conditions.waivers.push_back({parse_rule(trim(name))});
         }
       },
       Option::repeats},
      {"strict", "", "Let warnings fail", [&](Value) { conditions.strict = true; }},
  };
}

}  // namespace

void add_run_options(Command& command, RunOptions& options) {
  for (const std::vector<Option>& group :
       {display_options(options.conditions), board_options(options), verdict_options(options),
        output_options(options.output)}) {
    command.options.insert(command.options.end(), group.begin(), group.end());
  }
  command.take_waiver = [&](const Toml& table) {
    options.conditions.waivers.push_back(read_waiver(table));
  };
  command.on_error = [&](Value message) { publish_error(message, options.output); };
}

std::optional<StartState> start_named(std::string_view text) {
  for (std::size_t i = 0; i < kStartNames.size(); ++i) {
    if (to_lower(text) == kStartNames.at(i)) return static_cast<StartState>(i);
  }
  return std::nullopt;
}

Module load_module(const RunOptions& options) {
  const Conditions& conditions = options.conditions;
  if (conditions.module.empty()) {
    fail("name the display with --module: {}, or a TOML file", join(built_in_modules(), ", "));
  }
  Module module = load_module(conditions.module, conditions.timing);
  try {
    check_oscillator(module, conditions.oscillator);
  } catch (const Error& error) {
    fail("--fosc: {}", error.what());
  }
  for (int i = 0; i < kPinCount; ++i) {
    const auto pin = static_cast<Pin>(i);
    if (conditions.board.delay.at(i) != Time{} && (pins_of(module.family()) & mask_of(pin)) == 0) {
      fail("--delay: {} has no pin '{}'; it has {}", module.name, role_of(pin),
           label_of(pins_of(module.family())));
    }
  }
  return module;
}

}  // namespace lcdbench
