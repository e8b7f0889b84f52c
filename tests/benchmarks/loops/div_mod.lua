-- Digit sums of pseudo-random numbers in changing bases: div and mod by a variable.
local sum = 0
local seed = 1
for round = 1, 2000000 do
  seed = seed * 48271 % 2147483647
  local base = round % 14 + 3
  local n = seed
  while n > 0 do
    sum = sum + n % base
    n = n // base
  end
end
print(sum)
