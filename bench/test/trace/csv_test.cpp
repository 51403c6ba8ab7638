// Each CSV in files/ has the same capture, with samples 2 µs apart: on a 4-bit bus in mid-stream,
// 80 and then 'H', with the pins set 4 µs before each pulse of 4 µs and held for 6 µs.
#include "base/encoding.hpp"
#include "base/text.hpp"
#include "trace/fixture.hpp"

namespace lcdbench::test {
namespace {

constexpr std::string_view kCapturedFigures =
    "4 strobes, resolution 2000000, addr-hold 48000000, addr-setup 4000000, busy 56000000, "
    "cycle 14000000, data-hold 6000000, data-setup 8000000, ";

using Csv = CheckTest;

TEST_F(Csv, LogicAnalysersExports) {
  for (const char* name :
       {"saleae", "saleae-1", "kingst", "pulseview", "pulseview-times", "bus-column"}) {
    EXPECT_EQ(
        essence(check_file(sample_path(std::string(name) + ".csv"))),
        "pass, " + std::string(kCapturedFigures) + "pulse 4000000, slow-oscillator 56000000: H/")
        << name;
  }
}

TEST_F(Csv, OscilloscopesExportsAreTooCoarseForTheEdgesAlone) {
  const Arguments pins = {"--pin", "rs=CH1",  "--pin", "e=CH2",   "--pin", "db4=CH3",
                          "--pin", "db5=CH4", "--pin", "db6=CH5", "--pin", "db7=CH6"};
  for (const std::string name : {"keysight", "rigol", "siglent", "tektronix"}) {
    const Result result =
        check_file(sample_path(name + ".csv"), name == "tektronix" ? Arguments{} : pins);
    EXPECT_EQ(essence(result), "inconclusive, " + std::string(kCapturedFigures) +
                                   "edge 0, pulse 4000000, slow-oscillator 56000000: H/")
        << name;
  }
}

TEST_F(Csv, TimesBeforeTheTriggerAreNegative) {
  const Result result = check(sample("saleae.csv"), {"--from", "-17us", "--to", "40us"});
  EXPECT_EQ(result.report()["strobes"].integer(), 2) << result.printed();
}

std::string in_utf16(std::string_view text, bool big_endian) {
  std::string wide;
  for (const char32_t code : decode_utf8(text)) {
    wide += static_cast<char>(code >> (big_endian ? 8 : 0));
    wide += static_cast<char>(code >> (big_endian ? 0 : 8));
  }
  return wide;
}

TEST_F(Csv, FilesAsPeopleSaveThem) {
  const std::string clean = sample("saleae.csv");
  const std::string micro = sample("bus-column.csv");
  const std::string mark = "\xEF\xBB\xBF";
  const std::string quoted =
      "\"" + replaced(replaced(clean, ",", "\",\""), "\n", "\"\n\"") + "\"\n";
  const std::map<std::string, std::string> variants = {
      {"byte-order mark", mark + clean},
      {"UTF-16LE", in_utf16(mark + replaced(micro, "time_us", "Time [µs]"), false)},
      {"UTF-16BE with no mark", in_utf16(clean, true)},
      {"Latin-1", replaced(micro, "time_us", "Zeit (\xB5s)")},
      {"CRLF", replaced(clean, "\n", "\r\n")},
      {"CR", replaced(clean, "\n", "\r")},
      {"no last line end", clean.substr(0, clean.size() - 1)},
      {"decimal commas", "sep=;\n" + replaced(replaced(clean, ",", ";"), ".", ",")},
      {"tabs", replaced(clean, ",", "\t")},
      {"blanks", replaced(replaced(clean, " [s]", "[s]"), ",", "   ")},
      {"titles", "Board 2, run 7, E, RS, and, the, data\n2026,3\n\n# note\n" + clean},
      {"header as a comment", "# " + clean},
      {"empty rows", replaced(clean, "\n", "\n\n,,,,,,\n")},
      {"lower case", to_lower(clean)},
      {"upper case", to_upper(clean)},
      {"quotes", quoted},
      {"quoted decimal commas", replaced(quoted, ".", ",")},
      {"words", replaced(replaced(clean, ",1", ",TRUE"), ",0", ",low")},
      {"fractions", replaced(replaced(clean, ",1", ",1.0"), ",0", ",0.0")},
      {"milliseconds", replaced(replaced(clean, "[s]", "(ms)"), "0.000", "0.")},
      {"nanoseconds", replaced(replaced(clean, " [s]", "/ns"), "0.000", "")},
      {"exponents", replaced(replaced(clean, "0.000", ""), "000,", "E-6,")},
      {"units in the cells",
       replaced(replaced(replaced(clean, " [s]", ""), "0.000", ""), "000,", " us,")},
      {"seconds without saying so", replaced(clean, " [s]", "")},
  };
  const std::string expected = essence(check(clean));
  for (const auto& [name, bytes] : variants) EXPECT_EQ(essence(check(bytes)), expected) << name;
}

TEST_F(Csv, PulseViewsCommentsSurviveASpreadsheet) {
  const std::string clean = sample("pulseview.csv");
  const std::string expected = essence(check(clean));
  EXPECT_EQ(essence(check(replaced(clean, " kHz", "\u00A0kHz"))), expected);
  EXPECT_EQ(essence(check(replaced(clean, ",", ";"))), expected);
  EXPECT_THAT(refusal(replaced(clean, " kHz", " kilos")), HasSubstr("no sample rate"));
}

TEST_F(Csv, AUnitThatCannotBeToldIsAskedFor) {
  const std::string file = replaced(sample("bus-column.csv"), "time_us", "time");
  EXPECT_THAT(refusal(file), AllOf(HasSubstr("trace:1:"), HasSubstr("--time-unit")));
  EXPECT_EQ(essence(check(file, {"--time-unit", "1us"})), essence(check(sample("saleae.csv"))));
}

TEST_F(Csv, RowsWithNoTimeNeedTheSamplePeriod) {
  const std::string file = replaced(sample("pulseview.csv"), "; Samplerate: 500 kHz\n", "");
  EXPECT_THAT(refusal(file), HasSubstr("--resolution"));
  EXPECT_EQ(essence(check(file, {"--resolution", "2us"})), essence(check(sample("saleae.csv"))));
}

TEST_F(Csv, TimesUnderAnUnknownNameAreNotCountedAsSamples) {
  EXPECT_THAT(refusal(replaced(sample("saleae.csv"), "Time [s]", "When"), {"--resolution", "2us"}),
              HasSubstr("no column is named as the time"));
}

TEST_F(Csv, SigroksTruncatedPeriodIsMended) {
  // 24 samples at 24 MHz are 1 µs, though sigrok 0.5 counts 41 ns for each.
  const Result result = check(
      "; CSV generated by libsigrok 0.5.2\n; Samplerate: 24 MHz\nTime,E,RS,D[7:0]\n"
      "41,0,0,0x80\n410,1,0,0x80\n1394,0,0,0x80\n4100,0,0,0x80\n");
  EXPECT_EQ(result.tally("pulse", "worst_ps"), 1'000'000);
}

TEST_F(Csv, AnUnknownDigitOfABusStandsForItsBits) {
  // On a 4-bit bus, the chip takes DB7..4 and ignores DB3..0.
  const auto strobe_with = [&](const std::string& cell) {
    const std::string file = "Time [us],RS,E,DB[7:0]\n0,0,0,@\n4,0,1,@\n8,0,0,@\n13,0,0,@\n";
    return check(replaced(file, "@", cell), {"--start", "4-bit", "--resolution", "20ns"});
  };
  for (const char* cell : {"0xZZ", "0xX0", "X8h", "0x110000", "0bx0000000", "UUUUUUUU", "x"}) {
    EXPECT_EQ(strobe_with(cell).errors(), RuleNames{"unknown"}) << cell;
  }
  for (const char* cell : {"0x8Z", "0x08x", "8Xh", "1000zzzz"}) {
    EXPECT_EQ(strobe_with(cell).status, 0) << cell;
  }
  for (const char* cell : {"0x100", "0xX80", "x10000000", "0x"}) {
    EXPECT_EQ(strobe_with(cell).status, 2) << cell;
  }
}

TEST_F(Csv, ColumnsOfRemarksArePassedOver) {
  const std::string clean = sample("bus-column.csv");
  const std::string remarked =
      replaced(replaced(clean, "\n", ",write,ok\n"), "],write,ok", "],Decoded,Remark");
  EXPECT_EQ(essence(check(remarked)), essence(check(clean)));
}

TEST_F(Csv, WhatIsWrongIsNamedWithItsLine) {
  const std::string head = "Time [s];E;RS;D[7:0]\n0,5;0;1;0\n0,6;0;1;0\n";
  const std::map<std::string, std::string> causes = {
      {"0,4;0;1;0\n", "time runs backwards, from '0,6' to '0,4'"},
      {"1e30;0;1;0\n", "the time '1e30' overflows"},
      {"soon;0;1;0\n", "the time 'soon' is not a number"},
      {";0;1;0\n", "the row has no time"},
      {"1.234;0;1;0\n", "'1.234' has another decimal mark"},
      {"0,7;0;on;0\n", "the column 'RS' has 'on'"},
      {"0,7;0;7;0\n", "the column 'RS' has '7' among its 0s and 1s"},
      {"0,7;0;1;256\n", "the column 'D[7:0]' has '256'"},
      {"0,7;0;1;0;1\n", "the row has 5 cells, but line 1 names 4"},
      {"0,7;0\n", "the row ends before the column"},
  };
  for (const auto& [row, cause] : causes) {
    EXPECT_THAT(refusal(head + row), HasSubstr("trace:4: " + cause));
  }
  EXPECT_THAT(refusal("Time [s],E,RS\nn/a,0,1\n0.2,1,1\n"), HasSubstr("trace:2: the time 'n/a'"));
  EXPECT_THAT(refusal("Time [s],E,RS,D[7:0]\n0,,1,0\n1,,1,0\n"), HasSubstr("'E' has no values"));
  EXPECT_THAT(refusal("0.1,0,1\n0.2,1,1\n"), HasSubstr("trace:1: no row above"));
  EXPECT_THAT(refusal("Time [s],E,RS\n2026-03-03T10:00:00.000+00:00,0,1\n"), HasSubstr("dates"));
  EXPECT_THAT(refusal("Time [s],E,RS,D[7:0]\n0,0,0,0\n0,1,0,0\n0,0,0,0\n"),
              HasSubstr("more digits"));
}

TEST_F(Csv, ARowThatIsCutOffIsLeftOut) {
  const Result result = check(sample("saleae.csv") + "0.0001,1");
  EXPECT_EQ(essence(result), essence(check(sample("saleae.csv"))));
  EXPECT_THAT(result.out, HasSubstr("cut off"));
}

}  // namespace
}  // namespace lcdbench::test
