// An animated PNG (https://www.w3.org/TR/png-3/). Debian's libpng writes only still ones, so each
// frame is packed by it and then wrapped here.
#pragma once

#include <cstdint>

#include "os/streamed_file.hpp"
#include "report/screen/png.hpp"

namespace lcdbench {

class Animation {
 public:
  /// `still` is what a viewer without animation shows. All frames have its size and palette.
  Animation(const fs::path& path, const Picture& still);

  void add(Picture frame, int milliseconds);
  void commit();

 private:
  StreamedFile file_;
  Picture previous_;
  std::uint32_t frames_ = 0;
  std::uint32_t sequence_ = 0;
};

}  // namespace lcdbench
