-- Counts the ways to place queens on a board so that none attacks another.

local size <const> = 8
local all <const> = (1 << size) - 1

-- Each argument has a bit for each square of this row that is attacked from one direction.
local function count(above, left, right)
  if above == all then return 1 end
  local ways, free = 0, all & ~(above | left | right)
  while free ~= 0 do
    local square = free & -free
    free = free ~ square
    ways = ways + count(above | square, (left | square) << 1, (right | square) >> 1)
  end
  return ways
end

print(size .. " queens: " .. count(0, 0, 0) .. " ways")
