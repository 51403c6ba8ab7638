#include "trace/formats/vcd.hpp"

namespace lcdbench::trace {
namespace {

class VcdReader : public Reader {
 public:
  VcdReader(std::unique_ptr<Bytes> text, const ReadOptions& options)
      : words_(std::move(text)), header_(read_vcd_header(words_, options, description_)) {
    description_.format = "VCD";
  }
  void read(Probe& probe) override { read_vcd_body(words_, header_, probe); }

 private:
  VcdWords words_;
  VcdHeader header_;
};

}  // namespace

std::unique_ptr<Reader> open_vcd(std::unique_ptr<Bytes> text, const ReadOptions& options) {
  return std::make_unique<VcdReader>(std::move(text), options);
}

}  // namespace lcdbench::trace
