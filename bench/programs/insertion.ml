let rec random n seed = if n = 0 then [] else seed :: random (n - 1) ((seed * 75 + 74) mod 65537)
let rec insert (x : int) = function
  | [] -> [x]
  | y :: ys -> if x <= y then x :: y :: ys else y :: insert x ys
let rec sort = function [] -> [] | x :: xs -> insert x (sort xs)
let rec digest l h = match l with [] -> h | x :: xs -> digest xs ((h * 31 + x) mod 1000003)
let () = print_int (digest (sort (random 10000 1)) 0)
