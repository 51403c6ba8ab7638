#include "trace/formats/bytes.hpp"

#include <fcntl.h>
#include <iconv.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

#include <array>
#include <cerrno>
#include <cstring>
#include <vector>

#include "base/error.hpp"
#include "base/text.hpp"
#include "trace/limits.hpp"

namespace lcdbench::trace {
namespace {

constexpr std::size_t kFilterBlock = std::size_t{64} << 10;

class FileBytes : public Bytes {
 public:
  FileBytes(const std::string& path, ProgressSink progress)
      : descriptor_(path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY | O_CLOEXEC)),
        progress_(std::move(progress)) {
    struct stat status = {};
    if (descriptor_ < 0 || fstat(descriptor_, &status) != 0) {
      fail("cannot be read: {}", std::strerror(errno));
    }
    size_ = static_cast<double>(status.st_size);
  }
  ~FileBytes() override { close(descriptor_); }

 private:
  std::size_t read_some(char* buffer, std::size_t size) override {
    ssize_t count = 0;
    while ((count = ::read(descriptor_, buffer, size)) < 0) {
      if (errno != EINTR) fail("cannot be read: {}", std::strerror(errno));
    }
    done_ += static_cast<double>(count);
    if (progress_ && size_ > 0) progress_(done_ / size_);
    return count;
  }

  int descriptor_;
  ProgressSink progress_;
  double size_ = 0;
  double done_ = 0;
};

class MemoryBytes : public Bytes {
 public:
  explicit MemoryBytes(std::string_view text) : rest_(text) {}

 private:
  std::size_t read_some(char* buffer, std::size_t size) override {
    const std::size_t count = rest_.copy(buffer, size);
    rest_.remove_prefix(count);
    return count;
  }

  std::string_view rest_;
};

class GzipBytes : public Bytes {
 public:
  explicit GzipBytes(std::unique_ptr<Bytes> packed) : packed_(std::move(packed)) {
    constexpr int kGzipWrapper = 16;
    if (inflateInit2(&stream_, MAX_WBITS + kGzipWrapper) != Z_OK) throw std::bad_alloc();
  }
  ~GzipBytes() override { inflateEnd(&stream_); }
  bool cut_off() const override { return cut_off_; }

 private:
  std::size_t read_some(char* buffer, std::size_t size) override {
    stream_.next_out = reinterpret_cast<Bytef*>(buffer);
    stream_.avail_out = size;
    while (stream_.avail_out == size && inflate_some()) {
    }
    const std::size_t count = size - stream_.avail_out;
    unpacked_ += count;
    if (unpacked_ > kLargestUnpacked) refuse_unpacking_beyond(kLargestUnpacked);
    if (unpacked_ > kFreelyUnpacked && unpacked_ / kLargestExpansion > taken_) {
      fail("unpacks to more than {} times its size, which is the limit", kLargestExpansion);
    }
    return count;
  }

  /// False at the end.
  bool inflate_some() {
    if (stream_.avail_in == 0) {
      stream_.next_in = reinterpret_cast<Bytef*>(block_.data());
      stream_.avail_in = packed_->read(block_.data(), block_.size());
      taken_ += stream_.avail_in;
    }
    // Another member may follow the first, or padding.
    if (between_members_ && (stream_.avail_in == 0 || *stream_.next_in == 0)) return false;
    const int status = inflate(&stream_, Z_NO_FLUSH);
    between_members_ = status == Z_STREAM_END;
    cut_off_ = status == Z_BUF_ERROR;
    if (between_members_) {
      inflateReset(&stream_);
    } else if (status != Z_OK && !cut_off_) {
      fail("the gzip data is damaged: {}", stream_.msg != nullptr ? stream_.msg : zError(status));
    }
    return !cut_off_;
  }

