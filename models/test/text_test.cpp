// Encodings, and the small operations on text.
#include "base/text.hpp"

#include <gmock/gmock.h>

#include "base/encoding.hpp"

namespace lcdbench::test {
namespace {

using namespace std::string_literals;

TEST(Text, AnyEncodingBecomesUtf8WithLf) {
  const std::vector<std::string> files = {
      "4 µs\n"s,
      "\xEF\xBB\xBF"s + "4 µs\r\n"s,
      "4 \xB5s\r"s,
      "\xFF\xFE"s + "4\0 \0\xB5\0s\0\n\0"s,
      "\xFE\xFF"s + '\0' + "4\0 \0\xB5\0s\0\n"s,
      "4\0 \0\xB5\0s\0\r\0\n\0"s,
  };
  for (const std::string& bytes : files) {
    EXPECT_EQ(normalise_text(bytes), "4 µs\n") << printable(bytes);
  }
}

TEST(Text, SurrogatesCountOnlyInPairs) {
  EXPECT_EQ(normalise_text("\xFE\xFF\xD8\x34\xDD\x1E"), "\U0001D11E");
  EXPECT_EQ(normalise_text("\xFE\xFF\xDD\x1E\xD8\x34"), "\uFFFD\uFFFD");
}

TEST(Text, ControlCharactersAreSpeltOut) {
  EXPECT_EQ(printable("a\x1b[31m\nµ\xC2\x9B"), "a\\x1b[31m\\x0aµ\\x9b");
}

TEST(Text, SuggestsTheNearestWordOrAll) {
  EXPECT_EQ(suggest("PULS", {"cycle", "pulse"}), "Did you mean 'pulse'?");
  EXPECT_EQ(suggest("width", {"cycle", "pulse"}), "Choose from: cycle, pulse.");
}

TEST(Text, TemplateValuesAreNotSearchedAgain) {
  EXPECT_EQ(fill_template("a@b @A@@B@ @", {{"A", "@B@"}, {"B", "2"}}), "a@b @B@2 @");
}

}  // namespace
}  // namespace lcdbench::test
