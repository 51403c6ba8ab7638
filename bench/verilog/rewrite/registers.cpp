// Makes registers of the variables that clocked blocks set with `=`.
#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "verilog/processes.hpp"
#include "verilog/rewrite/rewrite.hpp"
#include "verilog/rewrite/shadows.hpp"

namespace lcdbench {
namespace {

bool sets(const Assignment& assignment, const std::string& name) {
  return std::count(assignment.targets.begin(), assignment.targets.end(), name) != 0;
}

bool sets(const Process& process, const std::string& name) {
  return std::any_of(process.assignments.begin(), process.assignments.end(),
                     [&](const Assignment& assignment) { return sets(assignment, name); });
}

/// A block, then the tasks and functions that it alone calls. Together they are one process.
using Team = std::vector<const Process*>;

Team team_of(const VerilogText& text, Span module, const std::vector<Process>& processes,
             const Process& block) {
  Team team = {&block};
  const auto is_private = [&](const Process& routine) {
    const std::size_t head = name_of_routine(text, routine);
    const std::string name = text.name(head);
    for (std::size_t at = module.first; at < module.end; ++at) {
      const auto holds = [at](const Process* member) { return member->holds(at); };
      if (!routine.holds(at) && text[at] == text[head] &&
          std::none_of(team.begin(), team.end(), holds)) {
        return false;
      }
    }
    return std::any_of(team.begin(), team.end(),
                       [&](const Process* member) { return mentions(text, *member, name); });
  };
  for (std::size_t size = 0; size != team.size() && !block.generated;) {
    size = team.size();
    for (const Process& other : processes) {
      if (other.kind == Process::Kind::subroutine && !other.waits &&
          std::count(team.begin(), team.end(), &other) == 0 && is_private(other)) {
        team.push_back(&other);
      }
    }
  }
  return team;
}

/// Whether the team alone sets the variable, in ways that its shadows can follow.
bool owns(const VerilogText& text, const std::vector<Process>& processes, const Team& team,
          const std::string& name) {
  const auto is_rival = [&](const Process& other) {
    if (std::count(team.begin(), team.end(), &other) != 0) return false;
    if (other.kind == Process::Kind::subroutine) {
      return mentions(text, other, name) && !redeclares(text, other, name);
    }
    return (other.kind == Process::Kind::always || other.waits) && sets(other, name);
  };
  bool whole = false;
  bool counts = false;
  bool defers = false;
  for (const Process* member : team) {
    for (const Assignment& assignment : member->assignments) {
      if (!sets(assignment, name)) continue;
      const bool joined = text[assignment.sign] == "<=" && text[assignment.first] == "{";
      if (joined) return false;
      counts |= assignment.in_loop_header;
      defers |= text[assignment.sign] == "<=";
      whole |= assignment.sign == assignment.first + 1;
    }
  }
  if (counts && !defers) return false;  // A loop's counter is no register.
  // The copies of a generated block may share a variable, each with a part of it.
  return (whole || !team[0]->generated) &&
         std::none_of(processes.begin(), processes.end(), is_rival);
}

void use_copy(VerilogText& text, const Team& team, const std::string& name) {
  for (const Process* member : team) {
    for (std::size_t at = member->body; at < member->end; ++at) {
      if (mentions_at(text, at, name)) text.replace(at, shadow_of(name, "now"));
    }
  }
}

// The team works on a copy, `now`. Its `<=` go to `next`, for the bits in `mask`, and win.
void make_register(VerilogText& text, Span module, const Team& team, const std::string& name) {
  const std::string now = shadow_of(name, "now");
  const std::string next = shadow_of(name, "next");
  const std::string mask = shadow_of(name, "mask");
  std::string result = now;
  std::string start = fmt::format("{} = {};", now, escaped(name));
  for (const Process* member : team) {
    for (const Assignment& assignment : member->assignments) {
      if (!sets(assignment, name) || text[assignment.sign] != "<=") continue;
      if (result == now) start += fmt::format(" {} = 0; {} = 0;", mask, next);
      result = fmt::format("{0} & {1} | {2} & ~{1}", next, mask, now);
      text.replace(assignment.first, "begin " + mask);
      text.replace(assignment.sign,
                   fmt::format("= -1; {} {} =", next,
                               text.spell_edited({assignment.first + 1, assignment.sign})));
      text.replace(assignment.end - 1, "; end");
    }
  }
  const Process& block = *team[0];
  const std::string shadows = shadow_declarations(name, {"now", "next", "mask"});
  if (!block.generated) text.insert_before(module.end - 1, shadows);
  text.insert_after(block.body - 1, "begin " + (block.generated ? shadows : "") + " " + start);
  text.insert_after(block.end - 1, fmt::format("{} <= {}; end", escaped(name), result));
}

}  // namespace

std::string rewrite_blocking_registers(std::string source, const VectorNames& vectors) {
  VerilogText text(std::move(source));
  for (const ModuleSpan& module : text.modules()) {
    const std::vector<Process> processes = processes_of(text, module);
    for (const Process& block : processes) {
      if (block.edges.empty() || block.waits) continue;
      const Team team = team_of(text, module, processes, block);
      std::set<std::string> names;
      for (const Process* member : team) {
        for (const Assignment& assignment : member->assignments) {
          if (text[assignment.sign] == "<=") continue;
          names.insert(assignment.targets.begin(), assignment.targets.end());
        }
      }
      std::map<std::string, Team> registers;
      for (const std::string& name : names) {
        const bool known = vectors_of(vectors, module).count(name) != 0 ||
                           (block.generated && vectors_of(vectors, module).count("." + name) != 0);
        if (!known || redeclares(text, block, name)) continue;
        Team users;
        std::copy_if(team.begin(), team.end(), std::back_inserter(users),
                     [&](const Process* member) { return !redeclares(text, *member, name); });
        if (owns(text, processes, users, name)) registers[name] = users;
      }
      for (const auto& [name, users] : registers) use_copy(text, users, name);
      for (const auto& [name, users] : registers) make_register(text, module, users, name);
    }
  }
  return text.edited();
}

}  // namespace lcdbench