  std::unique_ptr<Bytes> packed_;
  std::vector<char> block_ = std::vector<char>(kFilterBlock);
  z_stream stream_ = {};
  std::uint64_t taken_ = 0;
  std::uint64_t unpacked_ = 0;
  bool between_members_ = false;
  bool cut_off_ = false;
};

class WideText : public Bytes {
 public:
  WideText(std::unique_ptr<Bytes> encoded, const char* encoding)
      : encoded_(std::move(encoded)), encoding_(encoding), iconv_(iconv_open("UTF-8", encoding)) {
    if (reinterpret_cast<std::intptr_t>(iconv_) == -1) {
      fail("is in {}, which this system cannot convert; save it as UTF-8", encoding);
    }
  }
  ~WideText() override { iconv_close(iconv_); }
  bool cut_off() const override { return encoded_->cut_off(); }

 private:
  std::size_t read_some(char* buffer, std::size_t size) override {
    if (ready_.empty()) convert_block();
    const std::size_t count = ready_.copy(buffer, size);
    ready_.remove_prefix(count);
    return count;
  }

  void convert_block() {
    left_ += encoded_->read(wide_.data() + left_, wide_.size() - left_);
    char* from = wide_.data();
    char* to = narrow_.data();
    std::size_t room = narrow_.size();
    if (iconv(iconv_, &from, &left_, &to, &room) == SIZE_MAX && errno == EILSEQ) {
      fail("begins as {} text, but does not go on so", encoding_);
    }
    std::memmove(wide_.data(), from, left_);
    ready_ = {narrow_.data(), narrow_.size() - room};
  }

  std::unique_ptr<Bytes> encoded_;
  const char* encoding_;
  iconv_t iconv_;
  std::vector<char> wide_ = std::vector<char>(kFilterBlock);
  std::vector<char> narrow_ = std::vector<char>(2 * kFilterBlock);
  std::size_t left_ = 0;
  std::string_view ready_;
};

/// By the byte-order mark, or else by the zeros in two ASCII characters. Null for narrow text.
const char* wide_encoding(std::string_view head) {
  using namespace std::string_view_literals;
  if (starts_with(head, "\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (starts_with(head, "\0\0\xFE\xFF"sv)) return "UTF-32BE";
  std::string zeros;
  for (const char byte : head) zeros += byte == 0 ? '0' : 'x';
  if (starts_with(head, "\xFF\xFE") || zeros == "x0x0") return "UTF-16LE";
  if (starts_with(head, "\xFE\xFF") || zeros == "0x0x") return "UTF-16BE";
  return nullptr;
}

}  // namespace

std::size_t Bytes::read(char* buffer, std::size_t size) {
  std::size_t done = peeked_.copy(buffer, size);
  peeked_.erase(0, done);
  while (done < size) {
    const std::size_t count = read_some(buffer + done, size - done);
    if (count == 0) break;
    done += count;
  }
  return done;
}

std::string_view Bytes::peek(std::size_t size) {
  std::string head(size, '\0');
  head.resize(read(head.data(), size));
  peeked_.insert(0, head);
  return {peeked_.data(), head.size()};
}

std::unique_ptr<Bytes> file_bytes(const std::string& path, ProgressSink progress) {
  return std::make_unique<FileBytes>(path, std::move(progress));
}

std::unique_ptr<Bytes> memory_bytes(std::string_view text) {
  return std::make_unique<MemoryBytes>(text);
}

bool is_gzip(Bytes& bytes) { return bytes.peek(2) == "\x1F\x8B"; }

std::unique_ptr<Bytes> gunzipped(std::unique_ptr<Bytes> packed) {
  return std::make_unique<GzipBytes>(std::move(packed));
}

std::unique_ptr<Bytes> decoded_text(std::unique_ptr<Bytes> encoded) {
  if (const char* encoding = wide_encoding(encoded->peek(4))) {
    encoded = std::make_unique<WideText>(std::move(encoded), encoding);
  }
  std::array<char, 3> mark = {};
  while (encoded->peek(mark.size()) == "\xEF\xBB\xBF") encoded->read(mark.data(), mark.size());
  return encoded;
}

}  // namespace lcdbench::trace
