#include "verilog/processes.hpp"

#include <algorithm>
#include <utility>

#include "base/error.hpp"

namespace lcdbench {
namespace {

constexpr int kDeepestStatement = 2000;

/// Walks statements, and notes in a process what it meets. Every step moves forward.
class StatementWalker {
 public:
  StatementWalker(const VerilogText& text, Process& process) : text_(text), process_(process) {}

  std::size_t statement(std::size_t at) {
    if (++depth_ > kDeepestStatement) fail("statements nest more than {} deep", kDeepestStatement);
    at = plain_statement(after_prefixes(at));
    --depth_;
    return at;
  }

  /// Statements up to one of the closing words, and its label.
  std::size_t block(std::size_t at, std::initializer_list<std::string_view> closers) {
    at = after_label(at);
    while (!stops(at, closers)) at = statement(at);
    return text_.is_any(at, closers) ? after_label(at + 1) : at;
  }

 private:
  bool stops(std::size_t at, std::initializer_list<std::string_view> closers) const {
    return at >= text_.size() || text_[at] == "endmodule" || text_.is_any(at, closers);
  }
  std::size_t after_label(std::size_t at) const { return text_[at] == ":" ? at + 2 : at; }

  /// Skips labels, loop heads and timing controls, which all govern the statement after them.
  std::size_t after_prefixes(std::size_t at) {
    for (;;) {
      if (text_[at] == "forever" ||
          (text_.is_any(at, {"unique", "unique0", "priority"}) && text_.is_word(at + 1))) {
        ++at;
      } else if (text_.is_any(at, {"#", "@", "wait"})) {
        process_.waits = true;
        at = text_.after_brackets(at + 1);
        while (text_[at] == ".") at += 2;
      } else if (text_.is_any(at, {"for", "foreach", "while", "repeat"}) && text_[at + 1] == "(") {
        if (text_[at] == "for") note_loop_variable(at + 2);
        at = text_.after_brackets(at + 1);
      } else if (text_.is_word(at) && text_[at + 1] == ":" &&
                 !text_.is_any(at, {"begin", "fork"})) {
        at += 2;
      } else {
        return at;
      }
    }
  }

  void note_loop_variable(std::size_t at) {
    if (text_[at + 1] != "=") return;
    process_.assignments.push_back({{at, at + 2}, at + 1, {text_.name(at)}, true});
  }

  std::size_t plain_statement(std::size_t at) {
    if (text_[at] == "begin") return block(at + 1, {"end"});
    if (text_[at] == "fork") return block(at + 1, {"join", "join_any", "join_none"});
    if (text_.is_any(at, {"case", "casez", "casex"})) return cases(text_.after_brackets(at + 1));
    if (text_.is_any(at, {"if", "assert", "assume"}) && text_[at + 1] == "(") return branches(at);
    if (text_[at] == "do" && text_.is_word(at + 1)) at = statement(at + 1);
    const std::size_t end = std::min(text_.find_outside_brackets(at, ";") + 1, text_.size());
    note_statement({at, end});
    return std::max(end, at + 1);
  }

  std::size_t branches(std::size_t at) {
    for (;; ++at) {
      at = text_.after_brackets(at + 1);
      if (text_[at] != "else") at = statement(at);
      if (text_[at] != "else") return at;
      if (text_[at + 1] != "if") return statement(at + 1);
    }
  }

  std::size_t cases(std::size_t at) {
    while (!stops(at, {"endcase"})) {
      if (text_[at] == "default") {
        at += text_[at + 1] == ":" ? 2 : 1;
      } else {
        for (int colons = 1; colons > 0 && at < text_.size(); at = text_.after_brackets(at)) {
          if (text_[at] == "?") ++colons;
          if (text_[at] == ":") --colons;
        }
      }
      at = statement(at);
    }
    return at + 1;
  }

  void note_statement(Span span) {
    Assignment assignment = {span, text_.after_brackets(span.first)};
    if (text_[span.first] == "{") {
      for (std::size_t at = span.first + 1; at < assignment.sign;) {
        if (text_.is_word(at) && text_[at - 1] != ".") assignment.targets.push_back(text_.name(at));
        at = text_[at] == "[" ? text_.after_brackets(at) : at + 1;
      }
    } else if (text_.is_any(span.first, {"++", "--"})) {
      assignment = {span, span.first, {text_.name(span.first + 1)}};
    } else if (text_.is_word(span.first)) {
      assignment.targets.push_back(text_.name(span.first));
      while (text_.is_any(assignment.sign, {"[", "."})) {
        const std::size_t at = assignment.sign;
        assignment.sign = text_[at] == "[" ? text_.after_brackets(at) : at + 2;
      }
    }
    if (!assignment.targets.empty() &&
        text_.is_any(assignment.sign, {"=", "<=", "++", "--", "+=", "-=", "*=", "/=", "%=", "&=",
                                       "|=", "^=", "<<=", ">>=", "<<<=", ">>>="})) {
      process_.assignments.push_back(std::move(assignment));
    } else if (text_.is_word(span.first) && text_[span.first].front() != '$' &&
               text_.is_any(assignment.sign, {"(", ";"})) {
      process_.calls.push_back(span.first);
    }
  }

