#include "report/screen/png.hpp"

#include <png.h>

#include <algorithm>

#include "base/error.hpp"
#include "base/text.hpp"

namespace lcdbench {

void Picture::fill(Rectangle area, std::uint8_t colour) {
  const int left = std::clamp(area.x, 0, width);
  const int right = std::clamp(area.x + area.width, left, width);
  for (int y = std::max(area.y, 0); y < std::min(area.y + area.height, height); ++y) {
    std::fill_n(pixels.data() + static_cast<std::size_t>(y) * width + left, right - left, colour);
  }
}

std::string encode_png(const Picture& picture, Rectangle part) {
  std::vector<std::uint8_t> palette;
  for (const std::uint32_t colour : picture.palette) {
    for (const int shift : {16, 8, 0}) palette.push_back(colour >> shift & 0xFFU);
  }
  png_image image{};
  image.version = PNG_IMAGE_VERSION;
  image.width = part.width;
  image.height = part.height;
  image.format = PNG_FORMAT_RGB_COLORMAP;
  image.colormap_entries = picture.palette.size();
  png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
  std::string bytes(size, 0);
  const std::uint8_t* first =
      &picture.pixels.at(static_cast<std::size_t>(part.y) * picture.width + part.x);
  if (png_image_write_to_memory(&image, bytes.data(), &size, 0, first, picture.width,
                                palette.data()) == 0) {
    fail("cannot make a PNG picture: {}", image.message);
  }
  return bytes.substr(0, size);
}

std::uint32_t DecodedPng::colour_at(int x, int y) const {
  const std::size_t at = (static_cast<std::size_t>(y) * width + x) * 3;
  return rgb.at(at) << 16 | rgb.at(at + 1) << 8 | rgb.at(at + 2);
}

bool is_png(std::string_view bytes) { return starts_with(bytes, "\x89PNG"); }

DecodedPng decode_png(std::string_view bytes, std::int64_t most_pixels) {
  png_image image{};
  image.version = PNG_IMAGE_VERSION;
  if (png_image_begin_read_from_memory(&image, bytes.data(), bytes.size()) == 0) {
    fail("it is a broken PNG file ({})", image.message);
  }
  DecodedPng png{static_cast<int>(image.width), static_cast<int>(image.height)};
  if (std::int64_t{png.width} * png.height > most_pixels) {
    png_image_free(&image);
    return png;
  }
  image.format = PNG_FORMAT_RGB;
  png.rgb.assign(PNG_IMAGE_SIZE(image), 0xFF);
  if (png_image_finish_read(&image, nullptr, png.rgb.data(), 0, nullptr) == 0) {
    fail("it is a broken PNG file ({})", image.message);
  }
  return png;
}

}  // namespace lcdbench
