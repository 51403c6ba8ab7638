#include "vectors/read/library.hpp"

#include <algorithm>
#include <iterator>
#include <map>

#include "base/error.hpp"
#include "base/read_file.hpp"
#include "base/resources.hpp"
#include "base/text.hpp"
#include "base/toml.hpp"
#include "os/files.hpp"
#include "vectors/read/reader.hpp"

namespace lcdbench {
const Resources& vector_files();
}  // namespace lcdbench

namespace lcdbench::vectors {
namespace {

void append_plays(std::vector<Play>& plays, std::vector<Play> more) {
  plays.insert(plays.end(), std::make_move_iterator(more.begin()),
               std::make_move_iterator(more.end()));
}

/// "splc780d/ac" for a file "ac.toml" in a folder "splc780d".
std::string prefix_of(const fs::path& file) {
  return (file.parent_path().filename() / file.stem()).string();
}

/// A folder of vectors may hold the module, timing and ROM files that they name, and a project's
/// lcdbench.toml. A file that has a vector or a case is never one of those.
bool is_other_toml(const fs::path& file) {
  const Toml root = Toml::parse(read_file(file), file.string());
  if (root.find("vector") || root.find("case")) return false;
  return file.filename() == "lcdbench.toml" || root.find("base") || root.find("chip") ||
         root.find("family") || root.find("glyphs");
}

std::vector<fs::path> vector_files_under(const fs::path& folder) {
  std::vector<fs::path> files;
  std::error_code error;
  for (fs::recursive_directory_iterator entry(folder, error), end; !error && entry != end;
       entry.increment(error)) {
    const fs::path& file = entry->path();
    if (to_lower(file.extension().string()) != ".toml" || entry->is_directory(error)) continue;
    if (!starts_with(file.filename().string(), ".") && !is_other_toml(file)) files.push_back(file);
  }
  if (error) fail("cannot read '{}': {}", folder.string(), error.message());
  if (files.empty()) fail("there is no .toml file of vectors under '{}'", folder.string());
  std::sort(files.begin(), files.end());
  return files;
}

}  // namespace

std::vector<Play> load_plays(const std::vector<fs::path>& paths) {
  std::vector<Play> plays;
  std::map<std::string, fs::path> files_by_prefix;
  for (const fs::path& path : paths) {
    std::error_code ignored;
    for (const fs::path& file :
         is_directory(path, ignored) ? vector_files_under(path) : std::vector{path}) {
      const std::string bytes = read_file(file);
      const fs::path whole = absolute(file).lexically_normal();
      const auto [known, is_new] = files_by_prefix.emplace(prefix_of(whole), whole);
      if (!is_new && known->second == whole) continue;
      append_plays(plays, read_plays(bytes, file, is_new ? known->first : file.string()));
    }
  }
  return plays;
}

std::vector<Play> built_in_plays() {
  std::vector<Play> plays;
  for (const auto& [name, text] : vector_files()) {
    append_plays(plays, read_plays(text, fs::path("vectors") / name, prefix_of(name)));
  }
  return plays;
}

}  // namespace lcdbench::vectors
