let return v = fun s -> (v, s)
let bind m f = fun s -> let v, next = m s in f v next
let tick k = fun s -> (s, s + k)
let rec count n total = if n = 0 then return total else bind (tick n) (fun seen -> count (n - 1) (total + seen))
let rec repeat k total = if k = 0 then total else let v, _ = count 1000 0 k in repeat (k - 1) (total + v)
let () = print_int (repeat 6000 0)
