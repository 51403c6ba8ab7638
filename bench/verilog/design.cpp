#include "verilog/design.hpp"

#include <algorithm>
#include <cctype>

#include "base/error.hpp"
#include "base/text.hpp"
#include "pins/names.hpp"
#include "verilog/gather.hpp"
#include "verilog/processes.hpp"
#include "verilog/rewrite/rewrite.hpp"

namespace lcdbench {
namespace {

/// A `-G` value as Verilog spells it. What is no number is a string.
std::string literal_of(const std::string& value) {
  std::string lower = to_lower(value);
  if (lower == "true" || lower == "false") return lower == "true" ? "1" : "0";
  const auto only = [&](std::size_t from, std::string_view letters) {
    return lower.size() > from && lower.find_first_not_of(letters, from) == std::string::npos;
  };
  if (starts_with(lower, "0x") && only(2, "0123456789abcdef_")) {
    return fmt::format("{}'h{}", std::max<std::size_t>(32, 4 * (lower.size() - 2)),
                       lower.substr(2));
  }
  if (only(0, "0123456789_") && lower.size() > 9 &&
      std::strtod(lower.c_str(), nullptr) > 2147483647) {
    return "64'd" + lower;
  }
  const bool numeric = !lower.empty() && contains("0123456789-'", lower.substr(0, 1));
  if (numeric && only(0, contains(lower, "'") ? "0123456789abcdefhos'_" : "0123456789_.e+-")) {
    return lower;
  }
  const bool quoted = value.size() >= 2 && value.front() == '"' && value.back() == '"';
  const std::string text = quoted ? value.substr(1, value.size() - 2) : value;
  if (text.find_first_of("\"\\\n") != std::string::npos) {
    fail("-G: the text {} cannot hold a quote, a backslash or a line end", value);
  }
  return "\"" + text + "\"";
}

/// The unit of the first `timescale` directive, such as "1ns".
std::string first_time_unit(const std::string& text) {
  constexpr std::string_view kDirective = "`timescale";
  const std::size_t at = text.find(kDirective);
  if (at == std::string::npos) return {};
  const std::size_t first = at + kDirective.size();
  std::string unit = text.substr(first, text.find_first_of("/\n", first) - first);
  unit.erase(std::remove_if(unit.begin(), unit.end(),
                            [](unsigned char letter) { return std::isspace(letter) != 0; }),
             unit.end());
  return unit;
}

std::string advice_on(const std::string& log) {
  if (contains(log, "Interfaced port on top level module")) {
    return "Wrap that module in one that holds the interface and has plain ports.";
  }
  constexpr std::string_view kMissing = "Cannot find file containing module: '";
  const std::size_t at = log.find(kMissing);
  if (at == std::string::npos) return {};
  const std::size_t first = at + kMissing.size();
  return fmt::format(
      "No source defines the module {0}. If it is yours, add its file, or its folder with -y. If "
      "it is a vendor's primitive or IP, add a small Verilog model of it; for a PLL, name the core "
      "behind it with --top, and give the PLL's output with --clock.",
      log.substr(first, log.find('\'', first) - first));
}

/// The comments that Verilator took for its own and did not know: a remark that begins with its
/// name, or `lint_off` with a newer version's rule.
std::set<std::string> unknown_comments(const std::string& log) {
  std::set<std::string> comments;
  for (const std::string& line : split(log, '\n')) {
    const std::size_t first = line.find("'/*verilator");
    if (starts_with(line, "%Error") && contains(line, "Unknown verilator") &&
        first != std::string::npos && ends_with(line, "*/'")) {
      comments.insert(line.substr(first + 1, line.size() - first - 2));
    }
  }
  return comments;
}

/// Those that Verilator cannot even read, because they have a `*` in them.
std::set<std::string> starred_comments(const std::string& text) {
  std::set<std::string> comments;
  for (std::size_t at = 0; (at = text.find("/*verilator ", at)) != std::string::npos; ++at) {
    const std::size_t end = text.find("*/", at + 2);
    if (end == std::string::npos || text.find('\n', at) < end) continue;
    if (text.find('*', at + 2) < end) comments.insert(text.substr(at, end + 2 - at));
  }
  return comments;
}

/// Elaborates a text, reading a `.v` file as Verilog-2005 where it fails as SystemVerilog: older
/// sources use `bit`, `do` and `var` as names.
class Elaborator {
 public:
  Elaborator(const Gathered& gathered, const Verilator& verilator)
      : gathered_(gathered),
        verilator_(verilator),
        old_(gathered.files.size()),
        ignored_(starred_comments(gathered.text)) {}

