local function twice(f) return function(x) return f(f(x)) end end
local many = twice(twice)(twice)(twice)
local some = twice(twice)(twice(twice))
print(some(many(function(n) return n + 1 end))(0))
