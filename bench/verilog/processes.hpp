// The procedural blocks of a module, read only as far as the rewriting needs.
#pragma once

#include <cstdint>
#include <set>
#include <string>
#include <vector>

#include "verilog/text.hpp"

namespace lcdbench {

/// A statement such as `a[3] <= b;`, with its semicolon.
struct Assignment : Span {
  std::size_t sign = 0;              ///< The `=`, `<=`, `+=` or `++`.
  std::vector<std::string> targets;  ///< One name, or all those in a concatenation.
  bool in_loop_header = false;       ///< It is part of a `for (...)`, and has no semicolon.
};

struct Process : Span {
  enum class Kind : std::uint8_t { always, initial, subroutine };

  Kind kind{};
  /// Of a block that runs on edges alone: each term, from its `posedge` or `negedge` on.
  std::vector<Span> edges;
  std::size_t body = 0;    ///< The first token after the sensitivity list.
  bool generated = false;  ///< It stands inside a generate construct.
  bool waits = false;      ///< It holds a delay statement, an event control or a `wait`.
  std::vector<Assignment> assignments;
  std::vector<std::size_t> calls;  ///< The first token of each statement that calls a task.
  /// An `initial` block with any delay or call, a task that waits, or one that no other block
  /// calls.
  bool script = false;
};

/// Throws an Error if statements nest thousands deep.
std::vector<Process> processes_of(const VerilogText& text, Span module);

bool is_in_process(const std::vector<Process>& processes, std::size_t at);

/// The variables that blocks other than scripts set with `<=`, which Verilator lets no `=` share.
std::set<std::string> deferred_by_blocks(const VerilogText& text,
                                         const std::vector<Process>& processes);

/// The token with the name of a task or function.
std::size_t name_of_routine(const VerilogText& text, const Process& routine);

/// The token after the statement that begins at `at`.
std::size_t after_statement(const VerilogText& text, std::size_t at);

}  // namespace lcdbench
