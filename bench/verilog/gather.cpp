#include "verilog/gather.hpp"

#include <algorithm>
#include <set>

#include "base/error.hpp"
#include "base/resources.hpp"
#include "base/text.hpp"
#include "verilog/rewrite/rewrite.hpp"
#include "verilog/text.hpp"

namespace lcdbench {

const Resources& vendor_buffers();

namespace {

/// The names that stand where a module is instantiated: before `#`, or before a name and `(`.
std::set<std::string> instantiated_names(const VerilogText& text) {
  std::set<std::string> names;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (!text.is_word(at) || text.is_any(at - 1, {"module", "macromodule", "automatic"})) continue;
    if (text[at + 1] == "#" || (text.is_word(at + 1) && text.is_any(at + 2, {"(", "["}))) {
      if (text[at - 1] != ":" || !text.is_any(at - 2, {"endmodule", "begin", "end"})) {
        names.insert(text.name(at));
      }
    }
  }
  return names;
}

class Gatherer {
 public:
  Gatherer(const Sources& sources, Verilator& verilator)
      : sources_(sources), verilator_(verilator) {
    std::error_code ignored;
    flags_ = {"-E", "-Iincludes", "--relative-includes"};
    for (const auto* given : {&sources.include_folders, &sources.module_folders}) {
      for (const fs::path& folder : *given) {
        if (!is_directory(folder, ignored)) fail("there is no folder '{}'", folder.string());
        flags_.push_back("-I" + verilator.stage_folder(folder));
      }
    }
    for (const fs::path& folder : sources.search_folders()) {
      flags_.push_back("-I" + verilator.stage_folder(folder));
    }
    for (const std::string& define : sources.defines) flags_.push_back("-D" + define);
  }

  Gathered gather(const std::string& generated) {
    for (const fs::path& file : sources_.verilog) add_file(file);
    if (!generated.empty()) add_text("lcdbench_from_vhdl.v", generated);
    preprocess();
    const std::vector<std::string> own = result_.modules;
    if (!sources_.libraries.empty()) {
      for (const fs::path& file : sources_.libraries) add_file(file);
      preprocess();
    }
    if (!sources_.top.empty()) used_.insert(sources_.top);
    while (add_missing_modules()) preprocess();
    std::copy_if(own.begin(), own.end(), std::back_inserter(result_.roots),
                 [&](const std::string& name) { return used_.count(name) == 0; });
    return result_;
  }

 private:
  void add_file(const fs::path& file) { result_.files.push_back(verilator_.stage_file(file)); }

  void add_text(const std::string& name, std::string_view text) {
    write_file(verilator_.folder() / name, text);
    result_.files.push_back(name);
  }

  void preprocess() {
    std::vector<std::string> arguments = flags_;
    arguments.insert(arguments.end(), result_.files.begin(), result_.files.end());
    Completion run = verilator_.run(arguments);
    if (run.status != 0) {
      verilator_.reject(run, contains(run.err, "Cannot find include file")
                                 ? "Name the folder of the included file with -I."
                                 : "");
    }
    result_.text = rewrite_dialects(std::move(run.out));
    const VerilogText text(result_.text);
    result_.modules.clear();
    for (const ModuleSpan& module : text.modules()) {
      if (!is_defined(module.name)) result_.modules.push_back(module.name);
    }
    used_ = instantiated_names(text);
  }

  bool is_defined(const std::string& name) const {
    return std::count(result_.modules.begin(), result_.modules.end(), name) != 0;
  }

  bool add_missing_modules() {
    const std::size_t before = result_.files.size();
    for (const std::string& name : used_) {
      if (!is_defined(name) && !contains(name, "/") && sought_.insert(name).second) seek(name);
    }
    return result_.files.size() > before;
  }

  void seek(const std::string& name) {
    std::vector<fs::path> folders = sources_.module_folders;
    for (const fs::path& folder : sources_.search_folders()) folders.push_back(folder);
    for (const fs::path& folder : folders) {
      for (const char* extension : {".sv", ".v"}) {
        std::error_code ignored;
        const fs::path file = folder / (name + extension);
        if (is_regular_file(file, ignored)) return add_file(file);
      }
    }
    const auto buffer = vendor_buffers().find(name + ".v");
    if (buffer != vendor_buffers().end()) add_text("lcdbench_" + name + ".v", buffer->second);
  }

  const Sources& sources_;
  Verilator& verilator_;
  std::vector<std::string> flags_;
  std::set<std::string> used_;
  std::set<std::string> sought_;
  Gathered result_;
};

}  // namespace

Gathered gather_sources(const Sources& sources, const std::string& generated,
                        Verilator& verilator) {
  return Gatherer(sources, verilator).gather(generated);
}

std::pair<std::size_t, std::size_t> part_of(const Gathered& gathered, std::size_t file) {
  const auto start = [&](std::size_t index) {
    if (index == gathered.files.size()) return gathered.text.size();
    const std::string mark = fmt::format("`line 1 \"{}\" 1", gathered.files[index]);
    return std::min(gathered.text.find(mark), gathered.text.size());
  };
  return {start(file), std::max(start(file), start(file + 1))};
}

}  // namespace lcdbench
