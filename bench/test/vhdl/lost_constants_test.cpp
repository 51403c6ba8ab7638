// Constant operands in the middle of an expression, which GHDL 2.0 blanks if they are 64 bits wide
// and their lower 32 are 0.
#include <gmock/gmock.h>

#include "translation.hpp"

namespace lcdbench {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

constexpr const char* kHeader = R"(
  generic (key : unsigned(63 downto 0) := not x"BFFF_FFFF_FFFF_FFFF");
  port (a, b : in std_logic; y : out std_logic);)";

constexpr const char* kDeclarations = R"(
  subtype word is unsigned(63 downto 0);
  type words is array (0 to 1) of word;
  type bytes is array (natural range <>) of unsigned(7 downto 0);
  constant ones  : word := (others => '1');
  constant below : word := x"3FFF_FFFF_FFFF_FFFF";
  constant above : word := x"4000_0000_0000_0001";
  constant root  : unsigned(31 downto 0) := x"8000_0000";
  constant short : unsigned(62 downto 0) := (62 => '1', others => '0');
  constant long  : unsigned(135 downto 0) := x"4000_0000_0000_0000_0000_0000_0000_0000_FF";
  constant table : words := (x"4000_0000_0000_0000", x"0000_0000_0000_0000");
  constant row   : bytes := (x"40", x"00", x"00", x"00", x"00", x"00", x"00", x"00", x"FF");
  constant title : string(1 to 9) := "@" & (1 to 7 => nul) & "!";
  constant step  : natural := 1;
  signal value   : word;
  signal text    : string(1 to 8);
  signal cells   : bytes(0 to 7);
  alias  twin    : word is value;
  function is_next(given, last : word) return boolean is begin return given = last + 1; end;)";

class LostConstantTools : public TranslateTools {
 protected:
  // `value`, `text` and `cells` are 64 bits: a, b, and zeros.
  void set_condition(const std::string& condition) {
    request.sources.clear();
    add("library ieee; use ieee.numeric_std.all; " + unit("top", kHeader, R"(
          value <= (63 => a, 62 => b, others => '0');
          text <= (1 => character'val(to_integer(value(63 downto 56))), others => nul);
          cells <= (0 => value(63 downto 56), others => x"00");
          process (value, text, cells) variable held : word; begin
            held := below;
            if )" + condition + " then y <= '1'; else y <= '0'; end if; end process;",
                                                          kDeclarations));
  }

  void expect_truth(const char* table, std::initializer_list<const char*> conditions) {
    for (const char* condition : conditions) {
      SCOPED_TRACE(condition);
      set_condition(condition);
      EXPECT_NO_THROW(EXPECT_EQ(truth_table(), table));
    }
  }
};

TEST_F(LostConstantTools, OperatorsGiveTheirValue) {
  expect_truth("0100", {"value = below + 1", "above - step = value", "value = root * root",
                        "value = (above xor to_unsigned(1, 64))", "value = not (ones - below - 1)",
                        R"(value = x"40" & x"00000000000000")", "not (value /= below + 1)"});
  expect_truth("1100", {"value <= below + 1", "below + 1 >= value"});
  expect_truth("0010", {"value - (below + 1) = above - 1"});
  expect_truth("0001", {"below + 1 + value = 0"});
}

TEST_F(LostConstantTools, PartsAndConversionsGiveTheirValue) {
  expect_truth("0100", {"value = long(135 downto 72)", "value = resize(short, 64)",
                        "value = word'(62 => '1', others => '0')", "text = title(1 to 8)",
                        "std_logic_vector(value) = std_logic_vector(below + 1)"});
}

TEST_F(LostConstantTools, NamesThatStandForAConstantGiveItsValue) {
  expect_truth("0100",
               {"value = key", "twin = below + 1", "value = held + 1", "is_next(value, below)"});
}

TEST_F(LostConstantTools, ZeroStaysZero) {
  expect_truth("1000", {"value = ones + 1", "value = not ones", "value = long(71 downto 8)",
                        "value = table(1)", "value = to_unsigned(0, 8)"});
}

TEST_F(LostConstantTools, NestingIsBounded) {
  const auto nested = [](std::size_t depth) {
    return std::string(depth, '(') + "value = below + 1" + std::string(depth, ')');
  };
  expect_truth("0100", {nested(200).c_str()});
  set_condition(nested(201));
  EXPECT_THAT(refusal(), HasSubstr("nested deeper than the limit of 200"));
}

TEST_F(LostConstantTools, AnOperandOfTheUsersOwnTypeIsNoted) {
  set_condition("cells = row(0 to 7)");
  EXPECT_THAT(translate_vhdl(request).notes, ElementsAre(HasSubstr("could not be checked")));
}

TEST_F(LostConstantTools, AValueThatIsFoundButCannotBeReadBackIsRefused) {
  add(gate("top",
           "cells <= (a & b & \"000000\", others => x\"00\");\n"
           "y <= '1' when cells = row(0 to 7) else '0';",
           "type bytes is array (natural range <>) of std_logic_vector(7 downto 0); "
           "signal cells : bytes(0 to 7); "
           R"(constant row : bytes(0 to 8) := (0 => x"40", 8 => x"FF", others => x"00");)"));
  EXPECT_THAT(refusal(), HasSubstr("top.vhd:2: GHDL 2.0 loses this constant"));
}

}  // namespace
}  // namespace lcdbench
