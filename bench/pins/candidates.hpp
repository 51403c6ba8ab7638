// The signals that could play each part, and which of them is the likeliest.
#pragma once

#include <functional>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "pins/names.hpp"
#include "pins/wiring.hpp"

namespace lcdbench {

/// One signal, or numbered scalars that make up a bus.
struct Candidate {
  Meaning meaning;
  const Signal* signal = nullptr;  ///< The first, if there are several.
  std::vector<Tap> taps;           ///< Least significant first.
  std::string label;
  std::string remark;  ///< What taking it would assume.
};

/// Pins of one display are named alike and lie in one scope. So one of them, the anchor, is found
/// by its name alone, and the others also by how much they resemble it.
class Candidates {
 public:
  using Filter = std::function<bool(const Candidate&)>;

  /// The signals must outlive this. Nets in `taken` are no candidates.
  Candidates(const std::vector<Signal>& signals, Family family, const std::set<std::size_t>& taken);

  void anchor_on(const Signal& signal);
  bool anchored() const { return anchor_.has_value(); }
  /// Whether the anchor is named as an input, as the pins of a model of the display are.
  bool anchor_is_input() const { return anchor_ && anchor_->side == Direction::input; }

  /// The best candidate that passes the filter; null if none does. Throws an AmbiguousPin.
  const Candidate* best(Part part, std::string_view role, const Filter& filter) const;
  /// All that pass the filter, the best first.
  std::vector<const Candidate*> ranked(Part part, const Filter& filter) const;

  bool in_anchor_scope(const Candidate& candidate) const;
  /// Whether its name has the anchor's prefix, or like the anchor has none.
  bool named_like_anchor(const Candidate& candidate) const;
  /// Whether its scope has a clock, and so holds a design's signals and not only a connector's.
  bool beside_a_clock(const Candidate& candidate) const;

 private:
  void add_scalar_buses(const std::vector<Candidate>& bits);
  /// The more, the likelier: its Fit, and what it shares with the anchor, less what is unexplained.
  int points(const Candidate& candidate) const;
  [[noreturn]] void ask_which(std::string_view role,
                              const std::vector<const Candidate*>& rivals) const;
  bool same_nets(const Candidate& a, const Candidate& b) const;

  const std::vector<Signal>& signals_;
  Family family_;
  std::vector<Candidate> all_;
  std::optional<Meaning> anchor_;
  std::string anchor_scope_;
  std::set<std::string> anchor_scopes_;  // All in which the anchor's net is seen.
};

}  // namespace lcdbench
