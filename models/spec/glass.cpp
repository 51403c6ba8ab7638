#include "spec/glass.hpp"

#include <algorithm>

#include "base/numbers.hpp"

namespace lcdbench {
namespace {

Extent read_extent(const Toml& value) {
  const std::vector<Toml> parts = value.items();
  const Extent size = parts.size() == 2 ? Extent{parts[0].number(), parts[1].number()} : Extent{};
  if (std::min(size.x, size.y) < 0.05 || std::max(size.x, size.y) > 500) {
    value.reject("a size is [width, height], each from 0.05 to 500 millimetres");
  }
  return size;
}

std::uint32_t read_colour(const Toml& value) {
  const std::string text = value.string();
  const bool formed = text.size() == 7 && text[0] == '#';
  const std::optional<std::uint32_t> rgb =
      formed ? read_hex(text.substr(1), 0xFFFFFF) : std::nullopt;
  if (!rgb) value.reject("a colour is written \"#rrggbb\"");
  return *rgb;
}

}  // namespace

Glass plain_glass() {
  return {{0.5, 0.5}, {0.55, 0.55}, {}, {}, 0xC0C8C0, 0xB8C0B8, 0x202820, "not given"};
}

void read_glass(const Toml& table, Glass& glass) {
  table.allow_only(
      {"dot", "dot-pitch", "cell-pitch", "view", "background", "dot-off", "dot-on", "source"});
  if (const auto value = table.find("dot")) glass.dot = read_extent(*value);
  if (const auto value = table.find("dot-pitch")) glass.dot_pitch = read_extent(*value);
  if (const auto value = table.find("cell-pitch")) glass.cell_pitch = read_extent(*value);
  if (const auto value = table.find("view")) glass.view = read_extent(*value);
  if (const auto value = table.find("background")) glass.background = read_colour(*value);
  if (const auto value = table.find("dot-off")) glass.dot_off = read_colour(*value);
  if (const auto value = table.find("dot-on")) glass.dot_on = read_colour(*value);
  if (const auto value = table.find("source")) glass.source = value->string();
}

void complete_glass(Module& module) {
  constexpr double kBorder = 2;
  Glass& glass = module.glass;
  Extent dots = {glass.dot_pitch.x * module.width, glass.dot_pitch.y * module.height};
  if (module.family() == Family::character) {
    if (glass.cell_pitch.x == 0) {
      glass.cell_pitch = {glass.dot_pitch.x * (kCellWidth + 1),
                          glass.dot_pitch.y * (kCellHeight + 1)};
    }
    dots = {glass.cell_pitch.x * module.columns, glass.cell_pitch.y * module.rows};
  }
  if (glass.view.x < dots.x) glass.view.x = dots.x + 2 * kBorder;
  if (glass.view.y < dots.y) glass.view.y = dots.y + 2 * kBorder;
}

}  // namespace lcdbench
