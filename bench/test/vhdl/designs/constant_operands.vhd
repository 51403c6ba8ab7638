-- Wide constants that are blank but for their leftmost 32 bits, and reach the logic as an operand,
-- an argument, a generic or a port's value; beside operands of every other kind.
library ieee;
use ieee.std_logic_1164.all;

entity masker is
  generic (mask : std_logic_vector(63 downto 0) := not x"0FFF_FFFF_FFFF_FFFF");
  port (
    given  : in  std_logic_vector(63 downto 0);
    extra  : in  std_logic_vector(63 downto 0) := not x"FF00_FFFF_FFFF_FFFF";
    masked : out std_logic_vector(63 downto 0));
end entity;

architecture gates of masker is
begin
  masked <= (given and mask) xor extra;
end architecture;

library ieee;
use ieee.std_logic_arith.all;
use ieee.std_logic_unsigned.all;

architecture test of dut is
  subtype word is std_logic_vector(63 downto 0);
  type words is array (0 to 1) of word;
  type phase is (idle, send, rest);
  type phases is array (0 to 2) of phase;
  type numbers is array (0 to 1) of natural;

  constant order : phases := (send, rest, idle);
  constant sizes : numbers := (3, 5);
  constant long  : std_logic_vector(79 downto 0) := x"1234_5678_0000_0000_00FF";
  constant low   : word := x"0000_0001_FFFF_FFFF";

  procedure add_to (signal total : inout word; amount : word) is
  begin
    total <= total + amount;
  end procedure;

  signal wide  : word := (others => '0');
  signal total : word := (others => '0');
  signal pair  : words := (others => (others => '0'));
  signal state : phase := idle;
begin
  plain : entity work.masker port map (given => wide, masked => y(63 downto 0));
  given : entity work.masker
    generic map (long(79 downto 16))
    port map (wide, not low, y(127 downto 64));

  process (clk)
  begin
    if rising_edge(clk) then
      wide <= wide(55 downto 0) & b(7 downto 0);
      if state = order(2) and a(sizes(0)) = '1' then
        state <= order(0);
        add_to(total, not low);
      elsif wide(sizes(1) downto 0) /= long(5 downto 0) then
        state <= order(2);
        pair  <= (wide xor long(79 downto 16), not low);
      else
        pair(1) <= wide or (x"A5" & conv_std_logic_vector(0, 24) & x"0000_0000");
      end if;
    end if;
  end process;
  y(191 downto 128) <= total;
  y(255 downto 192) <= pair(0);
  y(319 downto 256) <= pair(1);
  y(391 downto 320) <= wide(7 downto 0) & x"8000_0000" & x"0000_0000";
end architecture;
