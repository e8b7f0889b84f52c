#!/usr/bin/env lua5.4
-- Prints the most frequent words of standard input: words.lua [COUNT] < text

local Tally = {}
Tally.__index = Tally

function Tally.new()
  return setmetatable({counts = {}}, Tally)
end

function Tally:add(word)
  self.counts[word] = (self.counts[word] or 0) + 1
end

--[[ The words from frequent to rare,
     and in alphabetical order where that is a tie. ]]
function Tally:ranking()
  local words = {}
  for word in pairs(self.counts) do words[#words + 1] = word end
  table.sort(words, function(a, b)
    local difference = self.counts[a] - self.counts[b]
    return difference > 0 or difference == 0 and a < b
  end)
  return words
end

local wanted <const> = tonumber((...)) or 10
local tally = Tally.new()
for line in io.lines() do
  for word in line:gmatch "%a+" do tally:add(word:lower()) end
end
for rank, word in ipairs(tally:ranking()) do
  if rank > wanted then break end
  print(("%5d  %s"):format(tally.counts[word], word))
end
