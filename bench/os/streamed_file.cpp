#include "os/streamed_file.hpp"

#include <cerrno>
#include <cstring>

#include "base/error.hpp"

namespace lcdbench {

StreamedFile::StreamedFile(const fs::path& target)
    : target_(target),
      file_(target),
      stream_(std::fopen(file_.path().c_str(), "wbe"), &std::fclose) {
  if (!stream_) give_up();
}

void StreamedFile::rewrite(long offset, std::string_view bytes) {
  if (std::fseek(stream(), offset, SEEK_SET) != 0) give_up();
  write(bytes);
  if (std::fseek(stream(), 0, SEEK_END) != 0) give_up();
}

void StreamedFile::commit() {
  if (std::ferror(stream()) != 0 || std::fclose(stream_.release()) != 0) give_up();
  file_.commit();
}

void StreamedFile::give_up() const {
  fail("cannot write '{}': {}", target_.string(), std::strerror(errno));
}

}  // namespace lcdbench
