#include "grammar/fr/builder.hpp"

#include <boost/variant2/variant.hpp>
#include <unordered_map>

#include "grammar/fr/read.hpp"
#include "support/enumeration.hpp"
#include "support/visit.hpp"

namespace interpretar::fr {
namespace {

// What a word stands for. A macro that needs variables is a call of a closed function. Its
// arguments are evaluated outside that function, once and in order, so no name can be captured in
// either direction.
struct OppositeOf {
  Construct construct;
};
struct CallOf {
  std::string_view source;
  const Expr* function = nullptr;  // parsed at its first use
};
struct TermWord {
  Signature signature;
  boost::variant2::variant<Construct, OppositeOf, CallOf> meaning;
};

// Each loop is behind an `all?`, which refuses what is not a proper sequence.
constexpr std::string_view kInv = R"fr(
(fun "" '("x")
  (if-then-else (is-seq? (valof "x"))
    (and-then (all? (valof "x"))
      (call (fun "reverse" '("seq" "done")
              (if-then-else (is-empty? (valof "seq")) (valof "done")
                (call (valof "reverse")
                      (list (right (valof "seq")) (.. (left (valof "seq")) (valof "done"))))))
            (list (valof "x") (empty))))
    (if-then-else (is-zz? (valof "x")) (qq (zz 1) (valof "x"))
      (if-then-else (is-cc? (valof "x"))
        (vars "norm" (left (mul (valof "x") (~ (valof "x"))))
          (mul (~ (valof "x")) (qq (right (valof "norm")) (left (valof "norm")))))
        (qq (right (valof "x")) (left (valof "x")))))))
)fr";

constexpr std::string_view kMapping = R"fr(
(fun "" '("f" "seq")
  (and-then (all? (valof "seq"))
    (call (fun "map" '("seq")
            (if-then-else (is-empty? (valof "seq")) (empty)
              (.. (call (valof "f") (list (left (valof "seq"))))
                  (call (valof "map") (list (right (valof "seq")))))))
          (list (valof "seq")))))
)fr";

constexpr std::string_view kFiltering = R"fr(
(fun "" '("f" "seq")
  (and-then (all? (valof "seq"))
    (call (fun "filter" '("seq")
            (if-then-else (is-empty? (valof "seq")) (empty)
              (if-then-else (call (valof "f") (list (left (valof "seq"))))
                (.. (left (valof "seq")) (call (valof "filter") (list (right (valof "seq")))))
                (call (valof "filter") (list (right (valof "seq")))))))
          (list (valof "seq")))))
)fr";

constexpr std::string_view kFolding = R"fr(
(fun "" '("f" "acc" "seq")
  (and-then (all? (valof "seq"))
    (call (fun "fold" '("acc" "seq")
            (if-then-else (is-empty? (valof "seq")) (valof "acc")
              (call (valof "fold")
                    (list (call (valof "f") (list (left (valof "seq")) (valof "acc")))
                          (right (valof "seq"))))))
          (list (valof "acc") (valof "seq")))))
)fr";

constexpr auto kMacros = std::to_array<TermWord>({
    {{"numerator", "e"}, Construct::Left},
    {{"denominator", "e"}, Construct::Right},
    {{"re", "e"}, Construct::Left},
    {{"im", "e"}, Construct::Right},
    {{"gt?", "e1 e2"}, OppositeOf{Construct::Leq}},
    {{"inv", "e"}, CallOf{kInv}},
    {{"mapping", "function sequence"}, CallOf{kMapping}},
    {{"filtering", "function sequence"}, CallOf{kFiltering}},
    {{"folding", "function initial sequence"}, CallOf{kFolding}},
});

TermWord* lookUp(Symbol word) {
  static auto words = [] {
    std::unordered_map<Symbol, TermWord> table;
    for (const Construct core : everyValue<Construct>())
      table.emplace(nameOf(core), TermWord{signatureOf(core), core});
    for (const TermWord& macro : kMacros) table.emplace(macro.signature.word, macro);
    return table;
  }();
  const auto found = words.find(word);
  return found != words.end() ? &found->second : nullptr;
}

const Expr* functionOf(CallOf& macro) {
  static Arena arena;
  if (macro.function == nullptr) {
    Source source(macro.source);
    Input input(source);
    Parsing parsing{input, arena};
    macro.function = read(parsing);
  }
  return macro.function;
}

}  // namespace

const Signature* findTermWord(Symbol word) {
  const TermWord* found = lookUp(word);
  return found != nullptr ? &found->signature : nullptr;
}

const Expr* Builder::term(Span span, Name word, const std::vector<const Expr*>& fields) {
  const Overloaded expand{
      [&](Construct core) { return construct(span, core, fields); },
      [&](OppositeOf it) {
        return construct(span, Construct::Opposite, {construct(span, it.construct, fields)});
      },
      [&](CallOf& it) {
        return construct(span, Construct::Call,
                         {make<Helper>(word.span, functionOf(it)),
                          call(span, Procedure::List, {Symbol("list"), span}, fields)});
      }};
  return visit(expand, lookUp(word.symbol)->meaning);
}

}  // namespace interpretar::fr
