#include "report/screen/file.hpp"

#include <algorithm>
#include <charconv>
#include <cstdlib>

#include "base/encoding.hpp"
#include "base/error.hpp"
#include "base/read_file.hpp"
#include "base/text.hpp"
#include "report/screen/picture.hpp"

namespace lcdbench {
namespace {

constexpr std::string_view kPbmBlanks = " \t\r\n\v\f";

void skip_comment(std::string_view& rest) {
  if (starts_with(rest, "#")) rest.remove_prefix(std::min(rest.find_first_of("\r\n"), rest.size()));
}

void skip_blanks_and_comments(std::string_view& rest) {
  for (skip_comment(rest); !rest.empty() && contains(kPbmBlanks, rest.substr(0, 1));) {
    rest.remove_prefix(1);
    skip_comment(rest);
  }
}

void read_pbm_size(std::string_view& rest, int width, int height) {
  const auto number = [&] {
    skip_blanks_and_comments(rest);
    int value = 0;
    const auto [end, error] = std::from_chars(rest.data(), rest.data() + rest.size(), value);
    if (error != std::errc()) fail("its PBM header has no width and height");
    rest.remove_prefix(end - rest.data());
    return value;
  };
  rest.remove_prefix(2);
  const int file_width = number();
  const int file_height = number();
  if (file_width != width || file_height != height) {
    fail("it has {}x{} dots, and the module has {}x{}", file_width, file_height, width, height);
  }
}

Screen decode_raw_pbm(std::string_view rest, int width, int height) {
  read_pbm_size(rest, width, height);
  skip_comment(rest);
  const std::size_t stride = (width + 7) / 8;
  const std::size_t size = stride * height;
  // One blank ends the header; a program that writes text on Windows makes it two.
  const std::size_t blanks = starts_with(rest, "\r\n") && rest.size() == size + 2 ? 2 : 1;
  if (rest.size() < blanks + size) fail("it ends before its last row");
  if (!trim(rest.substr(blanks + size)).empty()) fail("it goes on after its last row");
  Screen screen{width, height};
  for (int y = 0; y < height; ++y) {
    for (int x = 0; x < width; ++x) {
      const auto byte = static_cast<unsigned char>(rest[blanks + y * stride + x / 8]);
      screen.dots.push_back(byte >> (7 - x % 8) & 1U);
    }
  }
  return screen;
}

Screen decode_plain_pbm(std::string_view text, int width, int height) {
  std::string_view rest = text;
  skip_blanks_and_comments(rest);
  if (!starts_with(to_upper(rest.substr(0, 2)), "P1")) {
    fail("it is neither PBM (P1 or P4) nor PNG; a run's screen.pbm or screen.png will do");
  }
  read_pbm_size(rest, width, height);
  Screen screen{width, height};
  // The end-of-file mark of DOS, 1A, may follow the last row.
  for (skip_blanks_and_comments(rest); !rest.empty() && rest != "\x1a";
       skip_blanks_and_comments(rest)) {
    if (rest[0] != '0' && rest[0] != '1') {
      std::string character;
      append_utf8(character, decode_utf8(rest.substr(0, 4)).at(0));
      fail("line {} has '{}' where a dot must be 0 or 1",
           1 + std::count(text.begin(), text.end() - rest.size(), '\n'), printable(character));
    }
    screen.dots.push_back(rest[0] - '0');
    rest.remove_prefix(1);
  }
  if (screen.dots.size() != static_cast<std::size_t>(width) * height) {
    fail("it has {}, and its header promises {}", counted(screen.dots.size(), "dot"),
         width * height);
  }
  return screen;
}

int colour_distance(std::uint32_t a, std::uint32_t b) {
  int sum = 0;
  for (const int shift : {16, 8, 0}) {
    sum += std::abs(static_cast<int>(a >> shift & 0xFFU) - static_cast<int>(b >> shift & 0xFFU));
  }
  return sum;
}

Screen decode_screen_png(std::string_view bytes, const Module& module) {
  const GlassLayout layout(module);
  const DecodedPng png = decode_png(bytes, std::int64_t{layout.width()} * layout.height());
  const bool bare = png.width == module.width && png.height == module.height;
  if (!bare && (png.width != layout.width() || png.height != layout.height())) {
    fail("it has {}x{} pixels; a screen.png of {} has {}x{}, and its bare dots {}x{}", png.width,
         png.height, module.name, layout.width(), layout.height(), module.width, module.height);
  }
  const std::uint32_t on = bare ? 0x000000 : module.glass.dot_on;
  const std::uint32_t off = bare ? 0xFFFFFF : module.glass.dot_off;
  Screen screen{module.width, module.height};
  for (int y = 0; y < screen.height; ++y) {
    for (int x = 0; x < screen.width; ++x) {
      const Rectangle dot = bare ? Rectangle{x, y} : layout.dot(x, y);
      const std::uint32_t colour = png.colour_at(dot.x + dot.width / 2, dot.y + dot.height / 2);
      const int from_on = colour_distance(colour, on);
      const int from_off = colour_distance(colour, off);
      if (std::min(from_on, from_off) > colour_distance(on, off) / 4) {
        fail("the dot at x {}, y {} is #{:06x}, neither on (#{:06x}) nor off (#{:06x})", x, y,
             colour, on, off);
      }
      screen.dots.push_back(from_on < from_off ? 1 : 0);
    }
  }
  return screen;
}

}  // namespace

std::string encode_pbm(const Screen& screen) {
  std::string text = fmt::format("P1\n{} {}\n", screen.width, screen.height);
  for (int y = 0; y < screen.height; ++y) {
    for (int x = 0; x < screen.width; ++x) text += screen.dot(x, y) ? '1' : '0';
    text += '\n';
  }
  return text;
}

Screen decode_pbm(std::string_view bytes, int width, int height) {
  if (starts_with(bytes, "P4")) return decode_raw_pbm(bytes, width, height);
  return decode_plain_pbm(normalise_text(bytes), width, height);
}

Screen read_screen(const std::filesystem::path& file, const Module& module) {
  const std::string bytes = read_file(file);
  try {
    return is_png(bytes) ? decode_screen_png(bytes, module)
                         : decode_pbm(bytes, module.width, module.height);
  } catch (const Error& error) {
    fail("cannot use '{}' as the expected screen: {}", file.string(), error.what());
  }
}

}  // namespace lcdbench
