program squares;
{ Reads a number and adds up the squares from 0 to it. }
begin
  read(top);
  sum := 0;
  for k := 0 to top do sum := sum + k * k;
  write(sum)
end.
