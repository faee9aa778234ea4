let rec safe q d = function
  | [] -> true
  | x :: xs -> if q = x || q = x + d || q = x - d then false else safe q (d + 1) xs
let rec place n left q placed = match left, q with
  | 0, _ -> 1
  | _, 0 -> 0
  | _ -> (if safe q 1 placed then place n (left - 1) n (q :: placed) else 0)
         + place n left (q - 1) placed
let () = print_int (place 11 11 11 [])
