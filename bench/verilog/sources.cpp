#include "verilog/sources.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/text.hpp"
#include "os/files.hpp"

namespace lcdbench {

void Sources::add(const std::string& word, const fs::path& base) {
  if (starts_with(word, "+")) {
    const std::vector<std::string> parts = split(word, '+');
    if (parts[1] != "incdir" && parts[1] != "define" && parts[1] != "libext") {
      fail("'{}' is neither +incdir+ nor +define+", word);
    }
    for (auto part = parts.begin() + 2; part != parts.end(); ++part) {
      if (part->empty()) continue;
      if (parts[1] == "incdir") include_folders.push_back(base / *part);
      if (parts[1] == "define") defines.push_back(*part);
    }
    return;
  }
  const fs::path file = base / word;
  std::error_code error;
  if (is_directory(file, error)) fail("'{0}' is a folder; name its files, or use -y {0}", word);
  if (!exists(file, error)) fail("there is no file '{}'", file.string());
  if (is_vhdl_file(file)) {
    vhdl.push_back({file});
    return;
  }
  const auto same = [&](const fs::path& other) { return equivalent(file, other, error); };
  if (std::none_of(verilog.begin(), verilog.end(), same)) verilog.push_back(file);
}

void Sources::add_parameter(const std::string& assignment) {
  const std::size_t equals = assignment.find('=');
  if (equals == std::string::npos) fail("'{}' has no '='; write NAME=VALUE", assignment);
  parameters[std::string(trim(assignment.substr(0, equals)))] = trim(assignment.substr(equals + 1));
}

std::vector<fs::path> Sources::search_folders() const {
  std::vector<fs::path> folders;
  const auto add_folder = [&](const fs::path& folder) {
    if (std::count(folders.begin(), folders.end(), folder) == 0) folders.push_back(folder);
  };
  for (const fs::path& file : verilog) add_folder(file.parent_path());
  for (const fs::path& file : libraries) add_folder(file.parent_path());
  for (const fs::path& folder : include_folders) add_folder(folder);
  for (const fs::path& folder : module_folders) add_folder(folder);
  add_folder({});
  return folders;
}

}  // namespace lcdbench
