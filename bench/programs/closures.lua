local function map(f, xs)
  if not xs then return false end
  return {f(xs[1]), map(f, xs[2])}
end
local function fold(f, a, xs)
  if not xs then return a end
  return fold(f, f(a, xs[1]), xs[2])
end
local function add(a, b) return a + b end
local function partial(f, a) return function(b) return f(a, b) end end
local function compose(f, g) return function(x) return f(g(x)) end end
local function scale(k) return function(x) return k * x end end
local function upto(n) return n > 0 and {n, upto(n - 1)} end
local xs = upto(1000)
local total = 0
for k = 5000, 1, -1 do total = fold(add, total, map(compose(partial(add, k), scale(3)), xs)) end
print(total)
