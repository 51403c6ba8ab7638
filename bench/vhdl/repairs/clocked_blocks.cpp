// Where a process tests a clock's edge twice, GHDL 2.0 loses what is assigned under the first test
// as soon as the second assigns it too, or reads it from a variable. Two tests in one statement
// go wrong whatever they assign.
#include "base/encoding.hpp"
#include "base/error.hpp"
#include "vhdl/repairs/repairs.hpp"

namespace lcdbench::vhdl {
namespace {

// What has been assigned under a clock's edge, each with whether it is a variable.
using Clocked = std::map<std::string, bool>;

struct Choice {  // An open `if` or `case`.
  Clocked before;
  Clocked in_earlier_arms;
  bool on_edge = false;
};

bool tests_edge(const Tokens& tokens, Span condition) {
  for (std::size_t at = condition.first; at < condition.last; ++at) {
    const std::string& word = tokens[at];
    if (word == "rising_edge" || word == "falling_edge") return true;
    if (tokens[at - 1] == "'" && (word == "event" || word == "stable")) return true;
  }
  return false;
}

[[noreturn]] void refuse_second_edge(const File& file, std::size_t at) {
  fail(
      "{}:{}: one statement tests two clock edges, which GHDL cannot carry. Test one edge, and "
      "the other conditions under it",
      file.name, file.tokens.line(at));
}

// The `<=` or `:=` of the assignment that begins at a token, or nothing.
std::string assignment_at(const Tokens& tokens, std::size_t at) {
  if (!begins_statement(tokens, at) || !tokens.is_name(at)) return "";
  if (tokens[at] == "if" || tokens[at] == "elsif" || tokens[at] == "while") return "";
  for (++at; tokens[at] == "(" || tokens[at] == ".";) {
    at = tokens[at] == "." ? at + 2 : tokens.find(at + 1, ")") + 1;
  }
  return tokens[at] == "<=" || tokens[at] == ":=" ? tokens[at] : "";
}

void check_process(const File& file, Span process) {
  const Tokens& tokens = file.tokens;
  std::vector<Choice> open;
  Clocked clocked;
  for (std::size_t i = process.first; i < process.last; ++i) {
    const std::string& word = tokens[i];
    if ((word == "if" || word == "case") && tokens[i - 1] != "end") open.push_back({clocked});
    if (open.empty()) continue;
    Choice& choice = open.back();
    if (word == "elsif" || word == "else" || word == "when" || word == "end") {
      if (!begins_statement(tokens, i) || tokens[i + 1] == "loop") continue;
      choice.in_earlier_arms.merge(clocked);
      clocked = word == "end" ? choice.in_earlier_arms : choice.before;
    }
    if (word == "end") {
      open.pop_back();
      ++i;
      continue;
    }
    if ((word == "if" || word == "elsif") && tests_edge(tokens, {i, tokens.find(i, "then")})) {
      for (const Choice& outer : open) {
        if (outer.on_edge) refuse_second_edge(file, i);
      }
      choice.on_edge = true;
    }
    for (const Choice& outer : open) {
      if (!outer.on_edge) continue;
      const std::string assignment = assignment_at(tokens, i);
      const auto earlier = outer.before.find(word);
      if (earlier != outer.before.end() && (earlier->second || !assignment.empty())) {
        fail(
            "{}:{}: '{}' is assigned under an earlier test of a clock edge in this process, "
            "which GHDL cannot carry. Put both under one test of one edge",
            file.name, tokens.line(i), printable(tokens.spelling(i)));
      }
      if (!assignment.empty()) clocked[word] = assignment == ":=";
      break;
    }
  }
}

}  // namespace

void refuse_split_clocked_blocks(const File& file) {
  for (const Span process : file.outline.processes) check_process(file, process);
  const Tokens& tokens = file.tokens;
  for (std::size_t i = 0; i < tokens.size(); ++i) {  // x <= a when EDGE else b when EDGE;
    if (tokens[i] != "when" || begins_statement(tokens, i) || tokens[i - 1] == "is") continue;
    const Span rest{tokens.find(i, "else"), tokens.find(i, ";")};
    if (!rest.empty() && tests_edge(tokens, {i, rest.first}) && tests_edge(tokens, rest)) {
      refuse_second_edge(file, i);
    }
  }
}

}  // namespace lcdbench::vhdl
