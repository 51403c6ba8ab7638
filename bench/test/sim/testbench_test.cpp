// The user's own testbench as the top.
#include <fmt/core.h>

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
    $dumpfile("own.vcd"); $dumpvars(0, bench); $fsdbDumpvars; $vcdpluson(0, bench);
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

TEST(SimBenchTools, PinsAreTheCoresOutputsAndNotItsInputsOrInnards) {
  const Desk desk;
  desk.write("bench.v", R"(`timescale 1ns / 1ps
    module core(input i_rs, input [7:0] i_data, output o_rs, o_e, output [7:0] o_data);
      wire lcd_e = !i_rs;
      assign {o_rs, o_e, o_data} = {lcd_e, !lcd_e, ~i_data};
    endmodule
    module bench;
      reg lcd_rs = 0;
      reg [7:0] lcd_data = 0;
      wire rs, e;
      wire [7:0] data;
      core u(lcd_rs, lcd_data, rs, e, data);
      initial #100 $finish;
    endmodule)");
  EXPECT_THAT(desk.run(sim_of({"bench.v"})).out, HasSubstr("e=e rs=rs db=data"));
  EXPECT_THAT(desk.run(sim_of({"bench.v", "--pin", "rs=lcd_rs"})).out, HasSubstr("rs=lcd_rs"));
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
      task stop; go <= 0; endtask
      task pulse; begin @(posedge clk) go <= 1; @(posedge clk) stop; end endtask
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

// The sums run over two clock edges. What is set at the first must count at the second alone.
TEST(SimBenchTools, EveryKindOfTargetWaitsForTheClockEdge) {
  const Desk desk;
  desk.write("tb.v", R"(`timescale 1ns/1ps
    module host(output reg [7:0] early = 0);
      task put(input [7:0] value); early <= value; endtask
    endmodule
    module tb;
      reg clk = 0, bit = 0;  // No SystemVerilog.
      reg [7:0] high = 0, low = 0, cells[0:1], cleared = 0, made = 0, late = 0;
      reg [7:0] joined = 0, kept = 0, shared = 0, tasks = 0, edges = 0;
      always #500 clk = !clk;
      always @(posedge clk) if (cleared != 0) cleared <= 0;
      always @(posedge clk) if (edges < 2) begin
        edges <= edges + 1;
        joined <= joined + high + low;
        kept <= kept + cells[1];
        shared <= shared + cleared * edges + made;
        tasks <= tasks + early + late;
      end
      task tick; @(posedge clk); endtask
      wire [7:0] early;
      host h(early);
      generate if (1) begin : inner initial @(posedge clk) made <= 1; end endgenerate
      initial begin h.put(1); @(posedge clk) h.put(2); end
      initial @(posedge clk) begin {high, low} <= {"a", 8'd1}; cells[1] <= "c"; end
      initial begin tick; cleared <= "c"; late <= "b"; end
      wire lcd_e, lcd_rs;
      wire [7:0] lcd_db;
      shows u(clk, {joined, kept, shared, tasks}, lcd_e, lcd_rs, lcd_db);
    endmodule)");
  const Result result = desk.run(sim_of({"tb.v", "--time", "1ms"}));
  EXPECT_EQ(shown(result), "bcde");
  EXPECT_THAT(result.out, Not(HasSubstr("lands at once")));
}

TEST(SimBenchTools, WhatStillDiffersFromOtherSimulatorsIsSaid) {
  const Desk desk;
  desk.write("tb.v", R"(`timescale 1ns/1ps
    module other; reg flag = 0; endmodule
    module tb;
      wire lcd_e, lcd_rs = 0;
      reg [7:0] lcd_db;
      initial begin #1 lcd_db[3:0] <= 4'hC; lcd_db[7:4] = 0; end
      other u();
      assign #(10, 20) lcd_e = u.flag;
      initial begin #100 u.flag <= 1; #500 u.flag <= 0; #100 $finish; end
    endmodule)");
  const Result result = desk.run(sim_of({"tb.v"}));
  EXPECT_THAT(result.out,
              HasSubstr("note: the testbench's <= to lcd_db[3:0], u.flag lands at once"));
  EXPECT_THAT(result.out, HasSubstr("note: of a rise and a fall delay, the first is used"));
}

/// A testbench in which `steps` must make one pulse of 500 ns on `e`, which gates take to the pin.
std::int64_t pulse_of(const std::string& items, const std::string& e, const std::string& steps) {
  const Desk desk;
  desk.write("bench.sv", fmt::format(R"(`timescale 1ns / 1ps
    module driver; reg [1:0] lines = 0; task put(input on); lines[1] = on; endtask : put endmodule
    module bench;
      wire lcd_rs = 0, lcd_e = !(!({}));
      wire [7:0] lcd_db = 8'h0C;
      {}
      initial begin #100 {} #100 $finish; end
    endmodule)",
                                     e, items, steps));
  const Result result = desk.run(sim_of({"bench.sv", "--top", "bench"}));
  EXPECT_EQ(result.status, 0) << result.printed();
  return result.status == 0 ? result.tally("pulse", "worst_ps") : 0;
}

TEST(SimBenchTools, LogicFollowsAVariableThatIsSetInPart) {
  EXPECT_EQ(pulse_of(R"(reg [1:0] bits = 0, joined = 0; reg other; reg [7:0] cells[0:1];
                        struct packed { logic a, b; } fields = 0;)",
                     "bits[1] || joined[0] || cells[1][2] || fields.b",
                     R"(bits[1] = 1; #125 {other, joined[0]} = 1; #1 bits[1] = 0;
                        #124 cells[1] = 4; #1 {other, joined[0]} = 0;
                        #124 fields.b = 1; #1 cells[1] = 0; #124 fields.b = 0;)"),
            500'000);
}

TEST(SimBenchTools, LogicFollowsWhatIsSetFromATextOrInAnotherModule) {
  EXPECT_EQ(pulse_of("driver u(), v(); reg [3:0] scanned = 0; integer count;",
                     "scanned == 7 || u.lines[1] || v.lines[0]",
                     R"(count = $sscanf("7", "%d", scanned); #200 u.put(1);
                        #1 count = $sscanf("0", "%d", scanned); #99 v.lines[0] = 1;
                        #1 u.put(0); #199 v.lines[0] = 0;)"),
            500'000);
}

TEST(SimBenchTools, LogicFollowsWhatATasksOutputOrAFunctionSets) {
  EXPECT_EQ(pulse_of(R"(reg [3:0] bits = 0, others = 0; reg unused; wire [1:0] level = 1;
                        task get; input a; output b; reg c, d; #100 b = a; endtask
                        function put(input on); others[2] = on; put = on; endfunction)",
                     "bits[1] || others[2]",
                     R"(get(level[0], bits[1]); #100 unused = put(1); get(level[1], bits[1]);
                        #300 unused = put(0);)"),
            500'000);
}

TEST(SimBenchTools, DelayedAssignmentsDoNotWaitForEachOther) {
  EXPECT_EQ(pulse_of("reg on = 0; initial begin on <= #200 1; on <= #700 0; end", "on", "#900;"),
            500'000);
}

TEST(SimBenchTools, ATaskDoesNotWaitForItsDelayedAssignments) {
  EXPECT_EQ(pulse_of("reg on = 0; task pulse; begin on <= #200 1; on <= #700 0; end endtask", "on",
                     "pulse; #900;"),
            500'000);
}

TEST(SimBenchTools, ATaskInAForkRunsInOrder) {
  EXPECT_EQ(pulse_of("reg on = 0; task pulse; begin #200 on = 1; #500 on = 0; end endtask", "on",
                     "fork : both integer unused; pulse; #100; join"),
            500'000);
}

TEST(SimBenchTools, LogicWithADelayFollowsWhatItReads) {
  EXPECT_EQ(pulse_of(R"(reg on = 0, a, b, c; driver u();
                        always @* a <= #100 on; always @(*) #50 b = a;
                        always_comb c <= #10 b || u.lines[1];)",
                     "on || c", "on = 1; #200 on = 0; #100 u.put(1); #190 u.put(0); #100;"),
            500'000);
}

TEST(SimBenchTools, ADelayIsItsTypicalValue) {
  EXPECT_EQ(pulse_of("reg on = 0;", "on", "on = 1; #(1:300:900); #(on ? 200 : 7) on = 0;"),
            500'000);
}

TEST(SimBenchTools, TimeIsRoundedAndRealTimeIsNot) {
  EXPECT_EQ(pulse_of("reg on = 0;", "on",
                     "#5000000.75 on = $realtime == 5000100.75; #(5000600.75 - $realtime) on = 0;"),
            500'000);
  EXPECT_EQ(pulse_of("reg on = 0;", "on", "#0.75 on = 1; #(601 - $time) on = 0;"), 500'000);
}

TEST(SimBenchTools, EachModulesDelaysAreInItsOwnUnit) {
  const Desk desk;
  desk.write("first.v", R"(`timescale 1ps / 1ps
    module late(input a, output b); buf #150000 (b, a); endmodule
    `timescale 1us / 1ns
    module once(output reg q = 0); initial begin #1 q = 1; #0.25 q = 0; end endmodule)");
  desk.write("bench.v", R"(`timescale 1ns / 1ps
    module bench;
      wire a, b, c, lcd_e = a | b | c, lcd_rs = 0;
      wire [7:0] lcd_db = 8'h0C;
      once u(a);
      late v(a, b);
      assign #100 c = b;
      initial #2000 $finish;
    endmodule)");
  const Result result = desk.run(sim_of({"first.v", "bench.v"}));
  ASSERT_EQ(result.status, 0) << result.printed();
  EXPECT_EQ(result.tally("pulse", "worst_ps"), 250'000 + 150'000 + 100'000);
  EXPECT_EQ(result.report()["end_ps"].integer(), 2'000'000);
}

TEST(SimBenchTools, InterfacesAndPackagesAreTestCodeToo) {
  const Desk desk;
  desk.write("bench.sv", R"(`timescale 1ns / 1ps
    package waits; task automatic five_ms; #5000000; endtask endpackage
    interface host(input clk);
      logic go = 0;
      task start; #5000000; @(posedge clk) go <= 1; endtask
    endinterface
    module bench;
      import waits::*;
      logic clk = 0, lcd_e = 0;
      wire lcd_rs = 0;
      wire [7:0] lcd_db = 8'h0C;
      host h(clk);
      always #300 clk = !clk;
      always @(posedge clk) lcd_e <= h.go;
      initial begin five_ms; h.start; @(posedge lcd_e) $finish; end
    endmodule)");
  // The clock rises at 300 ns and every 600 ns on; `go` is set at 10000500 ns.
  EXPECT_EQ(desk.run(sim_of({"bench.sv"})).report()["end_ps"].integer(), 10'001'100'000);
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
