let rem a b = a - a / b * b
let rec range a b = if a > b then [] else a :: range (a + 1) b
let rec drop p = function [] -> [] | x :: xs -> if rem x p = 0 then drop p xs else x :: drop p xs
let rec sieve = function [] -> [] | p :: xs -> p :: sieve (drop p xs)
let rec length = function [] -> 0 | _ :: xs -> 1 + length xs
let () = print_int (length (sieve (range 2 50000)))
