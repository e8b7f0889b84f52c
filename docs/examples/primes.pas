program primes;
{ The primes below 30, by trial division. }
var
  n, divisor: integer;
begin
  for n := 2 to 29 do
  begin
    divisor := 2;
    while (divisor * divisor <= n) and (n mod divisor <> 0) do
      divisor := divisor + 1;
    if divisor * divisor > n then writeln(n)
  end
end.
