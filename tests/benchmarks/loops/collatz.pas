program collatz;
{ The steps of all Collatz sequences up to a bound: div and mod by a constant. }
var
  start, n, steps: int64;
begin
  for start := 1 to 200000 do
  begin
    n := start;
    while n <> 1 do
    begin
      if n mod 2 = 0 then n := n div 2 else n := 3 * n + 1;
      steps := steps + 1
    end
  end;
  writeln(steps)
end.
