// Waveforms that real simulators write.
#include "base/read_file.hpp"
#include "base/text.hpp"
#include "trace/fixture.hpp"

namespace lcdbench::test {
namespace {

class SimulatorTools : public CheckTest {
 protected:
  void tool(const Arguments& arguments) const {
    const Completion completion = run_program({arguments, desk_.path()});
    ASSERT_EQ(completion.status, 0) << completion.out << completion.err;
  }
  /// What Icarus and Verilator both take to run an example for so many milliseconds.
  static Arguments bench_of(const std::string& top, int length) {
    const fs::path rtl = source_dir() / "rtl";
    Arguments arguments = {"-DTOP=" + top, "-DLENGTH=" + std::to_string(length),
                           "-I" + rtl.string(), designs_ / "bench.sv",
                           rtl / "examples" / (top + ".sv")};
    for (const fs::directory_entry& entry : fs::directory_iterator(rtl)) {
      if (entry.path().extension() == ".sv") arguments.push_back(entry.path());
    }
    if (contains(top, "t6963c")) arguments.insert(arguments.begin(), "-DT6963C");
    return arguments;
  }
  Result icarus(const std::string& top, int length, const Arguments& options,
                const std::string& format = "-vcd") const {
    tool(Arguments{"iverilog", "-g2012", "-s", "bench", "-o", "sim"} + bench_of(top, length));
    tool({"vvp", "-n", "sim", format});
    return check_file("dump.out", options);
  }
  std::string dots() const { return read_file(desk_.path() / "lcdbench-out/screen.pbm"); }

  static inline const fs::path designs_ = source_dir() / "bench/test/trace/designs";
};

TEST_F(SimulatorTools, IcarusRunsTheCharacterMaster) {
  const Result vcd = icarus("hello_lcd", 55, {"--waive", "readback"});
  EXPECT_EQ(vcd.status, 0) << vcd.printed();
  EXPECT_EQ(vcd.text(), (Rows{"Hello, world!", "from lcdbench"}));
  EXPECT_EQ(vcd.tally("pulse", "worst_ps"), 500'000);
  const std::string expected = essence(vcd);
  EXPECT_EQ(essence(icarus("hello_lcd", 55, {"--waive", "readback"}, "-fst")), expected);
}

TEST_F(SimulatorTools, IcarusRunsTheKs0108Master) {
  const Result result =
      icarus("rings_ks0108", 20, {"-m", "ks0108", "--waive", "readback", "--strict"});
  EXPECT_EQ(result.status, 0) << result.printed();
  EXPECT_GT(result.report()["strobes"].integer(), 1024);
  // The top of the frame.
  EXPECT_THAT(dots(), HasSubstr(std::string(128, '1')));
}

TEST_F(SimulatorTools, IcarusAndVerilatorAgreeOnTheT6963cMaster) {
  const Arguments options = {"-m", "jhd728", "--waive", "readback", "--strict"};
  const Result first = icarus("diagram_t6963c", 40, options);
  EXPECT_EQ(first.status, 0) << first.printed();
  EXPECT_GT(first.report()["strobes"].integer(), 240 * 128 / 8);
  const std::string expected = essence(first);
  const std::string picture = dots();

  tool(Arguments{"verilator", "--binary", "--trace", "-Wno-fatal", "--top-module", "bench",
                 "-MAKEFLAGS", "OPT_FAST=-O0 OPT_GLOBAL=-O0"} +
       bench_of("diagram_t6963c", 40));
  tool({desk_.path() / "obj_dir/Vbench"});
  EXPECT_EQ(essence(check_file("dump.out", options)), expected);
  EXPECT_TRUE(dots() == picture);
}

TEST_F(SimulatorTools, TheWavesOfASimRunGiveItsMargins) {
  const fs::path rtl = source_dir() / "rtl";
  for (const auto& [top, module] : {std::pair("hello_lcd.sv", "jhd162a"),
                                    {"rings_ks0108.sv", "ks0108"},
                                    {"diagram_t6963c.sv", "jhd728"}}) {
    const Result run = desk_.run(
        {"sim", rtl / "examples" / top, "-y", rtl, "--module", module, "--clock", "clk_i=50MHz"});
    ASSERT_EQ(run.status, 0) << run.printed();
    std::map<std::string, std::int64_t> margins = worst_figures(run);
    // These need to know who drives the bus, and when the master samples it.
    for (const char* rule : {"contention", "read-access", "read-hold"}) margins.erase(rule);
    const std::int64_t strobes = run.report()["strobes"].integer();
    const std::string picture = dots();

    const Result again = check_file("lcdbench-out/waves.fst", {"--module", module});
    EXPECT_EQ(again.status, 0) << again.printed();
    EXPECT_EQ(worst_figures(again), margins) << top;
    EXPECT_EQ(again.report()["strobes"].integer(), strobes);
    EXPECT_TRUE(dots() == picture);
  }
}

TEST_F(SimulatorTools, GhdlRunsAVhdlCore) {
  tool({"ghdl", "-a", designs_ / "greeter.vhd"});
  for (const std::string format : {"--vcd=dump.out", "--fst=dump.out"}) {
    tool({"ghdl", "--elab-run", "bench", "--stop-time=32ms", format});
    const Result result = check_file("dump.out", {"--strict"});
    EXPECT_EQ(result.status, 0) << result.printed();
    EXPECT_EQ(result.text(), (Rows{"VHDL", ""}));
    EXPECT_EQ(result.tally("pulse", "worst_ps"), 500'000);
    EXPECT_EQ(result.tally("addr-setup", "worst_ps"), 250'000);
  }
  tool({"ghdl", "--elab-run", "bench", "-gpulse_clocks=1", "--stop-time=32ms", "--vcd=dump.out"});
  const Result hasty = check_file("dump.out");
  EXPECT_EQ(hasty.errors(), RuleNames{"pulse"});
  EXPECT_EQ(hasty.tally("pulse", "violations"), 22);
}

}  // namespace
}  // namespace lcdbench::test
