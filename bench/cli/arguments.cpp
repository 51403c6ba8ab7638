#include "cli/arguments.hpp"

#include <fmt/core.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>

#include "base/text.hpp"

namespace lcdbench {
namespace {

constexpr int kMostValues = 1 << 20;

CLI::Option* declare(CLI::App& app, const Option& option) {
  const bool positional = option.has(Option::positional);
  const std::string letter = option.letter != 0 ? std::string{'-', option.letter, ','} : "";
  const std::string names = positional ? option.name : letter + "--" + option.name;
  if (option.is_switch()) return app.add_flag(names)->disable_flag_override();
  CLI::Option* declared = app.add_option(names)->take_all();
  return positional && option.has(Option::repeats)
             ? declared->expected(0, kMostValues)->allow_extra_args()
             : declared->expected(1)->allow_extra_args(false);
}

std::string stray_word(const Command& command, const std::string& word) {
  if (!starts_with(word, "-")) return fmt::format("'{}' is one argument too many", word);
  std::vector<std::string> flags;
  for (const Option& option : command.options) {
    if (!option.has(Option::positional)) flags.push_back("--" + option.name);
  }
  const std::string flag = word.substr(0, word.find('='));
  const std::string nearest = suggest(flag, flags);
  return fmt::format(
      "'{}' has no option '{}'. {}", command.name, flag,
      ends_with(nearest, "?") ? nearest : fmt::format("See 'lcdbench {} --help'", command.name));
}

}  // namespace

Arguments split_arguments(const Command& command, std::vector<std::string> words) {
  CLI::App app;
  app.set_help_flag();
  app.allow_extras();
  const CLI::Option* help = app.add_flag("-h,--help");
  const CLI::Option* config =
      command.reads_config() ? app.add_option("--config")->take_last() : nullptr;
  std::map<const CLI::Option*, const Option*> options;
  for (const Option& option : command.options) options[declare(app, option)] = &option;

  Arguments arguments;
  std::reverse(words.begin(), words.end());
  try {
    app.parse(words);
  } catch (const CLI::ParseError& error) {
    const std::string text = error.what();
    arguments.mistake =
        ends_with(text, " missing") ? text.substr(0, text.find(':')) + " needs a value" : text;
  }
  for (const std::string& word : app.remaining()) {
    if (arguments.mistake.empty() && word != "--") arguments.mistake = stray_word(command, word);
  }
  arguments.help = help->count() > 0;
  if (config != nullptr && config->count() > 0) arguments.config = config->results().back();

  std::map<const CLI::Option*, std::size_t> taken;
  for (const CLI::Option* parsed : app.parse_order()) {
    const auto found = options.find(parsed);
    if (found == options.end() || taken[parsed] >= parsed->count()) continue;
    const Option& option = *found->second;
    const std::string& value = parsed->results().at(taken[parsed]++);
    arguments.settings.push_back({&option, option.is_switch() ? "" : value,
                                  option.has(Option::positional) ? "" : "--" + option.name});
  }
  return arguments;
}

}  // namespace lcdbench
