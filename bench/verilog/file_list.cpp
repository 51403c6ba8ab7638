#include "verilog/file_list.hpp"

#include <algorithm>
#include <cctype>
#include <cstdlib>
#include <memory>

#include "base/encoding.hpp"
#include "base/error.hpp"
#include "base/read_file.hpp"
#include "base/text.hpp"
#include "os/files.hpp"

namespace lcdbench {
namespace {

constexpr int kDeepestList = 32;

bool is_space(char letter) { return std::isspace(static_cast<unsigned char>(letter)) != 0; }

/// Replaces `$NAME`, `${NAME}` and `$(NAME)`. A bare `$NAME` that is not set is part of the name.
std::string expand_variables(std::string word) {
  for (std::size_t at = 0; (at = word.find('$', at)) != std::string::npos;) {
    const bool braced = word[at + 1] == '{' || word[at + 1] == '(';
    const std::size_t first = at + (braced ? 2 : 1);
    std::size_t end = first;
    while (std::isalnum(static_cast<unsigned char>(word[end])) != 0 || word[end] == '_') ++end;
    const std::string name = word.substr(first, end - first);
    const char* value = std::getenv(name.c_str());
    if (value == nullptr && braced) fail("the environment variable {} is not set", name);
    if (value != nullptr) word.replace(at, end + (braced ? 1 : 0) - at, value);
    at += value != nullptr ? std::string_view(value).size() : 1;
  }
  return word;
}

/// Lists written on Windows have backslashes, and many are meant relative to themselves.
fs::path listed_path(std::string name, const fs::path& base, const fs::path& list) {
  std::error_code ignored;
  if (exists(base / name, ignored)) return base / name;
  std::replace(name.begin(), name.end(), '\\', '/');
  const fs::path beside = list.parent_path() / name;
  return !exists(base / name, ignored) && exists(beside, ignored) ? beside : base / name;
}

class ListReader {
 public:
  ListReader(Sources& sources, fs::path list, bool relative_to_list, int depth)
      : sources_(sources),
        list_(std::move(list)),
        base_(relative_to_list ? list_.parent_path() : fs::path()),
        words_(split_file_list(normalise_text(read_file(list_)))),
        depth_(depth) {}

  void read() {
    while (next_ < words_.size()) {
      const int line = words_[next_].line;
      std::unique_ptr<ListReader> nested;
      try {
        take(expand_variables(words_[next_++].text), nested);
      } catch (const Error& error) {
        fail("{}:{}: {}", list_.string(), line, error.what());
      }
      if (nested) nested->read();
    }
  }

 private:
  std::string value_of(const std::string& flag) {
    if (flag.size() > 2 && flag[1] < 'a') return flag.substr(2);
    if (next_ == words_.size()) fail("{} needs a value", flag);
    return expand_variables(words_[next_++].text);
  }
  fs::path path_of(const std::string& flag) { return listed_path(value_of(flag), base_, list_); }

  void take(const std::string& word, std::unique_ptr<ListReader>& nested) {
    if (word == "-f" || word == "-F") {
      if (depth_ == kDeepestList) fail("the lists name each other in a circle");
      nested = std::make_unique<ListReader>(sources_, path_of(word), word == "-F", depth_ + 1);
    } else if (word == "-y") {
      sources_.module_folders.push_back(path_of(word));
    } else if (word == "-v") {
      sources_.libraries.push_back(path_of(word));
    } else if (word == "--top-module" || word == "--top" || word == "-top") {
      sources_.top = value_of(word);
    } else if (starts_with(word, "-I")) {
      sources_.include_folders.push_back(path_of(word));
    } else if (starts_with(word, "-D")) {
      sources_.defines.push_back(value_of(word));
    } else if (starts_with(word, "-G")) {
      sources_.add_parameter(value_of(word));
    } else if (word == "-sv" || word == "--sv" || starts_with(word, "-W")) {
      // The language is told file by file, and lint only goes to the log.
    } else if (starts_with(word, "-")) {
      fail("a file list cannot hold '{0}'; to give it to Verilator, use --verilator-flag={0}",
           word);
    } else {
      sources_.add(starts_with(word, "+") ? word : listed_path(word, base_, list_).string(),
                   starts_with(word, "+") ? base_ : fs::path());
    }
  }

  Sources& sources_;
  fs::path list_;
  fs::path base_;
  std::vector<ListWord> words_;
  std::size_t next_ = 0;
  int depth_;
};

}  // namespace

std::vector<ListWord> split_file_list(std::string_view text) {
  std::vector<ListWord> words;
  int line = 1;
  const auto skip_to = [&](std::size_t end) {
    end = std::min(end, text.size());
    line += static_cast<int>(std::count(text.begin(), text.begin() + end, '\n'));
    text.remove_prefix(end);
  };
  while (!text.empty()) {
    if (is_space(text[0]) || starts_with(text, "\\\n")) {
      skip_to(1);
    } else if (starts_with(text, "//") || text[0] == '#') {
      skip_to(text.find('\n'));
    } else if (starts_with(text, "/*")) {
      skip_to(std::min(text.find("*/", 2), text.size()) + 2);
    } else {
      ListWord word = {"", line};
      std::size_t end = 0;
      for (bool quoted = false; end < text.size() && text[end] != '\n'; ++end) {
        if (!quoted && is_space(text[end])) break;
        if (text[end] == '"') quoted = !quoted;
        // In a definition, the quotes are part of the value.
        if (text[end] != '"' || contains(word.text, "=")) word.text += text[end];
      }
      words.push_back(std::move(word));
      skip_to(end);
    }
  }
  return words;
}

void add_file_list(Sources& sources, const fs::path& list, bool relative_to_list) {
  ListReader(sources, list, relative_to_list, 0).read();
}

}  // namespace lcdbench
