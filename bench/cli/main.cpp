// The lcdbench program: picks the command, gives it its options, and turns errors into status 2.
#include <fmt/core.h>

#include <csignal>
#include <cstdio>
#include <cstdlib>

#include "base/encoding.hpp"
#include "base/error.hpp"
#include "base/text.hpp"
#include "cli/help.hpp"
#include "cli/reference.hpp"
#include "cli/settings.hpp"
#include "cli/supervise.hpp"
#include "sim/command.hpp"
#include "trace/check.hpp"
#include "vectors/command.hpp"

namespace lcdbench {
namespace {

std::vector<Command> all_commands() {
  return {
      supervised(sim_command()), supervised(check_command()), supervised(vectors_command()),
      modules_command(),         explain_command(),
  };
}

int run_command(const Command& command, const std::vector<std::string>& words,
                const std::vector<Command>& commands) {
  const Arguments arguments = split_arguments(command, words);
  if (arguments.help) {
    fmt::print("{}", command_help(command));
    return kExitPass;
  }
  try {
    take_options(arguments, command, commands);
    return command.run();
  } catch (const std::exception& error) {
    if (command.on_error) command.on_error(error.what());
    throw;
  }
}

int dispatch(std::vector<std::string> words) {
  const std::vector<Command> commands = all_commands();
  if (words.size() == 2 && words[0] == "help") words = {words[1], "--help"};
  const std::string first = words.empty() ? "" : words.front();
  if (words.empty() || first == "--help" || first == "-h" || first == "help") {
    fmt::print(words.empty() ? stderr : stdout, "{}", program_help(commands));
    return words.empty() ? kExitError : kExitPass;
  }
  if (first == "--version" || first == "--man-page") {
    fmt::print("{}", first == "--version" ? "lcdbench " LCDBENCH_VERSION "\n"
                                          : man_page(commands, LCDBENCH_VERSION));
    return kExitPass;
  }
  std::vector<std::string> names;
  for (const Command& command : commands) {
    if (command.name == first)
      return run_command(command, {words.begin() + 1, words.end()}, commands);
    names.push_back(command.name);
  }
  fail("unknown command '{}'. {}", first, suggest(first, names));
}

void print_error(std::string_view message) {
  std::string text = "lcdbench: error: ";
  for (const std::string& line : split(trim(message), '\n')) text += printable(line) + "\n";
  std::fflush(stdout);
  std::fputs(text.c_str(), stderr);
}

}  // namespace
}  // namespace lcdbench

// The SystemC library refers to this, for a main() of its own that lcdbench does not use.
extern "C" int sc_main(int /*argc*/, char** /*argv*/) { return lcdbench::kExitError; }

int main(int argc, char** argv) {
  setenv("SYSTEMC_DISABLE_COPYRIGHT_MESSAGE", "1", 1);
  // A write past a file size limit is to fail like one to a full disk, not to kill the program.
  std::signal(SIGXFSZ, SIG_IGN);
  try {
    return lcdbench::dispatch({argv + 1, argv + argc});
  } catch (const std::exception& error) {
    lcdbench::print_error(error.what());
    return lcdbench::kExitError;
  }
}
