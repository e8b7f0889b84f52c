-- Euclid's algorithm by subtraction, for all pairs: branches and little else.
local sum = 0
local m = 1
while m <= 1000 do
  local n = 1
  while n <= 1000 do
    local a = m
    local b = n
    while a ~= b do
      if a > b then a = a - b else b = b - a end
    end
    if a == 1 or a > 100 then sum = sum + a else sum = sum - 1 end
    n = n + 1
  end
  m = m + 1
end
print(sum)
