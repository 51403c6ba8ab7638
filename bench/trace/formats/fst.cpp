// FST files, which are read as the VCD text that fst_as_vcd.hpp makes of them.
#include <gtkwave/fstapi.h>

#include <fstream>

#include "os/files.hpp"
#include "trace/formats/fst_as_vcd.hpp"
#include "trace/formats/vcd.hpp"
#include "trace/limits.hpp"

namespace lcdbench::trace {
namespace {

/// Follows the chain of blocks, which the library would leave silently at a fault. Returns whether
/// the writer finished the file.
bool check_blocks(const std::string& path) {
  std::ifstream file(path, std::ios::binary);
  const auto take_number = [&] {
    std::uint64_t number = 0;
    for (int i = 0; i < 8; ++i) number = number << 8 | static_cast<std::uint8_t>(file.get());
    return number;
  };
  const std::uint64_t size = fs::file_size(path);
  bool has_names = false;
  for (std::uint64_t at = 0; at < size;) {
    file.seekg(static_cast<std::streamoff>(at));
    const int type = file.get();
    const std::uint64_t length = take_number();
    if (!file || type == FST_BL_SKIP || length == 0 || length >= size - at) return false;
    if (type > FST_BL_VCDATA_DYN_ALIAS2 && type != FST_BL_ZWRAPPER) {
      fail("the FST file is damaged at byte {}", at);
    }
    const bool names = type == FST_BL_HIER || type == FST_BL_HIER_LZ4 ||
                       type == FST_BL_HIER_LZ4DUO || type == FST_BL_ZWRAPPER;
    const std::uint64_t limit = type == FST_BL_ZWRAPPER ? kLargestUnpacked : kLargestSignalTable;
    if (names && take_number() > limit) refuse_unpacking_beyond(limit);
    has_names |= names;
    at += 1 + length;
  }
  return has_names;
}

/// The lines of the text in between mean nothing to the user.
template <typename Action>
void without_lines(const Action& action) {
  try {
    action();
  } catch (const LineError& error) {
    throw Error(error.what());
  }
}

class FstReader : public Reader {
 public:
  FstReader(const std::string& path, const ReadOptions& options)
      : path_(path), whole_(check_blocks(path)), progress_(options.progress) {
    // A writer keeps the names in this file until it has finished.
    if (!whole_ && !fs::exists(path + ".hier")) {
      fail(
          "the FST file is cut off before the list of signals at its end. If the simulator was "
          "killed, keep its .hier file beside it");
    }
    description_.format = "FST";
    VcdWords words(fst_header_as_vcd(path));
    without_lines([&] { header_ = read_vcd_header(words, options, description_); });
  }

  void read(Probe& probe) override {
    VcdWords words(fst_changes_as_vcd(path_, probe.channels(), progress_));
    without_lines([&] { read_vcd_body(words, header_, probe); });
    probe.finish(!whole_);
  }

 private:
  std::string path_;
  bool whole_;
  ProgressSink progress_;
  VcdHeader header_;
};

}  // namespace

std::unique_ptr<Reader> open_fst(const std::string& path, const ReadOptions& options) {
  return std::make_unique<FstReader>(path, options);
}

}  // namespace lcdbench::trace
