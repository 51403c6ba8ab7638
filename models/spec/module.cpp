#include "spec/module.hpp"

#include <map>
#include <mutex>

#include "base/error.hpp"
#include "base/text.hpp"
#include "spec/glass.hpp"
#include "spec/library.hpp"
#include "spec/rom.hpp"

namespace lcdbench {
namespace {

/// A module file over its bases: the last file that has a key gives its value.
class ModuleFiles {
 public:
  explicit ModuleFiles(const SpecFile& file) : chain_(with_bases(Shelf::modules, file)) {}

  const std::vector<SpecFile>& chain() const { return chain_; }
  const SpecFile& holder(std::string_view key) const {
    for (auto link = chain_.rbegin(); link != chain_.rend(); ++link) {
      if (link->root.find(key)) return *link;
    }
    return chain_.back();
  }
  std::optional<Toml> find(std::string_view key) const { return holder(key).root.find(key); }
  Toml operator[](std::string_view key) const { return holder(key).root[key]; }
  int count(std::string_view key, int least, int most) const {
    return static_cast<int>((*this)[key].integer(least, most));
  }

 private:
  std::vector<SpecFile> chain_;
};

ChipType read_chip(const Toml& value) {
  std::vector<std::string> names;
  for (const ChipType chip :
       {ChipType::splc780d, ChipType::s6a0069, ChipType::t6963c, ChipType::ks0108}) {
    if (to_string(chip) == to_lower(value.string())) return chip;
    names.emplace_back(to_string(chip));
  }
  value.reject(
      fmt::format("unknown chip '{}'. {}", value.string(), suggest(value.string(), names)));
}

Family family_of(ChipType chip) {
  if (chip == ChipType::t6963c) return Family::t6963c;
  return chip == ChipType::ks0108 ? Family::ks0108 : Family::character;
}

std::vector<std::string> module_keys(Family family) {
  std::vector<std::string> keys = {"format", "title",  "sheet",  "base",
                                   "chip",   "timing", "limits", "glass"};
  if (family == Family::ks0108) {
    keys.emplace_back("select-active");
  } else if (family == Family::character) {
    keys.insert(keys.end(), {"rom", "columns", "rows"});
  } else {
    keys.insert(keys.end(), {"rom", "columns", "width", "height", "ram-bytes"});
  }
  return keys;
}

void read_geometry(const ModuleFiles& files, Module& module) {
  if (module.family() == Family::character) {
    module.rows = files.count("rows", 1, 4);
    module.columns = files.count("columns", 1, module.rows == 1 ? 80 : module.rows == 2 ? 40 : 20);
    module.width = module.columns * kCellWidth;
    module.height = module.rows * kCellHeight;
  } else if (module.family() == Family::t6963c) {
    module.columns = files.count("columns", 32, 80);
    module.width = files.count("width", 8, module.columns * 8);
    module.height = files.count("height", 8, 128);
    module.rows = module.height / 8;
    module.ram_bytes = files.count("ram-bytes", 1024, 65536);
    if (module.height % 8 != 0) files["height"].reject("'height' must be a multiple of 8");
    if ((module.ram_bytes & (module.ram_bytes - 1)) != 0) {
      files["ram-bytes"].reject("'ram-bytes' must be a power of two");
    }
  } else {
    module.width = 128;
    module.height = 64;
    if (const auto active = files.find("select-active")) {
      module.select_active_high = active->string() == "high";
      if (!module.select_active_high && active->string() != "low") {
        active->reject(R"('select-active' must be "high" or "low")");
      }
    }
  }
}

void name_sheet(Module& module, const std::string& sheet) {
  const auto fill = [&](std::string& source) {
    constexpr std::string_view kMark = "{sheet}";
    const std::size_t at = source.find(kMark);
    if (at != std::string::npos) source.replace(at, kMark.size(), sheet);
  };
  for (std::optional<Limit>& limit : module.timing.limits) {
    if (limit) fill(limit->source);
  }
  fill(module.timing.oscillator.source);
  fill(module.timing.thresholds.source);
  fill(module.glass.source);
}

Module read_module(const std::string& name_or_path, const std::string& timing) {
  const SpecFile file = open_spec(Shelf::modules, name_or_path);
  const ModuleFiles files(file);
  const std::optional<Toml> title = file.root.find("title");
  Module module = {file.name, title ? title->string() : file.name, read_chip(files["chip"])};
  const Family family = family_of(module.chip);
  for (const SpecFile& link : files.chain()) link.root.allow_only(module_keys(family));

  module.timing =
      read_timing(timing.empty() ? open_spec(Shelf::timing, files["timing"], files.holder("timing"))
                                 : open_spec(Shelf::timing, timing));
  if (module.family() != family) {
    fail("the timing table '{}' is for the {} family, but the module '{}' has a {}",
         module.timing.name, to_string(module.family()), module.name, to_string(module.chip));
  }
  read_geometry(files, module);
  if (family != Family::ks0108) {
    module.rom = read_rom(open_spec(Shelf::roms, files["rom"], files.holder("rom")));
  }
  module.glass = plain_glass();
  for (const SpecFile& link : files.chain()) {
    if (const auto table = link.root.find("limits")) read_limits(*table, module.timing);
    if (const auto table = link.root.find("glass")) read_glass(*table, module.glass);
  }
  complete_glass(module);
  const std::optional<Toml> sheet = files.find("sheet");
  name_sheet(module, sheet ? sheet->string() : "character module sheets");
  return module;
}

}  // namespace

std::string_view to_string(ChipType chip) {
  constexpr std::array<std::string_view, 4> kNames = {"splc780d", "s6a0069", "t6963c", "ks0108"};
  return kNames.at(static_cast<std::size_t>(chip));
}

std::vector<std::string> built_in_modules() { return built_in_names(Shelf::modules); }

Module load_module(const std::string& name_or_path, const std::string& timing) {
  // Built-in files never change, and a set of vectors makes thousands of displays from them.
  if (!is_built_in(Shelf::modules, name_or_path) ||
      !(timing.empty() || is_built_in(Shelf::timing, timing))) {
    return read_module(name_or_path, timing);
  }
  static std::mutex mutex;
  static std::map<std::pair<std::string, std::string>, Module> known;
  const std::lock_guard<std::mutex> lock(mutex);
  const std::pair key(name_or_path, timing);
  if (known.count(key) == 0) known.emplace(key, read_module(name_or_path, timing));
  return known.at(key);
}

}  // namespace lcdbench
