#include "report/waves/fst_file.hpp"

#include <gtkwave/fstapi.h>

#include <algorithm>
#include <cerrno>
#include <cstring>

#include "base/error.hpp"
#include "os/streamed_file.hpp"

namespace lcdbench {
namespace {

constexpr int kPicosecondExponent = -12;
/// Left alone, the library gathers 128 MiB before it writes a block.
constexpr std::size_t kFstBlockBytes = std::size_t{4} << 20;
/// About what it keeps for a change besides its text.
constexpr std::size_t kFstChangeBytes = 12;

}  // namespace

FstWriter::FstWriter(const fs::path& target, Time origin)
    : target_(target),
      file_(target),
      context_(fstWriterCreate(file_.path().c_str(), 1)),
      origin_(origin),
      wanted_(origin) {
  if (context_ == nullptr) fail("cannot write '{}': {}", target.string(), std::strerror(errno));
  fstWriterSetPackType(context_, FST_WR_PT_LZ4);
  fstWriterSetTimescale(context_, kPicosecondExponent);
  fstWriterSetTimezero(context_, origin.ps);
  fstWriterSetVersion(context_, "lcdbench waves 1");
  fstWriterSetDate(context_, "none");
}

FstWriter::~FstWriter() {
  if (context_ != nullptr) fstWriterClose(context_);
}

void FstWriter::add_comment(const std::string& text) {
  fstWriterSetComment(context_, text.c_str());
}

void FstWriter::open_scope(const char* name) {
  fstWriterSetScope(context_, FST_ST_VCD_MODULE, name, nullptr);
}

void FstWriter::close_scope() { fstWriterSetUpscope(context_); }

FstWriter::Handle FstWriter::add_bits(const std::string& name, int width) {
  return fstWriterCreateVar(context_, FST_VT_VCD_WIRE, FST_VD_IMPLICIT, width, name.c_str(), 0);
}

FstWriter::Handle FstWriter::add_text(const std::string& name) {
  return fstWriterCreateVar(context_, FST_VT_GEN_STRING, FST_VD_IMPLICIT, 0, name.c_str(), 0);
}

void FstWriter::count_change(std::size_t bytes) {
  if (wanted_ > now_) {
    if (unflushed_ > kFstBlockBytes) {
      fstWriterFlushContext(context_);
      unflushed_ = 0;
    }
    now_ = std::max(wanted_, origin_);
    fstWriterEmitTimeChange(context_, (now_ - origin_).ps);
  }
  unflushed_ += kFstChangeBytes + bytes;
}

void FstWriter::set_bits(Handle handle, const void* bits) {
  count_change(0);
  fstWriterEmitValueChange(context_, handle, bits);
}

void FstWriter::set_text(Handle handle, std::string_view text) {
  count_change(text.size());
  fstWriterEmitVariableLengthValueChange(context_, handle, text.empty() ? "" : text.data(),
                                         text.size());
}

void FstWriter::commit(Time end) {
  // A block that holds no change would be dropped, and the end time with it.
  unflushed_ = 0;
  move_to(end);
  count_change(0);
  fstWriterClose(std::exchange(context_, nullptr));
  // The library reports no failed write, but a file that it could not finish does not open.
  void* check = fstReaderOpen(file_.path().c_str());
  const bool whole = check != nullptr && fstReaderIterateHier(check) != nullptr;
  if (check != nullptr) fstReaderClose(check);
  if (!whole) fail("cannot write '{}' whole; is the disk full?", target_.string());
  file_.commit();
}

FstSource::FstSource(const fs::path& path) : context_(fstReaderOpen(path.c_str())) {
  if (context_ == nullptr) fail("cannot read '{}' as an FST file", path.string());
  fstReaderSetFacProcessMaskAll(context_);
}

FstSource::~FstSource() { fstReaderClose(context_); }

void convert_to_vcd(const fs::path& fst, const fs::path& vcd) {
  const FstSource source(fst);
  StreamedFile file(vcd);
  if (fstReaderProcessHier(source.context(), file.stream()) == 0) {
    fail("cannot read the signals of '{}'", fst.string());
  }
  fstReaderSetFacProcessMaskAll(source.context());
  fstReaderIterBlocks(source.context(), nullptr, nullptr, file.stream());
  file.commit();
}

}  // namespace lcdbench
