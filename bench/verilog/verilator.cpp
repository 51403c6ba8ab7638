#include "verilog/verilator.hpp"

#include <algorithm>
#include <cctype>
#include <cstdlib>

#include "base/encoding.hpp"
#include "base/error.hpp"
#include "base/read_file.hpp"
#include "base/text.hpp"
#include "verilog/rewrite/rewrite.hpp"

namespace lcdbench {
namespace {

constexpr std::size_t kMostErrorLines = 24;

/// The `verilator` command is a Perl script that starts this program through a shell.
fs::path find_verilator() {
  const char* root = std::getenv("VERILATOR_ROOT");
  const fs::path script = root != nullptr && *root != 0 ? fs::path(root) / "bin/verilator"
                                                        : require_program("verilator");
  return require_program((script.parent_path() / "verilator_bin").string());
}

bool is_plain_name(const std::string& name) {
  return std::all_of(name.begin(), name.end(), [](unsigned char letter) {
    return std::isalnum(letter) != 0 || letter == '.' || letter == '_' || letter == '-';
  });
}

/// The text in a form that Verilator reads. Other bytes stay, since strings may hold them.
std::string readable(std::string bytes) {
  if (bytes.find('\0') < 2 || starts_with(bytes, "\xFF\xFE") || starts_with(bytes, "\xFE\xFF")) {
    bytes = normalise_text(bytes);
  }
  if (starts_with(bytes, "\xEF\xBB\xBF")) bytes.erase(0, 3);
  if (ends_with(bytes, "\x1A")) bytes.pop_back();  // The end-of-file mark of DOS editors.
  for (std::size_t at = 0; (at = bytes.find('\r', at)) != std::string::npos; ++at) {
    if (bytes[at + 1] != '\n') bytes[at] = '\n';
  }
  return rewrite_translate_off(std::move(bytes));
}

/// Verilator's errors with their excerpts, without its warnings and its pointers to its manual.
std::vector<std::string> error_lines(const std::string& log) {
  std::vector<std::string> lines;
  bool in_error = false;
  bool in_search_path = false;
  for (const std::string& line : split(log, '\n')) {
    if (starts_with(line, "%")) {
      in_error = starts_with(line, "%Error") && !contains(line, "Exiting due to") &&
                 !contains(line, "no search path specified");
      in_search_path = false;
    }
    in_search_path = in_search_path || contains(line, "... Looked in:");
    const bool noise = contains(line, "https://verilator.org") || contains(line, "lcdbench_top");
    if (in_error && !in_search_path && !line.empty() && (!noise || line[0] == '%')) {
      lines.push_back(line);
    }
  }
  if (lines.size() > kMostErrorLines) lines.resize(kMostErrorLines);
  return lines;
}

}  // namespace

void StagedNames::add(std::string staged, std::string original) {
  names_.emplace_back(std::move(staged), std::move(original));
}

std::string StagedNames::restore(std::string text) const {
  for (const auto& [staged, original] : names_) {
    for (std::size_t at = 0; (at = text.find(staged, at)) != std::string::npos;) {
      text.replace(at, staged.size(), original);
      at += original.size();
    }
  }
  return text;
}

Verilator::Verilator(fs::path folder, std::vector<std::string> flags)
    : folder_(std::move(folder)), program_(find_verilator()), flags_(std::move(flags)) {
  make_folder(folder_ / "includes");
}

std::string Verilator::stage_folder(const fs::path& folder) {
  const auto known = std::find(staged_folders_.begin(), staged_folders_.end(), folder);
  const std::string link = fmt::format("lcdbench_folder_{}", known - staged_folders_.begin());
  if (known == staged_folders_.end()) {
    staged_folders_.push_back(folder);
    fs::create_directory_symlink(fs::current_path() / folder, folder_ / link);
    names_.add(link + "/", folder.empty() ? "" : (folder / "").string());
  }
  return link + "/";
}

std::string Verilator::stage_file(const fs::path& file) {
  const std::string bytes = read_file(file);
  const std::string text = readable(bytes);
  const std::string folder = stage_folder(file.parent_path());
  copy_unreadable_includes(text, file);
  const std::string name = file.filename().string();
  const std::string kind = file.extension().string();
  if (text == bytes && is_plain_name(name) && (kind == ".v" || kind == ".sv" || kind == ".vlt")) {
    return folder + name;
  }
  std::string copy = fmt::format("lcdbench_file_{}{}", copies_++,
                                 to_lower(kind) == ".v" ? ".v"
                                 : kind == ".vlt"       ? ".vlt"
                                                        : ".sv");
  write_file(folder_ / copy, text);
  names_.add(copy, file.string());
  return copy;
}

// The copies lie in the first folder that Verilator searches.
void Verilator::copy_unreadable_includes(const std::string& text, const fs::path& includer) {
  for (std::size_t at = 0; (at = text.find("`include", at)) != std::string::npos; ++at) {
    const std::vector<std::string> parts = split(text.substr(at, text.find('\n', at) - at), '"');
    if (parts.size() < 3 || std::count(seen_includes_.begin(), seen_includes_.end(), parts[1])) {
      continue;
    }
    const std::string& name = parts[1];
    seen_includes_.push_back(name);
    std::string portable = name;
    std::replace(portable.begin(), portable.end(), '\\', '/');
    std::vector<fs::path> folders = {includer.parent_path()};
    folders.insert(folders.end(), staged_folders_.begin(), staged_folders_.end());
    std::error_code ignored;
    const auto home = std::find_if(folders.begin(), folders.end(), [&](const fs::path& folder) {
      return is_regular_file(folder / portable, ignored);
    });
    if (home == folders.end()) continue;
    const std::string bytes = read_file(*home / portable);
    const std::string included = readable(bytes);
    const bool inside = fs::path(name).is_relative() && !contains(name, "../");
    if ((included != bytes || portable != name) && inside) {
      make_folder((folder_ / "includes" / name).parent_path());
      write_file(folder_ / "includes" / name, included);
      names_.add("includes/" + name, (*home / portable).string());
    }
    copy_unreadable_includes(included, *home / portable);
  }
}

Completion Verilator::run(std::vector<std::string> arguments) const {
  arguments.insert(arguments.begin(), {program_.string(), "-Wno-fatal", "-Wno-PROCASSWIRE",
                                       "-Wno-ENUMVALUE", "-Wno-ASSIGNIN"});
  arguments.insert(arguments.end(), flags_.begin(), flags_.end());
  return run_program({arguments, folder_});
}

void Verilator::reject(const Completion& run, const std::string& advice) const {
  std::vector<std::string> lines = error_lines(run.err);
  if (lines.empty())
    lines.push_back(fmt::format("it ended with status {} {}", run.status, run.err));
  if (!advice.empty()) lines.push_back(advice);
  fail("Verilator cannot build the design:\n{}", names_.restore(join(lines, "\n")));
}

fs::path Verilator::include_folder() const {
  const Completion answer = run_program({{program_.string(), "--getenv", "VERILATOR_ROOT"}});
  return fs::path(trim(answer.out)) / "include";
}

}  // namespace lcdbench
