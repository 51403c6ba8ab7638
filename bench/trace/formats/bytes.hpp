// Streams of bytes, and the filters that unpack and decode them.
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>

#include "os/progress.hpp"

namespace lcdbench::trace {

/// Failures throw an Error, which does not name the file.
class Bytes {
 public:
  Bytes() = default;
  virtual ~Bytes() = default;
  Bytes(const Bytes&) = delete;
  Bytes& operator=(const Bytes&) = delete;

  /// Fills the buffer, unless the stream ends first. Returns how many bytes that were.
  std::size_t read(char* buffer, std::size_t size);
  /// The next bytes, which stay in the stream.
  std::string_view peek(std::size_t size);
  /// Whether the stream is known to have ended before its time.
  virtual bool cut_off() const { return false; }

 private:
  /// Reads at least one byte; none at the end.
  virtual std::size_t read_some(char* buffer, std::size_t size) = 0;

  std::string peeked_;
};

/// A file, or standard input for "-".
std::unique_ptr<Bytes> file_bytes(const std::string& path, ProgressSink progress);
/// The text must outlive the stream.
std::unique_ptr<Bytes> memory_bytes(std::string_view text);

bool is_gzip(Bytes& bytes);
std::unique_ptr<Bytes> gunzipped(std::unique_ptr<Bytes> packed);
/// Text without its byte-order mark; in UTF-8 if it was in UTF-16 or UTF-32.
std::unique_ptr<Bytes> decoded_text(std::unique_ptr<Bytes> encoded);

}  // namespace lcdbench::trace
