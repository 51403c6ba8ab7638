#include "vhdl/translate.hpp"

#include <set>

#include "base/encoding.hpp"
#include "base/error.hpp"
#include "base/read_file.hpp"
#include "base/text.hpp"
#include "vhdl/circuit/passes.hpp"
#include "vhdl/constants/lost_constants.hpp"
#include "vhdl/ghdl.hpp"

namespace lcdbench {
namespace {

VhdlDesign describe(const vhdl::Circuit& circuit, const std::string& log,
                    const std::vector<std::string>& notes) {
  VhdlDesign design{circuit.name, vhdl::write_verilog(circuit), {}, {}, log, notes};
  design.notes.insert(design.notes.end(), circuit.notes.begin(), circuit.notes.end());
  for (const vhdl::Port& port : circuit.ports) {
    if (!port.default_bits.empty()) design.input_defaults[port.name] = port.default_bits;
    if (port.unassigned) design.unassigned_outputs.push_back(port.name);
  }
  return design;
}

}  // namespace

VhdlDesign translate_vhdl(const VhdlRequest& request) {
  std::vector<vhdl::SourceText> texts;
  std::map<std::string, std::filesystem::path> folders;
  std::set<std::pair<std::filesystem::path, std::string>> seen;
  for (const VhdlSource& source : request.sources) {
    vhdl::SourceText text{printable(source.path.string()), source.library, read_file(source.path)};
    if (!seen.emplace(std::filesystem::weakly_canonical(source.path), source.library).second)
      continue;
    folders[text.name] = source.path.parent_path();
    texts.push_back(std::move(text));
  }
  // Some of GHDL's faults show only in a run, and are repaired for the next.
  vhdl::Faults faults;
  for (;;) {
    const vhdl::Prepared prepared = vhdl::prepare(texts, request, faults);
    const auto run = [&](const vhdl::Prepared& sources) {
      return vhdl::synthesise(sources, request.standard, folders.at(sources.top_file));
    };
    const vhdl::Synthesis synthesis = run(prepared);
    if (!synthesis.refusal.empty()) {
      if (faults.add(synthesis.log)) continue;
      fail("{}", synthesis.refusal);
    }
    vhdl::Netlist netlist = vhdl::parse_netlist(synthesis.dump, synthesis.log);
    vhdl::refuse_unrepaired_packages(netlist);
    const std::size_t known = faults.unread.size();
    faults.unread.merge(vhdl::dropped_latches(netlist));
    if (faults.unread.size() != known) continue;
    const auto try_marked = [&](const vhdl::Prepared& sources) {
      const vhdl::Synthesis trial = run(sources);
      return trial.refusal.empty() ? std::optional(vhdl::parse_netlist(trial.dump, trial.log))
                                   : std::nullopt;
    };
    std::vector<std::string> notes = vhdl::restore_lost_constants(netlist, prepared, try_marked);
    notes.insert(notes.begin(), prepared.notes.begin(), prepared.notes.end());
    return describe(vhdl::lower(std::move(netlist)), synthesis.log, notes);
  }
}

bool is_vhdl_file(const std::filesystem::path& path) {
  const std::string extension = to_lower(path.extension().string());
  return extension == ".vhd" || extension == ".vhdl" || extension == ".vho";
}

}  // namespace lcdbench