  void elaborate(Design& design) {
    Completion run = attempt(design);
    for (std::size_t file = 0; run.status != 0; file = 0) {
      const std::size_t place = place_of_error(run);
      while (file < old_.size() && part_of(gathered_, file).second <= place) ++file;
      if (file == old_.size() || old_[file] || !ends_with(gathered_.files[file], ".v")) break;
      old_[file] = true;
      Completion again = attempt(design);
      if (again.status != 0 && place_of_error(again) <= place) break;
      run = std::move(again);
    }
    if (run.status != 0) verilator_.reject(run, advice_on(run.err));
    design.log += verilator_.names().restore(run.err);
    design.outline = read_outline(verilator_.folder() / "design.xml");
  }

 private:
  Completion attempt(Design& design) {
    for (;;) {
      Completion run = run_verilator(design);
      const std::size_t known = ignored_.size();
      ignored_.merge(unknown_comments(run.err));
      if (ignored_.size() == known) return run;
    }
  }

  Completion run_verilator(Design& design) const {
    design.text = gathered_.text;
    for (std::size_t file = old_.size(); file-- > 0;) {
      if (!old_[file]) continue;
      const auto [first, end] = part_of(gathered_, file);
      design.text.insert(end, "\n`end_keywords\n");
      design.text.insert(first, "`begin_keywords \"1364-2005\"\n");
    }
    for (const std::string& comment : ignored_) {
      for (std::size_t at = 0; (at = design.text.find(comment, at)) != std::string::npos;) {
        design.text.replace(at, comment.size(), comment.size(), ' ');
      }
    }
    write_file(verilator_.folder() / "design.sv", design.text);
    // The data-flow optimiser would drop a net that nothing reads, as a testbench's pin may be.
    std::vector<std::string> arguments = {"--xml-only", "-fno-dfg",     "--timing", "--xml-output",
                                          "design.xml", "--top-module", design.top, "design.sv"};
    for (const auto& [name, value] : design.parameters) {
      arguments.push_back(fmt::format("-G{}={}", name, value));
    }
    return verilator_.run(arguments);
  }

  /// The offset in the text of a run's first syntax error; past the end if it had none.
  std::size_t place_of_error(const Completion& run) const {
    const std::string& text = gathered_.text;
    for (const std::string& line : split(run.err, '\n')) {
      const std::vector<std::string> parts = split(line, ':');
      if (!starts_with(line, "%Error") || parts.size() < 5) continue;
      if (!contains(line, "syntax error") && !contains(line, "reserved word") &&
          !contains(line, "keyword")) {
        continue;
      }
      const std::size_t file = text.find(fmt::format("`line 1 \"{}\" 1", trim(parts[1])));
      // Lines are longer than one byte, so this stays inside the file's part and keeps the order.
      if (file != std::string::npos) return file + std::strtoul(parts[2].c_str(), nullptr, 10);
    }
    return text.size();
  }

