#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include "tests/harness/choose.hpp"
#include "tests/harness/in_process.hpp"
#include "tests/harness/programs.hpp"
#include "typecheck/printer.hpp"
#include "typecheck/scheme.hpp"
#include "typecheck/unify.hpp"

namespace interpretar::types {
namespace {

using test::choose;

std::string show(Store& store, Type* type) {
  return Printer(store, Style::Ml, Naming::AsMade).show(type);
}

Type* anyType(Store& store, const std::vector<Type*>& variables, int depth) {
  switch (choose(depth > 0 ? 7 : 3)) {
    case 0: return choose(4) > 0 ? store.integer() : store.boolean();
    case 1:
    case 2: return variables[choose(variables.size())];
    case 3: return store.list(anyType(store, variables, depth - 1));
    default: {
      Type* from = anyType(store, variables, depth - 1);
      return store.arrow(from, anyType(store, variables, depth - 1));
    }
  }
}

// Several equations in a row, since each relies on the bounds that the earlier ones left.
RC_GTEST_PROP(Unify, MakesBothSidesEqualOrChangesNothing, ()) {
  Store store;
  const std::vector variables{store.fresh(), store.fresh(), store.fresh(true), store.fresh(),
                              store.fresh()};
  for (bool isSolvable = true; isSolvable && choose(10) > 0;) {
    Type* left = anyType(store, variables, choose(3));
    Type* right = anyType(store, variables, 2);
    const std::string before = show(store, store.arrow(left, right));
    isSolvable = unify(store, left, right) == Unification::Done;
    if (isSolvable) RC_ASSERT(show(store, left) == show(store, right));
    if (!isSolvable) RC_ASSERT(show(store, store.arrow(left, right)) == before);
  }
}

TEST(Unify, TellsWhyItFails) {
  Store store;
  Type* variable = store.fresh();
  EXPECT_EQ(unify(store, store.integer(), store.boolean()), Unification::Clash);
  EXPECT_EQ(unify(store, variable, store.list(variable)), Unification::Circular);
  EXPECT_EQ(unify(store, store.fresh(true), store.list(variable)), Unification::NotComparable);
}

TEST(Unify, WalksSharedPartsOnce) {
  Store store;
  Type* variable = store.fresh();
  Type* left = variable;
  Type* right = store.integer();
  for (int i = 0; i < 200; ++i) {
    left = store.arrow(left, left);
    right = store.arrow(right, right);
  }
  EXPECT_EQ(unify(store, left, right), Unification::Done);
  EXPECT_EQ(show(store, variable), "int");
}

TEST(Scheme, QuantifiesOnlyWhatTheOutsideCannotSee) {
  Store store;
  Type* outer = store.fresh();
  store.level = 1;
  Type* escapes = store.fresh();
  Type* scheme = store.arrow(escapes, store.fresh());
  unify(store, outer, store.list(escapes));
  store.level = 0;
  generalise(store, scheme);
  EXPECT_EQ(show(store, instantiate(store, scheme)), "'a1 -> 'a3");
  EXPECT_EQ(show(store, instantiate(store, scheme)), "'a1 -> 'a4");
}

// The rules mostly keep to types (I int, B bool, F int -> int, L int list), and stray through A.
RC_GTEST_PROP(Soundness, MelonNeverMeetsATypeError, ()) {
  const std::string program = test::derive(
      "let x = 1 in let f = fun x -> x nuf in A tel tel",
      {{'A', {"1", "I", "B", "F", "L", "x", "f", "(f A)"}},
       {'I',
        {"2", "x", "(I + I)", "(F I)", "if B then I else I fi", "let x = I in I tel",
         "let f = F in I tel", "(fun [] -> I | x::_ -> I nuf L)", "(fun x f -> I nuf A F)", "A"}},
       {'B', {"true", "(I < I)", "(A = A)", "(B /\\ !B)", "(f B)"}},
       {'F', {"f", "fun x -> I nuf", "fun 0 -> I | x -> A nuf", "(fun f x -> I nuf F)"}},
       {'L', {"[]", "(I::L)", "[A, A]", "let [x, _] = L in [x] tel"}}},
      5);
  RC_PRE(test::runInProcess("melon", program, {"--type"}).status == 0);
  const std::string answer = test::runInProcess("melon", program, {"--timeout=0.02"}).out;
  RC_LOG() << program << '\n' << answer;
  for (const char* error : {"Error de tipos", "Error de aplicación", "Error de lookup"})
    RC_ASSERT(!answer.starts_with(error));
}

RC_GTEST_PROP(Soundness, LambdaGivesAValueOfItsType, ()) {
  const std::string program = test::anyProgram("lambda");
  const test::Outcome type = test::runInProcess("lambda", program, {"--type"});
  RC_PRE(type.status == 0);
  const std::string answer = test::runInProcess("lambda", program, {"--timeout=0.02"}).out;
  RC_LOG() << program << '\n' << answer;
  if (answer.starts_with("Recursion error") || answer.starts_with("Limit reached")) return;
  const std::string value = answer.substr(0, answer.find(':'));
  RC_ASSERT(answer == value + ':' + type.out);
  RC_ASSERT((value == "fn") == type.out.starts_with('('));
  RC_ASSERT((value == "true" || value == "false") == (type.out == "bool\n"));
}

}  // namespace
}  // namespace interpretar::types
