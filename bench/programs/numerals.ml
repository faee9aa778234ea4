let zero = fun f -> fun x -> x
let next = fun n -> fun f -> fun x -> f (n f x)
let times = fun m -> fun n -> fun f -> m (n f)
let rec numeral n = if n = 0 then zero else next (numeral (n - 1))
let rec repeat k total = if k = 0 then total else repeat (k - 1) (times (numeral 100) (numeral 100) (fun x -> x + k) total)
let () = print_int (repeat 1500 0)
