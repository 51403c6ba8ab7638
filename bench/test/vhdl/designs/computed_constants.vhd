-- Wide constants that functions and operators work out, and that are blank but for their leftmost
-- 32 bits; beside some that come out all blank, and calls of the same functions on signals.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

package texts is
  subtype word is std_logic_vector(63 downto 0);
  type bytes is array (natural range <>) of std_logic_vector(7 downto 0);
  constant top_bit : unsigned(63 downto 0) := shift_left(to_unsigned(1, 64), 63);
  function padded (text : string; length : natural) return bytes;
end package;

package body texts is
  function padded (text : string; length : natural) return bytes is
    variable result : bytes(1 to length) := (others => x"00");
  begin
    for i in text'range loop
      result(i) := std_logic_vector(to_unsigned(character'pos(text(i)), 8));
    end loop;
    return result;
  end function;
end package body;

library ieee;
use ieee.numeric_std.all;
use work.texts.all;

architecture test of dut is
  type phase is (idle, send, rest);
  type state is record
    busy  : boolean;
    step  : phase;
    count : unsigned(28 downto 0);
    text  : string(1 to 4);
  end record;
  type grid is array (0 to 1, 0 to 3) of integer range 0 to 255;
  type entry is record
    code : std_logic_vector(7 downto 0);
    rest : bytes(0 to 2);
  end record;
  type entries is array (0 to 1) of entry;
  type words is array (0 to 1) of word;

  function at_rest (text : string) return state is
  begin
    return (false, idle, (others => '0'), text);
  end function;
  function corner (value : integer) return grid is
    variable result : grid := (others => (others => 0));
  begin
    result(0, 1) := value;
    return result;
  end function;
  function left_aligned (bits : std_logic_vector) return word is
    variable result : word := (others => '0');
  begin
    result(63 downto 64 - bits'length) := bits;
    return result;
  end function;

  constant nothing : unsigned(63 downto 0) := to_unsigned(0, 64);
  constant six     : unsigned(63 downto 0) := to_unsigned(6, 64);
  constant mask    : word := not x"00FF_FFFF_FFFF_FFFF";
  signal line      : bytes(1 to 16) := padded("Hi!", 16);
  signal ring      : word := (63 => '1', others => '0');
  signal machine   : state := at_rest("wait");
  signal cells     : grid := corner(77);
  signal pair      : words := (others => (others => '0'));
  signal menu      : entries := ((x"17", padded("Go", 3)), (x"00", padded("", 3)));
  signal flipped   : word := std_logic_vector(shift_left(not six, 32));
  signal total     : unsigned(63 downto 0) := nothing;
begin
  process (clk)
    variable key : unsigned(63 downto 0);
  begin
    if rising_edge(clk) then
      key := to_unsigned(5, 64);
      key := key sll 40;
      ring    <= ring(0) & ring(63 downto 1);
      flipped <= flipped(0) & flipped(63 downto 1);
      menu    <= (menu(1), menu(0));
      case a(2 downto 0) is
        when "000" =>
          line    <= padded("Ok", 16);
          machine <= at_rest("done");
          pair(1) <= std_logic_vector(to_unsigned(3, 64) sll 62);
        when "001" =>
          line    <= padded("", 16);
          cells   <= corner(200);
          pair(1) <= left_aligned(b);
        when "010" =>
          total   <= key;
          pair(0) <= left_aligned(x"C0FFEE");
        when "011" =>
          total   <= nothing;
          pair(0) <= pair(1) and mask;
        when others =>
          line         <= line(2 to 16) & b(7 downto 0);
          machine.text <= machine.text(2 to 4) & 'x';
          cells(0, 1)  <= to_integer(unsigned(b(7 downto 0)));
          total        <= (total + unsigned(b)) xor top_bit;
      end case;
    end if;
  end process;
  y(7 downto 0)     <= line(1);
  y(15 downto 8)    <= padded("abc", 8)(1 + to_integer(unsigned(b(2 downto 0))));
  y(23 downto 16)   <= std_logic_vector(to_unsigned(character'pos(machine.text(1)), 8));
  y(31 downto 24)   <= std_logic_vector(to_unsigned(cells(0, 1), 8));
  y(95 downto 32)   <= ring;
  y(159 downto 96)  <= pair(0);
  y(223 downto 160) <= pair(1);
  y(287 downto 224) <= std_logic_vector(total);
  y(351 downto 288) <= std_logic_vector(shift_left(to_unsigned(9, 64), 50)) when a(5) = '1' else
                       std_logic_vector(to_unsigned(0, 64));
  y(352)            <= '1' when total = 0 else '0';
  y(368 downto 353) <= menu(0).code & menu(0).rest(0);
  y(432 downto 369) <= flipped;
end architecture;
