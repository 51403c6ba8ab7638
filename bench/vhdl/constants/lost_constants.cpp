// The netlist shows a lost constant as a blank one, like any that was written so. To tell them
// apart, the sources are synthesised again with marks: if a blank then goes, it was that value.
// The two ways of a mark have the true value in common.
#include "vhdl/constants/lost_constants.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/text.hpp"
#include "vhdl/constants/blanks.hpp"
#include "vhdl/constants/marking_function.hpp"
#include "vhdl/constants/marks.hpp"

namespace lcdbench::vhdl {
namespace {

class Restorer {
 public:
  Restorer(std::vector<Blank> blanks, const Prepared& prepared, const Synthesiser& synthesise)
      : prepared_(prepared),
        synthesise_(synthesise),
        files_(prepared.files.begin(), prepared.files.end()),
        blanks_(std::move(blanks)) {}

  std::vector<std::string> restore() {
    search(mark_values(files_));
    search(mark_paddings(files_));
    search(mark_operands(files_));
    for (const Blank& blank : blanks_) {
      if (blank.settled) continue;
      if (!blank.suspect.empty()) refuse(blank.suspect);
      // Nobody looks things up in a blank table.
      const bool table = blank.use.gate == "$dyn_extract" && blank.use.input == 0;
      if (blank.digit == '0' && table) refuse(blank.use.line);
    }
    return notes_;
  }

 private:
  [[noreturn]] static void refuse(const std::string& line) {
    fail(
        "{}: GHDL 2.0 loses this constant, because it is a multiple of 32 bits wide and all "
        "but its leftmost 32 bits are blank. Write it as a literal, or declare it as a constant",
        line);
  }

  /// One run clears a whole group, as a rule, and two restore it. Only the rest is halved.
  void search(const std::vector<Mark>& group) {
    const auto open = [](const Blank& blank) { return !blank.settled; };
    if (group.empty() || std::none_of(blanks_.begin(), blanks_.end(), open)) return;
    const std::optional<Trial> first = run(group, 0);
    if (first && changes_any(*first)) settle(group, *first);
    if (first && !changes_any(*first)) return;
    if (group.size() > 1) {
      const auto middle = group.begin() + static_cast<std::ptrdiff_t>(group.size() / 2);
      search({group.begin(), middle});
      search({middle, group.end()});
    } else if (first) {
      blame(group[0], *first);
    } else if (!group[0].guessed || has_open_blank(line_of(group[0]))) {
      notes_.push_back(fmt::format(
          "{}: GHDL 2.0 blanks a constant of 64, 96... bits that is blank but for its leftmost 32, "
          "and this value could not be checked for that",
          line_of(group[0])));
    }
  }

  bool has_open_blank(const std::string& line) const {
    return std::any_of(blanks_.begin(), blanks_.end(), [&](const Blank& blank) {
      return !blank.settled && blank.use.line == line;
    });
  }

  bool changes_any(const Trial& trial) const {
    return std::any_of(blanks_.begin(), blanks_.end(), [&](const Blank& blank) {
      return !blank.settled && trial.fate_of(blank) != Trial::Fate::kBlank;
    });
  }

  void settle(const std::vector<Mark>& group, const Trial& first) {
    const auto one_way = [](const Mark& mark) { return mark.ways[1].empty(); };
    if (std::any_of(group.begin(), group.end(), one_way)) return;
    const std::optional<Trial> second = run(group, 1);
    for (Blank& blank : blanks_) {
      if (second && !blank.settled) blank.settled = restore_blank(blank, first, *second);
    }
  }

  void blame(const Mark& mark, const Trial& trial) {
    for (Blank& blank : blanks_) {
      const Trial::Fate fate = trial.fate_of(blank);
      const bool gone = fate == Trial::Fate::kMissing && !mark.guessed;
      if (blank.suspect.empty() && (fate == Trial::Fate::kConstant || gone))
        blank.suspect = line_of(mark);
    }
  }

  std::optional<Trial> run(const std::vector<Mark>& marks, std::size_t way) const {
    Files edited = files_;
    for (const Mark& mark : marks) {
      Tokens& tokens = edited[mark.file].tokens;
      for (const Mark::Edit& edit : mark.ways.at(way)) {
        edit.replaces ? tokens.replace({edit.token, edit.token + 1}, edit.text)
                      : tokens.append_to(edit.token, edit.text);
      }
    }
    Prepared sources = prepared_;
    std::set<std::string> libraries;
    for (std::size_t i = 0; i < edited.size(); ++i) {
      sources.files[i].text = edited[i].tokens.edited();
      if (contains(sources.files[i].text, kOperandMark)) libraries.insert(edited[i].library);
    }
    for (const std::string& library : libraries) {
      sources.files.push_back({"", library, marking_package()});
    }
    std::optional<Netlist> netlist = synthesise_(sources);
    return netlist ? std::optional(Trial(std::move(*netlist))) : std::nullopt;
  }

  std::string line_of(const Mark& mark) const {
    const File& file = files_[mark.file];
    return fmt::format("{}:{}", file.name, file.tokens.line(mark.token));
  }

  const Prepared& prepared_;
  const Synthesiser& synthesise_;
  Files files_;
  std::vector<Blank> blanks_;
  std::vector<std::string> notes_;
};

}  // namespace

std::vector<std::string> restore_lost_constants(Netlist& netlist, const Prepared& prepared,
                                                const Synthesiser& synthesise) {
  std::vector<Blank> blanks = blanks_of(netlist);
  if (blanks.empty()) return {};
  return Restorer(std::move(blanks), prepared, synthesise).restore();
}

}  // namespace lcdbench::vhdl