  const Gathered& gathered_;
  const Verilator& verilator_;
  std::vector<bool> old_;
  std::set<std::string> ignored_;  // Comments.
};

void note_testbench_differences(const VerilogText& text, Design& design) {
  if (const auto early = early_assignments(text, design.outline); !early.empty()) {
    design.notes.push_back(fmt::format(
        "the testbench's <= to {} lands at once here, so the design may see it a clock edge "
        "earlier than in another simulator",
        join({early.begin(), early.end()}, ", ")));
  }
  if (has_uneven_delays(text)) {
    design.notes.emplace_back("of a rise and a fall delay, the first is used for both");
  }
}

void note_habits(Design& design) {
  const VerilogText text(design.text);
  bool delays = false;
  for (const ModuleSpan& module : text.units()) {
    if (design.outline.modules.count(module.name) == 0) continue;
    if (const std::vector<std::string> loops = unclocked_loops(text, module); !loops.empty()) {
      design.notes.push_back(fmt::format(
          "a block with no clock edge feeds back {}. It runs here as its sensitivity list says; "
          "on an FPGA it is a loop, and will differ",
          join(loops, ", ")));
    }
    for (const Process& process : processes_of(text, module)) {
      if (!process.waits) continue;
      bool events = false;
      for (std::size_t at = process.body; at < process.end; ++at) {
        events |= text.is_any(at, {"@", "wait"});
        delays |= text[at] == "#";
      }
      // Synthesis ignores a delay in a block with a sensitivity list.
      design.timed |= events || text[process.first + 1] != "@";
    }
    for (std::size_t at = module.first; at < module.end; ++at) {
      design.has_z |= text.has_z(at) || text.is_any(at, {"bufif0", "bufif1", "notif0", "notif1"});
      design.finishes |= text.is_any(at, {"$finish", "$stop"});
    }
  }
  design.finishes &= design.timed;
  if (design.timed) note_testbench_differences(text, design);
  if (delays && !design.timed) design.notes.emplace_back("delays are ignored, as in synthesis");
  if (delays && design.timed && design.time_unit.empty() && !contains(design.text, "timeunit")) {
    fail("the sources have delays but no `timescale. Give their unit, as with --timescale 1ns");
  }
}

Design choose_top(const Design& blank, const Gathered& gathered, Elaborator& elaborator,
                  const std::function<bool(const Outline&)>& has_display) {
  const std::vector<std::string> tops = blank.top.empty() ? gathered.roots : std::vector{blank.top};
  if (gathered.modules.empty()) fail("the sources hold no module");
  if (tops.empty()) fail("name the top with --top: {}", join(gathered.modules, ", "));
  if (std::count(gathered.modules.begin(), gathered.modules.end(), tops[0]) == 0) {
    fail("--top: there is no module '{}'. {}", tops[0], suggest(tops[0], gathered.modules));
  }
  std::vector<Design> fitting;
  std::vector<std::string> names;
  for (const std::string& top : tops) {
    Design design = blank;
    design.top = top;
    elaborator.elaborate(design);
    if (tops.size() > 1 && !has_display(design.outline)) continue;
    fitting.push_back(std::move(design));
    names.push_back(top);
  }
  const auto is_called_top = [](const Design& design) {
    const std::vector<std::string> words = words_of(design.top);
    return std::count(words.begin(), words.end(), "top") != 0;
  };
  if (std::count_if(fitting.begin(), fitting.end(), is_called_top) == 1) {
    return *std::find_if(fitting.begin(), fitting.end(), is_called_top);
  }
  if (fitting.size() != 1) {
    fail("several modules could be the top: {}. Say which with --top",
         join(names.empty() ? tops : names, ", "));
  }
  return fitting.front();
}

/// Beside Verilog sources, the VHDL becomes one module that they may use.
std::string translate_sources(const Sources& sources, Design& design,
                              std::vector<std::string>& unassigned) {
  if (sources.vhdl.empty()) return {};
  VhdlRequest request = {sources.vhdl, {}, {}, sources.vhdl_standard};
  if (sources.verilog.empty()) {
    request.top = sources.top;
    request.generics.assign(sources.parameters.begin(), sources.parameters.end());
  }
  VhdlDesign translated = translate_vhdl(request);
  design.log = std::move(translated.log);
  design.notes = std::move(translated.notes);
  if (sources.verilog.empty()) {
    design.top = translated.top;
    design.input_defaults = std::move(translated.input_defaults);
    unassigned = std::move(translated.unassigned_outputs);
  }
  return translated.verilog;
}

}  // namespace

Design load_design(const Sources& sources, Verilator& verilator,
                   const std::function<bool(const Outline&)>& has_display) {
  Design design;
  design.top = sources.top;
  std::vector<std::string> unassigned;
  const std::string generated = translate_sources(sources, design, unassigned);
  Sources verilog = sources;
  verilog.top = design.top;
  const Gathered gathered = gather_sources(verilog, generated, verilator);
  if (!sources.verilog.empty() || sources.vhdl.empty()) {
    for (const auto& [name, value] : sources.parameters)
      design.parameters[name] = literal_of(value);
  }
  design.time_unit = sources.timescale.empty() ? first_time_unit(gathered.text) : sources.timescale;
  Elaborator elaborator(gathered, verilator);
  design = choose_top(design, gathered, elaborator, has_display);
  for (const Signal& port : design.outline.ports()) {
    if (std::count(unassigned.begin(), unassigned.end(), port.name) != 0)
      design.outline.undriven.insert(port.net);
  }
  note_habits(design);
  return design;
}

}  // namespace lcdbench
