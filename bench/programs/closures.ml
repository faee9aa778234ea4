let rec map f = function [] -> [] | x :: xs -> f x :: map f xs
let rec fold f a = function [] -> a | x :: xs -> fold f (f a x) xs
let add a b = a + b
let compose f g x = f (g x)
let scale k = fun x -> k * x
let rec upto n = if n = 0 then [] else n :: upto (n - 1)
let xs = upto 1000
let rec repeat k total =
  if k = 0 then total else repeat (k - 1) (fold add total (map (compose (add k) (scale 3)) xs))
let () = print_int (repeat 5000 0)
