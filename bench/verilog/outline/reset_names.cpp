#include "verilog/outline/reset_names.hpp"

#include <algorithm>
#include <optional>

#include "base/text.hpp"
#include "pins/names.hpp"

namespace lcdbench {
namespace {

/// What stands before and after the "rst" or "reset" in a word; none if it is another word.
std::optional<std::pair<std::string, std::string>> affixes_of_reset(const std::string& word) {
  for (const std::string_view stem : {"reset", "rset", "rest", "rst", "res", "por"}) {
    const std::size_t at = word.find(stem);
    if (at == std::string::npos) continue;
    const std::string before = word.substr(0, at);
    const std::string after = word.substr(at + stem.size());
    const bool sure = stem == "reset" || (stem == "rst" && !contains(word, "irst") &&
                                          !contains(word, "urst") && !contains(word, "orst"));
    const bool bare = (before.empty() || before == "n") && (after.empty() || after == "n");
    if (bare || (sure && !starts_with(before, "p") && after.size() <= 2) || word == "presetn" ||
        starts_with(word, "irst")) {
      return std::pair(before, after);
    }
  }
  return std::nullopt;
}

}  // namespace

bool is_reset_name(const std::string& name) {
  const std::vector<std::string> words = words_of(name);
  return std::any_of(words.begin(), words.end(),
                     [](const std::string& word) { return affixes_of_reset(word).has_value(); });
}

bool is_named_active_low(const std::string& name) {
  for (const std::string& word : words_of(name)) {
    if (word == "n" || word == "ni" || word == "b" || word == "l" || word == "bar") return true;
    const auto affixes = affixes_of_reset(word);
    if (affixes &&
        (affixes->first == "n" || starts_with(affixes->second, "n") || affixes->second == "b")) {
      return true;
    }
  }
  return false;
}

}  // namespace lcdbench
