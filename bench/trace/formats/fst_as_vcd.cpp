#include "trace/formats/fst_as_vcd.hpp"

#include <fcntl.h>
#include <gtkwave/fstapi.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <set>
#include <utility>

#include "base/error.hpp"
#include "os/child.hpp"
#include "os/files.hpp"
#include "trace/formats/decimal.hpp"

namespace lcdbench::trace {
namespace {

/// The child's exit status if the library refuses the file.
constexpr int kCannotOpen = 3;
constexpr std::string_view kProgressComment = "$comment percent ";

/// A name or a comment as VCD words that are no commands.
std::string as_words(const char* text) {
  std::string words = text;
  for (std::size_t at = 0; (at = words.find("$end", at)) != words.npos;) words[at] = '_';
  return words;
}

std::string_view kind_of_variable(unsigned type) {
  if (type == FST_VT_VCD_PARAMETER || type == FST_VT_VCD_REAL_PARAMETER) return "parameter";
  if (type == FST_VT_VCD_REAL || type == FST_VT_VCD_REALTIME || type == FST_VT_SV_SHORTREAL) {
    return "real";
  }
  return type == FST_VT_GEN_STRING || type == FST_VT_VCD_EVENT ? "string" : "wire";
}

/// A handle is its own code. Handles come in order, so each is its channel plus one.
void write_declarations(void* fst, std::FILE* out) {
  fmt::print(out, "$version {} $end $timescale 1e{} s $end $timezero {} $end\n",
             as_words(fstReaderGetVersionString(fst)), +fstReaderGetTimescale(fst),
             fstReaderGetTimezero(fst));
  while (const fstHier* item = fstReaderIterateHier(fst)) {
    if (item->htyp == FST_HT_SCOPE) {
      const unsigned type = item->u.scope.typ;
      const bool local = type == FST_ST_VCD_TASK || type == FST_ST_VCD_FUNCTION;
      fmt::print(out, "$scope {} {} $end\n", local ? "task" : "module",
                 as_words(item->u.scope.name));
    } else if (item->htyp == FST_HT_UPSCOPE) {
      fmt::print(out, "$upscope $end\n");
    } else if (item->htyp == FST_HT_VAR) {
      fmt::print(out, "$var {} {} {} {} $end\n", kind_of_variable(item->u.var.typ),
                 item->u.var.length, item->u.var.handle, as_words(item->u.var.name));
    } else if (item->htyp == FST_HT_ATTRBEGIN && item->u.attr.typ == FST_AT_MISC &&
               item->u.attr.subtype == FST_MT_COMMENT) {
      fmt::print(out, "$comment {} $end\n", as_words(item->u.attr.name));
    }
  }
  fmt::print(out, "$enddefinitions $end\n");
}

struct ChangeWriter {
  void* fst;
  std::FILE* out;
  std::uint64_t now = UINT64_MAX;
  std::uint32_t switches = 0;  ///< How many of the file's $dumpoff and $dumpon are written.
  std::uint64_t percent = 0;
  std::set<fstHandle> reals;

  void move_to(std::uint64_t time) {
    for (; switches < fstReaderGetNumberDumpActivityChanges(fst); ++switches) {
      const std::uint64_t at = fstReaderGetDumpActivityChangeTime(fst, switches);
      if (at > time) break;
      const bool on = fstReaderGetDumpActivityChangeValue(fst, switches) != 0;
      fmt::print(out, "#{} {} $end\n", at, on ? "$dumpon" : "$dumpoff");
    }
    if (std::exchange(now, time) != time) fmt::print(out, "#{}\n", time);
    if (const std::uint64_t done = time / (fstReaderGetEndTime(fst) / 100 + 1); done > percent) {
      fmt::print(out, "{}{} $end\n", kProgressComment, percent = done);
      std::fflush(out);
    }
  }

  static void on_change(void* self, std::uint64_t time, fstHandle handle,
                        const unsigned char* value) {
    auto& writer = *static_cast<ChangeWriter*>(self);
    const std::string_view text = reinterpret_cast<const char*>(value);
    writer.move_to(time);
    fmt::print(writer.out, "{}{} {}\n", writer.reals.count(handle) != 0 ? 'r' : 'b', text, handle);
  }
};

void write_changes(void* fst, std::FILE* out, const std::vector<Channel>& channels) {
  ChangeWriter writer = {fst, out};
  while (const fstHier* item = fstReaderIterateHier(fst)) {
    if (item->htyp == FST_HT_VAR && kind_of_variable(item->u.var.typ) == "real") {
      writer.reals.insert(item->u.var.handle);
    }
  }
  fstReaderClrFacProcessMaskAll(fst);
  for (const Channel channel : channels) fstReaderSetFacProcessMask(fst, channel + 1);
  writer.move_to(fstReaderGetStartTime(fst));
  fstReaderIterBlocks(fst, &ChangeWriter::on_change, &writer, nullptr);
  writer.move_to(std::max(writer.now, fstReaderGetEndTime(fst)));
}

using TextWriter = std::function<void(void* fst, std::FILE* out)>;

/// All that the child does. Returns its exit status.
int convert(const std::string& path, const TextWriter& write, int pipe) {
  // A damaged file can also make the library loop.
  constexpr rlim_t kLeastSeconds = 20;
  constexpr rlim_t kLeastBytesInASecond = 20'000;
  std::error_code ignored;
  const rlim_t seconds = kLeastSeconds + fs::file_size(path, ignored) / kLeastBytesInASecond;
  const rlimit time = {seconds, seconds};
  const rlimit no_core = {0, 0};
  setrlimit(RLIMIT_CPU, &time);
  setrlimit(RLIMIT_CORE, &no_core);
  dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);
  void* fst = fstReaderOpen(path.c_str());
  if (fst == nullptr) return kCannotOpen;
  std::FILE* out = fdopen(pipe, "w");
  write(fst, out);
  return std::fflush(out) == 0 && fstReaderGetFseekFailed(fst) == 0 ? 0 : 1;
}

class ConvertedFst : public Bytes {
 public:
  ConvertedFst(const std::string& path, const TextWriter& write, ProgressSink progress = {})
      : child_([&](int pipe) { return convert(path, write, pipe); }),
        progress_(std::move(progress)) {}

 private:
  std::size_t read_some(char* buffer, std::size_t size) override {
    const std::size_t count = child_.read(buffer, size);
    if (progress_) show_progress({buffer, count});
    if (count > 0 || std::exchange(ended_, true)) return count;
    const int status = child_.wait().status;
    if (status == kCannotOpen) {
      fail("the FST file has no values that can be read; was its writer killed?");
    }
    if (status != 0) fail("the FST file is damaged");
    return 0;
  }

  void show_progress(std::string_view text) const {
    const std::size_t at = text.rfind(kProgressComment);
    if (at == text.npos) return;
    const std::optional<Decimal> percent = read_decimal(text.substr(at + kProgressComment.size()));
    if (percent && !percent->unit.empty()) progress_(percent->value() / 100);
  }

  Fork child_;
  ProgressSink progress_;
  bool ended_ = false;
};

}  // namespace

std::unique_ptr<Bytes> fst_header_as_vcd(const std::string& path) {
  return std::make_unique<ConvertedFst>(path, write_declarations);
}

std::unique_ptr<Bytes> fst_changes_as_vcd(const std::string& path,
                                          const std::vector<Channel>& channels,
                                          ProgressSink progress) {
  const auto write = [&](void* fst, std::FILE* out) { write_changes(fst, out, channels); };
  return std::make_unique<ConvertedFst>(path, write, std::move(progress));
}

}  // namespace lcdbench::trace
