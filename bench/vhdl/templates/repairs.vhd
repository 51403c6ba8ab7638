-- Functions that hide those which GHDL 2.0 synthesises wrongly or not at all.
--
-- Each `for` names a package. What follows is declared in every architecture and package body that
-- uses it; with `when`, only once GHDL has called that operation unhandled. A text with OP in it
-- is declared once for each comparison.

-- GHDL cuts the integer down to the vector's width, so that a 4-bit count is never less than 16.
for numeric_std:
  function "@OP@"(l : ieee.numeric_std.unsigned; r : natural) return boolean is
  begin
    return @NOT@ (l @BASIC@ ieee.numeric_std.to_unsigned(r, 31));
  end function;
  function "@OP@"(l : natural; r : ieee.numeric_std.unsigned) return boolean is
  begin
    return @NOT@ (ieee.numeric_std.to_unsigned(l, 31) @BASIC@ r);
  end function;
  function "@OP@"(l : ieee.numeric_std.signed; r : integer) return boolean is
  begin
    return @NOT@ (l @BASIC@ ieee.numeric_std.to_signed(r, 32));
  end function;
  function "@OP@"(l : integer; r : ieee.numeric_std.signed) return boolean is
  begin
    return @NOT@ (ieee.numeric_std.to_signed(l, 32) @BASIC@ r);
  end function;

for numeric_std_unsigned:
  function "@OP@"(l : std_ulogic_vector; r : natural) return boolean is
  begin
    return @NOT@ ieee.numeric_std."@BASIC@"(ieee.numeric_std.unsigned(l),
                                            ieee.numeric_std.to_unsigned(r, 31));
  end function;
  function "@OP@"(l : natural; r : std_ulogic_vector) return boolean is
  begin
    return @NOT@ ieee.numeric_std."@BASIC@"(ieee.numeric_std.to_unsigned(l, 31),
                                            ieee.numeric_std.unsigned(r));
  end function;