  const VerilogText& text_;
  Process& process_;
  int depth_ = 0;
};

/// The terms of the list in the brackets at `open`, if every one of them is an edge.
std::vector<Span> edges_in(const VerilogText& text, std::size_t open) {
  std::vector<Span> edges;
  if (text[open] != "(") return edges;
  const std::size_t close = text.after_brackets(open) - 1;
  for (std::size_t at = open + 1; at < close; ++at) {
    const std::size_t first = at;
    while (at < close && !text.is_any(at, {"or", ","})) at = text.after_brackets(at);
    if (!text.is_any(text[first] == "(" ? first + 1 : first, {"posedge", "negedge"})) return {};
    edges.push_back(text[first] == "(" ? Span{first + 1, at - 1} : Span{first, at});
  }
  return edges;
}

Process read_process(const VerilogText& text, std::size_t at) {
  Process process = {{at, at}};
  process.body = at + 1;
  StatementWalker walker(text, process);
  if (text.is_any(at, {"task", "function"})) {
    process.kind = Process::Kind::subroutine;
    process.body = text.find_outside_brackets(at, ";") + 1;
    process.end = walker.block(process.body, {"endtask", "endfunction"});
    return process;
  }
  process.kind = text[at] == "initial" ? Process::Kind::initial : Process::Kind::always;
  if (process.kind == Process::Kind::always && text[at + 1] == "@") {
    process.edges = edges_in(text, at + 2);
    process.body = text.after_brackets(at + 2);
  }
  process.end = walker.statement(process.body);
  return process;
}

bool only_scripts_call(const VerilogText& text, const std::vector<Process>& processes,
                       const Process& task) {
  const std::string_view name = text[name_of_routine(text, task)];
  for (const Process& caller : processes) {
    for (std::size_t at = caller.body; &caller != &task && at < caller.end; ++at) {
      if (text[at] == name && !caller.script) return false;
    }
  }
  return true;
}

void find_scripts(const VerilogText& text, std::vector<Process>& processes) {
  for (Process& process : processes) {
    const auto timed = [&](const Assignment& one) { return text.is_any(one.sign + 1, {"#", "@"}); };
    const std::vector<Assignment>& all = process.assignments;
    const bool may_last = !process.calls.empty() || std::any_of(all.begin(), all.end(), timed);
    process.script = (process.waits && process.kind != Process::Kind::always) ||
                     (process.kind == Process::Kind::initial && may_last);
  }
  for (bool more = true; std::exchange(more, false);) {
    for (Process& task : processes) {
      if (task.script || text[task.first] != "task") continue;
      task.script = only_scripts_call(text, processes, task);
      more |= task.script;
    }
  }
}

}  // namespace

std::size_t name_of_routine(const VerilogText& text, const Process& routine) {
  std::size_t at = routine.first;
  while (at < routine.end && !text.is_any(at + 1, {"(", ";"})) at = text.after_brackets(at);
  return at;
}

std::vector<Process> processes_of(const VerilogText& text, Span module) {
  std::vector<Process> processes;
  int depth = 0;
  for (std::size_t at = module.first; at < module.end;) {
    if (text.is_any(at, {"always", "always_ff", "always_comb", "always_latch", "initial", "task",
                         "function"})) {
      Process& process = processes.emplace_back(read_process(text, at));
      // In text that is cut off, the walker steps past the last token.
      process.body = std::min(process.body, text.size());
      process.end = std::min(process.end, text.size());
      process.generated = depth > 0 || text.is_any(at - 1, {")", "else", ":"});
      at = process.end;
    } else if (text[at] == "import") {  // A DPI import names a function that has no body.
      at = text.find_outside_brackets(at, ";");
    } else {
      if (text[at] == "begin") ++depth;
      if (text[at] == "end") --depth;
      ++at;
    }
  }
  find_scripts(text, processes);
  return processes;
}

bool is_in_process(const std::vector<Process>& processes, std::size_t at) {
  return std::any_of(processes.begin(), processes.end(),
                     [at](const Process& process) { return process.holds(at); });
}

std::set<std::string> deferred_by_blocks(const VerilogText& text,
                                         const std::vector<Process>& processes) {
  std::set<std::string> names;
  for (const Process& process : processes) {
    if (process.kind == Process::Kind::initial || process.script) continue;
    for (const Assignment& assignment : process.assignments) {
      if (text[assignment.sign] != "<=") continue;
      names.insert(assignment.targets.begin(), assignment.targets.end());
    }
  }
  return names;
}

std::size_t after_statement(const VerilogText& text, std::size_t at) {
  Process ignored;
  return StatementWalker(text, ignored).statement(at);
}

}  // namespace lcdbench
