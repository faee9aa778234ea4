type expr = Number of int | Name of int | Sum of expr * expr | Let of int * expr * expr
let rec lookup (x : int) = function (y, v) :: env -> if x = y then v else lookup x env | [] -> assert false
let rec eval e env = match e with
  | Number n -> n
  | Name x -> lookup x env
  | Sum (a, b) -> eval a env + eval b env
  | Let (x, a, b) -> eval b ((x, eval a env) :: env)
let rec make d =
  if d = 0 then Sum (Name 3, Number 1) else Let (d, make (d - 1), Sum (Name d, make (d - 1)))
let program = make 12
let rec repeat k total = if k = 0 then total else repeat (k - 1) (total + eval program [(3, k)])
let () = print_int (repeat 700 0)
