local function safe(q, d, placed)
  if not placed then return true end
  local x = placed[1]
  if q == x or q == x + d or q == x - d then return false end
  return safe(q, d + 1, placed[2])
end
local function place(n, left, q, placed)
  if left == 0 then return 1 end
  if q == 0 then return 0 end
  return (safe(q, 1, placed) and place(n, left - 1, n, {q, placed}) or 0)
         + place(n, left, q - 1, placed)
end
print(place(11, 11, 11, false))
