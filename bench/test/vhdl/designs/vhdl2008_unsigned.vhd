-- numeric_std_unsigned, which GHDL synthesises from the package's own source.
library ieee;
use ieee.numeric_std_unsigned.all;

architecture test of dut is
  alias low  : std_logic_vector(3 downto 0) is a(3 downto 0);
  alias byte : std_logic_vector(7 downto 0) is b(7 downto 0);
  signal count : std_logic_vector(7 downto 0) := x"00";
begin
  count <= count + 1 when rising_edge(clk);
  y(0) <= '1' when low < 16 else '0';
  y(1) <= '1' when byte > 200 else '0';
  y(2) <= '1' when low = 19 else '0';
  y(3) <= '1' when low /= 19 else '0';
  y(4) <= '1' when 21 >= low else '0';
  y(5) <= '1' when 130 <= byte else '0';
  y(6) <= '1' when low < byte else '0';
  y(7) <= '1' when low = byte(4 downto 0) else '0';
  y(15 downto 8)  <= byte + low;
  y(23 downto 16) <= byte - 3;
  y(31 downto 24) <= 300 - byte;
  y(43 downto 32) <= byte * low;
  y(51 downto 44) <= shift_left(byte, to_integer(low(1 downto 0)));
  y(59 downto 52) <= rotate_right(byte, 3);
  y(67 downto 60) <= to_slv(to_integer(low) + 7, 8);
  y(73 downto 68) <= resize(byte, 6);
  y(81 downto 74) <= count;
  y(89 downto 82) <= byte + a(0);
  y(97 downto 90) <= shift_right(byte, 2) xor rotate_left(byte, to_integer(low));
end architecture;
