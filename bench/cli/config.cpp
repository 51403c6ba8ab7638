#include "cli/config.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/read_file.hpp"
#include "base/text.hpp"
#include "base/toml.hpp"

namespace lcdbench {
namespace {

constexpr int kConfigFormat = 1;

/// A word among the sources, such as `+incdir+A+B` or `+define+A`.
std::string plus_word_relative_to(const std::filesystem::path& folder, const std::string& word) {
  std::vector<std::string> parts = split(word, '+');
  if (parts.at(1) != "incdir") return word;
  for (auto part = parts.begin() + 2; part != parts.end(); ++part) {
    if (!part->empty()) *part = (folder / *part).string();
  }
  return join(parts, "+");
}

std::string relative_to(const std::filesystem::path& folder, const Option& option,
                        const std::string& value) {
  if (!(option.has(Option::path) || option.has(Option::maybe_path)) || value == "-") return value;
  if (starts_with(value, "+")) return plus_word_relative_to(folder, value);
  const std::size_t start = contains(option.value, "=") ? value.find('=') + 1 : 0;
  const std::filesystem::path path = folder / value.substr(start);
  std::error_code ignored;
  if (!option.has(Option::path) && !is_regular_file(path, ignored)) return value;
  return value.substr(0, start) + path.string();
}

void add_settings(const Toml& entry, const Option& option, const std::filesystem::path& folder,
                  std::vector<Setting>& settings) {
  const auto add = [&](const Toml& from, const std::string& value) {
    settings.push_back({&option, relative_to(folder, option, value), from.place()});
  };
  if (option.is_switch()) {
    // A switch cannot be taken back once the command has it, so `false` drops an earlier `true`.
    const auto same = [&](const Setting& earlier) { return earlier.option == &option; };
    settings.erase(std::remove_if(settings.begin(), settings.end(), same), settings.end());
    if (entry.boolean()) add(entry, "");
  } else if (entry.is_table() && contains(option.value, "=")) {
    for (const std::string& key : entry.keys()) {
      for (const Toml& item : entry[key].items()) add(item, key + "=" + item.scalar_text());
    }
  } else if (option.has(Option::repeats)) {
    for (const Toml& item : entry.items()) add(item, item.scalar_text());
  } else {
    add(entry, entry.scalar_text());
  }
}

std::vector<std::string> config_keys(const Command& command) {
  std::vector<std::string> keys = {"waiver"};
  for (const Option& option : command.options) keys.push_back(option.name);
  return keys;
}

/// In the other commands' tables too.
void reject_unknown_keys(const Toml& root, const std::vector<Command>& commands) {
  std::vector<std::string> top_keys = {"format"};
  for (const Command& other : commands) {
    if (!other.reads_config()) continue;
    const std::vector<std::string> keys = config_keys(other);
    if (const std::optional<Toml> section = root.find(other.name)) section->allow_only(keys);
    top_keys.push_back(other.name);
    top_keys.insert(top_keys.end(), keys.begin(), keys.end());
  }
  std::sort(top_keys.begin(), top_keys.end());
  top_keys.erase(std::unique(top_keys.begin(), top_keys.end()), top_keys.end());
  root.allow_only(top_keys);
}

}  // namespace

std::vector<Setting> read_config(const std::filesystem::path& file, const Command& command,
                                 const std::vector<Command>& commands) {
  const Toml root = Toml::parse(read_file(file), file.string());
  root.format_version(kConfigFormat);
  reject_unknown_keys(root, commands);
  std::vector<Setting> settings;
  for (const std::optional<Toml>& table : {std::optional(root), root.find(command.name)}) {
    if (!table) continue;
    for (const Option& option : command.options) {
      const std::optional<Toml> entry = table->find(option.name);
      if (entry) add_settings(*entry, option, file.parent_path(), settings);
    }
    if (const std::optional<Toml> waivers = table->find("waiver")) {
      for (const Toml& waiver : waivers->items()) command.take_waiver(waiver);
    }
  }
  return settings;
}

std::vector<Setting> salvage_output_folder(const std::filesystem::path& file,
                                           const Command& command) {
  const auto out = std::find_if(command.options.begin(), command.options.end(),
                                [](const Option& option) { return option.name == "out"; });
  if (out == command.options.end()) return {};
  try {
    std::vector<Setting> settings;
    const Toml root = Toml::parse(read_file(file), file.string());
    for (const std::optional<Toml>& table : {std::optional(root), root.find(command.name)}) {
      const std::optional<Toml> entry = table ? table->find(out->name) : std::nullopt;
      if (entry) add_settings(*entry, *out, file.parent_path(), settings);
    }
    return settings;
  } catch (const Error&) {
    return {};
  }
}

}  // namespace lcdbench
