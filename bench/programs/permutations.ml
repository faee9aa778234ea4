let rec map f = function [] -> [] | x :: xs -> f x :: map f xs
let rec append l ys = match l with [] -> ys | x :: xs -> x :: append xs ys
let rec gather f = function [] -> [] | x :: xs -> append (f x) (gather f xs)
let rec everywhere x = function
  | [] -> [[x]]
  | y :: ys -> (x :: y :: ys) :: map (fun l -> y :: l) (everywhere x ys)
let rec permutations = function [] -> [[]] | x :: xs -> gather (everywhere x) (permutations xs)
let rec length = function [] -> 0 | _ :: xs -> 1 + length xs
let rec repeat k total =
  if k = 0 then total else repeat (k - 1) (total + length (permutations [1; 2; 3; 4; 5; 6; 7; k]))
let () = print_int (repeat 40 0)
