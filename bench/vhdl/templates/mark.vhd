-- Passes a value on with one of its two lowest bits set. The statements visit its scalars from the
-- lowest, and count their bits.
subtype @NAME@_type is @TYPE@;
function @NAME@ (lcdbench_given : @NAME@_type) return @NAME@_type is
  variable lcdbench_value : @NAME@_type @BOUNDS@ := lcdbench_given;
  variable lcdbench_bits  : natural := 0;
  @SUBTYPES@
begin
  @STATEMENTS@
  return lcdbench_value;
end function;
