// What ends a run, in good ways and bad.
#include "base/read_file.hpp"
#include "rig.hpp"

namespace lcdbench::test {
namespace {

/// Runs a design that starts to show "Late" once `delay` clocks of 1 MHz are over.
Result run_late(const Desk& desk, const std::string& delay, const Arguments& more = {}) {
  desk.write("top.v", R"(
    module top(input clk, input [31:0] delay, output lcd_e, output lcd_rs, output [7:0] lcd_db);
      reg [31:0] count;
      reg go;
      always @(negedge clk) if (count < delay) count <= count + 1; else go <= 1;
      shows u(clk & go, "Late", lcd_e, lcd_rs, lcd_db);
    endmodule)");
  return desk.run(sim_of({"top.v", "--clock", "clk=1MHz", "--set", "delay=" + delay}) + more);
}

std::int64_t end_ms(const Result& result) {
  return result.report()["end_ps"].integer() / 1'000'000'000;
}

TEST(SimEndTools, ARunWaitsForASlowFirstScreenToSettle) {
  const Desk desk;
  const Result result = run_late(desk, "1500000");
  EXPECT_EQ(shown(result), "Late");
  EXPECT_THAT(result.out, HasSubstr("the screen has settled"));
  EXPECT_NEAR(end_ms(result), 2000, 2);
}

TEST(SimEndTools, ARunEndsOnceTheExpectedScreenStands) {
  const Desk desk;
  const Result result = run_late(desk, "0", {"--expect-line", "1=Late"});
  EXPECT_THAT(result.out, HasSubstr("the expected screen stands"));
  EXPECT_NEAR(end_ms(result), 500, 2);
}

TEST(SimEndTools, AnExpectedScreenDoesNotHideAFaultThatReplacesIt) {
  const Desk desk;
  // "Firs" stands for 100 ms, until a fifth character comes with a strobe of one clock, 400 ns.
  desk.write("top.v", R"(
    module top(input clk, output lcd_e, output lcd_rs, output [7:0] lcd_db);
      reg [19:0] count;
      reg half;
      wire e;
      always @(posedge clk) {count, half} <= {count + 20'd1, !half};
      assign lcd_e = e || count == 250000;
      shows u(half, "Firs", e, lcd_rs, lcd_db);
    endmodule)");
  const Result result =
      desk.run(sim_of({"top.v", "--clock", "clk=2.5MHz", "--expect-line", "1=Firs"}));
  EXPECT_THAT(result.errors(), ElementsAre("pulse"));
  EXPECT_EQ(result.text()[0], "Firs");
  EXPECT_NEAR(end_ms(result), 100, 2);
}

TEST(SimEndTools, TheBoundEndsARunThatNeverShowsWhatIsExpected) {
  const Desk desk;
  Result result = run_late(desk, "0", {"--expect-line", "1=Never"});
  EXPECT_THAT(result.errors(), ElementsAre("expect"));
  EXPECT_EQ(end_ms(result), 3000);
  result = run_late(desk, "99999", {"--max-time", "80ms"});
  EXPECT_THAT(result.errors(), ElementsAre("no-activity"));
  EXPECT_EQ(end_ms(result), 80);
}

TEST(SimEndTools, AnInterruptedRunHasReportsButIsNoPass) {
  const Desk desk;
  // The design says when it is under way by making a file.
  desk.write("top.v", top_showing("\"Stop\"", R"(
    reg [15:0] count;
    integer file;
    always @(posedge clk) begin
      count <= count + 1;
      if (count == 5000) begin file = $fopen("running", "w"); $fclose(file); end
    end)"));
  const std::string script = R"("$@" & until [ -e running ] || ! kill -0 $!; do sleep 0.05; done
                                kill -INT $!; wait $!)";
  const Result result = {
      run_program({Arguments{"bash", "-c", script, "bash", build_dir() / "bin/lcdbench"} +
                       sim_of({"top.v", "--clock", "clk=1MHz", "--time", "10000s"}),
                   desk.path(),
                   {{"LCDBENCH_CACHE", build_dir() / "cache"}}}),
      desk.path() / "lcdbench-out"};
  ASSERT_EQ(result.status, 3) << result.printed();
  EXPECT_TRUE(result.report()["cut_short"].boolean());
  EXPECT_EQ(result.text()[0], "Stop");
}

Result run_hostile(const Desk& desk, const Arguments& more) {
  desk.write("top.v", top_showing("{31'd0, ring} ^ spin", R"(
    wire ring = !(ring && oscillate);
    integer spin;
    always @(posedge clk) begin
      while (loop) spin = spin + $c32("1");
      if (crash) $c("*(volatile int*)0 = 0;");
    end)",
                                  "input oscillate, input loop, input crash,"));
  return show(desk, Arguments{"top.v"} + more);
}

TEST(SimEndTools, ADesignThatBreaksTheSimulatorIsStatusTwo) {
  const Desk desk;
  EXPECT_THAT(refusal(run_hostile(desk, {"--set", "oscillate=1"})), HasSubstr("did not converge"));
  EXPECT_THAT(refusal(run_hostile(desk, {"--set", "crash=1"})), HasSubstr("crashed"));
  EXPECT_THAT(read_file(desk.path() / "lcdbench-out/junit.xml"), HasSubstr("crashed"));
  EXPECT_THAT(refusal(run_hostile(desk, {"--set", "loop=1"})), HasSubstr("loops for ever"));
}

TEST(SimEndTools, TimeoutBoundsARun) {
  const Desk desk;
  EXPECT_THAT(refusal(greet(desk, {"--time", "10000s", "--timeout", "0.5s"})),
              HasSubstr("--timeout"));
  EXPECT_EQ(shown(greet(desk, {"--timeout", "500s"})), "Hi!?");
}

TEST(SimEndTools, AnOutputFolderThatCannotBeWrittenIsNoPass) {
  const Desk desk;
  desk.write("file", "");
  EXPECT_THAT(refusal(greet(desk, {"--out", "file/out"})), HasSubstr("file/out"));
  // A limit on the size of files fails writes as a full disk does.
  ASSERT_EQ(greet(desk, {}).status, 0);
  const Completion full =
      run_program({Arguments{"prlimit", "--fsize=100000", build_dir() / "bin/lcdbench"} +
                       sim_of({sim_designs() / "greeter.v", "--clock", "clk=100MHz", "--fosc",
                               "5kHz", "--time", "9ms"}),
                   desk.path(),
                   {{"LCDBENCH_CACHE", build_dir() / "cache"}}});
  EXPECT_EQ(full.status, 2) << full.out << full.err;
  EXPECT_FALSE(exists(desk.path() / "lcdbench-out/report.json"));
}

TEST(SimOutputTools, TheSameInputGivesTheSameFiles) {
  const Desk desk;
  ASSERT_EQ(greet(desk, {"--set", "fall=50", "--out", "a"}).status, 1);
  ASSERT_EQ(greet(desk, {"--set", "fall=50", "--out", "b"}).status, 1);
  for (const fs::directory_entry& file : fs::directory_iterator(desk.path() / "a")) {
    EXPECT_TRUE(read_file(file) == read_file(desk.path() / "b" / file.path().filename())) << file;
  }
}

TEST(SimOutputTools, TheDesignsOwnSignalsJoinTheWavesForAWindow) {
  const Desk desk;
  const Result result = greet(desk, {"--design-from", "2us", "--design-to", "3us", "--vcd"});
  ASSERT_EQ(shown(result), "Hi!?");
  const std::string waves = read_file(result.output / "waves.vcd");
  EXPECT_THAT(waves, HasSubstr(" phase "));
  EXPECT_THAT(waves, Not(HasSubstr("lcdbench_")));
  // The clock falls at these times, when no pin moves.
  EXPECT_THAT(waves, HasSubstr("\n#2500000\n"));
  EXPECT_THAT(waves, Not(HasSubstr("\n#1500000\n")));
  EXPECT_THAT(waves, Not(HasSubstr("\n#3500000\n")));
  EXPECT_THAT(read_file(result.output / "waves.gtkw"), HasSubstr("design.greeter.clk"));
}

}  // namespace
}  // namespace lcdbench::test
