#include "vhdl/translate.hpp"

#include <gmock/gmock.h>

#include "base/encoding.hpp"
#include "base/text.hpp"
#include "os/files.hpp"
#include "support/paths.hpp"
#include "translation.hpp"

namespace lcdbench {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

TEST(VhdlFiles, AreKnownByExtension) {
  EXPECT_TRUE(is_vhdl_file("a/LCD.VHD"));
  EXPECT_TRUE(is_vhdl_file("lcd.vhdl"));
  EXPECT_FALSE(is_vhdl_file("lcd.v"));
  EXPECT_FALSE(is_vhdl_file("vhd"));
}

TEST_F(TranslateTools, PortsKeepTheirNamesRangesAndDefaults) {
  add(std::string(kIeee) + R"(package p is
      subtype nibble is std_logic_vector(7 downto 4);
      type lines is record e : std_logic; data : nibble; end record;
      end;)",
      "p.vhd");
  add("use work.p.all; " + unit("Board", R"(generic (N : natural := 25);
      port (KEY : in std_logic_vector(0 to 2) := "110"; wire : in std_logic := '1';
            text : in string(1 to 2) := "Hi"; Plain : in nibble; lcd : out lines;
            GPIO : inout std_logic_vector(N downto 10));)",
                                R"(GPIO(12) <= KEY(0) when wire = '1' else 'Z';
                                   lcd <= (GPIO(25), Plain(5 downto 4) & KEY(1 to 2));)"));
  const VhdlDesign design = translate_vhdl(request);
  EXPECT_EQ(design.top, "Board");
  EXPECT_THAT(design.verilog,
              AllOf(HasSubstr("input wire [0:2] \\KEY "), HasSubstr("input wire [7:4] \\Plain "),
                    HasSubstr("inout wire [25:10] \\GPIO ")));
  EXPECT_EQ(design.input_defaults,
            (std::map<std::string, std::string>{
                {"KEY", "110"}, {"text", "0100100001101001"}, {"wire", "1"}}));
  EXPECT_EQ(simulate(R"(wire [25:10] g = {1'b1, 15'bz}; wire e; wire [3:0] d;
      Board t(.KEY(3'b001), .\wire (1'b1), .Plain(4'b0010), .GPIO(g), .lcd_e(e), .lcd_data(d));
      initial #1 $write("%b %b %b", g, e, d);)"),
            "1zzzzzzzzzzzz0zz 1 1001");
}

TEST_F(TranslateTools, AnAsynchronousResetIsInTheEventList) {
  add(gate("top", R"(process (a, b) begin
      if b = '0' then y <= '1'; elsif falling_edge(a) then y <= '0'; end if; end process;)"));
  EXPECT_THAT(translate_vhdl(request).verilog,
              HasSubstr("always @(negedge \\a  or negedge \\b )\n    if (!\\b )"));
}

TEST_F(TranslateTools, RegistersWithNoInitialValueStartAsInAnFpga) {
  add("library ieee; use ieee.numeric_std.all; " +
      unit("top", "port (clk : in std_logic; y : out unsigned(23 downto 0));", R"(
      process (clk) variable n : integer; begin
        if rising_edge(clk) then
          n := n + 1; plain <= plain + 1; down <= down + 1;
          if n > 0 then y(23 downto 16) <= to_unsigned(n, 8); end if;
        end if;
      end process;
      y(15 downto 0) <= plain & to_unsigned(down, 8);)",
           "signal plain : unsigned(7 downto 0); signal down : integer range 200 downto 0;"));
  EXPECT_EQ(simulate(R"(reg c = 0; wire [23:0] y; top t(c, y);
                        initial begin #1 $write("%h ", y); c = 1; #1 $write("%h", y); end)"),
            "000000 010101");
}

TEST_F(TranslateTools, GenericsTakeValuesAsAShellLeavesThem) {
  add("library ieee; use ieee.numeric_std.all; " +
      unit("top", R"(generic (M, N : natural := 1; name : string := "x"; level : std_logic := '0';
                 code : unsigned(7 downto 0); fast : boolean := false; period : time := 1 ns);
                 port (y : out unsigned(39 downto 0); z : out std_logic);)",
           R"(y <= to_unsigned(M, 8) & to_unsigned(N, 8) & code & to_unsigned(period / 1 us, 8) &
                   to_unsigned(character'pos(name(2)), 8);
              z <= level when fast else '0';)"));
  EXPECT_THAT(refusal(), HasSubstr("no default for code"));
  request.generics = {{"n", "0x21"},    {"NAME", "a\"c"}, {"level", "1"},
                      {"code", "0xC5"}, {"fast", "1"},    {"period", "7 us"}};
  EXPECT_EQ(simulate(R"(wire [39:0] y; wire z; top t(y, z); initial #1 $write("%h %b", y, z);)"),
            "0121c50722 1");
  request.generics.emplace_back("perod", "1 ns");
  EXPECT_THAT(refusal(), AllOf(HasSubstr("no generic 'perod'"), HasSubstr("'period'")));
}

TEST_F(TranslateTools, LibrariesMayBeNamedOrLeftOut) {
  add("library parts, unisim; use unisim.vcomponents.all; " +
      gate("top", "u : entity parts.inner port map (a, b, y);"));
  add(gate("inner", "y <= a nand b;"), "inner.vhd", "Parts");
  EXPECT_EQ(truth_table(), "1110");
  request.sources.back().library = "work";
  EXPECT_EQ(truth_table(), "1110");
}

TEST_F(TranslateTools, AnEntityMayBeInstantiatedAsQuartusAllows) {
  add(gate("inner", "y <= a nand b;") +
      gate("top", "u : work.inner port map (a, b, n); v : inner port map (n, n, y);",
           "signal n : std_logic;"));
  EXPECT_EQ(truth_table(), "0001");
}

TEST_F(TranslateTools, TheTopIsFoundAmongTestbenchesAndUnusedFiles) {
  add(unit("bench", "",
           "u : entity work.top port map ('0', '0', open); process begin wait; end process;"),
      "bench.vhd");
  add(gate("top", "u : entity work.inner(a) port map (a, b, y);"));
  add(gate("inner", "y <= a xor b;"), "inner.vhd");
  EXPECT_EQ(translate_vhdl(request).top, "top");
  add(gate("draft", "y <= a b;"), "draft.vhd");
  EXPECT_THAT(refusal(), HasSubstr("top, draft; choose one with --top"));
  request.top = "TOP";
  EXPECT_EQ(truth_table(), "0110");
  request.top = "bench";
  EXPECT_THAT(refusal(), HasSubstr("lcdbench check"));
  request.top = "iner";
  EXPECT_THAT(refusal(), HasSubstr("'inner'"));
}

TEST_F(TranslateTools, TheVerilogIsTheSameForAnyPathEncodingAndLineEnd) {
  const std::string text = gate("top",
                                "y <= a or b; -- 16\xC3\x97"
                                "2 \xE2\x80\x94 \xE6\xB6\xB2\x01");
  add(text);
  const std::string expected = translate_vhdl(request).verilog;
  std::string utf16 = "\xFF\xFE";
  for (const char32_t c : decode_utf8(text))
    utf16 += {static_cast<char>(c), static_cast<char>(c >> 8)};
  const std::vector<std::string> lines = split(text, '\n');
  for (const std::string& saved :
       {"\xEF\xBB\xBF" + join(lines, "\r\n") + '\x1A', join(lines, "\r") + "-- \x85\xE9", utf16,
        join(split(text, ' '), "\xC2\xA0")}) {
    request.sources.clear();
    add(saved, "it's \"my\" core/-e $x;.VHDL");
    EXPECT_EQ(translate_vhdl(request).verilog, expected);
  }
}

TEST_F(TranslateTools, StringsKeepTheirBytes) {
  add("library ieee; use ieee.numeric_std.all; " +
      unit("top", "port (y : out string(1 to 4));", "y <= \"\xB5\xC2\xB0\" & '\xC2\xB0';"));
  EXPECT_EQ(simulate(R"(wire [31:0] y; top t(y); initial #1 $write("%h", y);)"), "b5c2b0b0");
}

TEST_F(TranslateTools, TablesAreReadFromBesideTheSource) {
  write_file(folder / "table.txt", "0110\n");
  add("use std.textio.all; " + gate("top",
                                    "y <= to_stdulogic(table(at));\nat <= 3 when a = '1' and b = "
                                    "'1' else 2 when a = '1' else 1 when b = '1' else 0;",
                                    R"(
      impure function load return bit_vector is
        file f : text open read_mode is "table.txt";
        variable l : line; variable bits : bit_vector(0 to 3);
      begin readline(f, l); read(l, bits); return bits; end;
      constant table : bit_vector(0 to 3) := load; signal at : natural range 0 to 3;)"));
  EXPECT_EQ(truth_table(), "0110");
}

TEST_F(TranslateTools, TheStandardIsTriedOrChosen) {
  add(gate("top", "y <= context;", "signal context : std_logic := '1';"));
  EXPECT_EQ(truth_table(), "1111");
  request.standard = "2008";
  EXPECT_THAT(refusal(), HasSubstr("top.vhd:2:"));
  request.standard = "2019";
  EXPECT_THAT(refusal(), HasSubstr("use 93 or 2008"));
}

TEST_F(TranslateTools, ErrorsNameTheUsersFileAndLine) {
  add(gate("top", "process (all) begin y <= a when b else '0'; end process;\ny <= missing;"),
      "my core.vhd");
  EXPECT_THAT(refusal(), AllOf(HasSubstr((folder / "my core.vhd:4:").string()),
                               HasSubstr("\"missing\""), Not(HasSubstr("vhd:3:"))));
}

TEST_F(TranslateTools, XilinxBuffersWork) {
  add("library UNISIM; use UNISIM.VComponents.all; " +
      unit("top", "port (a, b : in std_logic; y : out std_logic; pad : inout std_logic);", R"(
      u1 : IBUF generic map (IOSTANDARD => "LVCMOS33") port map (I => a, O => p);
      u2 : BUFG port map (O => q, I => p);
      u3 : IOBUF generic map (DRIVE => 8) port map (O => r, IO => pad, I => q, T => b);
      u4 : OBUF port map (r, y);)",
           R"(signal p, q, r : std_logic; component OBUF generic (EXTRA : real := 1.0);
              port (I : in std_logic; O : out std_logic); end component;)"));
  EXPECT_EQ(simulate(R"(reg [1:0] n = 0; wire y; wire pad = n[0] ? !n[1] : 1'bz;
                        top t(n[1], n[0], y, pad);
                        initial repeat (4) begin #1 $write("%b", y); n = n + 1; end)"),
            "0110");
}

TEST_F(TranslateTools, Ice40PadsWorkInTheirPlainModes) {
  add(unit("top", R"(generic (mode : std_logic_vector(5 downto 0) := "101001");
                     port (a, b : in std_logic; y : out std_logic; pad : inout std_logic);)",
           R"(u : SB_IO generic map (PIN_TYPE => mode)
              port map (PACKAGE_PIN => pad, OUTPUT_ENABLE => b, D_OUT_0 => a, D_IN_0 => y);)",
           R"(component SB_IO generic (PIN_TYPE : std_logic_vector(5 downto 0));
              port (PACKAGE_PIN : inout std_logic; OUTPUT_ENABLE, D_OUT_0 : in std_logic;
                    D_IN_0 : out std_logic); end component;)"));
  EXPECT_EQ(simulate(R"(reg [1:0] n = 0; wire y, pad; top t(n[1], n[0], y, pad);
                        initial repeat (4) begin #1 $write("%b%b ", pad, y); n = n + 1; end)"),
            "zz 00 zz 11 ");
  request.generics = {{"mode", "010001"}};
  EXPECT_THAT(refusal(), HasSubstr("SB_IO_with_DDR"));
}

TEST_F(TranslateTools, TheUsersOwnBufferIsUsed) {
  add(unit("IBUF", "port (I : in std_logic; O : out std_logic);", "O <= not I;") +
      gate("top", "u : entity work.IBUF port map (a, y);"));
  EXPECT_EQ(truth_table(), "1100");
}

TEST_F(TranslateTools, LatchesAndDelaysAreNoted) {
  add(gate("top", "y <= a after 5 ns when b = '1';"));
  EXPECT_THAT(translate_vhdl(request).notes,
              ElementsAre(HasSubstr("top.vhd:3: `after`"), HasSubstr("'y' is a latch")));
}

TEST_F(TranslateTools, WhatCannotBeCarriedIsRefusedByName) {
  const std::string pll =
      "component pll port (i : in std_logic; o : out std_logic); end component;";
  const std::string count = "signal n : natural;";
  const std::vector<std::array<std::string, 3>> cases = {
      {gate("top", "u : pll port map (a, y);", pll), "top.vhd:3:", "component 'pll' has no entity"},
      {"library altera_mf; use altera_mf.altera_mf_components.all; " +
           gate("top", "u : altpll port map (a, y);"),
       "\"altpll\"", "library altera_mf"},
      {gate("top", "y <= b when rising_edge(a) else not b when falling_edge(a);"),
       "top.vhd:3:", "two clock edges"},
      {gate("top", "y <= '1' when rising_edge(a) xor b = '1' else '0';"),
       "top.vhd:3:", "clock edge"},
      {gate("top", "n <= n + 1 when a = '1'; y <= '1' when n = 3 else '0';", count), "'n'",
       "depends on itself"},
      {gate("top", "process begin wait until a = '1' and b = '1'; y <= b; end process;"),
       "top.vhd:3:", "`wait until` must be for a clock's edge"},
      {gate("top", "process begin y <= a; wait for 1 us; end process;"), "top.vhd:3:", "wait"},
      {gate("top", "y <= a; y <= b;"), "\"y\"", "from one process"},
      {gate("top", R"(process (a) variable n : natural;
              impure function due return boolean is begin n := n + 1; return n > 3; end;
              begin if rising_edge(a) then if b = '1' and due then y <= '1'; end if; end if;
              end process;)"),
       "top.vhd:5:", "function 'due' assigns"},
      {gate("top", R"(process (a) begin
              if rising_edge(a) and b = '1' then y <= '1';
              elsif rising_edge(a) then y <= '0'; end if; end process;)"),
       "top.vhd:5:", "two clock edges"},
      {gate("top", R"(process (a) begin if rising_edge(a) then y <= '0'; end if;
              if rising_edge(a) and b = '1' then y <= '1'; end if; end process;)"),
       "top.vhd:4:", "'y' is assigned under an earlier test"},
      {gate("top", R"(process (a) variable v : std_logic; begin
              if rising_edge(a) then v := b; end if;
              if rising_edge(a) then y <= v; end if; end process;)"),
       "top.vhd:5:", "'v' is assigned under an earlier test"},
      {gate("top", "n <= not n; y <= n;", "signal n : std_logic;"), "'n'", "depends on itself"},
      {gate("inner", "y <= a;") +
           gate("top", "u : entity work.inner port map (a, b, flip(y) => y);",
                "function flip(v : std_logic) return std_logic is begin return not v; end;"),
       "top.vhd:7:", "conversion function 'flip'"},
      {"library ieee; use ieee.fixed_pkg.all; " +
           gate("top", "p <= a & b; q <= p + p; y <= q(1);",
                "signal p : sfixed(1 downto 0); signal q : sfixed(2 downto 0);"),
       "'top'", "ieee.fixed_pkg"},
      {gate("inner", "y <= a;") + "architecture other of inner is begin y <= not a; end;\n" +
           gate("top",
                "u : entity work.inner(a) port map (a, b, n);\n"
                "v : entity work.inner(other) port map (n, b, y);",
                "signal n : std_logic;"),
       "top.vhd:9:", "two architectures"},
  };
  for (const auto& [text, where, why] : cases) {
    request.sources.clear();
    add(text);
    EXPECT_THAT(refusal(), AllOf(HasSubstr(where), HasSubstr(why)));
  }
}

TEST_F(TranslateTools, AComponentThatNoOutputDependsOnMayBeMissing) {
  add(gate("top", "u : probe port map (a, open); y <= a and b;",
           "component probe port (i : in std_logic; o : out std_logic); end component;"));
  EXPECT_EQ(truth_table(), "0001");
}

TEST_F(TranslateTools, TheSharedDesignsTranslate) {
  const fs::path designs = test::shared_dir() / "designs";
  if (!fs::exists(designs)) GTEST_SKIP() << designs << " is absent";
  for (const auto& [name, top] : std::map<std::string, std::string>{
           {"vhdl-gpio", "header_lcd"}, {"vhdl-inout", "greeter"}, {"vhdl-others", "banner"}}) {
    request.sources.clear();
    for (const auto& file : fs::directory_iterator(designs / name)) {
      if (is_vhdl_file(file.path())) request.sources.push_back({file.path()});
    }
    EXPECT_EQ(simulate("initial $write(\"built\");"), "built");
    EXPECT_EQ(translate_vhdl(request).top, top);
  }
}

}  // namespace
}  // namespace lcdbench
