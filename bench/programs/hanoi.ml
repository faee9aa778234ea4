let rec moves n from target via =
  if n = 0 then 0 else moves (n - 1) from via target + 1 + moves (n - 1) via target from
let () = print_int (moves 24 1 2 3)
