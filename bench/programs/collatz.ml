let rec steps n count =
  if n = 1 then count else steps (if n / 2 * 2 = n then n / 2 else 3 * n + 1) (count + 1)
let rec longest n best =
  if n = 0 then best else let count = steps n 0 in longest (n - 1) (if count > best then count else best)
let () = print_int (longest 200000 0)
