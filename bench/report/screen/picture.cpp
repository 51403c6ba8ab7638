#include "report/screen/picture.hpp"

#include <algorithm>
#include <cmath>

namespace lcdbench {
namespace {

/// Indices into a picture's palette.
enum Ink : std::uint8_t { bezel_ink, glass_ink, off_ink, on_ink, surplus_ink, missing_ink };
constexpr std::uint32_t kBezelColour = 0x1B1D21;

/// The dot pitch, in pixels, that makes a picture about a thousand pixels wide.
int pitch_in_pixels(const Module& module) { return std::clamp(1200 / module.width, 4, 10); }

Picture draw_dots(const Screen& screen, const GlassLayout& layout,
                  std::vector<std::uint32_t> palette) {
  Picture picture{layout.width(), layout.height(), std::move(palette)};
  picture.pixels.assign(static_cast<std::size_t>(picture.width) * picture.height, bezel_ink);
  picture.fill(layout.view(), glass_ink);
  for (int y = 0; y < screen.height; ++y) {
    for (int x = 0; x < screen.width; ++x) {
      picture.fill(layout.dot(x, y), screen.dot(x, y) ? on_ink : off_ink);
    }
  }
  return picture;
}

}  // namespace

GlassLayout::GlassLayout(const Module& module)
    : bezel_(2 * pitch_in_pixels(module)),
      pixels_per_millimetre_(pitch_in_pixels(module) / module.glass.dot_pitch.x) {
  const bool cells = module.family() == Family::character;
  across_ = lay_out(module.glass, &Extent::x, module.width, cells ? kCellWidth : module.width);
  down_ = lay_out(module.glass, &Extent::y, module.height, cells ? kCellHeight : module.height);
}

GlassLayout::Axis GlassLayout::lay_out(const Glass& glass, double Extent::*along, int dots,
                                       int dots_per_cell) const {
  // The bounds keep a module file with odd dimensions from giving a huge or empty picture.
  const auto pixels = [&](double millimetres, int least, int most) {
    const double exact = millimetres * pixels_per_millimetre_;
    return exact > least ? static_cast<int>(std::lround(std::min<double>(exact, most))) : least;
  };
  Axis axis;
  axis.dots_per_cell = dots_per_cell;
  axis.pitch = pixels(glass.dot_pitch.*along, 4, 20);
  axis.dot = axis.pitch - pixels(glass.dot_pitch.*along - glass.dot.*along, 1, axis.pitch / 2);
  const int cell = dots_per_cell * axis.pitch;
  axis.cell_pitch =
      cell + pixels(glass.cell_pitch.*along - dots_per_cell * glass.dot_pitch.*along, 0, cell);
  const int span = axis.place(dots - 1) + axis.dot;
  const int margin = (pixels(glass.view.*along, span + 2 * axis.pitch, 2 * span) - span) / 2;
  axis.first = bezel_ + margin;
  axis.total = span + 2 * axis.first;
  return axis;
}

Rectangle GlassLayout::view() const {
  return {bezel_, bezel_, width() - 2 * bezel_, height() - 2 * bezel_};
}

Rectangle GlassLayout::dot(int x, int y) const {
  return {across_.place(x), down_.place(y), across_.dot, down_.dot};
}

Picture draw_screen(const Screen& screen, const Module& module) {
  const Glass& glass = module.glass;
  return draw_dots(screen, GlassLayout(module),
                   {kBezelColour, glass.background, glass.dot_off, glass.dot_on});
}

std::vector<int> differing_dots(const Screen& screen, const Screen& expected) {
  std::vector<int> indices;
  for (std::size_t i = 0; i < screen.dots.size(); ++i) {
    const bool unseen = i < screen.unseen.size() && screen.unseen[i] != 0;
    if (!unseen && screen.dots[i] != expected.dots.at(i)) indices.push_back(static_cast<int>(i));
  }
  return indices;
}

Picture draw_difference(const Screen& screen, const Screen& expected, const Module& module) {
  const GlassLayout layout(module);
  Picture picture =
      draw_dots(screen, layout, {kBezelColour, 0xFFFFFF, 0xF1F1F1, 0xBDBDBD, 0xC40000, 0x0040E0});
  for (const int index : differing_dots(screen, expected)) {
    const Rectangle dot = layout.dot(index % screen.width, index / screen.width);
    const bool surplus = screen.dots.at(index) != 0;
    picture.fill(dot, surplus ? surplus_ink : missing_ink);
    if (surplus) continue;
    const int rim = std::max(1, dot.width / 4);
    picture.fill({dot.x + rim, dot.y + rim, dot.width - 2 * rim, dot.height - 2 * rim}, glass_ink);
  }
  return picture;
}

}  // namespace lcdbench
