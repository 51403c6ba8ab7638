#include "trace/formats/text_blocks.hpp"

#include <cstring>

#include "base/encoding.hpp"
#include "trace/limits.hpp"

namespace lcdbench::trace {

std::string excerpt(std::string_view text) {
  constexpr std::size_t kLongest = 40;
  return fmt::format("'{}{}'", printable(text.substr(0, kLongest)),
                     text.size() > kLongest ? "..." : "");
}

TextBlocks::TextBlocks(std::unique_ptr<Bytes> bytes, std::string_view separators,
                       std::string_view token)
    : bytes_(std::move(bytes)), separators_(separators), token_(token) {}

std::string_view TextBlocks::next(std::uint64_t line) {
  // Small enough to stay in the processor's cache between the read and the scan.
  constexpr std::size_t kBlock = std::size_t{128} << 10;
  filled_ -= given_;
  if (filled_ > 0) std::memmove(buffer_.data(), buffer_.data() + given_, filled_);
  given_ = 0;
  while (filled_ <= kLongestToken) {
    const std::size_t start = filled_;
    if (buffer_.size() < start + kBlock + kSlack) buffer_.resize(start + kBlock + kSlack);
    const std::string_view fresh(&buffer_[start], bytes_->read(&buffer_[start], kBlock));
    if (fresh.empty()) return loose_end();
    filled_ += fresh.size();
    const std::size_t last = fresh.find_last_of(separators_);
    if (last == fresh.npos) continue;
    given_ = start + last + 1;
    return {buffer_.data(), given_};
  }
  fail_at(line, "a {} is longer than the limit of {} MiB", token_, kLongestToken / kMiB);
}

std::string_view TextBlocks::loose_end() {
  // A crash can leave zeros at the end of a file, and DOS a Ctrl-Z.
  while (filled_ > 0 && static_cast<unsigned char>(buffer_[filled_ - 1]) <= ' ') --filled_;
  if (filled_ == 0) return {};
  loose_end_ = true;
  buffer_[filled_++] = '\n';
  given_ = filled_;
  return {buffer_.data(), given_};
}

}  // namespace lcdbench::trace
