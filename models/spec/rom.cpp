#include "spec/rom.hpp"

#include "base/numbers.hpp"
#include "base/text.hpp"

namespace lcdbench {
namespace {

constexpr std::string_view kGlyphForm = R"(a glyph is written 41 = ["0E 11 ...", "A"])";

Glyph read_glyph(const Toml& entry) {
  const std::vector<Toml> parts = entry.items();
  if (parts.size() != 2) entry.reject(kGlyphForm);
  Glyph glyph = {{}, parts[1].string()};
  std::size_t row = 0;
  for (const std::string& word : split(parts[0].string(), ' ')) {
    if (word.empty()) continue;
    const std::optional<std::uint32_t> dots = read_hex(word, 0xFF);
    if (!dots || row == glyph.rows.size()) entry.reject("a glyph has up to 10 rows, in hex");
    glyph.rows.at(row++) = static_cast<std::uint8_t>(*dots);
  }
  if (glyph.text.empty()) entry.reject("a glyph's character cannot be empty");
  return glyph;
}

}  // namespace

std::vector<Glyph> read_rom(const SpecFile& file) {
  std::vector<Glyph> rom(256);
  for (const SpecFile& link : with_bases(Shelf::roms, file)) {
    link.root.allow_only({"format", "base", "glyphs"});
    const Toml glyphs = link.root["glyphs"];
    for (const std::string& key : glyphs.keys()) {
      const std::optional<std::uint32_t> code = read_hex(key, 0xFF);
      if (!code) glyphs[key].reject(kGlyphForm);
      rom.at(*code) = read_glyph(glyphs[key]);
    }
  }
  return rom;
}

}  // namespace lcdbench
