#include "stimulus/value.hpp"

#include <gmock/gmock.h>

#include "base/error.hpp"

namespace lcdbench::test {
namespace {

std::string in_hex(std::string_view text, std::size_t width) {
  try {
    const Bits bits = parse_value(text, width);
    EXPECT_EQ(bits.size(), width);
    return spell_value(bits);
  } catch (const Error& error) {
    return error.what();
  }
}

TEST(Value, ReadsEachWayToWriteANumber) {
  for (const char* text : {"42", " 042 ", "0x2a", "0X2A", "0b10_1010", "8'h2A", "'d42", "6'o52",
                           "8'B101010", "8'sh2a", "+42"}) {
    EXPECT_EQ(in_hex(text, 8), "0x2A") << text;
  }
  EXPECT_EQ(in_hex("true", 1), "1");
  EXPECT_EQ(in_hex("FALSE", 1), "0");
}

TEST(Value, HasAnyWidth) {
  EXPECT_EQ(in_hex("18446744073709551616", 65), "0x10000000000000000");
  EXPECT_THAT(in_hex("18446744073709551616", 64), testing::HasSubstr("does not fit in 64 bits"));
  EXPECT_EQ(in_hex("0x000000FF", 8), "0xFF");
}

TEST(Value, NegativeNumbersAreInTwosComplement) {
  EXPECT_EQ(in_hex("-1", 12), "0xFFF");
  EXPECT_EQ(in_hex("-128", 8), "0x80");
  EXPECT_EQ(in_hex("-0", 8), "0x00");
  EXPECT_THAT(in_hex("-129", 8), testing::HasSubstr("does not fit"));
}

// IEEE 1364, section 3.5.1.
TEST(Value, ASignedVerilogNumberKeepsItsSign) {
  EXPECT_EQ(in_hex("4'shf", 8), "0xFF");
  EXPECT_EQ(in_hex("-4'sd15", 8), "0x01");
  EXPECT_EQ(in_hex("4'sh7", 8), "0x07");
  EXPECT_EQ(in_hex("4'hf", 8), "0x0F");
  EXPECT_EQ(in_hex("-8'd6", 8), "0xFA");
}

TEST(Value, TextIsPackedAsInVerilog) {
  EXPECT_EQ(in_hex(R"("Hi")", 16), "0x4869");
  EXPECT_EQ(in_hex(R"("Hi")", 256), "0x4869");
  EXPECT_EQ(in_hex(R"("\xDF\n\t\\\"")", 40), "0xDF0A095C22");
  EXPECT_EQ(in_hex(R"("")", 8), "0x00");
  EXPECT_THAT(in_hex(R"("Hi!")", 16), testing::HasSubstr("takes 3 bytes"));
  EXPECT_THAT(in_hex(R"("\q")", 16), testing::HasSubstr("backslash"));
  EXPECT_THAT(in_hex(R"("a\")", 16), testing::HasSubstr("backslash"));
}

TEST(Value, RefusesWhatIsNoNumber) {
  for (const char* text :
       {"", "-", "0x", "8'", "8'h", "8'hxz", "0b12", "1.5", "Hello", "\"", "a'h1"}) {
    EXPECT_THAT(in_hex(text, 8), testing::HasSubstr("is not a value")) << text;
  }
  EXPECT_THAT(in_hex("4'hFF", 8), testing::HasSubstr("does not fit in 4 bits"));
}

}  // namespace
}  // namespace lcdbench::test
