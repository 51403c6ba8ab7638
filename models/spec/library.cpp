#include "spec/library.hpp"

#include <array>

#include "base/error.hpp"
#include "base/read_file.hpp"
#include "base/resources.hpp"
#include "base/text.hpp"

namespace lcdbench {

const Resources& spec_files();

namespace {

constexpr int kSpecFormat = 1;

std::string shelf_folder(Shelf shelf) {
  constexpr std::array<const char*, 3> kFolders = {"modules/", "timing/", "roms/"};
  return kFolders.at(static_cast<std::size_t>(shelf));
}

Resources::const_iterator find_built_in(Shelf shelf, const std::string& name) {
  return spec_files().find(shelf_folder(shelf) + to_lower(name) + ".toml");
}

SpecFile parse_spec(std::string_view bytes, const std::filesystem::path& path) {
  SpecFile file = {Toml::parse(bytes, path.string()), path.stem().string(), path.parent_path()};
  file.root.format_version(kSpecFormat);
  return file;
}

}  // namespace

std::vector<std::string> built_in_names(Shelf shelf) {
  std::vector<std::string> names;
  for (const auto& file : spec_files()) {
    if (starts_with(file.first, shelf_folder(shelf))) {
      names.push_back(std::filesystem::path(file.first).stem().string());
    }
  }
  return names;
}

bool is_built_in(Shelf shelf, const std::string& name) {
  return find_built_in(shelf, name) != spec_files().end();
}

SpecFile open_spec(Shelf shelf, const std::string& name_or_path,
                   const std::filesystem::path& folder) {
  const auto built_in = find_built_in(shelf, name_or_path);
  if (built_in != spec_files().end()) return parse_spec(built_in->second, built_in->first);

  const std::filesystem::path path = folder / name_or_path;
  std::error_code ignored;
  if (is_regular_file(path, ignored) || contains(name_or_path, "/") ||
      ends_with(to_lower(name_or_path), ".toml")) {
    return parse_spec(read_file(path), path);
  }
  constexpr std::array<const char*, 3> kNouns = {"module", "timing table", "ROM"};
  fail("unknown {} '{}'. {} A TOML file of your own will do too",
       kNouns.at(static_cast<std::size_t>(shelf)), name_or_path,
       suggest(name_or_path, built_in_names(shelf)));
}

SpecFile open_spec(Shelf shelf, const Toml& reference, const SpecFile& from) {
  const std::string name = reference.string();
  return reference.blaming([&] { return open_spec(shelf, name, from.folder); });
}

std::vector<SpecFile> with_bases(Shelf shelf, const SpecFile& file) {
  constexpr std::size_t kLongestChain = 16;
  std::vector<SpecFile> chain = {file};
  while (const std::optional<Toml> base = chain.front().root.find("base")) {
    if (chain.size() == kLongestChain) base->reject("the 'base' files lead round in a circle");
    chain.insert(chain.begin(), open_spec(shelf, *base, chain.front()));
  }
  return chain;
}

}  // namespace lcdbench
