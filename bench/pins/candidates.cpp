#include "pins/candidates.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "base/text.hpp"
#include "pins/select.hpp"

namespace lcdbench {
namespace {

bool has_word(const std::vector<std::string>& words, const std::string& word) {
  return std::find(words.begin(), words.end(), word) != words.end();
}

bool is_active_low(Part part) {
  return part == Part::ce || part == Part::rd || part == Part::wr || part == Part::rst;
}

}  // namespace

Candidates::Candidates(const std::vector<Signal>& signals, Family family,
                       const std::set<std::size_t>& taken)
    : signals_(signals), family_(family) {
  std::vector<Candidate> bits;
  // A large design has few names for its many signals.
  std::map<std::pair<std::string, int>, std::optional<Meaning>> meanings;
  for (std::size_t i = 0; i < signals.size(); ++i) {
    const Signal& signal = signals[i];
    if (signal.named_only || signal.width() > 8 || taken.count(signal.net) != 0) continue;
    const auto [known, fresh] = meanings.try_emplace({signal.name, signal.width()});
    if (fresh) known->second = meaning_of(signal, family);
    if (!known->second) continue;
    Candidate candidate{*known->second, &signal, {}, signal.path(), {}};
    for (int bit = 0; bit < signal.width(); ++bit) candidate.taps.push_back({i, bit, false});
    const Part part = candidate.meaning.part;
    if (signal.left < signal.right) {
      candidate.remark = fmt::format("{}[{}], its leftmost bit, is taken as the most significant",
                                     signal.path(), signal.left);
    }
    const bool bus_bit =
        (part == Part::db || part == Part::db_oe) && signal.width() == 1 && candidate.meaning.index;
    (bus_bit ? bits : all_).push_back(std::move(candidate));
  }
  add_scalar_buses(bits);
}

void Candidates::add_scalar_buses(const std::vector<Candidate>& bits) {
  std::map<std::string, std::map<int, const Candidate*>> buses;
  for (const Candidate& bit : bits) {
    const Meaning& meaning = bit.meaning;
    const std::string key =
        fmt::format("{} {} {} {} {} {} {} {}", bit.signal->scope, join(meaning.others, "_"),
                    meaning.word, static_cast<int>(meaning.part), static_cast<int>(meaning.side),
                    meaning.display, meaning.inner, bit.signal->direction == Direction::input);
    buses[key].emplace(*meaning.index, &bit);
  }
  for (auto& [key, bus] : buses) {
    const int lowest = bus.begin()->first;
    const int span = bus.rbegin()->first - lowest + 1;
    const bool whole = span == static_cast<int>(bus.size()) && (span == 4 || span == 8);
    // An analyser's spare channels keep names such as D2 and D3.
    if (!whole) bus.erase(bus.begin(), bus.lower_bound(4));
    if (!whole && (bus.size() != 4 || bus.rbegin()->first != 7)) continue;
    Candidate candidate = *bus.begin()->second;
    candidate.meaning.index.reset();
    candidate.taps.clear();
    for (const auto& [index, bit] : bus) candidate.taps.push_back(bit->taps.front());
    candidate.label = fmt::format("{}..{}", bus.rbegin()->second->label, candidate.signal->name);
    if (!whole || bus.rbegin()->first != 7) {
      candidate.remark =
          fmt::format("{} are taken as DB7..{}", candidate.label, bus.size() == 4 ? 4 : 0);
    }
    all_.push_back(std::move(candidate));
  }
}

void Candidates::anchor_on(const Signal& signal) {
  anchor_ = meaning_of(signal, family_).value_or(Meaning{});
  anchor_scope_ = signal.scope;
  for (const Signal& other : signals_) {
    if (other.net == signal.net) anchor_scopes_.insert(other.scope);
  }
}

bool Candidates::in_anchor_scope(const Candidate& candidate) const {
  return anchor_scopes_.count(candidate.signal->scope) != 0;
}

bool Candidates::named_like_anchor(const Candidate& candidate) const {
  return anchor_ && candidate.meaning.display == anchor_->display &&
         candidate.meaning.others == anchor_->others;
}

bool Candidates::beside_a_clock(const Candidate& candidate) const {
  return std::any_of(signals_.begin(), signals_.end(), [&](const Signal& signal) {
    return signal.scope == candidate.signal->scope && is_clock_name(signal.name);
  });
}

int Candidates::points(const Candidate& candidate) const {
  const Meaning& meaning = candidate.meaning;
  int points = static_cast<int>(meaning.fit);
  if (meaning.display) points += 3;
  if (named_like_anchor(candidate)) points += 2;
  if (in_anchor_scope(candidate)) points += 4;
  for (const std::string& word : meaning.others) {
    const bool shared = anchor_ && has_word(anchor_->others, word);
    // `lcd1602_e` is no worse a name than `lcd_e`.
    if (!shared && !(meaning.display && word[0] <= '9')) points -= 4;
  }
  if (meaning.inner) --points;
  if (meaning.negated && meaning.part != Part::cs && meaning.part != Part::db_oe) {
    points += is_active_low(meaning.part) ? 1 : -1;
  }
  // Where a pad's net is seen beside its two halves, the net is the pin.
  const bool half = meaning.side == Direction::input || meaning.side == Direction::output;
  if (half && candidate.signal->direction == Direction::unknown && meaning.part == Part::db) {
    --points;
  }
  if (candidate.signal->direction == Direction::inout && meaning.part == Part::db) points += 2;
  return points;
}

bool Candidates::same_nets(const Candidate& a, const Candidate& b) const {
  return std::equal(a.taps.begin(), a.taps.end(), b.taps.begin(), b.taps.end(), [&](Tap x, Tap y) {
    return signals_[x.signal.value_or(0)].net == signals_[y.signal.value_or(0)].net;
  });
}

std::vector<const Candidate*> Candidates::ranked(Part part, const Filter& filter) const {
  std::vector<std::tuple<int, bool, std::size_t, const Candidate*>> order;
  for (const Candidate& candidate : all_) {
    if (candidate.meaning.part != part || !filter(candidate)) continue;
    const std::vector<std::string>& words = candidate.meaning.others;
    const bool foreign = std::any_of(words.begin(), words.end(), [&](const std::string& word) {
      return is_foreign_word(word) && !(anchor_ && has_word(anchor_->others, word));
    });
    if (foreign) continue;
    const std::string& scope = candidate.signal->scope;
    order.emplace_back(-points(candidate), scope != anchor_scope_, scope.size(), &candidate);
  }
  std::sort(order.begin(), order.end());
  std::vector<const Candidate*> result;
  result.reserve(order.size());
  for (const auto& entry : order) result.push_back(std::get<3>(entry));
  return result;
}

const Candidate* Candidates::best(Part part, std::string_view role, const Filter& filter) const {
  const std::vector<const Candidate*> order = ranked(part, filter);
  if (order.empty()) return nullptr;
  const Candidate& first = *order.front();
  std::vector<const Candidate*> rivals = {&first};
  for (const Candidate* other : order) {
    if (points(*other) < points(first)) break;
    const std::string& scope = other->signal->scope;
    // Seen further in, it is the same wire on its way to the connector.
    if (encloses(first.signal->scope, scope)) continue;
    if (anchor_ && first.signal->scope == anchor_scope_ && scope != anchor_scope_) continue;
    const auto same = [&](const Candidate* rival) { return same_nets(*rival, *other); };
    if (std::none_of(rivals.begin(), rivals.end(), same)) rivals.push_back(other);
  }
  if (rivals.size() > 1) ask_which(role, rivals);
  return &first;
}

void Candidates::ask_which(std::string_view role,
                           const std::vector<const Candidate*>& rivals) const {
  const Candidate& first = *rivals.front();
  std::vector<std::string> labels;
  labels.reserve(rivals.size());
  for (const Candidate* rival : rivals) labels.push_back(rival->label);
  const bool scalars = spell_bits(signals_, first.taps).empty();
  const std::string example =
      scalars ? pin_option(fmt::format("{}{}", role, 8 - first.taps.size()), first.signal->path())
              : pin_option(role, first.label);
  std::vector<std::string> choices;
  for (const Candidate* rival : rivals) {
    if (!scalars) choices.push_back(fmt::format("{}={}", role, rival->label));
  }
  throw AmbiguousPin(fmt::format("the pin '{}' could be any of {}. Say which, as with {}{}", role,
                                 list_some(labels), example, scalars ? " and so on" : ""),
                     choices);
}

}  // namespace lcdbench
