#include "typecheck/pl/builtin_types.hpp"

#include "support/visit.hpp"

namespace interpretar::pl::types {
namespace {

// builtin_rules.cpp refines some of these results. The type Unknown fits everything.
constexpr std::string_view kTable = R"types(
(+ * min max : Number * -> Number)
(- / : Number Number * -> Number)
(add1 sub1 abs floor ceiling truncate exact->inexact inexact->exact numerator denominator
 : Number -> Number)
(quotient remainder modulo : Integer Integer -> Integer)
(gcd lcm : Integer * -> Natural)
(gcd lcm : Number * -> Nonnegative)
(round : Number -> Integer)
(expt : Number Integer -> Number)
(sqrt : Nonnegative-Float -> Nonnegative-Float)
(sqrt : Nonnegative -> Nonnegative)
(log : Nonnegative-Float -> Float)
(log : Nonnegative -> Number)
(log : Nonnegative Nonnegative -> Number)
(exp sin cos tan asin acos atan : Float -> Float)
(exp sin cos tan asin acos atan : Number -> Number)
(atan : Number Number -> Number)
(bitwise-and bitwise-ior bitwise-xor : Natural * -> Natural)
(bitwise-and : Natural Integer -> Natural)
(bitwise-and : Integer Natural -> Natural)
(bitwise-and bitwise-ior bitwise-xor : Integer * -> Integer)
(bitwise-not : Integer -> Integer)
(arithmetic-shift : Natural Integer -> Natural)
(arithmetic-shift : Integer Integer -> Integer)
(random : -> Nonnegative-Float)
(random : Natural Integer -> Natural)
(random : Integer Integer -> Integer)
(random : Positive-Integer -> Natural)
(= < <= > >= : Number Number Number * -> Boolean)
(zero? positive? negative? : Number -> Boolean)
(even? odd? : Integer -> Boolean)

(number? real? : Any -> Boolean : Number)
(integer? : Any -> Boolean : Integer)
(exact? : Any -> Boolean : Exact)
(inexact? : Any -> Boolean : Float)
(string? : Any -> Boolean : String)
(symbol? : Any -> Boolean : Symbol)
(boolean? : Any -> Boolean : Boolean)
(null? : Any -> Boolean : Null)
(not false? : Any -> Boolean : #f)
(pair? : Any -> Boolean : (Pairof Any Any))
(list? : Any -> Boolean : (Listof Any))
(procedure? function? : Any -> Boolean : Function)
(box? : Any -> Boolean : Any-Box)
(vector? : Any -> Boolean : Any-Vector)
(rational? : Any -> Boolean)
(eq? eqv? equal? : Any Any -> Boolean)
(symbol=? : Symbol Symbol -> Boolean)
(boolean=? : Boolean Boolean -> Boolean)
(null : Null)
(true : #t)
(false : #f)

(cons : All (A) A (Listof A) -> (Pairof A (Listof A)))
(list : All (A) A * -> (Listof A))
(list* : Any Any * -> Unknown)
(first car : All (A B) (Pairof A (Listof B)) -> A)
(second cadr : All (A B C) (List* A B (Listof C)) -> B)
(third caddr : All (A B C D) (List* A B C (Listof D)) -> C)
(fourth cadddr : All (A B C D E) (List* A B C D (Listof E)) -> D)
(first car second cadr third caddr fourth cadddr fifth sixth seventh eighth : All (A) (Listof A) -> A)
(rest cdr cddr cdddr cddddr reverse : All (A) (Listof A) -> (Listof A))
(caar cdar caaar caadr cadar cdaar cdadr cddar caaaar caaadr caadar caaddr cadaar cadadr caddar cdaaar
 cdaadr cdadar cdaddr cddaar cddadr cdddar : All (A) (Listof Any) -> Unknown)
(length : All (A) (Listof A) -> Natural)
(list-ref : All (A) (Listof A) Integer -> A)
(list-tail : All (A) (Listof A) Integer -> (Listof A))
(index-of : All (A) (Listof A) Any Function -> (U Natural #f))
(index-of : All (A) (Listof A) Any -> (U Natural #f))
(append : All (A) (Pairof A (Listof A)) (Listof A) * -> (Pairof A (Listof A)))
(append : All (A) (Listof A) * -> (Listof A))
(make-list : All (A) Integer A -> (Listof A))
(build-list : All (A) Integer (Natural -> A) -> (Listof A))
(member : All (A) Any (Listof A) Function -> (U #f (Pairof A (Listof A))))
(member memq memv : All (A) Any (Listof A) -> (U #f (Pairof A (Listof A))))
(memf : All (A) (A -> Any) (Listof A) -> (U #f (Pairof A (Listof A))))
(assoc : All (A B) Any (Listof (Pairof A B)) Function -> (U #f (Pairof A B)))
(assoc assq assv : All (A B) Any (Listof (Pairof A B)) -> (U #f (Pairof A B)))
(assf : All (A B) (A -> Any) (Listof (Pairof A B)) -> (U #f (Pairof A B)))
(remove remove* : All (A) Any (Listof A) Function -> (Listof A))
(remove remq remv : All (A) Any (Listof A) -> (Listof A))
(remove* remq* remv* : All (A) (Listof Any) (Listof A) -> (Listof A))

(map for-each andmap ormap : Function (Listof Any) (Listof Any) (Listof Any) (Listof Any) (Listof Any) * -> Unknown)
(map : All (C A B D) (A B D -> C) (Listof A) (Listof B) (Listof D) -> (Listof C))
(map : All (C A B) (A B -> C) (Listof A) (Listof B) -> (Listof C))
(map : All (C A) (A -> C) (Pairof A (Listof A)) -> (Pairof C (Listof C)))
(map : All (C A) (A -> C) (Listof A) -> (Listof C))
(for-each : All (A B D) (A B D -> Any) (Listof A) (Listof B) (Listof D) -> Void)
(for-each : All (A B) (A B -> Any) (Listof A) (Listof B) -> Void)
(for-each : All (A) (A -> Any) (Listof A) -> Void)
(andmap : All (A C B D) (A B D -> C) (Listof A) (Listof B) (Listof D) -> (U C #t))
(andmap : All (A C B) (A B -> C) (Listof A) (Listof B) -> (U C #t))
(andmap : All (A C) (A -> C) (Listof A) -> (U C #t))
(ormap : All (A C B D) (A B D -> C) (Listof A) (Listof B) (Listof D) -> (U C #f))
(ormap : All (A C B) (A B -> C) (Listof A) (Listof B) -> (U C #f))
(ormap : All (A C) (A -> C) (Listof A) -> (U C #f))
(filter : All (A) (A -> Any) (Listof A) -> (Listof A))
(foldl foldr : All (A B C D) (A B C D -> D) D (Listof A) (Listof B) (Listof C) -> D)
(foldl foldr : All (A B C) (A B C -> C) C (Listof A) (Listof B) -> C)
(foldl foldr : All (A B) (A B -> B) B (Listof A) -> B)
(sort : All (A) (Listof A) (A A -> Boolean) -> (Listof A))
(apply : Function Any Any * -> Any)
(identity : All (A) A -> A)
(compose any? true? list-of sexp-of box-of union-of intersection-of : Unknown)

(string-length : String -> Natural)
(string-ref : String Integer -> Char)
(substring : String Integer Integer -> String)
(substring : String Integer -> String)
(string : Char * -> String)
(string-append : String * -> String)
(string-upcase string-downcase string-titlecase : String -> String)
(string=? string<? string<=? string>? string>=? string-ci=? string-ci<? string-ci<=? string-ci>? string-ci>=?
 : String String String * -> Boolean)
(number->string : Number Integer -> String)
(number->string : Number -> String)
(string->number : String Integer -> (U Number #f))
(string->number : String -> (U Number #f))
(string->sexpr : String -> Sexpr)
(explode-string : String -> (Listof (U Symbol Integer)))
(format : String Any * -> String)
(printf : String Any * -> Void)
(display write print : Any -> Void)
(newline : -> Void)
(void : Any * -> Void)
(read-line : -> (U String EOF))

(box : All (A) A -> (Boxof A))
(unbox : All (A) (Boxof A) -> A)
(set-box! : All (A) (Boxof A) A -> Void)
(vector : All (A) A * -> (Vectorof A))
(make-vector : Integer -> (Vectorof Unknown))
(make-vector : All (A) Integer A -> (Vectorof A))
(build-vector : All (A) Integer (Natural -> A) -> (Vectorof A))
(list->vector : All (A) (Listof A) -> (Vectorof A))
(vector-ref : All (A) (Vectorof A) Integer -> A)

(error : Any String Any * -> Nothing)
(make-untyped-list-function : Function -> (Listof Any) -> Any)
(make-transformer : (Listof Any) (Listof Any) -> Sexpr -> Sexpr)
)types";

}  // namespace

std::string_view builtInTable() { return kTable; }

BuiltInTypes::BuiltInTypes(Types& types, sexpr::Data table)
    : types_(types), typeReader_(types, true) {
  for (const Datum* row : table) {
    const sexpr::Data items = formOf<sexpr::List>(row)->items;
    std::size_t colon = 0;
    while (formOf<Symbol>(items[colon])->text() != ":") ++colon;
    for (const Datum* name : items.first(colon))
      entries_[*formOf<Symbol>(name)].overloads.push_back(items.subspan(colon + 1));
  }
}

const Type* BuiltInTypes::find(Symbol name) {
  const auto found = entries_.find(name);
  if (found == entries_.end()) return nullptr;
  Entry& entry = found->second;
  if (entry.type != nullptr) return entry.type;
  std::vector<const Type*> overloads;
  for (const sexpr::Data type : entry.overloads)
    overloads.push_back(typeReader_.readBare(type, nullptr));
  const Type* type = overloads.size() == 1
                         ? overloads[0]
                         : types_.make({.kind = Kind::Overloads, .parts = overloads});
  return entry.type = isFunction(type) ? types_.make({Kind::BuiltIn, 0, name, {&type, 1}}) : type;
}

}  // namespace interpretar::pl::types
