local function make(d)
  if d == 0 then return false end
  return {make(d - 1), make(d - 1)}
end
local function size(tree)
  if not tree then return 1 end
  return 1 + size(tree[1]) + size(tree[2])
end
local kept = make(18)
local total = 0
for _ = 1, 400 do total = total + size(make(14)) end
print(total + size(kept))
