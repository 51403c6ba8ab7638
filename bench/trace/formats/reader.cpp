#include "trace/formats/reader.hpp"

#include <algorithm>
#include <fstream>

#include "base/text.hpp"
#include "os/files.hpp"
#include "trace/limits.hpp"

namespace lcdbench::trace {
namespace {

using namespace std::string_view_literals;

using Opener = std::unique_ptr<Reader> (*)(const std::string&, const ReadOptions&);

/// A pipe or a gzipped file, copied for a library that must seek in it.
class CopyReader : public Reader {
 public:
  CopyReader(Bytes& bytes, Opener open, const ReadOptions& options) {
    const fs::path copy = folder_ / "recording";
    std::ofstream file(copy, std::ios::binary);
    std::string block(kMiB, '\0');
    while (const std::size_t count = file ? bytes.read(block.data(), block.size()) : 0) {
      file.write(block.data(), static_cast<std::streamsize>(count));
    }
    file.close();
    if (!file) fail("cannot be copied to '{}'; is the disk full?", copy.string());
    reader_ = open(copy.string(), options);
  }
  void read(Probe& probe) override { reader_->read(probe); }
  const Description& description() const override { return reader_->description(); }

 private:
  TempDir folder_;
  std::unique_ptr<Reader> reader_;
};

Opener binary_opener(std::string_view head) {
  if (starts_with(head, "PK\3\4")) return open_sigrok;
  // The header block with its fixed length, or the wrapper of a file that is packed as a whole.
  const bool fst = starts_with(head, "\0\0\0\0\0\0\0\1\x49"sv) || starts_with(head, "\xFE\0\0"sv);
  return fst ? open_fst : nullptr;
}

void refuse_known_strangers(std::string_view head) {
  static constexpr std::array<std::pair<std::string_view, std::string_view>, 6> kStrangers = {{
      {"GHDLwave", "a GHW file; run GHDL with --vcd or --fst"},
      {"<SALEAE>", "a binary export of Saleae Logic; export CSV"},
      {"Xilinx WAVE", "a Vivado waveform database; write a VCD with open_vcd and log_vcd"},
      {"BZh", "packed with bzip2; unpack it, or pipe it in: bzcat FILE | lcdbench check -"},
      {"\xFD\x37zXZ", "packed with xz; unpack it, or pipe it in: xzcat FILE | lcdbench check -"},
      {"\x28\xB5\x2F\xFD",
       "packed with zstd; unpack it, or pipe it in: zstdcat FILE | lcdbench check -"},
  }};
  for (const auto& [magic, what] : kStrangers) {
    if (starts_with(head, magic)) fail("is {}", what);
  }
}

/// A simulator's greeting may stand before the first command.
bool looks_like_vcd(std::string_view head) {
  for (const std::string_view command : {"$date", "$version", "$timescale", "$scope", "$var",
                                         "$comment", "$enddefinitions", "$attrbegin"}) {
    const std::size_t at = head.find(command);
    if (at != head.npos && (at == 0 || static_cast<unsigned char>(head[at - 1]) <= ' ')) {
      return true;
    }
  }
  return false;
}

bool looks_binary(std::string_view head) {
  const auto is_control = [](unsigned char byte) { return byte < '\t'; };
  head = head.substr(0, 64);
  return std::any_of(head.begin(), head.end(), is_control);
}

}  // namespace

std::unique_ptr<Reader> open_recording(const std::string& path, const ReadOptions& options) {
  constexpr std::size_t kHead = 16 << 10;
  std::unique_ptr<Bytes> bytes = file_bytes(path, options.progress);
  const bool packed = is_gzip(*bytes);
  if (packed) bytes = gunzipped(std::move(bytes));
  if (const Opener open = binary_opener(bytes->peek(16))) {
    std::error_code ignored;
    if (!packed && path != "-" && fs::is_regular_file(path, ignored)) return open(path, options);
    return std::make_unique<CopyReader>(*bytes, open, options);
  }
  refuse_known_strangers(bytes->peek(16));
  bytes = decoded_text(std::move(bytes));
  const std::string_view head = bytes->peek(kHead);
  if (head.empty()) fail("is empty");
  if (looks_binary(head)) fail("is not a recording that can be read; {}", kFormats);
  return (looks_like_vcd(head) ? open_vcd : open_csv)(std::move(bytes), options);
}

}  // namespace lcdbench::trace
