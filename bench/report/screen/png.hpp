// PNG files, through libpng.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace lcdbench {

struct Rectangle {
  int x = 0;
  int y = 0;
  int width = 0;
  int height = 0;
};

/// A picture of a few colours.
struct Picture {
  int width = 0;
  int height = 0;
  std::vector<std::uint32_t> palette;  ///< 0xRRGGBB
  std::vector<std::uint8_t> pixels;    ///< Row by row; indices into the palette.

  /// What lies outside the picture is left out.
  void fill(Rectangle area, std::uint8_t colour);
};

std::string encode_png(const Picture& picture, Rectangle part);
inline std::string encode_png(const Picture& picture) {
  return encode_png(picture, {0, 0, picture.width, picture.height});
}

/// Any PNG file's pixels, with white behind what is transparent.
struct DecodedPng {
  int width = 0;
  int height = 0;
  std::vector<std::uint8_t> rgb;

  std::uint32_t colour_at(int x, int y) const;
};

bool is_png(std::string_view bytes);
/// Throws an Error if the file is broken. Gives the size alone if it has over `most_pixels`.
DecodedPng decode_png(std::string_view bytes, std::int64_t most_pixels);

}  // namespace lcdbench
