#include "os/process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdlib>
#include <cstring>

#include "base/error.hpp"
#include "base/text.hpp"

namespace lcdbench {
namespace {

std::vector<char*> c_strings(std::vector<std::string>& strings) {
  std::vector<char*> pointers;
  pointers.reserve(strings.size() + 1);
  for (std::string& text : strings) pointers.push_back(text.data());
  pointers.push_back(nullptr);
  return pointers;
}

std::vector<std::string> environment_with(const std::map<std::string, std::string>& added) {
  std::vector<std::string> entries;
  for (char** entry = environ; *entry != nullptr; ++entry) {
    if (added.count(std::string(*entry, std::strcspn(*entry, "="))) == 0) {
      entries.emplace_back(*entry);
    }
  }
  for (const auto& [name, value] : added) entries.push_back(name + "=" + value);
  return entries;
}

/// Reads both pipes to their ends, and closes them.
void drain_pipes(int out, int err, Completion& completion) {
  std::array<pollfd, 2> pipes = {{{out, POLLIN, 0}, {err, POLLIN, 0}}};
  std::vector<char> block(65536);
  while (pipes[0].fd >= 0 || pipes[1].fd >= 0) {
    if (poll(pipes.data(), pipes.size(), -1) < 0) continue;
    for (pollfd& pipe : pipes) {
      if (pipe.revents == 0) continue;
      const ssize_t count = read(pipe.fd, block.data(), block.size());
      if (count > 0) {
        (pipe.fd == out ? completion.out : completion.err).append(block.data(), count);
      } else if (count == 0 || errno != EINTR) {
        close(pipe.fd);
        pipe.fd = -1;
      }
    }
  }
}

}  // namespace

std::optional<std::filesystem::path> find_program(const std::string& name) {
  const char* path = std::getenv("PATH");
  const std::string folders = contains(name, "/") ? "." : path != nullptr ? path : "/usr/bin:/bin";
  for (const std::string& folder : split(folders, ':')) {
    const std::filesystem::path program = std::filesystem::path(folder) / name;
    std::error_code ignored;
    if (is_regular_file(program, ignored) && access(program.c_str(), X_OK) == 0) {
      return absolute(program);
    }
  }
  return std::nullopt;
}

std::filesystem::path require_program(const std::string& name) {
  std::optional<std::filesystem::path> program = find_program(name);
  if (program) return *program;
  if (contains(name, "/")) fail("cannot run '{}': it is not an executable file", name);
  static const std::map<std::string, std::string> packages = {
      {"vcd2fst", "gtkwave"}, {"vvp", "iverilog"}, {"clang++", "clang"}};
  const auto package = packages.find(name);
  fail("cannot find '{}' in PATH. Install it; on Debian: sudo apt-get install {}", name,
       package == packages.end() ? name : package->second);
}

Completion run_program(const Invocation& invocation) {
  const std::filesystem::path program = require_program(invocation.arguments.at(0));
  std::array<int, 2> out{};
  std::array<int, 2> err{};
  if (pipe2(out.data(), O_CLOEXEC) != 0 || pipe2(err.data(), O_CLOEXEC) != 0) {
    fail("cannot run '{}': {}", program.string(), std::strerror(errno));
  }
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  const char* input = invocation.input.empty() ? "/dev/null" : invocation.input.c_str();
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, input, O_RDONLY, 0);
  posix_spawn_file_actions_adddup2(&actions, out[1], STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, err[1], STDERR_FILENO);
  if (!invocation.folder.empty()) {
    posix_spawn_file_actions_addchdir_np(&actions, invocation.folder.c_str());
  }
  std::vector<std::string> arguments = invocation.arguments;
  std::vector<std::string> environment = environment_with(invocation.environment);
  pid_t child = 0;
  const int error = posix_spawn(&child, program.c_str(), &actions, nullptr,
                                c_strings(arguments).data(), c_strings(environment).data());
  posix_spawn_file_actions_destroy(&actions);
  close(out[1]);
  close(err[1]);

  Completion completion;
  drain_pipes(out[0], err[0], completion);
  if (error != 0) fail("cannot run '{}': {}", program.string(), std::strerror(error));
  const Ending ending = wait_for_child(child);
  completion.status = ending.status;
  completion.usage = ending.usage;
  return completion;
}

}  // namespace lcdbench
