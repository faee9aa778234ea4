// MeLón's rules, one at a time.

#include "grading/melon/course.hpp"
#include "support/unicode.hpp"

namespace interpretar::grading::melon {
namespace {

using Words = std::initializer_list<std::string_view>;

const Words kArithmetic{"+", "-", "*", "/"};
const Words kOrders{"<", "<=", ">", ">="};
const Words kComparisons{"<", "<=", ">", ">=", "=", "<>"};
const Words kConnectives{"/\\", "\\/"};

// Each form with each operator in place of its question marks.
std::vector<std::string> withEach(Words operators, Words forms) {
  std::vector<std::string> programs;
  for (const std::string_view form : forms) {
    for (const std::string_view op : operators)
      programs.push_back(replaced(std::string(form), "?", op));
  }
  return programs;
}

Topic constants() {
  return {"constantes",
          {{"un entero vale lo que dice", {"1", "1203", "1073741823"}},
           {"true y false son los booleanos", {"true", "false"}},
           {"los paréntesis solo agrupan", {"((2))"}},
           {"0 es un entero, y un entero puede empezar por ceros", {"0", "010"}, Standard::Strict},
           {"True y False también son los booleanos", {"True", "False"}, Standard::Strict}}};
}

Topic arithmetic() {
  return {"aritmética",
          {{"+ suma dos enteros", {"1 + 2"}},
           {"- resta dos enteros", {"5 - 2", "2 - 5", "2 - 2"}},
           {"* multiplica dos enteros", {"2 * 3", "(2 - 5) * (1 - 3)", "30001 * 30003"}},
           {"/ da el cociente entero, sin redondear", {"6 / 2", "5 / 3", "999999999 / 1000000000"}},
           {"- delante de un entero le cambia el signo", {"-3", "- -3"}},
           {"/ redondea hacia abajo", {"-7 / 2", "7 / -2", "-7 / -2"}, Standard::Strict},
           {"dividir entre cero es un error", {"1 / (1 - 1)"}, Standard::Strict},
           {"los enteros no tienen tamaño fijo",
            {"65536 * 65536", "4611686018427387904 * 4 + 1", "18446744073709551617 / 1"},
            Standard::Strict}}};
}

Topic comparisons() {
  Topic topic{"comparaciones", {}};
  for (const std::string_view op : kComparisons) {
    topic.rules.push_back({formatted("{} compara dos enteros por su valor", op),
                           withEach({op}, {"9 ? 10", "(999 + 1) ? 1000", "1 ? (1 - 3)"})});
  }
  topic.rules.push_back({"= y <> también comparan dos booleanos",
                         withEach({"=", "<>"}, {"false ? false", "true ? false"})});
  return topic;
}

Topic booleans() {
  const Words table{"true ? true", "true ? false", "false ? true", "false ? false"};
  return {"booleanos",
          {{"! niega un booleano", {"!true", "!false", "!!true"}},
           {"/\\ es la conjunción", withEach({"/\\"}, table)},
           {"\\/ es la disyunción", withEach({"\\/"}, table)}}};
}

Topic conditional() {
  return {"condicional",
          {{"if da la rama que elige su condición",
            {"if true then 1 else 2 fi", "if false then 1 else true fi",
             "if true then if false then 1 else 2 fi else 3 fi"}},
           {"if evalúa solo la rama elegida",
            {"if true then 1 else 1 + true fi", "if false then x else 2 fi"}},
           {"if … fi es un operando más",
            {"1 + if false then 2 else 3 fi", "if true then 2 else 3 fi * 4"}}}};
}

Topic precedence() {
  return {"precedencia",
          {{"+ y - tienen igual precedencia y asocian a la izquierda", {"9 - 3 - 2", "9 - 3 + 2"}},
           {"* y / tienen igual precedencia y asocian a la izquierda",
            {"24 / 4 / 2", "24 / 4 * 2", "2 * 7 / 2"}},
           {"* y / agrupan antes que + y -",
            {"2 + 3 * 4 + 5", "30 - 3 * 4 - 5", "8 + 12 / 4 + 2", "20 - 12 / 4 - 2"}},
           {"los paréntesis mandan sobre la precedencia", {"(1 + 2) * 3", "9 - (3 - 2)"}},
           {"el - unario agrupa antes que los operadores binarios",
            {"-1 + 2", "2 * -3 - 1", "1 - -2 - 3", "-1 < 2"}},
           {"la aritmética agrupa antes que las comparaciones",
            withEach(kComparisons, {"1 + 2 ? 9 - 3 - 2", "2 * 3 ? 12 / 2"})},
           {"las comparaciones agrupan antes que !", withEach(kComparisons, {"!1 ? 2"})},
           {"las comparaciones agrupan antes que /\\ y \\/",
            withEach(kComparisons, {"1 ? 2 /\\ 2 ? 2 \\/ 3 ? 2"})},
           {"! agrupa antes que /\\ y \\/", {"!false /\\ false", "!true \\/ true"}},
           {"/\\ agrupa antes que \\/", {"true \\/ false /\\ false", "false /\\ false \\/ true"}},
           {"! puede empezar un operando derecho", {"true = !false"}, Standard::Strict}}};
}

Topic definitions() {
  return {"let",
          {{"let da nombre a un valor",
            {"let x = 2 in x tel", "let x = 2 in let y = x + 1 in x * y tel tel"}},
           {"cualquier valor puede tener nombre, también false y el cero",
            {"let x = false in x tel", "let x = 1 - 1 in x tel", "let x = 1 = 1 in x tel"}},
           {"let … tel es un operando más", {"1 + let x = 2 in x tel * 3"}}}};
}

Topic tokens() {
  return {
      "léxico",
      {{"un nombre lleva letras, dígitos y _, y distingue mayúsculas",
        {"let a_1B = 2 in a_1B tel", "let X = 1 in let x = 2 in X tel tel",
         "let cuenta1 = 1 in let cuenta2 = 2 in cuenta1 tel tel"}},
       {"un nombre puede empezar como una palabra reservada",
        {"let letra = 1 in let info = 2 in let telar = 3 in letra + info * telar tel tel tel",
         "let iff = 1 in let thenx = 2 in let else1 = 3 in iff + thenx * else1 tel tel tel",
         "let fin = 1 in let funda = 2 in let nuf_ = 3 in fin + funda * nuf_ tel tel tel",
         "let truex = 1 in let falsete = 2 in truex + falsete tel tel"}},
       {"solo las palabras de la gramática son reservadas",
        {"let If = 1 in let not = 2 in let end = 3 in If + not * end tel tel tel"}},
       {"los operadores no necesitan espacios", {"3-1", "let x=5 in(x-1)*2>=8/\\!false tel"}},
       {"los tabuladores y saltos de línea son espacios", {"1\n+\t2", "\n  let x = 1\n\nin x tel"}},
       {"# empieza un comentario", {"1 # uno\n+ 2"}, Standard::Strict}}};
}

Topic functions() {
  return {"funciones",
          {{"aplicar una función evalúa su cuerpo con el argumento",
            {"(fun x -> x + 1 nuf) 2", "let f = fun x -> x * x nuf in f (f 3) tel"}},
           {"fun, let e if se aplican y son argumentos sin paréntesis",
            {"fun x -> x nuf 2", "(fun f -> f 1 nuf) fun x -> 2 nuf",
             "(fun x -> x nuf) let y = 2 in y tel", "(fun x -> x nuf) if true then 1 else 2 fi",
             "let y = 2 in fun x -> 3 nuf tel 1", "if true then fun x -> 3 nuf else 2 fi 1"}},
           {"una función puede recibir otra", {"(fun f -> f (f 2) nuf) (fun x -> x * 3 nuf)"}},
           {"la aplicación agrupa antes que todo operador",
            {"let f = fun x -> x * x nuf in f 2 + f 3 * 2 - f 1 tel",
             "let f = fun x -> x + 1 nuf in -f 2 tel", "let f = fun x -> x < 2 nuf in !f 1 tel"}},
           {"la aplicación asocia a la izquierda", {"(fun x -> fun y -> y nuf nuf) 1 2"}},
           {"el cuerpo no se evalúa hasta aplicar la función",
            {"let f = fun x -> y + true nuf in 1 tel"}},
           {"una función se muestra como <fun>", {"fun x -> x nuf"}, Standard::Strict}}};
}

Topic scope() {
  return {
      "ámbito",
      {{"un nombre interior oculta al exterior",
        {"let x = 1 in let x = 2 in x tel tel", "let x = 1 in (fun x -> x nuf) 2 tel"}},
       {"el nombre exterior vuelve cuando termina el interior",
        {"let x = 1 in (let x = 2 in x tel) + x tel", "let x = 1 in x + (let x = 2 in x tel) tel",
         "let x = 1 in ((fun x -> x nuf) 2) + x tel"}},
       {"una función ve las variables del lugar donde se definió",
        {"let x = 1 in let f = fun y -> x nuf in let x = 2 in f 3 tel tel tel",
         "let x = 1 in let f = fun y -> x nuf in (fun x -> f 3 nuf) 2 tel tel",
         "(let x = 1 in fun y -> x nuf tel) 2", "((fun x -> fun y -> x nuf nuf) 1) 2"}},
       {"cada llamada tiene sus propias variables",
        {"let k = fun x -> fun y -> x nuf nuf in let a = k 1 in k 2 3 + a 4 tel tel",
         "let x = 1 in let f = fun 2 -> x | x -> x nuf in f 5 * f 2 tel tel"}},
       {"un argumento se evalúa en el ambiente de quien llama",
        {"let x = 1 in let f = fun y -> y nuf in let x = 2 in f x tel tel tel"}}}};
}

Topic clauses() {
  return {"cláusulas",
          {{"una constante hace match solo consigo misma",
            {"(fun 1 -> 2 | 3 -> 4 nuf) 1", "(fun 1 -> 2 | 3 -> 4 | 1000 -> 6 nuf) (999 + 1)",
             "(fun true -> 1 | false -> 2 nuf) false", "(fun false -> 1 | true -> 2 nuf) (1 < 2)"}},
           {"gana la primera cláusula que hace match",
            {"(fun x -> 2 | 1 -> 3 nuf) 1", "(fun 1 -> 2 | 1 -> 3 | x -> 4 nuf) 1"}},
           {"una constante de otro tipo no hace match, y eso no es un error",
            {"(fun 1 -> 2 | x -> 3 nuf) true", "(fun true -> 2 | x -> 3 nuf) 1",
             "(fun false -> 2 | [] -> 4 | x -> 3 nuf) (1 - 1)", "(fun false -> 2 | x -> 3 nuf) []",
             "(fun 1 -> 2 | [] -> 4 | x -> 3 nuf) (fun x -> x nuf)"}},
           {"una variable del patrón hace match con todo, aunque ya tenga valor",
            {"let x = 1 in (fun x -> 2 | y -> 3 nuf) 4 tel"}},
           {"_ hace match con todo", {"(fun _ -> 1 nuf) 2"}, Standard::Strict}}};
}

Topic lists() {
  return {"listas",
          {{"[] hace match solo con la lista vacía",
            {"(fun [] -> 1 | x -> 2 nuf) []", "(fun [] -> 1 | x -> 2 nuf) (3::[])",
             "(fun [] -> 1 | x -> 2 nuf) false"}},
           {"x::y separa la cabeza y la cola",
            {"(fun (x::y) -> x nuf) (1::[])", "(fun x::y -> 1 | [] -> 2 nuf) []",
             "(fun x::y -> 1 | x -> 2 nuf) 3"}},
           {":: junta dos valores cualesquiera",
            {"(fun x::y -> x - y nuf) (1::3)", "(fun x::y -> y nuf) ([]::true)"}},
           {":: asocia a la derecha",
            {"(fun x::y -> x nuf) (1::2::[])", "(fun x::y::z -> y nuf) (1::(2::[]))"}},
           {"un patrón hace match parte por parte, a cualquier profundidad",
            {"(fun 1::y -> 1 | x::3 -> 2 | z -> 3 nuf) (2::4)",
             "(fun x::[] -> 1 | x::y::[] -> y nuf) (2::3::[])",
             "(fun (x::y)::z -> y nuf) ((1::2)::3)"}},
           {"let también admite un patrón", {"let x::y = 1::3 in x - y tel", "let 1 = 1 in 2 tel"}},
           {"una cláusula que falla no deja variables",
            {"let x = 1 in (fun x::2 -> 3 | y -> x nuf) (4::5) tel"}},
           {"lookup busca dentro del patrón desde la izquierda", {"(fun x::x -> x nuf) (1::2)"}},
           {"el - unario y la aplicación agrupan antes que ::",
            {"(fun x::y -> x + y nuf) (-1::-2)",
             "let f = fun x -> 2 nuf in (fun x::y -> x nuf) (f 1::f 1) tel"}},
           {"una lista se muestra como se escribe", {"[]", "(1::[])::2::[]"}, Standard::Strict},
           {"[a, b] es a::b::[]", {"(fun [x, y] -> x - y nuf) [3, 1]"}, Standard::Strict}}};
}

Topic currying() {
  return {"varios parámetros",
          {{"cada argumento va a su parámetro",
            {"(fun x y -> x - y nuf) 5 2", "(fun x y z -> x - y * z nuf) 9 2 3",
             "(fun x::y z -> y - z nuf) (1::5) 2"}},
           {"una cláusula se elige solo si todos sus patrones hacen match",
            {"(fun 1 2 -> 3 | x y -> 4 nuf) 1 5", "(fun 1 2 -> 3 | x y -> 4 nuf) 5 2",
             "(fun x 1 -> 2 | y z -> y nuf) 3 4", "(fun 1 2 -> 3 | x 4 -> 5 | 1 y -> 6 nuf) 1 4"}},
           {"una cláusula descartada no deja variables",
            {"let x = 1 in (fun x 2 -> 3 | y z -> x nuf) 4 5 tel"}},
           {"una aplicación parcial es un valor, y puede usarse varias veces",
            {"let f = (fun x y -> x - y nuf) 9 in f 1 * f 2 tel",
             "let f = fun x y -> x nuf in let a = f 1 in f 2 3 + a 4 tel tel",
             "let f = fun 1 y -> 2 | x y -> 3 nuf in f 4 4 * f 1 1 tel",
             "let f = (fun x 1 -> 2 | x y -> 3 nuf) 1 in f 4 * f 1 tel"}},
           {"los argumentos que sobran van a la función que resulta",
            {"(fun x y -> fun z -> x - z nuf nuf) 5 1 2"}},
           {"un parámetro oculta a los anteriores", {"(fun x x -> x nuf) 1 2"}, Standard::Strict},
           {"una aplicación parcial que no deja cláusulas ya es un error",
            {"let f = (fun 1 y -> y nuf) 2 in 3 tel"},
            Standard::Strict}}};
}

Topic recursion() {
  return {"recursión",
          {{"una función definida con let se ve a sí misma",
            {"let f = fun 1 -> 2 | n -> f 1 nuf in f 3 tel",
             "let f = 1 in let f = fun 1 -> 2 | n -> f 1 nuf in f 3 tel tel",
             "let f = let y = 2 in fun 1 -> 2 | n -> f 1 nuf tel in f 3 tel"}},
           {"una llamada recursiva no cambia las variables de quien la hace",
            {"let f = fun 1 -> 1 | n -> f (n - 1) * n nuf in f 5 tel",
             "let s = fun [] -> 1 | x::y -> s y + x nuf in s (2::3::[]) tel"}},
           {"las variables de un mismo patrón de let se ven entre sí",
            {"let f::g = fun x -> g x nuf::fun x -> x + 1 nuf in f 1 tel"}}}};
}

Topic typeErrors() {
  return {
      "errores de tipos",
      {{"+, -, * y / piden dos enteros", withEach(kArithmetic, {"2 ? true", "true ? 2"})},
       {"los operadores no valen para listas", {"[] + []", "[] * 2", "[] < []"}},
       {"el - unario pide un entero", {"-true"}},
       {"<, <=, > y >= piden dos enteros", withEach(kOrders, {"true ? false", "1 ? true"})},
       {"= y <> piden dos enteros o dos booleanos",
        withEach({"=", "<>"}, {"1 ? true", "[] ? []", "(1::2) ? (1::2)"})},
       {"!, /\\ y \\/ piden booleanos",
        {"!1", "true /\\ 1", "1 /\\ true", "false \\/ 1", "1 \\/ false"}},
       {"la condición de if es un booleano", {"if 1 then 2 else 3 fi", "if [] then 2 else 3 fi"}},
       {":: agrupa antes que la aritmética", withEach(kArithmetic, {"let x = 4 ? 2::[] in 1 tel"})},
       {"/\\ y \\/ evalúan siempre sus dos operandos",
        withEach(kConnectives, {"false ? 1", "true ? x"}), Standard::Strict}}};
}

Topic otherErrors() {
  return {
      "otros errores",
      {{"una variable sin definir es un error de lookup",
        {"x", "(let x = 1 in x tel) + x", "((fun x -> x nuf) 1) + x",
         "let f = fun y -> x nuf in let x = 1 in f 2 tel tel"}},
       {"aplicar lo que no es una función es un error de aplicación",
        {"1 2", "(1::2) 3", "(fun x -> x nuf) true 1"}},
       {"si ningún patrón hace match, es un error de matching",
        {"(fun 1 -> 1 | 2 -> 2 nuf) 3", "(fun x::y -> 1 nuf) []", "(fun x 1 -> 2 nuf) 3 4",
         "let x::1 = 2::3 in x tel"}},
       {"leer una variable mientras let la define es un error de recursión",
        {"let x = x in x tel", "let x = 1 in let x = x + 1 in x tel tel", "let x = 1::x in 2 tel",
         "let x::y = 1::x in 2 tel", "let x = (fun y -> x nuf) 1 in 2 tel"}}}};
}

Topic strictness() {
  return {
      "evaluación estricta",
      {{"un argumento se evalúa aunque no se use", {"(fun x -> 1 nuf) (1 + true)"}},
       {"la definición de let se evalúa aunque no se use", {"let x = 1 + true in 2 tel"}},
       {":: evalúa sus dos partes", {"(fun x::y -> x nuf) (1::z)", "(fun x::y -> y nuf) (z::1)"}},
       {"un error en una cláusula no hace probar la siguiente",
        {"(fun x -> (fun 1 -> 2 nuf) x | y -> 3 nuf) 4"}},
       {"se evalúa de izquierda a derecha, y luego se revisan los tipos",
        {"x + (1 2)", "true + x", "x (1 + true)", "1 x"},
        Standard::Strict}}};
}

Topic syntaxErrors() {
  return {"errores de sintaxis",
          {{"las comparaciones no asocian",
            {"1 = 1 = true", "1 < 2 <> true", "true = 1 <= 2", "1 > 2 = false", "true <> 1 >= 2"}},
           {"todas las cláusulas tienen igual cantidad de parámetros, aunque no se usen",
            {"let f = fun x -> 1 | x y -> 2 nuf in 3 tel",
             "if true then 1 else fun x y -> 1 | z w -> 2 | x -> 3 nuf fi"}},
           {"tel, fi, nuf y los paréntesis no se omiten",
            {"let x = 1 in x", "if true then 1 else 2", "(fun x -> x) 1", "(1 + 2"}},
           {"el programa es una sola expresión, y entera", {"1 +", "1 )", "1 + $ 2"}},
           {"una palabra reservada no es un nombre", {"let if = 1 in 2 tel"}}}};
}

}  // namespace

Topics topics() {
  return {constants(),   arithmetic(), comparisons(), booleans(),    conditional(), precedence(),
          definitions(), tokens(),     functions(),   clauses(),     scope(),       lists(),
          currying(),    recursion(),  typeErrors(),  otherErrors(), strictness(),  syntaxErrors()};
}

}  // namespace interpretar::grading::melon
