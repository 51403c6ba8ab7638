// A design runs as it would on an FPGA, where a simulator would differ.
#include "base/read_file.hpp"
#include "rig.hpp"

namespace lcdbench::test {
namespace {

std::string run_body(const std::string& text, const std::string& body,
                     const std::string& inputs = "", const Arguments& more = {}) {
  const Desk desk;
  desk.write("top.v", top_showing(text, body, inputs));
  return shown(show(desk, Arguments{"top.v"} + more));
}

TEST(SimFpgaTools, AnAsynchronousResetActsFromTheStartAndNoClockEdgeIsInvented) {
  EXPECT_EQ(run_body("{by_port, by_net, by_task, edges}", R"(
    wire stopped = 0, high = !stopped_q, inner_n = stopped_q;
    reg stopped_q;
    always @(posedge clk) stopped_q <= stopped;
    reg [7:0] by_port, by_net, by_task, edges = "0";
    always @(posedge stopped or negedge rst_n) if (!rst_n) by_port <= "P"; else by_port <= "-";
    always @(posedge stopped_q, negedge inner_n) begin : named
      if (inner_n == 1'b0) by_net <= "N"; else by_net <= "-";
    end
    task preset; by_task <= "T"; endtask
    always @(posedge high or posedge stopped_q) if (high) preset; else by_task <= "-";
    always @(posedge high) edges <= edges + 1;)",
                     "input rst_n,"),
            "PNT0");
}

TEST(SimFpgaTools, SeveralClocksAndFallingEdgesKeepTheirRates) {
  // In the first 50 µs: 50 rises and 49 falls of 1 MHz, and 67 rises of 1.35 MHz.
  EXPECT_EQ(run_body("{rises, falls, others, halves}", R"(
    reg [7:0] rises, falls, others, halves;
    reg half;
    always @(posedge clk) if (rises < 50) {rises, half} <= {rises + 8'd1, !half};
    always @(negedge clk) if (rises < 50) falls <= falls + 1;
    always @(posedge clk2) if (rises < 50) others <= others + 1;
    always @(posedge half) halves <= halves + 2;)",
                     "input clk2,", {"--clock", "clk2=1.35MHz"}),
            "21C2");
}

TEST(SimFpgaTools, ABlockingAssignmentInAClockedBlockMakesARegister) {
  EXPECT_EQ(run_body("{before, after, mixed, parts}", R"(
    reg [7:0] count = "a", before, after, mixed = "0", parts;
    always @(posedge clk) if (count < "e") before <= count;
    always @(posedge clk) if (count < "e") count = count + 1;
    always @(posedge clk) if (count < "e") after <= count;
    always @(posedge clk) begin
      if (mixed == "3") mixed <= "X";
      if (mixed < "9") mixed = mixed + 1;
      parts[3:0] <= 4'h1;
      parts = 8'h4F;
    end)"),
            "ddXA");
}

TEST(SimFpgaTools, SoDoesOneInATaskOrAGenerateBlockOrToAnEnum) {
  EXPECT_EQ(run_body("{seen, lane[0].mixed, 8'd65 + state, parts}", R"(
    reg [7:0] count = "a", seen, parts;
    task step; count = count + 1; endtask
    task steps; if (count < "e") step; else count <= "e"; endtask
    always @(posedge clk) steps;
    always @(posedge clk) if (count < "e") seen <= count;
    for (genvar i = 0; i < 2; i++) begin : lane
      reg [7:0] mixed;
      always @(posedge clk) if (mixed == 0) mixed = "0"; else mixed <= "G";
    end
    enum logic [1:0] {A, B, C} state;
    always_ff @(posedge clk) if (state == A) state = B; else state <= C;
    reg [2:0] at;
    always @(posedge clk) begin at = 6; parts = 8'h10; parts[at] <= 1; at = 0; end)"),
            "dGCP");
}

TEST(SimFpgaTools, SensitivityListsAndTranslateOffAreReadAsInSynthesis) {
  const Desk desk;
  desk.write("top.v", R"(
    // synthesis translate_off
    `define QUICK
    // synthesis translate_on
    )" + top_showing("{follows, by_macro, Letter, steps}", R"(
    reg [7:0] late = "a", follows, steps = "0";
    reg still, never;
    always @(posedge clk) late <= "L";
    always @(still) follows = still ? "-" : late;
    always @(still) if (still) steps = steps + 1;
    `ifdef QUICK wire [7:0] by_macro = "q"; `else wire [7:0] by_macro = "M"; `endif
    localparam [7:0] Letter = "A" /* synopsys translate_off */ + 1 /* synopsys translate_on */;)"));
  const Result result = show(desk, {"top.v"});
  EXPECT_EQ(shown(result), "LMA0");
  EXPECT_THAT(result.printed(), HasSubstr("top.steps"));
}

TEST(SimFpgaTools, WhatSynthesisToolsForgiveIsForgiven) {
  const Desk desk;
  desk.write("top.v", top_showing("{a, b, c, d}", R"(
    wire [7:0] a, b, c, d;
    wire pressed;
    SB_IO #(.PIN_TYPE(6'b0000_01)) pad(.PACKAGE_PIN(button), .D_IN_0(pressed));
    late u_late(clk, pressed, d);
    loose #(.First(7'hC1)) (clk, a, b, c);)",
                                  "input button,") +
                          R"(
    module loose #(parameter [7:0] First = 0,) (input clk, output [7:0] a, b, output [7:0] c,);
      reg [7:0] a, other, b = "B";
      wire [7:0] c = "C";
      always @(posedge clk) a <= First;
    endmodule
    module late(clk, pressed, d);
      wire [7:0] d;
      input clk, pressed;
      output [7:0] d;
      always @(posedge clk) d <= pressed ? 8'b1_0100_0100 : "-";
    endmodule)");
  EXPECT_EQ(shown(show(desk, {"top.v", "--set", "button=1"})), "ABCD");
}

TEST(SimFpgaTools, AResetThatADividedClockMayMissIsPointedOut) {
  const Desk desk;
  desk.write("top.v", top_showing("{4{letter}}", R"(
    reg [5:0] divider;
    reg [7:0] letter = "-";
    always @(posedge clk) divider <= divider + 1;
    always @(posedge divider[5]) if (rst) letter <= "R";)",
                                  "input rst,"));
  EXPECT_THAT(show(desk, {"top.v"}).printed(), HasSubstr("--reset-time"));
  const Result longer = show(desk, {"top.v", "--reset-time", "70us"});
  EXPECT_EQ(shown(longer), "RRRR");
  EXPECT_THAT(longer.printed(), Not(HasSubstr("--reset-time")));
}

TEST(SimFpgaTools, DelaysInTheLogicAreIgnored) {
  EXPECT_EQ(run_body("{4{letter}}", R"(
    reg [7:0] early;
    wire [7:0] letter;
    assign #8000 letter = early;
    always @(posedge clk) begin #5000 early <= #9000 "D"; end)"),
            "DDDD");
}

TEST(SimFpgaTools, ALongLoopMayClearAnArray) {
  EXPECT_EQ(run_body("{4{cells[99]}}", R"(
    reg [7:0] cells[0:99];
    integer i;
    always @(posedge clk) begin for (i = 0; i < 100; i = i + 1) cells[i] <= i; i <= 0; end)"),
            "cccc");
}

TEST(SimFpgaTools, RegistersStartAtZeroOrAtRandomFromASeed) {
  const Desk desk;
  desk.write("top.v", top_showing("\"@@@@\" | idle & 32'h0F0F0F0F",
                                  "reg [31:0] idle; always @(posedge clk) if (never) idle <= 1;",
                                  "input never,"));
  EXPECT_EQ(shown(show(desk, {"top.v"})), "@@@@");
  const Result first = show(desk, {"top.v", "--random-init"});
  const std::string choice = first.report()["choices"]["registers"].string();
  const std::size_t digits = choice.find_first_of("123456789");
  const std::string seed = choice.substr(digits, choice.find(')') - digits);
  const std::string screen = shown(first);
  EXPECT_EQ(shown(show(desk, {"top.v", "--seed", seed})), screen);
  EXPECT_NE(shown(show(desk, {"top.v", "--seed", "1"})),
            shown(show(desk, {"top.v", "--seed", "2"})));
}

/// The greeter, with its bus taken apart and put together again by `pads`.
std::string run_pads(const std::string& pads, const std::string& more = "") {
  const Desk desk;
  std::string greeter = read_file(sim_designs() / "greeter.v");
  const std::string driver = "assign lcd_db = drive || fight ? bytes[8*(5-index)+:8] : 8'bz;";
  greeter.replace(greeter.find(driver), driver.size(),
                  "wire [7:0] out = bytes[8*(5-index)+:8], in;" + pads);
  greeter.replace(greeter.find("lcd_db[7]"), 9, "in[7]");
  desk.write("top.v", greeter + more);
  const Result result = desk.run(sim_of({"top.v", "--clock", "clk=100MHz", "--time", "1ms"}));
  return result.status == 0 && result.tally("read-access", "checks") == 0 ? "no read"
                                                                          : shown(result);
}

TEST(SimFpgaTools, ARegisterMayBeSetToZ) {
  EXPECT_EQ(run_pads(R"(
    reg [7:0] pad = 8'hzz;
    reg driving;
    localparam [3:0] Off = 4'bz;
    always @(posedge clk)
      if (drive) {driving, pad} <= {1'b1, out}; else {pad, driving} <= {Off, 4'hz, 1'b0};
    assign lcd_db = pad, in = lcd_db;)"),
            "Hi!?");
  EXPECT_EQ(run_pads("assign in = lcd_db; pad_driver u(drive, out, lcd_db);", R"(
    module pad_driver(input on, input [7:0] value, output reg [7:0] pad);
      always @* begin pad = {8{1'bz}}; if (on) pad = value; end
    endmodule)"),
            "Hi!?");
}

TEST(SimFpgaTools, VendorsBuffersNeedNoSource) {
  EXPECT_EQ(run_pads(R"(
    wire [7:0] buffered; wire on, global;
    IBUF a(.I(drive), .O(on)); BUFG b(.I(on), .O(global));
    OBUF #(.SLEW("SLOW")) c[7:0](.I(out), .O(buffered));
    IOBUF #(.DRIVE(12)) d[3:0](.IO(lcd_db[3:0]), .I(buffered[3:0]), .O(in[3:0]), .T(!global));
    genvar i;
    for (i = 4; i < 8; i = i + 1) begin : pads
      SB_IO #(.PIN_TYPE(6'b1101_00)) e(.PACKAGE_PIN(lcd_db[i]), .OUTPUT_ENABLE(on), .D_OUT_0(out[i]),
                                      .D_IN_0(in[i]), .INPUT_CLK(clk), .OUTPUT_CLK(clk));
    end)"),
            "Hi!?");
}

TEST(SimFpgaTools, TheClockItselfMayBeE) {
  const Desk desk;
  desk.write("top.v", R"(
    module top(input clk, output lcd_e, output reg lcd_rs, output reg [7:0] lcd_db = 8'h0C);
      assign lcd_e = clk;
      always @(posedge clk) if (started) {lcd_rs, lcd_db} <= {1'b1, "E"}; else started <= 1;
      reg started;
    endmodule)");
  const Result result = desk.run(sim_of({"top.v", "--clock", "clk=10kHz", "--time", "0.42ms"}));
  EXPECT_THAT(result.errors(), ElementsAre("addr-setup"));
  EXPECT_EQ(result.tally("pulse", "worst_ps"), 50'000'000);
  EXPECT_EQ(result.text()[0], "EEE");
}

TEST(SimFpgaTools, ActiveLowStrobesMayStartAtZeroWithoutAReset) {
  const Desk desk;
  desk.write("top.v", R"(
    module top(input clk, stuck, output reg ce_n, rd_n, wr_n, cd, output reg [7:0] db);
      reg [9:0] n;
      always @(posedge clk) begin
        n <= n + 1;
        {cd, db} <= 9'h19C;
        {ce_n, rd_n, wr_n} <= stuck && n < 9 ? 0 : n == 500 ? 3'b010 : 3'b111;
      end
    endmodule)");
  const Arguments command = {"sim", "top.v", "-m", "jhd728", "--clock", "1MHz", "--time", "1ms"};
  EXPECT_THAT(desk.run(command).errors(), Not(testing::Contains("protocol")));
  EXPECT_THAT(desk.run(command + Arguments{"--set", "stuck=1"}).errors(),
              testing::Contains("protocol"));
}

TEST(SimFpgaTools, AZGoesFromOneRegisterToTheNext) {
  EXPECT_EQ(run_pads(R"(
    reg [7:0] next, pad;
    always @* if (drive) next = out; else next = 8'hzz;
    always @(posedge clk) pad <= next;
    assign lcd_db = pad, in = lcd_db;)"),
            "Hi!?");
}

TEST(SimFpgaTools, APinThatNothingDrivesIsOneFinding) {
  const Desk desk;
  desk.write("top.v", top_showing("\"Typo\"", "wire lcd_rww = 0;", "output lcd_rw,"));
  desk.write("top.vhd", R"(
    library ieee; use ieee.std_logic_1164.all;
    entity top is port (clk : in std_logic; lcd_e, lcd_rs, lcd_rw : out std_logic;
                        lcd_db : out std_logic_vector(7 downto 0)); end;
    architecture rtl of top is begin lcd_e <= clk; lcd_rs <= '0'; lcd_db <= x"0C"; end;)");
  const Result result = show(desk, {"top.v"});
  EXPECT_THAT(result.errors(), ElementsAre("unknown"));
  EXPECT_EQ(result.tally("unknown", "violations"), 1);
  EXPECT_EQ(shown(show(desk, {"top.v", "--pin", "rw=0"})), "Typo");
  EXPECT_THAT(show(desk, {"top.vhd"}).out, HasSubstr("nothing drives lcd_rw"));
}

TEST(SimFpgaTools, AnOutputThatFloatsIsUnknown) {
  const Desk desk;
  desk.write("top.v", R"(
    module top(input clk, input loose, output lcd_e, output lcd_rs, output [7:0] lcd_db);
      wire rs;
      assign lcd_rs = loose ? 1'bz : rs;
      shows u(clk, "Okay", lcd_e, rs, lcd_db);
    endmodule)");
  EXPECT_EQ(shown(show(desk, {"top.v"})), "Okay");
  EXPECT_THAT(show(desk, {"top.v", "--set", "loose=1"}).errors(), ElementsAre("unknown"));
}

}  // namespace
}  // namespace lcdbench::test
