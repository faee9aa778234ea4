type tree = Leaf | Node of tree * int * tree
let rec insert k = function
  | Leaf -> Node (Leaf, k, Leaf)
  | Node (l, x, r) ->
    if k < x then Node (insert k l, x, r) else if x < k then Node (l, x, insert k r) else Node (l, x, r)
let rec has k = function Leaf -> false | Node (l, x, r) -> k = x || has k (if k < x then l else r)
let rec grow n seed tree =
  if n = 0 then tree else grow (n - 1) ((seed * 75 + 74) mod 65537) (insert seed tree)
let rec count k tree found =
  if k = 0 then found else count (k - 1) tree (if has k tree then found + 1 else found)
let rec repeat k total = if k = 0 then total else repeat (k - 1) (count 30000 (grow 20000 k Leaf) total)
let () = print_int (repeat 10 0)