-- This package does cut the integer, but to one bit more than the vector has.
for std_logic_unsigned:
  function "@OP@"(l : std_logic_vector; r : integer) return boolean is
  begin
    return @NOT@ ieee.numeric_std."@BASIC@"(
        ieee.numeric_std.signed(std_logic_vector'('0' & l)),
        ieee.numeric_std.to_signed(r, l'length + 1));
  end function;
  function "@OP@"(l : integer; r : std_logic_vector) return boolean is
  begin
    return @NOT@ ieee.numeric_std."@BASIC@"(
        ieee.numeric_std.to_signed(l, r'length + 1),
        ieee.numeric_std.signed(std_logic_vector'('0' & r)));
  end function;

-- GHDL swaps the operands of integer - signed, and drops the sign when it narrows.
for numeric_std:
  function "-"(l : integer; r : ieee.numeric_std.signed) return ieee.numeric_std.signed is
  begin
    return ieee.numeric_std.to_signed(l, r'length) - r;
  end function;
  function resize(arg : ieee.numeric_std.signed; new_size : natural)
      return ieee.numeric_std.signed is
    variable result : ieee.numeric_std.signed(new_size - 1 downto 0);
  begin
    result := ieee.numeric_std.resize(arg, new_size);
    if new_size > 0 and new_size < arg'length then
      result(new_size - 1) := arg(arg'left);
    end if;
    return result;
  end function;

for std_logic_arith:
  function "-"(l : integer; r : ieee.std_logic_arith.signed) return ieee.std_logic_arith.signed is
  begin
    return ieee.std_logic_arith.signed'(-r) + l;
  end function;
  function "-"(l : integer; r : ieee.std_logic_arith.signed) return std_logic_vector is
  begin
    return ieee.std_logic_arith.signed'(-r) + l;
  end function;

for std_logic_signed:
  function "-"(l : integer; r : std_logic_vector) return std_logic_vector is
  begin
    return (-r) + l;
  end function;

for standard when INTEGER_ABSOLUTE:
  function "abs"(n : integer) return integer is
  begin
    if n < 0 then return -n; else return n; end if;
  end function;

for standard when exponentiation:
  function "**"(base, exponent : integer) return integer is
    variable result : integer := 1;
  begin
    for i in 1 to 30 loop
      if i <= exponent then result := result * base; end if;
    end loop;
    return result;
  end function;

for std_logic_1164 when ELEMENT_ELEMENT_CONCAT:
  function "&"(l, r : std_ulogic) return std_logic_vector is
  begin
    return std_logic_vector'(0 => l) & r;
  end function;

for numeric_std when ELEMENT_ELEMENT_CONCAT:
  function "&"(l, r : ieee.std_logic_1164.std_ulogic) return ieee.numeric_std.unsigned is
  begin
    return ieee.numeric_std.unsigned'(0 => l) & r;
  end function;

for standard when ELEMENT_ELEMENT_CONCAT:
  function "&"(l, r : character) return string is
  begin
    return string'(1 => l) & r;
  end function;

-- The order of plain vectors, where no package makes numbers of them.
for plain_vectors when ARRAY_LESS_EQUAL:
  function "<="(l, r : std_logic_vector) return boolean is
  begin
    return not (l > r);
  end function;

for numeric_std when NUMERIC_STD_NE_:
  function "/="(l, r : ieee.numeric_std.unsigned) return boolean is
  begin
    return not (l = r);
  end function;

for numeric_std when NUMERIC_STD_DIV_UNS_NAT:
  function "/"(l : ieee.numeric_std.unsigned; r : natural) return ieee.numeric_std.unsigned is
  begin
    return l / ieee.numeric_std.to_unsigned(r, 31);
  end function;

for std_logic_unsigned when STD_LOGIC_UNSIGNED_:
  function "@OP@"(l, r : std_logic_vector) return boolean is
  begin
    return @NOT@ ieee.numeric_std."@BASIC@"(ieee.numeric_std.unsigned(l),
                                            ieee.numeric_std.unsigned(r));
  end function;

for std_logic_unsigned when STD_LOGIC_UNSIGNED_:
  function "-"(l, r : std_logic_vector) return std_logic_vector is
  begin
    return std_logic_vector(ieee.numeric_std."-"(ieee.numeric_std.unsigned(l),
                                                 ieee.numeric_std.unsigned(r)));
  end function;
  function "-"(l : std_logic_vector; r : integer) return std_logic_vector is
  begin
    return l - std_logic_vector(ieee.numeric_std.to_signed(r, l'length));
  end function;
  function "-"(l : std_logic_vector; r : std_logic) return std_logic_vector is
  begin
    return l - std_logic_vector'(0 => r);
  end function;
  function "*"(l, r : std_logic_vector) return std_logic_vector is
  begin
    return std_logic_vector(ieee.numeric_std."*"(ieee.numeric_std.unsigned(l),
                                                 ieee.numeric_std.unsigned(r)));
  end function;

for numeric_std_unsigned when unhandled:
  function shift_left(arg : std_ulogic_vector; count : natural) return std_ulogic_vector is
  begin
    return std_ulogic_vector(ieee.numeric_std.shift_left(ieee.numeric_std.unsigned(arg), count));
  end function;
  function shift_right(arg : std_ulogic_vector; count : natural) return std_ulogic_vector is
  begin
    return std_ulogic_vector(ieee.numeric_std.shift_right(ieee.numeric_std.unsigned(arg), count));
  end function;
  function rotate_left(arg : std_ulogic_vector; count : natural) return std_ulogic_vector is
  begin
    return std_ulogic_vector(ieee.numeric_std.rotate_left(ieee.numeric_std.unsigned(arg), count));
  end function;
  function rotate_right(arg : std_ulogic_vector; count : natural) return std_ulogic_vector is
  begin
    return std_ulogic_vector(ieee.numeric_std.rotate_right(ieee.numeric_std.unsigned(arg), count));
  end function;
  function resize(arg : std_ulogic_vector; new_size : natural) return std_ulogic_vector is
  begin
    return std_ulogic_vector(ieee.numeric_std.resize(ieee.numeric_std.unsigned(arg), new_size));
  end function;
  function to_slv(arg, size : natural) return std_ulogic_vector is
  begin
    return std_ulogic_vector(ieee.numeric_std.to_unsigned(arg, size));
  end function;

for std_logic_arith when STD_LOGIC_ARITH_:
  function "@OP@"(l, r : ieee.std_logic_arith.unsigned) return boolean is
  begin
    return @NOT@ ieee.numeric_std."@BASIC@"(ieee.numeric_std.unsigned(l),
                                            ieee.numeric_std.unsigned(r));
  end function;
  function "@OP@"(l, r : ieee.std_logic_arith.signed) return boolean is
  begin
    return @NOT@ ieee.numeric_std."@BASIC@"(ieee.numeric_std.signed(l), ieee.numeric_std.signed(r));
  end function;

for std_logic_signed when STD_LOGIC_SIGNED_:
  function "@OP@"(l, r : std_logic_vector) return boolean is
  begin
    return @NOT@ ieee.numeric_std."@BASIC@"(ieee.numeric_std.signed(l), ieee.numeric_std.signed(r));
  end function;

for std_logic_arith when conv_signed:
  function conv_signed(arg, size : integer) return ieee.std_logic_arith.signed is
  begin
    return ieee.std_logic_arith.signed(conv_std_logic_vector(arg, size));
  end function;
  function conv_signed(arg : ieee.std_logic_arith.signed; size : integer)
      return ieee.std_logic_arith.signed is
  begin
    return ieee.std_logic_arith.signed(conv_std_logic_vector(arg, size));
  end function;
  function conv_signed(arg : ieee.std_logic_arith.unsigned; size : integer)
      return ieee.std_logic_arith.signed is
  begin
    return ieee.std_logic_arith.signed(conv_std_logic_vector(arg, size));
  end function;

for std_logic_misc when _REDUCE_:
  function and_reduce(arg : std_logic_vector) return std_logic is
  begin
    return not or_reduce(not arg);
  end function;
  function xor_reduce(arg : std_logic_vector) return std_logic is
    variable result : std_logic := '0';
  begin
    for i in arg'range loop
      result := result xor arg(i);
    end loop;
    return result;
  end function;
  function nand_reduce(arg : std_logic_vector) return std_logic is
  begin
    return not and_reduce(arg);
  end function;
  function nor_reduce(arg : std_logic_vector) return std_logic is
  begin
    return not or_reduce(arg);
  end function;
  function xnor_reduce(arg : std_logic_vector) return std_logic is
  begin
    return not xor_reduce(arg);
  end function;

for standard when TF_ARRAY_AND:
  function "and"(l, r : bit_vector) return bit_vector is
    alias right     : bit_vector(l'range) is r;
    variable result : bit_vector(l'range);
  begin
    for i in l'range loop result(i) := l(i) and right(i); end loop;
    return result;
  end function;

for standard when TF_ARRAY_OR:
  function "or"(l, r : bit_vector) return bit_vector is
    alias right     : bit_vector(l'range) is r;
    variable result : bit_vector(l'range);
  begin
    for i in l'range loop result(i) := l(i) or right(i); end loop;
    return result;
  end function;

for standard when TF_ARRAY_XOR:
  function "xor"(l, r : bit_vector) return bit_vector is
    alias right     : bit_vector(l'range) is r;
    variable result : bit_vector(l'range);
  begin
    for i in l'range loop result(i) := l(i) xor right(i); end loop;
    return result;
  end function;

for standard when TF_ARRAY_NOT:
  function "not"(v : bit_vector) return bit_vector is
    variable result : bit_vector(v'range);
  begin
    for i in v'range loop result(i) := not v(i); end loop;
    return result;
  end function;

for standard when BIT_RISING_EDGE:
  function rising_edge(signal s : bit) return boolean is
  begin
    return s'event and s = '1';
  end function;

for numeric_std when NUMERIC_STD_REM_UNS_UNS:
  function "rem"(l, r : ieee.numeric_std.unsigned) return ieee.numeric_std.unsigned is
  begin
    return l mod r;
  end function;
