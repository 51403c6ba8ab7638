// Findings count cycles of the clock that moves the pins, among several and in a testbench.
#include <fmt/core.h>

#include "base/read_file.hpp"
#include "rig.hpp"

namespace lcdbench::test {
namespace {

// The text and the reset come from the other clock.
constexpr const char* kTwoClocks = R"(
module two(input host_clk, input lcd_clk, input [7:0] fall_at,
           output lcd_e, output lcd_rs, output lcd_rw, inout [7:0] lcd_db);
  reg [31:0] text;
  reg [3:0] age;
  reg half;
  always @(posedge host_clk) {text, age} <= {"Both", age + 4'(age != 15)};
  always @(posedge lcd_clk) half <= !half;
  greeter dut(.clk(`CLOCK), .rst(age != 15), .text(text), .fall(fall_at), .*,
              .rise(), .sample(), .grab(), .length(), .pause(), .ignore(), .fight(), .hasty());
endmodule)";

Result run_two(const Desk& desk, const std::string& clock, const Arguments& more) {
  desk.write("two.sv", kTwoClocks);
  return desk.run(sim_of(Arguments{"two.sv", "-D", "CLOCK=" + clock, "--time", "1ms"} + more));
}

TEST(SimClockChoiceTools, OfTwoClocksItIsTheStrobesWhicheverIsFaster) {
  const Desk desk;
  for (const char* host : {"host_clk=133MHz", "host_clk=27MHz"}) {
    const Result result = run_two(
        desk, "lcd_clk", {"--clock", host, "--clock", "lcd_clk=100MHz", "--set", "fall_at=50"});
    EXPECT_THAT(result.out, HasSubstr("at 100 MHz, hold E for 45 cycles (now 40)"));
    EXPECT_THAT(result.report()["choices"]["cycles"].string(), HasSubstr("lcd_clk"));
  }
}

TEST(SimClockChoiceTools, ADividerIsFollowedToItsClock) {
  const Result result =
      run_two(Desk(), "half",
              {"--clock", "host_clk=250MHz", "--clock", "lcd_clk=200MHz", "--set", "fall_at=50"});
  EXPECT_THAT(result.out, HasSubstr("at 200 MHz, hold E for 90 cycles (now 80)"));
}

TEST(SimClockChoiceTools, TheFastestOfTwoClocksIsTheLastThatConforms) {
  const Desk desk;
  const auto at = [&](double hertz) {
    return run_two(
        desk, "lcd_clk",
        {"--clock", "host_clk=133MHz", "--clock", fmt::format("lcd_clk={:.0f}Hz", hertz)});
  };
  const double fastest = at(100e6).report()["tolerance"]["fastest_clock_hz"].number();
  EXPECT_NEAR(fastest, 50 / 450e-9, 1);
  EXPECT_THAT(at(fastest).errors(), IsEmpty());
  EXPECT_THAT(at(fastest * 1.0001).errors(), testing::Contains("pulse"));
}

// The clock starts late and with an odd pulse, in a module of its own, beside a faster one.
constexpr const char* kClockedBench = R"(`timescale 1ns / 1ps
module oscillator(output reg out);
  integer period;
  initial begin
    #700 out = 1; #1 out = 0;
    for (period = 0; 1; period++) begin #(`HALF) out = 1; #(`HALF) out = 0; end
  end
endmodule
module bench;
  reg other = 0, rst = 1;
  wire tick, lcd_e, lcd_rs, lcd_rw;
  wire [7:0] lcd_db;
  oscillator source(tick);
  always #2 other = !other;
  greeter dut(.clk(tick), .rst(rst), .text("Mine"), .lcd_db(lcd_db), .lcd_e(lcd_e),
              .lcd_rs(lcd_rs), .lcd_rw(lcd_rw), .sample(55));
  initial begin $display("once"); #1000 @(posedge other) rst <= 0; #400us $finish; end
endmodule)";

Result run_clocked_bench(const Desk& desk, const std::string& half_period) {
  desk.write("bench.sv", kClockedBench);
  return desk.run(sim_of({"bench.sv", "-D", "HALF=" + half_period}));
}

TEST(SimClockChoiceTools, ATestbenchsClockIsMeasured) {
  const Desk desk;
  // E is high for 50 cycles, so tPW of 450 ns is just met with a period of 9 ns.
  const Result inside = run_clocked_bench(desk, "4.5");
  EXPECT_THAT(inside.errors(), Not(testing::Contains("pulse")));
  EXPECT_EQ(shown(inside), "Mine");
  EXPECT_EQ(read_file(inside.output / "design.log"), "once\n");
  const Result outside = run_clocked_bench(desk, "4.499");
  EXPECT_THAT(outside.out, HasSubstr("hold E for 51 cycles (now 50)"));
  EXPECT_THAT(outside.report()["choices"]["cycles"].string(), HasSubstr("tick"));
  EXPECT_NEAR(outside.report()["tolerance"]["fastest_clock_hz"].number(), 50 / 450e-9, 1);
}

TEST(SimClockChoiceTools, AnUnsteadyClockGivesTimes) {
  const Result result = run_clocked_bench(Desk(), "3+period%3");
  EXPECT_THAT(result.out, HasSubstr("hold E for at least 450 ns"));
  EXPECT_THAT(result.out, Not(HasSubstr("fastest clock")));
}

}  // namespace
}  // namespace lcdbench::test
