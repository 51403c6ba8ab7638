// Runs a reference master, or a changed copy of it, through lcdbench and through its proof.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "script.hpp"
#include "support/program.hpp"

namespace lcdbench::test {

/// A master with its parameters.
struct Master {
  std::string chip;  ///< "char", "ks0108" or "t6963c".
  std::int64_t clock_hz = 0;
  Arguments parameters;  ///< "Poll=1"

  /// For a test's name.
  std::string name() const;
};

/// A private copy of rtl/.
class Rig {
 public:
  Rig();

  /// Replaces text that stands once in one of the files.
  void replace(const std::string& file, const std::string& from, const std::string& to) const;
  /// Takes clocks off one of a master's `localparam`s.
  void shorten(const Master& master, const std::string& constant, int clocks = 1) const;

  /// Writes a file where the runs find it by its name.
  void write(const std::string& name, const std::string& text) const { desk_.write(name, text); }

  /// `lcdbench sim --strict` on a test top. The result's files last as long as the rig.
  Result simulate(const Master& master, const Script& script, const Arguments& options) const;
  /// scripts/prove-rtl.
  Completion prove(const Master& master) const;

 private:
  Desk desk_;
};

/// The run's screen.pbm: a string a line, with '#' for a dot that is on, and otherwise '.'.
std::vector<std::string> dots_of(const Result& result);

}  // namespace lcdbench::test
