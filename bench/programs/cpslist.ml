let rec map f l k = match l with [] -> k [] | x::xs -> f x (fun y -> map f xs (fun ys -> k (y::ys)))
let rec sum l k = match l with [] -> k 0 | x::xs -> sum xs (fun s -> k (x+s))
let rec upto n = if n = 0 then [] else n :: upto (n-1)
let xs = upto 1000
let rec go n t = if n = 0 then t else map (fun x k -> k (x+n)) xs (fun ys -> sum ys (fun s -> go (n-1) (t+s)))
let () = print_int (go 6000 0)
