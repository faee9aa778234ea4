let rec tak x y z k = if y < x then tak (x-1) y z (fun a -> tak (y-1) z x (fun b -> tak (z-1) x y (fun c -> tak a b c k))) else k z
let () = print_int (tak 28 20 10 (fun x -> x))
