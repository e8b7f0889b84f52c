program div_mod;
{ Digit sums of pseudo-random numbers in changing bases: div and mod by a variable. }
var
  round, seed, base, n, sum: int64;
begin
  seed := 1;
  for round := 1 to 2000000 do
  begin
    seed := seed * 48271 mod 2147483647;
    base := round mod 14 + 3;
    n := seed;
    while n > 0 do
    begin
      sum := sum + n mod base;
      n := n div base
    end
  end;
  writeln(sum)
end.
