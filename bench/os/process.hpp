// Other programs, started with an argument list and never through a shell.
#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "os/child.hpp"

namespace lcdbench {

/// One list of arguments after another.
inline std::vector<std::string> operator+(std::vector<std::string> words,
                                          const std::vector<std::string>& more) {
  words.insert(words.end(), more.begin(), more.end());
  return words;
}

struct Invocation {
  std::vector<std::string> arguments;              ///< The program, then its arguments.
  std::filesystem::path folder;                    ///< Where to run; here if empty.
  std::map<std::string, std::string> environment;  ///< Added to this process's.
  std::filesystem::path input;                     ///< Standard input; nothing if empty.
};

struct Completion {
  int status = 0;  ///< The exit status, or 128 plus the signal that ended it.
  std::string out;
  std::string err;
  Usage usage;
};

/// The program's path, searched for in PATH unless the name has a slash.
std::optional<std::filesystem::path> find_program(const std::string& name);
/// Like find_program(), but throws an Error that names the package to install.
std::filesystem::path require_program(const std::string& name);

/// Runs a program to its end. Throws an Error if it is not installed.
Completion run_program(const Invocation& invocation);

}  // namespace lcdbench
