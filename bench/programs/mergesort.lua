local function mod(a, b) return a - a // b * b end
local function random(n, seed)
  if n == 0 then return false end
  return {seed, random(n - 1, mod(seed * 75 + 74, 65537))}
end
local function alternate(xs)
  if xs and xs[2] then return {xs[1], alternate(xs[2][2])} end
  return xs
end
local function merge(xs, ys)
  if not xs then return ys end
  if not ys then return xs end
  if xs[1] <= ys[1] then return {xs[1], merge(xs[2], ys)} end
  return {ys[1], merge(xs, ys[2])}
end
local function sort(xs)
  if not xs or not xs[2] then return xs end
  return merge(sort(alternate(xs)), sort(alternate(xs[2])))
end
local function digest(xs, h)
  if not xs then return h end
  return digest(xs[2], mod(h * 31 + xs[1], 1000003))
end
local h = 0
for k = 20, 1, -1 do h = digest(sort(random(20000, k)), h) end
print(h)
