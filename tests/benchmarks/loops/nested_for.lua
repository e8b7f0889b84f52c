-- Three counting loops round a multiplication and two additions.
local sum = 0
for i = 1, 400 do
  for j = 1, 400 do
    for k = 400, 1, -1 do
      sum = sum + i * j - k
    end
  end
end
print(sum)
