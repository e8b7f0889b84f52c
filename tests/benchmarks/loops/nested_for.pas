program nested_for;
{ Three counting loops round a multiplication and two additions. }
var
  i, j, k, sum: int64;
begin
  for i := 1 to 400 do
    for j := 1 to 400 do
      for k := 400 downto 1 do
        sum := sum + i * j - k;
  writeln(sum)
end.
