#include "trace/formats/vcd_words.hpp"

#include "trace/limits.hpp"

namespace lcdbench::trace {

bool VcdWords::refill(std::string_view* keep) {
  if (keep != nullptr) *keep = kept_ = std::string(*keep);
  const std::string_view block = blocks_.next(line_);
  at_ = block.data();
  end_ = at_ + block.size();
  return !block.empty();
}

std::optional<std::string> VcdWords::until_end() {
  const std::uint64_t first_line = line_;
  std::string text;
  for (std::string_view word; !(word = next()).empty();) {
    if (word == "$end") return text;
    text.append(text.empty() ? "" : " ").append(word);
    if (text.size() > kLongestDeclaration) {
      fail_at(first_line, "no $end follows within the limit of {} MiB", kLongestDeclaration / kMiB);
    }
  }
  return std::nullopt;
}

}  // namespace lcdbench::trace
