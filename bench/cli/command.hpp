// Commands and their options, as data. The command line, lcdbench.toml and the man page all read
// the same tables.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace lcdbench {

class Toml;

/// The exit statuses.
inline constexpr int kExitPass = 0;
inline constexpr int kExitFail = 1;
inline constexpr int kExitError = 2;
inline constexpr int kExitInconclusive = 3;

struct Option {
  enum Trait : std::uint8_t {
    plain = 0,
    repeats = 1,     ///< May be given more than once.
    path = 2,        ///< In lcdbench.toml, the value is relative to that file.
    maybe_path = 4,  ///< Likewise, if a file of that name is there.
    positional = 8,  ///< On the command line it has no flag.
  };

  std::string name;   ///< "powered-for": the flag without its dashes, and the key in lcdbench.toml.
  std::string value;  ///< "T": what the value is called in help. Empty for a switch.
  std::string help;
  /// Takes one value; a switch gets "". An Error that it throws is shown with the option's name.
  std::function<void(const std::string&)> take;
  unsigned traits = plain;
  char letter = 0;  ///< The short flag, if any.

  bool has(Trait trait) const { return (traits & trait) != 0; }
  bool is_switch() const { return value.empty(); }
};

struct Command {
  std::string name;
  std::string summary;
  std::vector<std::string> examples;  ///< Whole command lines.
  std::vector<Option> options;
  /// Runs once the options are taken, and returns the exit status. An Error means status 2.
  std::function<int()> run;
  /// If set, the command reads lcdbench.toml, and this takes each `[[waiver]]` in it.
  std::function<void(const Toml&)> take_waiver;
  /// If set, called with the message when the command ends in status 2, even from a bad option.
  std::function<void(const std::string&)> on_error;

  bool reads_config() const { return static_cast<bool>(take_waiver); }
};

}  // namespace lcdbench
