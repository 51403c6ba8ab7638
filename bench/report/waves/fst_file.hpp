// FST files in picoseconds, written and read through GTKWave's library.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "lcdbench/time.hpp"
#include "os/files.hpp"

namespace lcdbench {

class FstWriter {
 public:
  using Handle = std::uint32_t;

  /// FST counts from 0; `origin` is the time that this stands for. Failures throw an Error.
  FstWriter(const fs::path& target, Time origin);
  ~FstWriter();
  FstWriter(const FstWriter&) = delete;
  FstWriter& operator=(const FstWriter&) = delete;

  void add_comment(const std::string& text);
  void open_scope(const char* name);
  void close_scope();
  Handle add_bits(const std::string& name, int width);
  Handle add_text(const std::string& name);

  /// The time of the changes that follow. One that lies in the past is taken as now.
  void move_to(Time time) { wanted_ = time; }
  /// `bits` has one of "01xz" for each bit, the most significant first.
  void set_bits(Handle handle, const void* bits);
  void set_text(Handle handle, std::string_view text);
  void commit(Time end);

  /// The library's context, for declarations that are copied from another file.
  void* context() { return context_; }

 private:
  void count_change(std::size_t bytes);

  fs::path target_;
  PendingFile file_;
  void* context_;
  Time origin_;
  Time wanted_;
  Time now_ = -Time::never();
  std::size_t unflushed_ = 0;
};

/// An FST file that is open for reading.
class FstSource {
 public:
  /// Throws an Error if the file is not whole.
  explicit FstSource(const fs::path& path);
  ~FstSource();
  FstSource(const FstSource&) = delete;
  FstSource& operator=(const FstSource&) = delete;

  void* context() const { return context_; }

 private:
  void* context_;
};

/// Writes an FST file's contents as VCD.
void convert_to_vcd(const fs::path& fst, const fs::path& vcd);

}  // namespace lcdbench
