let rec random n seed = if n = 0 then [] else seed :: random (n - 1) ((seed * 75 + 74) mod 65537)
let rec append l ys = match l with [] -> ys | x :: xs -> x :: append xs ys
let rec filter p = function [] -> [] | x :: xs -> if p x then x :: filter p xs else filter p xs
let rec sort = function
  | [] -> []
  | (x : int) :: xs ->
    append (sort (filter (fun y -> y < x) xs)) (x :: sort (filter (fun y -> y >= x) xs))
let rec digest l h = match l with [] -> h | x :: xs -> digest xs ((h * 31 + x) mod 1000003)
let rec repeat k h = if k = 0 then h else repeat (k - 1) (digest (sort (random 20000 k)) h)
let () = print_int (repeat 20 0)
