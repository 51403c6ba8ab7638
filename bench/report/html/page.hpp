// report.html: one page that needs no other file, no network and no script.
#pragma once

#include <string>

#include "report/outcome.hpp"

namespace lcdbench {

/// The run's pictures, as the bytes of PNG files.
struct ScreenPictures {
  std::string screen;
  std::string difference;  ///< Empty unless the screen differs from the expected image.
};

std::string html_report(const Outcome& outcome, const ScreenPictures& pictures);

}  // namespace lcdbench
