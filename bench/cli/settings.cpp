#include "cli/settings.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "cli/config.hpp"

namespace lcdbench {
namespace {

std::string config_file(const Arguments& arguments) {
  return arguments.config.empty() ? "lcdbench.toml" : arguments.config;
}

/// The file's settings that the command line does not replace, then the command line's.
std::vector<Setting> with_config(const Arguments& arguments, const Command& command,
                                 const std::vector<Command>& commands) {
  const std::string file = config_file(arguments);
  std::error_code ignored;
  if (!command.reads_config() ||
      (arguments.config.empty() && !std::filesystem::exists(file, ignored))) {
    return arguments.settings;
  }
  std::vector<Setting> settings;
  for (const Setting& setting : read_config(file, command, commands)) {
    const bool adds_up =
        setting.option->has(Option::repeats) && !setting.option->has(Option::positional);
    const auto same = [&](const Setting& given) { return given.option == setting.option; };
    if (adds_up || std::none_of(arguments.settings.begin(), arguments.settings.end(), same)) {
      settings.push_back(setting);
    }
  }
  settings.insert(settings.end(), arguments.settings.begin(), arguments.settings.end());
  return settings;
}

}  // namespace

void take_options(const Arguments& arguments, const Command& command,
                  const std::vector<Command>& commands) {
  std::string mistake = arguments.mistake;
  std::vector<Setting> settings = arguments.settings;
  try {
    settings = with_config(arguments, command, commands);
  } catch (const Error& error) {
    if (mistake.empty()) mistake = error.what();
    const std::vector<Setting> folder = salvage_output_folder(config_file(arguments), command);
    settings.insert(settings.begin(), folder.begin(), folder.end());
  }
  for (const Setting& setting : settings) {
    try {
      setting.option->take(setting.value);
    } catch (const Error& error) {
      if (mistake.empty())
        mistake = (setting.place.empty() ? "" : setting.place + ": ") + error.what();
    }
  }
  if (!mistake.empty()) throw Error(mistake);
}

}  // namespace lcdbench
