// What `check` refuses, and how far it reads a file that is cut off.
#include "trace/fixture.hpp"

namespace lcdbench::test {
namespace {

// Five lines.
const std::string kShortVcd =
    "$timescale 1ns $end\n$var wire 1 ! e $end $var wire 1 % rs $end $var wire 8 & db $end\n"
    "$enddefinitions $end\n#0 0! 0% b0 &\n#100\n";

using BadFile = CheckTest;

TEST_F(BadFile, AFaultInTheBodyIsNamedWithItsLine) {
  const std::map<std::string, std::string> causes = {
      {"#99", "time runs backwards, from #100 to #99"},
      {"#9999999999999999", "the time '#9999999999999999' overflows"},
      {"#18446744073709551716", "the time '#18446744073709551716' overflows"},
      {"#-5", "the time stamp '#-5' is not a whole number"},
      {"#1:3", "the time stamp '#1:3' is not a whole number"},
      {"1?", "a value is given for the code '?', which the header does not declare"},
      {"b12 &", "the value 'b12' is not made of 0, 1, x and z"},
      {"PASSED", "'PASSED' is neither a time stamp, a value nor a command"},
      {"$scope module x $end", "$scope comes after $enddefinitions"},
  };
  for (const auto& [line, cause] : causes) {
    EXPECT_THAT(refusal(kShortVcd + line + "\n#200\n"), HasSubstr("trace:6: " + cause));
  }
}

TEST_F(BadFile, ABrokenHeaderIsNamedWithItsLine) {
  EXPECT_THAT(refusal(replaced(kShortVcd, " e $end", " e")),
              HasSubstr("trace:2: '$var' has no $end"));
  EXPECT_THAT(refusal(replaced(kShortVcd, "wire 8", "wire wide")),
              HasSubstr("trace:2: $var needs"));
  EXPECT_THAT(refusal(replaced(kShortVcd, "1ns", "1 mile")), HasSubstr("trace:1: the timescale"));
  EXPECT_THAT(refusal(replaced(kShortVcd, "$timescale 1ns $end", "")), HasSubstr("no $timescale"));
  EXPECT_THAT(refusal(replaced(kShortVcd, "$enddefinitions $end", "")),
              HasSubstr("trace:4: '#0' stands in the header"));
  EXPECT_THAT(refusal(kShortVcd.substr(0, 50)), HasSubstr("trace:2: the file ends in its header"));
  EXPECT_THAT(refusal(kShortVcd.substr(0, kShortVcd.find('#'))), HasSubstr("holds no values"));
  EXPECT_THAT(refusal(replaced(kShortVcd, "wire 1 !", "port 1 <0")), HasSubstr("extended VCD"));
}

TEST_F(BadFile, WhatIsNoRecordingIsRefused) {
  EXPECT_THAT(refusal(""), HasSubstr("trace: is empty"));
  EXPECT_THAT(refusal("module tb;\n  initial $dumpvars;\nendmodule\n"),
              HasSubstr("not a recording"));
  EXPECT_THAT(refusal("\177ELF\2\1\1"), HasSubstr("not a recording"));
  EXPECT_THAT(refusal("GHDLwave\n"), HasSubstr("--vcd or --fst"));
  EXPECT_THAT(refusal("\x1F\x8B not gzip at all"), HasSubstr("gzip data is damaged"));
  EXPECT_THAT(check_file("absent.vcd").err, HasSubstr("absent.vcd: cannot be read: No such file"));
  EXPECT_THAT(check_file(".").err, HasSubstr("Is a directory"));
}

TEST_F(BadFile, LimitsAreStated) {
  std::string nested = "$timescale 1ns $end\n";
  for (int i = 0; i < 1001; ++i) nested += "$scope module a $end\n";
  EXPECT_THAT(refusal(nested),
              HasSubstr("trace:1002: scopes are nested deeper than the limit of 1000"));
  const std::string long_word(5 << 20, '1');
  EXPECT_THAT(refusal(kShortVcd + "b" + long_word + " &\n"),
              HasSubstr("trace:6: a word is longer than the limit of 4 MiB"));
  EXPECT_THAT(refusal("Time [s],E\n" + long_word), HasSubstr("trace:2: a line is longer"));
  EXPECT_THAT(refusal("$comment " + std::string(2 << 20, 'a') + " "), HasSubstr("limit of 1 MiB"));

  std::string bomb = gzipped(kShortVcd);
  const std::string blanks = gzipped(std::string(4 << 20, ' '));
  for (int i = 0; i < 1000; ++i) bomb += blanks;
  EXPECT_THAT(refusal(bomb), HasSubstr("more than 600 times its size"));
}

TEST_F(BadFile, AVcdCutAtAnyByteIsCheckedAsFarAsItGoes) {
  const std::string whole = sample("verilator.vcd");
  const std::size_t last_write = whole.find("#2018000000");
  for (std::size_t size = last_write; size < last_write + 75; size += 2) {
    const Result result = check(whole.substr(0, size), {"--no-waves"});
    ASSERT_EQ(result.status, 0) << size << result.printed();
    EXPECT_THAT(result.text()[0], ::testing::StartsWith("H"));
    if (whole[size - 1] != '\n') {
      EXPECT_THAT(result.out, HasSubstr("the file ends abruptly at 20.1")) << size;
    }
  }
}

TEST_F(BadFile, ACodeThatIsCutShortIsNotTakenForAnother) {
  const std::string file = replaced(kShortVcd, "$enddef", "$var wire 1 !a other $end $enddef");
  EXPECT_EQ(check(file + "1!\n#700\n0!\n").report()["strobes"].integer(), 1);
  EXPECT_EQ(check(file + "1!\n#700\n0!").report()["strobes"].integer(), 0);
}

TEST_F(BadFile, ARefusalLeavesNoEarlierVerdict) {
  const Result good = check(sample("questa.vcd"));
  ASSERT_TRUE(fs::exists(good.output / "report.json"));
  refusal("");
  EXPECT_FALSE(fs::exists(good.output / "report.json"));
}

TEST(BadOptions, LeaveNoEarlierResultInTheConfiguredFolder) {
  const Desk desk;
  desk.write("dump.vcd", kShortVcd);
  const std::string config = "module = 'jhd162a'\nout = 'results'\n";
  for (const char* mistake : {"modul = 1", "strict = 'yes'", "[[waiver]]\nrule = 'puls'"}) {
    desk.write("lcdbench.toml", config);
    desk.run({"check", "dump.vcd"});
    ASSERT_TRUE(exists(desk.path() / "results/report.json"));
    desk.write("lcdbench.toml", config + mistake);
    EXPECT_EQ(desk.run({"check", "dump.vcd"}).status, 2);
    EXPECT_FALSE(exists(desk.path() / "results/report.json")) << mistake;
  }
}

TEST(BadOptions, AMissingValueIsNamed) {
  EXPECT_THAT(Desk().run({"check", "dump.vcd", "--from"}).err, HasSubstr("--from needs a value"));
}

}  // namespace
}  // namespace lcdbench::test
