// A file that is too long to hold in memory.
#pragma once

#include <cstdio>
#include <memory>
#include <string_view>

#include "os/files.hpp"

namespace lcdbench {

/// Written piece by piece under a temporary name. Failures throw an Error.
class StreamedFile {
 public:
  explicit StreamedFile(const fs::path& target);

  std::FILE* stream() { return stream_.get(); }
  void write(std::string_view bytes) { std::fwrite(bytes.data(), 1, bytes.size(), stream()); }
  /// Replaces bytes that were written before.
  void rewrite(long offset, std::string_view bytes);
  void commit();

 private:
  [[noreturn]] void give_up() const;

  fs::path target_;
  PendingFile file_;
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> stream_;
};

}  // namespace lcdbench
