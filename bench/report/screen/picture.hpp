// The screen as the module's glass shows it.
#pragma once

#include <vector>

#include "lcdbench/report.hpp"
#include "report/screen/png.hpp"
#include "spec/module.hpp"

namespace lcdbench {

/// The sheet's dimensions in whole pixels, so that every dot has the same size.
class GlassLayout {
 public:
  explicit GlassLayout(const Module& module);

  int width() const { return across_.total; }
  int height() const { return down_.total; }
  /// The viewing area, inside the bezel.
  Rectangle view() const;
  Rectangle dot(int x, int y) const;

 private:
  struct Axis {
    int dot = 0, pitch = 0, dots_per_cell = 0, cell_pitch = 0, first = 0, total = 0;
    int place(int i) const {
      return first + i / dots_per_cell * cell_pitch + i % dots_per_cell * pitch;
    }
  };
  Axis lay_out(const Glass& glass, double Extent::*along, int dots, int dots_per_cell) const;

  int bezel_;
  double pixels_per_millimetre_;
  Axis across_;
  Axis down_;
};

Picture draw_screen(const Screen& screen, const Module& module);

/// The indices of the dots that differ, but for those that `screen` never saw written.
std::vector<int> differing_dots(const Screen& screen, const Screen& expected);
/// In grey, with surplus dots solid red and missing dots hollow blue.
Picture draw_difference(const Screen& screen, const Screen& expected, const Module& module);

}  // namespace lcdbench
