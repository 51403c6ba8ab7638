#include "cli/help.hpp"

#include <fmt/core.h>

#include <utility>

#include "base/encoding.hpp"
#include "base/resources.hpp"
#include "base/text.hpp"
#include "rules/catalogue.hpp"

namespace lcdbench {

const Resources& cli_templates();

namespace {

std::string usage_of(const Command& command) {
  std::string usage = "lcdbench " + command.name;
  bool has_flags = false;
  for (const Option& option : command.options) {
    if (option.has(Option::positional)) {
      usage += " " + option.value + (option.has(Option::repeats) ? "..." : "");
    } else {
      has_flags = true;
    }
  }
  return usage + (has_flags ? " [OPTION]..." : "");
}

/// Each option as it is typed, with its help.
std::vector<std::pair<std::string, std::string>> option_rows(const Command& command) {
  std::vector<std::pair<std::string, std::string>> rows;
  for (const Option& option : command.options) {
    std::string typed = option.letter != 0 ? fmt::format("-{}, ", option.letter) : "";
    if (!option.has(Option::positional)) typed += "--" + option.name + " ";
    rows.emplace_back(trim(typed + option.value), option.help);
  }
  if (command.reads_config()) {
    rows.emplace_back("--config FILE", "Take options from this file, not from ./lcdbench.toml");
  }
  return rows;
}

/// A name in one column and its text, wrapped, in the next.
std::string two_columns(const std::string& name, const std::string& text, std::size_t indent) {
  constexpr std::size_t kWidth = 100;
  std::string done;
  std::string line = "  " + name + " ";
  if (line.size() >= indent) done = std::exchange(line, "").erase(name.size() + 2) + "\n";
  line.resize(indent - 1, ' ');
  for (const std::string& word : split(text, ' ')) {
    if (line.size() >= indent && line.size() + 1 + word.size() > kWidth) {
      done += std::exchange(line, std::string(indent - 1, ' ')) + "\n";
    }
    line += " " + word;
  }
  return done + line + "\n";
}

std::string roff(std::string_view text) {
  std::string escaped = "\\&";
  for (const char32_t code : decode_utf8(text)) {
    if (code == '\\' || code == '\'' || code >= 0x80) {
      escaped += fmt::format("\\[u{:04X}]", static_cast<unsigned>(code));
    } else {
      escaped += code == '-' ? "\\-" : std::string(1, static_cast<char>(code));
    }
  }
  return escaped;
}

std::string roff_item(std::string_view name, std::string_view text) {
  return fmt::format(".TP\n\\fB{}\\fR\n{}\n", roff(name), roff(text));
}

}  // namespace

std::string program_help(const std::vector<Command>& commands) {
  std::string list;
  std::string examples;
  for (const Command& command : commands) {
    list += two_columns(command.name, command.summary, 12);
    if (!command.examples.empty()) examples += "  " + command.examples.front() + "\n";
  }
  return fill_template(cli_templates().at("help.txt"),
                       {{"COMMANDS", list}, {"EXAMPLES", examples}});
}

std::string command_help(const Command& command) {
  std::string text = fmt::format("{}\n\nUsage: {}\n\n", command.summary, usage_of(command));
  for (const auto& [typed, help] : option_rows(command)) text += two_columns(typed, help, 28);
  text += "\nExamples:\n";
  for (const std::string& example : command.examples) text += "  " + example + "\n";
  return text;
}

std::string man_page(const std::vector<Command>& commands, const std::string& version) {
  std::string synopsis;
  std::string details;
  std::string examples;
  for (const Command& command : commands) {
    synopsis += roff(usage_of(command)) + "\n";
    details += fmt::format(".SS {}\n{}\n", command.name, roff(command.summary));
    for (const auto& [typed, help] : option_rows(command)) details += roff_item(typed, help);
    for (const std::string& example : command.examples) examples += ".PP\n" + roff(example) + "\n";
  }
  std::string rules;
  for (const RuleInfo& info : all_rules()) {
    rules += roff_item(info.name, fmt::format("{} ({})", info.summary, to_string(info.severity)));
  }
  return fill_template(cli_templates().at("lcdbench.1.in"),
                       {{"VERSION", version},
                        {"SYNOPSIS", std::string(trim(synopsis))},
                        {"COMMANDS", std::string(trim(details))},
                        {"RULES", std::string(trim(rules))},
                        {"EXAMPLES", std::string(trim(examples))}});
}

}  // namespace lcdbench
