program while_branches;
{ Euclid's algorithm by subtraction, for all pairs: branches and little else.
  It has no var section, so reading an unassigned variable must be caught too. }
begin
  sum := 0;
  m := 1;
  while m <= 1000 do
  begin
    n := 1;
    while n <= 1000 do
    begin
      a := m;
      b := n;
      while a <> b do
        if a > b then a := a - b else b := b - a;
      if (a = 1) or (a > 100) then sum := sum + a else sum := sum - 1;
      n := n + 1
    end;
    m := m + 1
  end;
  writeln(sum)
end.
