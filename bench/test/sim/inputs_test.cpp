// Top, clock, reset and constants: worked out where the source tells, asked for where it does not.
#include "rig.hpp"
#include "verilog/outline/reset_names.hpp"

namespace lcdbench::test {
namespace {

TEST(ResetName, IsToldFromWordsThatOnlyLookAlike) {
  for (const char* name :
       {"rst", "RESET", "i_rst", "sys_rst_n", "nReset", "aresetn", "RSTB", "irst", "res"}) {
    EXPECT_TRUE(is_reset_name(name)) << name;
  }
  for (const char* name : {"first", "burst_length", "preset", "result", "restart", "rs", "port"}) {
    EXPECT_FALSE(is_reset_name(name)) << name;
  }
  for (const char* name : {"rst_n", "rst_ni", "nreset", "aresetn", "RSTB", "iRST_N"}) {
    EXPECT_TRUE(is_named_active_low(name)) << name;
  }
  for (const char* name : {"rst", "reset_in", "main_reset", "btn_reset"}) {
    EXPECT_FALSE(is_named_active_low(name)) << name;
  }
}

TEST(SimInputTools, AResetsLevelComesFromItsUse) {
  const Desk desk;
  desk.write("top.v", top_showing("{a, b, c, d}", R"(
    wire [7:0] a, b, c, d;
    reg synced;
    always @(posedge clk) synced <= !reset_in;
    counter u_a(clk, !rst, a), u_b(clk, !KEY[1], b), u_c(clk, synced, c), u_d(clk, reset_n, d);)",
                                  "input rst, input [3:0] KEY, input reset_in, input reset_n,") +
                          R"(
    module counter(input clk, input clear_rst, output reg [7:0] count);
      always @(posedge clk) if (clear_rst) count <= "A"; else if (count < "C") count <= count + 1;
    endmodule)");
  const Result result = show(desk, {"top.v"});
  EXPECT_EQ(shown(result), "CCCC");
  EXPECT_EQ(
      result.report()["choices"]["reset"].string(),
      "rst, active low; KEY[1], active low; reset_in, active low; reset_n, active high, for 16 µs");
  EXPECT_THAT(result.out, HasSubstr("inputs held at 0: the rest of KEY"));
  // Named resets replace the others, which are then 0 like any input.
  EXPECT_EQ(shown(show(desk, {"top.v", "--reset", "KEY[1]=0"})), "ACAC");
  EXPECT_EQ(shown(show(desk, {"top.v", "--set", "rst=0"})), "ACCC");
  EXPECT_EQ(shown(show(desk, {"top.v", "--reset-time", "400us"})), "ACCC");
}

TEST(SimInputTools, AFlagThatOnlyPassesAResetOnDoesNotShowItsLevel) {
  const Desk desk;
  desk.write("top.v", top_showing("{4{7'd32, ready}}",
                                  "reg ready; always @(posedge clk) if (rst_n) ready <= 1;",
                                  "input rst_n,"));
  EXPECT_EQ(show(desk, {"top.v"}).report()["choices"]["reset"].string(),
            "rst_n, active low, for 16 µs");
}

TEST(SimInputTools, AResetThatIsNeverReleasedIsNamed) {
  const Desk desk;
  EXPECT_THAT(greet(desk, {}).out, Not(HasSubstr("never released")));
  for (const Arguments& held : {Arguments{"--set", "rst=1"}, Arguments{"--reset", "rst=0"}}) {
    const Result result = greet(desk, held);
    EXPECT_EQ(result.status, 1);
    EXPECT_THAT(result.out, HasSubstr("reset is never released: rst stays at 1"));
  }
}

TEST(SimInputTools, AFrequencyIsNeverGuessed) {
  const Desk desk;
  const Arguments command = sim_of({sim_designs() / "greeter.v", "--time", "1ms"});
  EXPECT_THAT(refusal(desk.run(command)), HasSubstr("--clock clk=50MHz"));
  EXPECT_EQ(shown(desk.run(command + Arguments{"--clock", "100 mhz"})), "Hi!?");
  desk.write("two.v",
             top_showing("n", "reg [31:0] n; always @(posedge clk_b) n <= 1;", "input clk_b,"));
  EXPECT_THAT(refusal(show(desk, {"two.v"})), HasSubstr("clk_b is a clock"));
}

TEST(SimInputTools, SetTakesNumbersTextAndParts) {
  const Desk desk;
  EXPECT_EQ(shown(greet(desk, {"--set", "text=\"a=b \""})), "a=b");
  EXPECT_EQ(shown(greet(desk, {"--set", "text=0x41424344", "--set", "text[7:0]=90"})), "ABCZ");
}

TEST(SimInputTools, AMistakeNamesTheOptionAndTheCause) {
  const Desk desk;
  for (const auto& [option, value, message] :
       std::vector<std::array<std::string, 3>>{{"--set", "txt=1", "--set: "},
                                               {"--set", "txt=1", "'text'"},
                                               {"--set", "rise=256", "does not fit in 8 bits"},
                                               {"--set", "lcd_e=1", "not an input"},
                                               {"--reset", "rst=low", "PORT=0"},
                                               {"--reset", "rise=0", "name one, as in rise[0]"},
                                               {"--clock", "clk=50", "unit"},
                                               {"--time", "100", "unit"},
                                               {"--pin", "e=nothing", "nothing"},
                                               {"--module", "jhd162", "jhd162a"},
                                               {"--top", "greter", "greeter"},
                                               {"-G", "Width=8", "Width"},
                                               {"--start", "warm", "4-bit"}}) {
    EXPECT_THAT(refusal(greet(desk, {option, value})), HasSubstr(message))
        << option << " " << value;
  }
}

TEST(SimInputTools, TheTopIsTheModuleWithTheDisplaysPins) {
  const Desk desk;
  const std::string other = "module blinker(input clk, output reg led); endmodule\n";
  desk.write("a.v", other + top_showing("\"Okay\""));
  EXPECT_EQ(shown(show(desk, {"a.v"})), "Okay");
  EXPECT_THAT(refusal(show(desk, {sim_designs() / "shows.v", sim_designs() / "greeter.v"})),
              HasSubstr("shows, greeter. Say which with --top"));
}

TEST(SimInputTools, APinMayBeAnInnerNet) {
  const Desk desk;
  desk.write("top.v", R"(
    module top(input clk, output led);
      shows u(.clk(clk), .text("Deep"));
    endmodule)");
  EXPECT_THAT(refusal(show(desk, {"top.v"})), HasSubstr("--pin e="));
  EXPECT_EQ(shown(show(desk, {"top.v", "--pin", "e=u.lcd_e", "--pin", "rs=u.lcd_rs", "--pin",
                              "db=u.lcd_db"})),
            "Deep");
}

}  // namespace
}  // namespace lcdbench::test
