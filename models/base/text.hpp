// Small operations on text.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace lcdbench {

std::string to_lower(std::string_view text);
std::string to_upper(std::string_view text);
std::string_view trim(std::string_view text);
bool starts_with(std::string_view text, std::string_view prefix);
bool ends_with(std::string_view text, std::string_view suffix);
bool contains(std::string_view text, std::string_view part);
/// The pieces between separators, empty ones included.
std::vector<std::string> split(std::string_view text, char separator);
std::string join(const std::vector<std::string>& parts, std::string_view separator);

/// "1 rule", "2 rules".
std::string counted(std::uint64_t count, std::string_view noun);

/// "Did you mean 'x'?" if one choice is close to `word`, and otherwise the list of choices.
std::string suggest(std::string_view word, const std::vector<std::string>& choices);

/// Replaces each `@KEY@` in a template. Values are not searched again.
std::string fill_template(std::string_view text, const std::map<std::string, std::string>& values);

}  // namespace lcdbench
