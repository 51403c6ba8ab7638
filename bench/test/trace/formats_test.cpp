// Containers: gzip, standard input, FST and sigrok sessions. The test files have no extension.
#include "base/read_file.hpp"
#include "base/text.hpp"
#include "trace/board.hpp"
#include "trace/fixture.hpp"

namespace lcdbench::test {
namespace {

constexpr std::string_view kSessionMetadata = R"([global]
sigrok version=0.5.2

[device 1]
capturefile=logic-1
total probes=24
samplerate=500 kHz
probe1=clk
probe9=RS
probe10=E
probe21=D4
probe22=D5
probe23=D6
probe24=D7
unitsize=3
)";

class Formats : public CheckTest {
 protected:
  std::string as_fst(const std::string& vcd, const std::string& packing = "-4") const {
    const fs::path fst = desk_.path() / "out.fst";
    const Completion run = run_program({{"vcd2fst", packing, desk_.write("in.vcd", vcd), fst}});
    EXPECT_EQ(run.status, 0) << run.err;
    return read_file(fst);
  }
  Result piped(std::string_view bytes) const {
    return desk_.run(
        Invocation{{"check", "-", "-m", "jhd162a"}, {}, {}, desk_.write("pipe", bytes)});
  }
};

/// The samples of pulseview.csv, with the bits that kSessionMetadata gives them.
std::string session_samples() {
  std::string bytes;
  for (const std::string& row : split(sample("pulseview.csv"), '\n')) {
    if (row.size() != 11) continue;
    const auto bit = [&](int column) { return row[2 * column] - '0'; };
    bytes += {0, static_cast<char>(bit(0) | bit(1) << 1),
              static_cast<char>(bit(2) << 4 | bit(3) << 5 | bit(4) << 6 | bit(5) << 7)};
  }
  return bytes;
}

std::string session() {
  return zipped({{"metadata", std::string(kSessionMetadata)}, {"logic-1", session_samples()}});
}

TEST_F(Formats, AnyOfThemMayBeGzippedOrPiped) {
  const std::string vcd = sample("icarus.vcd");
  for (const std::string& file : {vcd, sample("kingst.csv"), as_fst(vcd), session()}) {
    const std::string expected = essence(check(file));
    EXPECT_THAT(expected, HasSubstr("pass, 4 strobes"));
    EXPECT_EQ(essence(check(gzipped(file))), expected);
    EXPECT_EQ(essence(piped(file)), expected);
    EXPECT_EQ(essence(piped(gzipped(file))), expected);
  }
}

TEST_F(Formats, GzipMayComeInSeveralMembers) {
  const std::string vcd = sample("ghdl.vcd");
  EXPECT_EQ(essence(check(gzipped(vcd.substr(0, 500)) + gzipped(vcd.substr(500)))),
            essence(check(vcd)));
}

TEST_F(Formats, GzipThatIsCutOffIsCheckedAsFarAsItGoes) {
  const std::string packed = gzipped(Board().initialise().print("some text to pack").vcd());
  const Result result = check(packed.substr(0, packed.size() - 60));
  EXPECT_EQ(result.status, 0) << result.printed();
  EXPECT_THAT(result.text()[0], AllOf(HasSubstr("some"), Not(HasSubstr("pack"))));
  EXPECT_THAT(result.out, HasSubstr("cut off"));
}

TEST_F(Formats, FstGivesWhatItsVcdGives) {
  for (const char* name : {"icarus.vcd", "ghdl.vcd", "vivado.vcd", "nvc.vcd"}) {
    const std::string expected = essence(check(sample(name)));
    for (const char* packing : {"-4", "-F", "-Z", "-c"}) {
      // vcd2fst drops a scalar's U, W, L and H in upper case.
      EXPECT_EQ(essence(check(as_fst(to_lower(sample(name)), packing))), expected)
          << name << packing;
    }
  }
}

TEST_F(Formats, ADamagedFstNeverCrashesTheProgram) {
  const std::string whole = as_fst(Board().initialise().print("Hello").vcd(), "-Z");
  EXPECT_THAT(refusal(whole.substr(0, whole.size() - 90)), HasSubstr("cut off"));
  int refused = 0;
  constexpr std::size_t kHeaderBlock = 330;
  for (std::size_t at = kHeaderBlock; at < whole.size(); at += 17) {
    std::string damaged = whole;
    damaged[at] = static_cast<char>(~damaged[at]);
    const Result result = check(damaged, {"--no-waves"});
    // A crash ends in status 2 as well, but with a message that does not name the file.
    EXPECT_TRUE(result.status < 2 || contains(result.err, "error: trace: "))
        << at << result.printed();
    refused += contains(result.err, "trace: the FST file is damaged") ? 1 : 0;
  }
  EXPECT_GT(refused, 0);
}

TEST_F(Formats, ASessionsChunksMayEndInsideASample) {
  const std::string samples = session_samples();
  std::map<std::string, std::string> entries = {{"metadata", std::string(kSessionMetadata)}};
  for (std::size_t at = 0; at < samples.size(); at += 13) {
    entries["logic-1-" + std::to_string(at / 13 + 1)] = samples.substr(at, 13);
  }
  EXPECT_EQ(essence(check(zipped(entries))), essence(check(sample("pulseview.csv"))));
  entries.erase("logic-1-4");
  EXPECT_THAT(refusal(zipped(entries)), HasSubstr("'logic-1-4' are missing"));
}

TEST_F(Formats, ASessionsAnalogueChannelIsInVolts) {
  const std::string samples = session_samples();
  std::string volts;
  for (std::size_t at = 1; at < samples.size(); at += 3) {
    const float value = (samples[at] & 2) != 0 ? 3.3F : 0.1F;
    volts.append(reinterpret_cast<const char*>(&value), sizeof value);
  }
  const std::string metadata = replaced(std::string(kSessionMetadata), "probe10", "analog25");
  const Result result =
      check(zipped({{"metadata", metadata}, {"logic-1-1", samples}, {"analog-1-25-1", volts}}));
  EXPECT_EQ(result.text(), (Rows{"H", ""}));
  EXPECT_EQ(result.tally("edge", "checks"), 8);
}

TEST_F(Formats, ABrokenSessionIsRefused) {
  const auto with = [](std::string_view old_part, std::string_view new_part) {
    return zipped({{"metadata", replaced(std::string(kSessionMetadata), old_part, new_part)},
                   {"logic-1", session_samples()}});
  };
  EXPECT_THAT(refusal(with("samplerate", "rate")), HasSubstr("no sample rate"));
  EXPECT_THAT(refusal(with("unitsize=3", "unitsize=1")), HasSubstr("a unitsize of 1"));
  EXPECT_THAT(refusal(with("=logic-1", "=other")), HasSubstr("no samples"));
  EXPECT_THAT(refusal(zipped({{"meta.json", "{}"}})), HasSubstr("not a sigrok session"));
  EXPECT_THAT(refusal(session().substr(0, 100)), HasSubstr("damaged or cut off"));
}

}  // namespace
}  // namespace lcdbench::test
