#include "grammar/fr/builder.hpp"

#include <unordered_map>

#include "grammar/fr/read.hpp"

namespace interpretar::fr {
namespace {

// A macro that needs variables expands to a call of a closed function. Its arguments are evaluated
// outside that function, once and in order, so no name can be captured in either direction.
struct Macro : Signature {
  std::string_view helper = {};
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

constexpr auto kMacros = std::to_array<Macro>({
    {{"numerator", "e"}},
    {{"denominator", "e"}},
    {{"re", "e"}},
    {{"im", "e"}},
    {{"gt?", "e1 e2"}},
    {{"inv", "e"}, kInv},
    {{"mapping", "function sequence"}, kMapping},
    {{"filtering", "function sequence"}, kFiltering},
    {{"folding", "function initial sequence"}, kFolding},
});

struct TermWord {
  const Signature* signature;
  const Macro* macro;
  const Expr* helper = nullptr;  // parsed at its first use
};

TermWord* lookUp(Symbol word) {
  static auto words = [] {
    std::unordered_map<Symbol, TermWord> table;
    for (const Signature& core : kConstructs) table.emplace(core.word, TermWord{&core, nullptr});
    for (const Macro& macro : kMacros) table.emplace(macro.word, TermWord{&macro, &macro});
    return table;
  }();
  const auto found = words.find(word);
  return found != words.end() ? &found->second : nullptr;
}

const Expr* helperOf(TermWord& word) {
  static Arena arena;
  if (word.helper == nullptr) {
    Source source(word.macro->helper);
    Input input(source);
    Parsing parsing{input, arena};
    word.helper = read(parsing);
  }
  return word.helper;
}

}  // namespace

const Signature* findTermWord(Symbol word) {
  const TermWord* found = lookUp(word);
  return found != nullptr ? found->signature : nullptr;
}

const Expr* Builder::term(Span span, Name word, const std::vector<const Expr*>& fields) {
  TermWord& found = *lookUp(word.symbol);
  const std::string_view name = found.signature->word;
  if (found.macro == nullptr) {
    return construct(span, static_cast<Construct>(found.signature - kConstructs.data()), fields);
  }
  if (name == "numerator" || name == "re") return construct(span, Construct::Left, fields);
  if (name == "denominator" || name == "im") return construct(span, Construct::Right, fields);
  if (name == "gt?")
    return construct(span, Construct::Opposite, {construct(span, Construct::Leq, fields)});
  return construct(span, Construct::Call,
                   {make<Helper>(word.span, helperOf(found)),
                    call(span, Procedure::List, {Symbol("list"), span}, fields)});
}

}  // namespace interpretar::fr
