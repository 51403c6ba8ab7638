#include "report/screen/file.hpp"

#include "base/encoding.hpp"
#include "report/rig.hpp"
#include "report/screen/picture.hpp"

namespace lcdbench::test {
namespace {

using namespace std::string_literals;

Screen patterned_screen(const Module& module) {
  Screen screen{module.width, module.height};
  for (int i = 0; i < module.width * module.height; ++i) screen.dots.push_back(i % 7 < 3 ? 1 : 0);
  return screen;
}

TEST(Pbm, IsWrittenPlainWithOneRowALine) {
  EXPECT_EQ(encode_pbm({3, 2, {1, 0, 0, 0, 1, 1}}), "P1\n3 2\n100\n011\n");
}

TEST(Pbm, IsReadAsProgramsAndPeopleSaveIt) {
  for (const std::string& bytes :
       {"P1\n3 2\n100\n011\n"s, "P1 3 2 1 0 0 0 1 1"s, "P1\n# GIMP\n3\t2\n1000\n11\n\n"s,
        "\xEF\xBB\xBFP1\r\n3 2\r\n100 # top\r\n011\r\n"s, "# title\n\nP1\r3 2\r100011"s,
        "\xFF\xFEP\0\x31\0 \0\x33\0 \0\x32\0 \0\x31\0\x30\0\x30\0\x30\0\x31\0\x31\0"s,
        "P4\n3 2\n\x80\x60"s, "P4\n# x\n3 2\r\n\x9F\x7F"s, "P4 3 2 \x80\x60\n"s}) {
    EXPECT_THAT(decode_pbm(bytes, 3, 2).dots, ElementsAre(1, 0, 0, 0, 1, 1)) << printable(bytes);
  }
  // Raw rows may look like a blank or a comment.
  EXPECT_THAT(decode_pbm("P4\n3 2\n #", 3, 2).dots, ElementsAre(0, 0, 1, 0, 0, 1));
}

TEST(Pbm, IsRefusedWithTheCause) {
  const auto refusal = [](const std::string& bytes) {
    return error_of([&] { decode_pbm(bytes, 3, 2); });
  };
  EXPECT_THAT(refusal(""), HasSubstr("neither PBM"));
  EXPECT_THAT(refusal("P2\n3 2\n1\n100011"), HasSubstr("neither PBM"));
  EXPECT_THAT(refusal("P1\n3"), HasSubstr("header"));
  EXPECT_THAT(refusal("P1\n2 3\n100011"), HasSubstr("2x3 dots, and the module has 3x2"));
  EXPECT_THAT(refusal("P1\n3 2\n100\n01"), HasSubstr("5 dots"));
  EXPECT_THAT(refusal("P1\n3 2\n100\n0111"), HasSubstr("7 dots"));
  EXPECT_THAT(refusal("P1\n3 2\n100\n0x1"), HasSubstr("line 4 has 'x'"));
  EXPECT_THAT(refusal("P4\n3 2\n\x80"), HasSubstr("ends before"));
  EXPECT_THAT(refusal("P4\n3 2\n\x80\x60\x60"), HasSubstr("goes on"));
}

TEST(ScreenPng, GivesBackItsDotsOnEveryModule) {
  const Desk desk;
  for (const std::string& name : built_in_modules()) {
    const Module module = load_module(name);
    const Screen screen = patterned_screen(module);
    const fs::path file = desk.write("screen.png", encode_png(draw_screen(screen, module)));
    EXPECT_EQ(read_screen(file, module).dots, screen.dots) << name;
  }
}

TEST(ScreenPng, HasTheSheetsProportionsAndColours) {
  const Module module = load_module("jhd162a");
  const GlassLayout layout(module);
  const double millimetre = (layout.dot(1, 0).x - layout.dot(0, 0).x) / module.glass.dot_pitch.x;
  EXPECT_NEAR(layout.dot(0, 0).width, module.glass.dot.x * millimetre, 1);
  EXPECT_NEAR(layout.dot(0, 0).height, module.glass.dot.y * millimetre, 1);
  EXPECT_NEAR(layout.dot(5, 0).x - layout.dot(0, 0).x, module.glass.cell_pitch.x * millimetre, 1);
  EXPECT_NEAR(layout.view().width, module.glass.view.x * millimetre, 2);
  EXPECT_NEAR(layout.view().height, module.glass.view.y * millimetre, 2);

  Rig rig;
  rig.publish(rig.wake_up().command(0x0E).finish());
  const DecodedPng png = decode_png(rig.file("screen.png"), 1 << 22);
  EXPECT_EQ(png.colour_at(layout.view().x, layout.view().y), module.glass.background);
  EXPECT_EQ(png.colour_at(layout.dot(0, 6).x, layout.dot(0, 6).y), module.glass.dot_off);
  EXPECT_EQ(png.colour_at(layout.dot(0, 7).x, layout.dot(0, 7).y), module.glass.dot_on) << "cursor";
}

TEST(ScreenPng, MayHaveOnePixelForEachDot) {
  const Desk desk;
  const Module module = load_module("ks0108");
  const Screen screen = patterned_screen(module);
  const std::string png = encode_png({128, 64, {0xFFFFFF, 0x000000}, screen.dots});
  EXPECT_EQ(read_screen(desk.write("dots.png", png), module).dots, screen.dots);
}

TEST(ScreenPng, IsRefusedIfBrokenOrOfAnotherModule) {
  const Desk desk;
  const Module module = load_module("jhd162a");
  const auto refusal = [&](const std::string& bytes) {
    return error_of([&] { read_screen(desk.write("a.png", bytes), module); });
  };
  const Module larger = load_module("jhd629");
  EXPECT_THAT(refusal(encode_png(draw_screen(patterned_screen(larger), larger))),
              HasSubstr("a screen.png of jhd162a has"));
  Picture picture = draw_screen(patterned_screen(module), module);
  EXPECT_THAT(refusal(encode_png(picture).substr(0, 200)), HasSubstr("broken PNG"));
  picture.palette.assign(4, 0x00FF00);
  EXPECT_THAT(refusal(encode_png(picture)), HasSubstr("neither on"));
}

}  // namespace
}  // namespace lcdbench::test
