-- The body of a function (value, place) that sets the last element of an array, or the one before,
-- if the array is wider than a word.
is
  variable result : @TYPE@(value'range) := value;
  variable index  : integer := value'right;
begin
  if value'length > @WORD@ then
    if value'left > index then index := index + place; else index := index - place; end if;
    result(index) := @ONE@;
  end if;
  return result;
end function;
