// The wide blank constants of a netlist, and what becomes of each when the sources are marked.
#pragma once

#include <map>
#include <memory>
#include <string>
#include <tuple>
#include <vector>

#include "vhdl/netlist.hpp"

namespace lcdbench::vhdl {

/// A constant goes by the input that it feeds, since a mark may add gates and move columns.
struct Use {
  std::size_t module = 0;
  std::string gate;  ///< The type of the gate that reads it.
  std::string line;  ///< That gate's "file:line".
  std::size_t input = 0;
  int width = 0;

  bool operator<(const Use& other) const {
    return std::tie(module, gate, line, input, width) <
           std::tie(other.module, other.gate, other.line, other.input, other.width);
  }
};

/// For each input with that use, the constant that drives it, or null.
using Drivers = std::map<Use, std::vector<Gate*>>;

struct Blank {
  Use use;
  std::size_t place = 0;   ///< Among the inputs with that use.
  std::size_t inputs = 0;  ///< How many of those there are,
  std::size_t blanks = 0;  ///< and how many are blank.
  Gate* gate = nullptr;
  char digit = '0';      ///< '0', 'X' or 'Z'.
  bool settled = false;  ///< Its true value is known.
  std::string suspect;   ///< The line of a value that it came from.
};

/// Those that may be lost constants.
std::vector<Blank> blanks_of(Netlist& netlist);

/// The netlist of marked sources.
class Trial {
 public:
  enum class Fate {
    kBlank,
    kConstant,  ///< It is not blank any more.
    kLogic,     ///< GHDL did not work the mark out, and made gates of it.
    kMissing,   ///< The mark has changed the design around it.
  };

  explicit Trial(Netlist netlist);

  Fate fate_of(const Blank& blank) const;
  /// Empty unless the fate is kConstant.
  std::string digits_of(const Blank& blank) const;

 private:
  std::unique_ptr<Netlist> netlist_;
  Drivers drivers_;  // They point into it.
};

/// Gives a blank the leftmost word of both trials. False unless they agree on that, and each of the
/// other bits is blank in one of them.
bool restore_blank(const Blank& blank, const Trial& first, const Trial& second);

}  // namespace lcdbench::vhdl
