program gcd;
{ Euclid's algorithm on two numbers from standard input. }
var
  a, b, rest: integer;
begin
  read(a, b);
  while b <> 0 do
  begin
    rest := a mod b;
    a := b;
    b := rest
  end;
  if a < 0 then a := -a;
  writeln('gcd = ', a)
end.
