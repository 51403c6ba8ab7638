#include "report/screen/animation.hpp"

#include <zlib.h>

#include <algorithm>
#include <utility>

namespace lcdbench {
namespace {

constexpr std::size_t kPngSignature = 8;
/// A chunk's length, type and checksum.
constexpr std::size_t kChunkFrame = 12;
constexpr std::size_t kIhdrData = 13;
/// The signature and IHDR, after which the animation control chunk stands.
constexpr std::size_t kPngHead = kPngSignature + kChunkFrame + kIhdrData;

std::string big_endian(std::uint32_t value, int bytes = 4) {
  std::string text;
  while (bytes-- > 0) text += static_cast<char>(value >> (8 * bytes));
  return text;
}

std::string png_chunk(const std::string& type, const std::string& data) {
  const std::string body = type + data;
  return big_endian(data.size()) + body +
         big_endian(crc32(0, reinterpret_cast<const Bytef*>(body.data()), body.size()));
}

std::string animation_control(std::uint32_t frames) {
  constexpr std::uint32_t kLoopForever = 0;
  return png_chunk("acTL", big_endian(frames) + big_endian(kLoopForever));
}

std::string packed_pixels(const std::string& png) {
  std::string pixels;
  for (std::size_t at = kPngSignature; at < png.size();) {
    std::size_t size = 0;
    for (int i = 0; i < 4; ++i) size = size << 8 | static_cast<unsigned char>(png.at(at + i));
    if (png.compare(at + 4, 4, "IDAT") == 0) pixels.append(png, at + 8, size);
    at += kChunkFrame + size;
  }
  return pixels;
}

/// The smallest rectangle that holds all that differs, and at least one pixel.
Rectangle changed_part(const Picture& before, const Picture& after) {
  if (before.pixels.empty()) return {0, 0, after.width, after.height};
  int left = after.width;
  int top = after.height;
  int right = 0;
  int bottom = 0;
  for (int y = 0; y < after.height; ++y) {
    const std::uint8_t* a = &before.pixels[static_cast<std::size_t>(y) * after.width];
    const std::uint8_t* b = &after.pixels[static_cast<std::size_t>(y) * after.width];
    if (std::equal(a, a + after.width, b)) continue;
    top = std::min(top, y);
    bottom = y + 1;
    for (int x = 0; x < after.width; ++x) {
      if (a[x] == b[x]) continue;
      left = std::min(left, x);
      right = std::max(right, x + 1);
    }
  }
  return bottom == 0 ? Rectangle{0, 0, 1, 1} : Rectangle{left, top, right - left, bottom - top};
}

}  // namespace

Animation::Animation(const fs::path& path, const Picture& still) : file_(path) {
  const std::string png = encode_png(still);
  file_.write(png.substr(0, kPngHead) + animation_control(0) +
              png.substr(kPngHead, png.size() - kPngHead - kChunkFrame));
}

void Animation::add(Picture frame, int milliseconds) {
  const Rectangle part = changed_part(previous_, frame);
  std::string control = big_endian(sequence_++);
  for (const int value : {part.width, part.height, part.x, part.y}) control += big_endian(value);
  // The two zeros keep the frame for the next to draw over, and make it replace what was there.
  control += big_endian(milliseconds, 2) + big_endian(1000, 2) + std::string(2, '\0');
  file_.write(png_chunk("fcTL", control));
  file_.write(png_chunk("fdAT", big_endian(sequence_++) + packed_pixels(encode_png(frame, part))));
  previous_ = std::move(frame);
  ++frames_;
}

void Animation::commit() {
  file_.write(png_chunk("IEND", ""));
  file_.rewrite(kPngHead, animation_control(frames_));
  file_.commit();
}

}  // namespace lcdbench
