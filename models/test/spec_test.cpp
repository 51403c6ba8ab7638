// The built-in modules, and users' own module, timing and ROM files.
#include <gmock/gmock.h>
#include <unistd.h>

#include <array>
#include <filesystem>
#include <fstream>

#include "base/encoding.hpp"
#include "base/text.hpp"
#include "mistake.hpp"
#include "spec/module.hpp"

namespace lcdbench::test {
namespace {

namespace fs = std::filesystem;
using ::testing::HasSubstr;

class SpecFiles : public ::testing::Test {
 protected:
  ~SpecFiles() override { fs::remove_all(folder_); }

  std::string write(const std::string& name, const std::string& text) const {
    const fs::path path = folder_ / name;
    create_directories(path.parent_path());
    std::ofstream(path, std::ios::binary) << text;
    return path;
  }

 private:
  fs::path folder_ = fs::path(::testing::TempDir()) / ("lcdbench-spec-" + std::to_string(getpid()));
};

TEST(BuiltInModules, HaveTheChipsAndSizesOfTheirSheets) {
  const std::vector<std::tuple<std::string, ChipType, int, int>> sheets = {
      {"jhd162a", ChipType::splc780d, 80, 16}, {"jhd629", ChipType::splc780d, 100, 32},
      {"jhd659", ChipType::splc780d, 80, 16},  {"jhd728", ChipType::t6963c, 240, 128},
      {"ks0108", ChipType::ks0108, 128, 64},   {"lcd659", ChipType::s6a0069, 80, 16}};
  std::vector<std::tuple<std::string, ChipType, int, int>> loaded;
  for (const std::string& name : built_in_modules()) {
    const Module module = load_module(to_upper(name));
    loaded.emplace_back(module.name, module.chip, module.width, module.height);
    for (const std::optional<Limit>& limit : module.timing.limits) {
      if (!limit) continue;
      EXPECT_THAT(limit->source,
                  ::testing::ContainsRegex("(sheet|Notes.*), (section|page|version|table)"))
          << name;
    }
  }
  EXPECT_EQ(loaded, sheets);
  EXPECT_EQ(load_module("jhd629").timing[Row::pulse].value().source, "JHD629 sheet, section 9");
}

TEST(BuiltInModules, WrongNamesOfferTheRightOnes) {
  EXPECT_THAT(mistake_of([] { load_module("jhd162"); }), HasSubstr("Did you mean 'jhd162a'?"));
  EXPECT_THAT(mistake_of([] { load_module("jhd162a", "hd44780-5v"); }), HasSubstr("'hd44780u-5v'"));
  EXPECT_THAT(mistake_of([] { load_module("jhd728", "splc780d-5v"); }),
              HasSubstr("is for the character family"));
  EXPECT_THAT(mistake_of([] { load_module("no/such.toml"); }),
              HasSubstr("cannot read 'no/such.toml'"));
}

TEST_F(SpecFiles, AModuleChangesOnlyWhatItNames) {
  write("parts/table.toml", "base = 'hd44780u-5v'\n[limits]\ncycle = '1200 ns'\n");
  write("parts/rom.toml", "base = 'splc780d-01'\n[glyphs]\n5C = ['00 10 08 04 02 01', '\\']\n");
  const Module module = load_module(write("wide.toml", R"(format = 1
    base = "jhd162a"
    timing = "parts/table.toml"
    rom = "parts/rom.toml"
    columns = 40
    [limits]
    pulse = "300 ns"
    busy-data = { time = "43 us", at = "270 kHz", source = "my sheet" }
    [glass]
    dot-on = "#FF8000")"));
  EXPECT_EQ(module.name, "wide");
  EXPECT_EQ(module.width, 200);
  EXPECT_EQ(module.rows, 2);
  EXPECT_EQ(module.timing[Row::cycle].value().time, 1200_ns);
  EXPECT_EQ(module.timing[Row::addr_setup].value().time, 40_ns);
  EXPECT_EQ(module.timing[Row::pulse].value().symbol, "PWEH");
  EXPECT_THAT(module.timing[Row::pulse].value().source, ::testing::EndsWith("wide.toml:7"));
  EXPECT_EQ(module.timing[Row::busy_data].value().for_oscillator(135_kHz), 86_us);
  EXPECT_EQ(module.rom[0x5C].text, "\\");
  EXPECT_EQ(module.rom[0x5C].rows[1], 0x10);
  EXPECT_EQ(module.rom['A'].text, "A");
  EXPECT_EQ(module.glass.dot_on, 0xFF8000);
  EXPECT_GT(module.glass.view.x, 40 * 3.65);
}

TEST_F(SpecFiles, AFileIsReadAfreshEachTime) {
  for (const int rows : {1, 4}) {
    EXPECT_EQ(load_module(write("m.toml", "base = 'jhd162a'\nrows = " + std::to_string(rows))).rows,
              rows);
  }
}

TEST_F(SpecFiles, MayBeSavedByAnyEditor) {
  const std::string latin = "base = 'jhd162a'\r\n[limits]\r\nbusy-data = '50 \xB5s'\r\n";
  std::string wide = "\xFF\xFE";
  for (const char letter : latin) wide += {letter, '\0'};
  for (const std::string& text : {latin, wide, "\xEF\xBB\xBF" + normalise_text(latin)}) {
    EXPECT_EQ(load_module(write("m.TOML", text)).timing[Row::busy_data].value().time, 50_us);
  }
}

TEST_F(SpecFiles, AModulesMistakesNameTheirLine) {
  const std::vector<std::array<std::string, 3>> cases = {
      {"jhd162a", "colums = 20", "Did you mean 'columns'?"},
      {"jhd162a", "columns = 41", "from 1 to 40"},
      {"jhd162a", "columns = '20'", "a whole number"},
      {"jhd162a", "width = 80", "unknown key 'width'"},
      {"jhd162a", "chip = 'hd44780'", "unknown chip"},
      {"jhd162a", "format = 2", "format 2 is newer"},
      {"jhd162a", "timing = 'lost.toml'", "cannot read"},
      {"jhd162a", "rom = 'a02'", "unknown ROM"},
      {"jhd162a", "limits = { pulse = 450 }", "with its unit"},
      {"jhd162a", "limits = { pulse = '-1 ns' }", "cannot be negative"},
      {"jhd162a", "limits = { puls = '1 ns' }", "Did you mean 'pulse'?"},
      {"jhd162a", "limits = { reset = '1 us' }", "unknown key 'reset'"},
      {"jhd162a", "limits = { blink = '0 ms' }", "cannot be 0"},
      {"jhd162a", "limits = { busy-data = { clocks = 1, time = '1 us' } }", "not both"},
      {"jhd162a", "limits = { pulse = { symbol = 'tW' } }", "lacks the key 'time'"},
      {"jhd162a", "glass = { dot = 0.5 }", "[width, height]"},
      {"jhd162a", "glass = { dot-on = 'red' }", "#rrggbb"},
      {"jhd162a", "rows = ", "not valid TOML"},
      {"jhd728", "height = 60", "multiple of 8"},
      {"jhd728", "ram-bytes = 5000", "power of two"},
      {"jhd728", "width = 400", "from 8 to 320"},
      {"ks0108", "select-active = 'yes'", R"("high" or "low")"},
  };
  for (const auto& [base, line, words] : cases) {
    const std::string file = write("m.toml", "base = '" + base + "'\n" + line + "\n");
    EXPECT_THAT(mistake_of([&] { load_module(file); }),
                AllOf(HasSubstr("m.toml:2: "), HasSubstr(words)))
        << line;
  }
  EXPECT_THAT(mistake_of([&] { load_module(write("m.toml", "base = 'm.toml'")); }),
              HasSubstr("circle"));
  EXPECT_THAT(mistake_of([&] { load_module(write("m.toml", "")); }),
              HasSubstr("lacks the key 'chip'"));
}

TEST_F(SpecFiles, ATablesMistakesNameTheirLine) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"family = 't6963c'", "differs from that of the base"},
      {"family = 'text'", "must be character, t6963c or ks0108"},
      {"thresholds = { vil = 2, vih = 1 }", "must be above"},
      {"oscillator = { slow = '300k', typical = '270k', fast = '350k', default = '250k' }",
       "must rise"},
      {"limit = {}", "Did you mean 'limits'?"},
  };
  for (const auto& [line, words] : cases) {
    const std::string file = write("t.toml", "base = 'splc780d-5v'\n" + line + "\n");
    EXPECT_THAT(mistake_of([&] { load_module("jhd162a", file); }),
                AllOf(HasSubstr("t.toml:2: "), HasSubstr(words)))
        << line;
  }
}

// A row that a table left out would never be judged.
TEST_F(SpecFiles, ATableWithNoBaseNeedsEveryRow) {
  const std::string file = write("t.toml", R"(family = "ks0108"
    oscillator = { slow = "50k", typical = "250k", fast = "400k", default = "250k" }
    thresholds = { vil = 0.8, vih = 2 }
    limits = { cycle = "1 us" })");
  EXPECT_THAT(mistake_of([&] { load_module("ks0108", file); }),
              HasSubstr("[limits] lacks 'pulse'"));
}

TEST_F(SpecFiles, ARomsMistakesNameTheirLine) {
  const std::string module = write("m.toml", "base = 'jhd162a'\nrom = 'r.toml'\n");
  for (const char* glyph : {"100 = ['00', 'a']", "41 = '00'", "41 = ['0G', 'a']", "41 = ['00', '']",
                            "41 = ['0 0 0 0 0 0 0 0 0 0 0', 'a']"}) {
    write("r.toml", std::string("[glyphs]\n") + glyph);
    EXPECT_THAT(mistake_of([&] { load_module(module); }), HasSubstr("r.toml:2: a glyph")) << glyph;
  }
}

}  // namespace
}  // namespace lcdbench::test
