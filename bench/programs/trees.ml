type tree = Leaf | Node of tree * tree
let rec make = function 0 -> Leaf | d -> Node (make (d - 1), make (d - 1))
let rec size = function Leaf -> 1 | Node (l, r) -> 1 + size l + size r
let rec churn k total = if k = 0 then total else churn (k - 1) (total + size (make 14))
let kept = make 18
let () = print_int (churn 400 0 + size kept)
