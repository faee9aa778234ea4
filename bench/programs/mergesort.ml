let modulo a b = a - a / b * b
let rec random n seed =
  if n = 0 then [] else seed :: random (n - 1) (modulo (seed * 75 + 74) 65537)
let rec alternate = function x :: _ :: xs -> x :: alternate xs | xs -> xs
let rec merge a b = match a, b with
  | [], ys -> ys
  | xs, [] -> xs
  | x :: xs, y :: ys -> if (x : int) <= y then x :: merge xs (y :: ys) else y :: merge (x :: xs) ys
let rec sort = function
  | [] -> []
  | [x] -> [x]
  | x :: xs -> merge (sort (alternate (x :: xs))) (sort (alternate xs))
let rec digest list h = match list with
  | [] -> h
  | x :: xs -> digest xs (modulo (h * 31 + x) 1000003)
let rec repeat k h = if k = 0 then h else repeat (k - 1) (digest (sort (random 20000 k)) h)
let () = print_int (repeat 20 0)
