// The user's own testbench as the top.
#include "base/read_file.hpp"
#include "rig.hpp"

namespace lcdbench::test {
namespace {

constexpr const char* kGreeterBench = R"(`timescale 1ns / 1ps
module bench;
  reg clk = 0, rst = 1;
  wire [7:0] w1;
  wire w2, w3, w4;
  always #5 clk = !clk;
  greeter dut(.clk(clk), .rst(rst), .text("Mine"), .sample(`SAMPLE), .lcd_db(w1), .lcd_e(w2),
              .lcd_rs(w3), .lcd_rw(w4));
  task release_reset; begin repeat (4) @(posedge clk); rst <= 0; end endtask
  initial begin
    $dumpfile("own.vcd"); $dumpvars(0, bench);
    #10000000; #9.5ms; #(5e+5) release_reset;  // Too long for 32 bits of picoseconds.
    wait (dut.index == 6) $display("done at %0d us", $time / 1000);
    #1000 `ENDING;
  end
endmodule)";

Result run_bench(const Desk& desk, const std::string& sample, const std::string& ending,
                 const Arguments& more = {}) {
  desk.write("bench.v", kGreeterBench);
  return desk.run(Arguments{"sim", "bench.v", "-y", sim_designs(), "--module", "jhd162a", "-D",
                            "SAMPLE=" + sample, "-D", "ENDING=" + ending} +
                  more);
}

TEST(SimBenchTools, ItRunsToItsFinishAndItsReadsAreAnswered) {
  const Desk desk;
  const Result result = run_bench(desk, "50", "$finish");
  ASSERT_EQ(shown(result), "Mine");
  EXPECT_EQ(result.report()["ended"].string(), "$finish at bench.v:14");
  EXPECT_EQ(result.tally("read-access", "worst_ps"), 400'000);
  EXPECT_THAT(read_file(result.output / "design.log"), testing::StartsWith("done at 202"));
  EXPECT_EQ(shown(run_bench(desk, "50", "$stop")), "Mine");
  EXPECT_THAT(run_bench(desk, "45", "$finish").errors(), ElementsAre("read-access"));
}

TEST(SimBenchTools, NotReachingItsFinishFails) {
  const Desk desk;
  const Result result = run_bench(desk, "50", "$finish", {"--max-time", "20.1ms"});
  EXPECT_THAT(result.errors(), ElementsAre("host"));
}

TEST(SimBenchTools, ItsOwnChecksFailTheRun) {
  const Desk desk;
  const Result result = run_bench(desk, "50", "$fatal(1, \"too late\")");
  EXPECT_THAT(result.errors(), ElementsAre("host"));
  EXPECT_THAT(result.out, HasSubstr("failed at bench.v:14: too late"));
  EXPECT_THAT(run_bench(desk, "50", "assert (rst)").errors(), ElementsAre("host"));
}

TEST(SimBenchTools, ItsNonBlockingAssignmentsDoNotRaceWithTheClock) {
  const Desk desk;
  desk.write("tb.v", R"(`timescale 1ns/1ps
    module tb;
      reg clk = 0, go = 0, flag = 0, marked = 0;
      reg [7:0] edges = "0", at_go, a = "a", b = "b", waited;
      always #500 clk = !clk;
      always @(posedge clk) begin edges <= edges + 1; if (go) at_go <= edges; end
      task pulse; begin @(posedge clk) go <= 1; @(posedge clk) go <= 0; end endtask
      initial begin
        pulse;
        #10 a <= b; b[1:0] <= a[1:0];
        flag <= #7000 1;
        waited = "0" + $time / 1000;
      end
      always @(posedge flag) marked <= #2000 1;
      always @(posedge marked) if ($time != 10510) $fatal(1, "at %0d", $time);
      wire much_later;
      assign #4300000 much_later = flag;
      always @(posedge much_later) $fatal(1, "a long delay wrapped round");
      wire lcd_e, lcd_rs;
      wire [7:0] lcd_db;
      shows u(clk, {at_go, a, b, waited}, lcd_e, lcd_rs, lcd_db);
    endmodule)");
  EXPECT_EQ(shown(desk.run(sim_of({"tb.v", "--time", "1ms"}))), "1ba1");
}

TEST(SimBenchTools, DelaysNeedAUnit) {
  const Desk desk;
  desk.write("bench.v", R"(
    module bench;
      reg lcd_e = 0, lcd_rs = 0;
      reg [7:0] lcd_db = 8'h0C;
      initial begin #100 lcd_e = 1; #449.999 lcd_e = 0; #100 $finish; end
    endmodule)");
  EXPECT_THAT(refusal(desk.run(sim_of({"bench.v"}))), HasSubstr("--timescale 1ns"));
  const Result result = desk.run(sim_of({"bench.v", "--timescale", "1 ns"}));
  ASSERT_EQ(result.status, 1) << result.printed();
  EXPECT_THAT(result.errors(), ElementsAre("pulse"));
  EXPECT_EQ(result.tally("pulse", "worst_ps"), 449'999);
}

TEST(SimBenchTools, ASplitBusIsAnsweredToo) {
  const Desk desk;
  desk.write("bench.sv", R"(`timescale 1ns / 1ps
    module bench;
      logic lcd_e = 0, lcd_rs = 0, lcd_rw = 1, lcd_db_oe = 0;
      logic [7:0] lcd_db_o = 0, lcd_db_i;
      initial begin
        #100 lcd_e = 1;
        #400 if (lcd_db_i != 0) $fatal(1, "not idle");
        #100 lcd_e = 0;
        #100 $finish;
      end
    endmodule)");
  const Result result = desk.run(sim_of({"bench.sv"}));
  ASSERT_EQ(result.status, 0) << result.printed();
  EXPECT_EQ(result.tally("read-access", "worst_ps"), 400'000);
}

}  // namespace
}  // namespace lcdbench::test
