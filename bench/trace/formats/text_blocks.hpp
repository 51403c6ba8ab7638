// Text in large blocks that never end inside a token.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/error.hpp"
#include "trace/formats/bytes.hpp"

namespace lcdbench::trace {

/// A fault in a text file.
class LineError : public Error {
 public:
  LineError(std::uint64_t at, const std::string& cause) : Error(cause), line(at) {}
  std::uint64_t line;
};

template <typename... Args>
[[noreturn]] void fail_at(std::uint64_t line, fmt::format_string<Args...> format, Args&&... args) {
  throw LineError(line, fmt::format(format, std::forward<Args>(args)...));
}

/// The beginning of a file's text, in quotes, for a message.
std::string excerpt(std::string_view text);

class TextBlocks {
 public:
  /// So many bytes past the end of a block may be read.
  static constexpr std::size_t kSlack = 16;

  /// `token` is what the text between two separators is called: "word", "line".
  TextBlocks(std::unique_ptr<Bytes> bytes, std::string_view separators, std::string_view token);

  /// The next block, which ends in a separator; empty at the end. `line` is for errors.
  std::string_view next(std::uint64_t line);
  /// Whether the block is the file's last token, which had no separator and may be incomplete.
  bool in_loose_end() const { return loose_end_; }
  bool cut_off() const { return bytes_->cut_off(); }

 private:
  std::string_view loose_end();

  std::unique_ptr<Bytes> bytes_;
  std::string_view separators_;
  std::string_view token_;
  std::vector<char> buffer_;
  std::size_t given_ = 0;
  std::size_t filled_ = 0;
  bool loose_end_ = false;
};

}  // namespace lcdbench::trace
