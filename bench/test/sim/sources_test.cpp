// Sources as projects keep them.
#include "base/read_file.hpp"
#include "base/text.hpp"
#include "rig.hpp"
#include "verilog/file_list.hpp"

namespace lcdbench::test {
namespace {

std::string as_utf16(const std::string& ascii) {
  std::string bytes = "\xFF\xFE";
  for (const char letter : ascii) bytes += {letter, '\0'};
  return bytes;
}

std::string list_error(const Desk& desk, const std::string& text) {
  try {
    Sources sources;
    add_file_list(sources, desk.write("list.f", text), true);
  } catch (const Error& error) {
    return error.what();
  }
  return "no error";
}

TEST(FileList, HasCommentsQuotesAndFlags) {
  const Desk desk;
  desk.write("rtl/a b.v", "");
  desk.write("rtl/c.vhd", "");
  desk.write("rtl/inner.f", "c.vhd");
  Sources sources;
  add_file_list(
      sources,
      desk.write("list.f",
                 "\xEF\xBB\xBF// one\r\n# two\r\n/* three\r\n*/ \"rtl\\a b.v\" -F rtl/inner.f\r\n"
                 "+incdir+x+y +define+A+B=\"b c\" -DC -I z -y rtl -GN=3 -sv"),
      true);
  EXPECT_THAT(sources.verilog, ElementsAre(desk.path() / "rtl/a b.v"));
  EXPECT_EQ(sources.vhdl.at(0).path, desk.path() / "rtl/c.vhd");
  EXPECT_THAT(sources.include_folders,
              ElementsAre(desk.path() / "x", desk.path() / "y", desk.path() / "z"));
  EXPECT_THAT(sources.module_folders, ElementsAre(desk.path() / "rtl"));
  EXPECT_THAT(sources.defines, ElementsAre("A", "B=\"b c\"", "C"));
  EXPECT_EQ(sources.parameters.at("N"), "3");
}

TEST(FileList, AMistakeHasItsLine) {
  const Desk desk;
  EXPECT_THAT(list_error(desk, "\n\nlost.v"), HasSubstr("list.f:3: there is no file"));
  EXPECT_THAT(list_error(desk, "--threads 2"), HasSubstr("--verilator-flag=--threads"));
  EXPECT_THAT(list_error(desk, "-y"), HasSubstr("-y needs a value"));
  EXPECT_THAT(list_error(desk, "-F list.f"), HasSubstr("in a circle"));
  EXPECT_THAT(list_error(desk, "${LCDBENCH_NOT_SET}/a.v"),
              HasSubstr("LCDBENCH_NOT_SET is not set"));
}

TEST(SimSourceTools, ListsIncludesDefinesAndParametersReachTheDesign) {
  const Desk desk;
  desk.write("p/inc/a.vh", "`define A \"A\"\n");
  desk.write("p/lib/letter.sv", "module letter(output [7:0] d); assign d = \"D\"; endmodule");
  desk.write("p/rtl/top.v",
             "`include \"a.vh\"\n" + top_showing("{`A, 8'd`B, C[7:0], d}",
                                                 "parameter C = 0; wire [7:0] d; letter u(d);"));
  desk.write("p/core.f", "+incdir+inc -y lib rtl/top.v");
  EXPECT_EQ(shown(show(desk, {"-F", "p/core.f", "+define+B=66", "-GC=0x43"})), "ABCD");
  EXPECT_EQ(
      shown(show(desk, {"p/rtl/top.v", "-Ip/inc", "-y", "p/lib", "-D", "B=66", "-G", "C=0x43"})),
      "ABCD");
  EXPECT_THAT(refusal(show(desk, {"p/rtl/top.v"})), HasSubstr("p/rtl/top.v:1:"));
  EXPECT_THAT(refusal(show(desk, {"-F", "p/core.f", "--verilator-flag=--no-such"})),
              HasSubstr("--no-such"));
}

TEST(SimSourceTools, AChangeInAnIncludeOrAMemoryFileIsSeen) {
  const Desk desk;
  desk.write(
      "rtl/top.v",
      "`include \"a.vh\"\n" +
          top_showing("{`A, rom[0]}", "reg [15:0] rom[0:0]; initial $readmemh(\"rom.hex\", rom);"));
  desk.write("rtl/a.vh", "`define A \"ab\"\n");
  EXPECT_THAT(refusal(show(desk, {"rtl/top.v"})), HasSubstr("rom.hex"));
  desk.write("rtl/rom.hex", "6364\n");
  EXPECT_EQ(shown(show(desk, {"rtl/top.v"})), "abcd");
  desk.write("rtl/rom.hex",
             "\xEF\xBB\xBF"
             "4344");  // As Notepad saves it.
  EXPECT_EQ(shown(show(desk, {"rtl/top.v"})), "abCD");
  desk.write("rtl/a.vh", "`define A \"AB\"\n");
  EXPECT_EQ(shown(show(desk, {"rtl/top.v"})), "ABCD");
}

TEST(SimSourceTools, AnyEncodingAndLineEndIsRead) {
  const Desk desk;
  const std::string source = "// A comment\n`include \"a.vh\"\n" + top_showing("`A");
  desk.write("a.vh", as_utf16("`define A \"Wide\"\r\n"));
  for (const std::string& bytes : {as_utf16(source), join(split(source, '\n'), "\r"),
                                   "\xEF\xBB\xBF" + source, "/* 25 \xB0 */" + source + "\x1A"}) {
    desk.write("TOP.V", bytes);
    EXPECT_EQ(shown(show(desk, {"TOP.V"})), "Wide");
  }
}

TEST(SimSourceTools, OldVerilogMayUseNewKeywordsBesideSystemVerilog) {
  const Desk desk;
  desk.write(
      "old.v",
      "module old(output [31:0] do); wire [31:0] bit = \"Both\"; assign do = bit; endmodule");
  desk.write("new.v", top_showing("text", "logic [31:0] text; old u(text);"));
  EXPECT_EQ(shown(show(desk, {"new.v", "old.v"})), "Both");
}

TEST(SimSourceTools, CommentsThatVerilatorDoesNotKnowAreOnlyComments) {
  const Desk desk;
  desk.write("top.v", top_showing("\"Note\"", R"(
    // Verilator doesn't like "this", or 100% of *that*
    /* verilator lint_off WIDTHEXPAND */
    /* verilator
       is named in a long remark */
    /* verilator lint_off WIDTH */ wire [1:0] quiet = 8'hFF; /* verilator lint_on WIDTH */
    wire [1:0] loud = 8'hFF;)"));
  const Result result = show(desk, {"top.v"});
  ASSERT_EQ(shown(result), "Note");
  const std::string log = read_file(result.output / "build.log");
  EXPECT_THAT(log, HasSubstr("WIDTH: top.v:8:"));
  EXPECT_THAT(log, Not(HasSubstr("quiet")));
}

TEST(SimSourceTools, OddPathsStayText) {
  const Desk desk;
  const std::string folder = "it's \"$HOME\" `é`; a";
  desk.write(folder + "/a.vh", "`define A \"Path\"\n");
  desk.write(folder + "/$(touch x) \"ü\".v", "`include \"a.vh\"\n" + top_showing("`A"));
  Invocation invocation = {sim_of({folder + "/$(touch x) \"ü\".v", "--clock", "clk=1MHz"})};
  invocation.environment["TMPDIR"] = desk.path() / folder;
  EXPECT_EQ(shown(desk.run(invocation)), "Path");
  desk.write(folder + "/a.vh", "\nnonsense\n`define A 1\n");
  EXPECT_THAT(refusal(desk.run(invocation)), HasSubstr(folder));
  EXPECT_FALSE(exists(desk.path() / "x"));
}

TEST(SimSourceTools, ErrorsHaveTheUsersFileAndLineAndWarningsGoToTheLog) {
  const Desk desk;
  desk.write("rtl/top.v", top_showing("\"Lint\"", "wire [1:0] narrow = 8'hFF;"));
  const Result good = show(desk, {"rtl/top.v"});
  EXPECT_THAT(good.printed(), Not(HasSubstr("WIDTH")));
  EXPECT_THAT(read_file(good.output / "build.log"), HasSubstr("WIDTH: rtl/top.v:2:"));

  desk.write("rtl/top.v", top_showing("1", "\nwire a = ;"));
  EXPECT_THAT(refusal(show(desk, {"rtl/top.v"})), HasSubstr("rtl/top.v:3:10: syntax error"));
  EXPECT_FALSE(exists(good.output / "report.json"));
  EXPECT_THAT(read_file(good.output / "junit.xml"), HasSubstr("<error"));

  desk.write("rtl/top.v", top_showing("1", "SB_PLL40_CORE pll(.REFERENCECLK(clk));"));
  EXPECT_THAT(refusal(show(desk, {"rtl/top.v"})),
              HasSubstr("No source defines the module SB_PLL40_CORE"));
  EXPECT_THAT(refusal(show(desk, {"lost.v"})), HasSubstr("no file 'lost.v'"));
  desk.write("empty.v", "");
  EXPECT_THAT(refusal(show(desk, {"empty.v"})), HasSubstr("no module"));
}

TEST(SimSourceTools, VhdlRunsWithItsGenericsAndLibraries) {
  const Desk desk;
  desk.write("letters.vhd", R"(
    library ieee; use ieee.std_logic_1164.all;
    package letters is constant head : std_logic_vector(23 downto 0) := x"564844"; end;)");
  desk.write("word.vhd", R"(
    library ieee, mine; use ieee.std_logic_1164.all; use mine.letters.all;
    entity word is port (text : out std_logic_vector(31 downto 0)); end;
    architecture rtl of word is begin text <= head & x"4C"; end;)");
  desk.write("top.v", top_showing("text", "wire [31:0] text; word u(.text(text));"));
  EXPECT_EQ(shown(show(desk, {"top.v", "word.vhd", "--vhdl-library", "mine=letters.vhd"})), "VHDL");
}

TEST(SimSourceTools, AMissingToolIsNamed) {
  const Desk desk;
  Invocation invocation = {sim_of({sim_designs() / "greeter.v", "--clock", "clk=1MHz"})};
  invocation.environment = {{"PATH", desk.path()}, {"VERILATOR_ROOT", ""}};
  EXPECT_THAT(refusal(desk.run(invocation)), HasSubstr("install verilator"));
  invocation.environment = {{"CXX", "no-such-compiler"}};
  EXPECT_THAT(refusal(desk.run(invocation)), HasSubstr("no-such-compiler"));
}

TEST(SimConfigTools, ABareCommandTakesAllFromTheFile) {
  const Desk desk;
  desk.write("ci/rtl/core.v", read_file(sim_designs() / "greeter.v"));
  desk.write("ci/lcdbench.toml", R"(
    format = 1
    files = ["rtl/core.v"]
    module = "jhd162a"
    clock = { clk = "100MHz" }
    set = { fall = 50, text = '"Toml"' }
    expect-line = { 1 = "Toml" }
    powered-for = "1s"
    [[waiver]]
    rule = "pulse"
    reason = "This board's display is faster"
    to = "100us"
    [[waiver]]
    rule = "cycle"
    reason = "Long mended")");
  Result result = desk.run({"sim", "--config", "ci/lcdbench.toml"});
  EXPECT_THAT(result.errors(), ElementsAre("pulse"));
  EXPECT_GT(result.tally("pulse", "waived"), 0);
  EXPECT_EQ(result.report()["unused_waivers"].items().at(0)["rule"].string(), "cycle");
  EXPECT_EQ(desk.run(Invocation{{"sim", "--set", "fall=60"}, desk.path() / "ci"}).status, 0);
  desk.write("lcdbench.toml", "\nmodul = \"jhd162a\"");
  EXPECT_THAT(refusal(desk.run({"sim"})), HasSubstr("lcdbench.toml:2"));
}

}  // namespace
}  // namespace lcdbench::test
