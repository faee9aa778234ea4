#include "grammar/fr/words.hpp"

#include <unordered_map>

#include "support/enumeration.hpp"
#include "support/format.hpp"

namespace interpretar::fr {
namespace {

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

constexpr std::string_view kRev = R"fr(
(fun "" '("seq")
  (call (fun "reverse" '("done" "seq")
          (if-then-else (is-empty? (valof "seq")) (valof "done")
            (call (valof "reverse")
                  (list (.. (left (valof "seq")) (valof "done")) (right (valof "seq"))))))
        (list (empty) (valof "seq"))))
)fr";

// FR cannot divide. So this lists the powers of 2 up to n, and takes them off n from the highest.
constexpr std::string_view kBinary = R"fr(
(fun "" '("n")
  (call (fun "bits" '("rest" "powers")
          (if-then-else (is-empty? (valof "powers")) (empty)
            (if-then-else (leq? (left (valof "powers")) (valof "rest"))
              (.. (zz 1) (call (valof "bits") (list (add (valof "rest") (~ (left (valof "powers"))))
                                                    (right (valof "powers")))))
              (.. (zz 0) (call (valof "bits") (list (valof "rest") (right (valof "powers"))))))))
        (list (valof "n")
              (call (fun "powers" '("next" "lower")
                      (if-then-else (leq? (valof "next") (valof "n"))
                        (call (valof "powers") (list (mul (valof "next") (zz 2))
                                                     (.. (valof "next") (valof "lower"))))
                        (valof "lower")))
                    (list (zz 1) (empty))))))
)fr";

constexpr std::string_view kMapping = R"fr(
(call (fun "map" '("seq")
        (if-then-else (is-empty? (valof "seq")) (empty)
          (.. (call (valof "f") (list (left (valof "seq"))))
              (call (valof "map") (list (right (valof "seq")))))))
      (list (valof "seq")))
)fr";

constexpr std::string_view kFiltering = R"fr(
(call (fun "filter" '("seq")
        (if-then-else (is-empty? (valof "seq")) (empty)
          (if-then-else (call (valof "f") (list (left (valof "seq"))))
            (.. (left (valof "seq")) (call (valof "filter") (list (right (valof "seq")))))
            (call (valof "filter") (list (right (valof "seq")))))))
      (list (valof "seq")))
)fr";

constexpr std::string_view kFolding = R"fr(
(call (fun "fold" '("acc" "seq")
        (if-then-else (is-empty? (valof "seq")) (valof "acc")
          (call (valof "fold")
                (list (call (valof "f") (list (left (valof "seq")) (valof "acc")))
                      (right (valof "seq"))))))
      (list (valof "acc") (valof "seq")))
)fr";

std::vector<TermWord> macrosOf(Edition edition) {
  // In 2019 an `all?` first refuses what is not a proper sequence. In 2021 the walk finds that out.
  const auto walk = [&](std::string_view parameters, std::string_view loop) {
    const std::string body = edition == Edition::Of2019
                                 ? formatted(R"((and-then (all? (valof "seq")) {}))", loop)
                                 : std::string(loop);
    return CallOf{formatted(R"((fun "" '({}) {}))", parameters, body)};
  };
  std::vector<TermWord> macros{
      {{"mapping", "function sequence"}, walk(R"("f" "seq")", kMapping)},
      {{"filtering", "function sequence"}, walk(R"("f" "seq")", kFiltering)},
      {{"folding", "function initial sequence"}, walk(R"("f" "acc" "seq")", kFolding)}};
  if (edition == Edition::Of2019) {
    macros.insert(macros.end(), {{{"numerator", "e"}, Construct::Left},
                                 {{"denominator", "e"}, Construct::Right},
                                 {{"re", "e"}, Construct::Left},
                                 {{"im", "e"}, Construct::Right},
                                 {{"gt?", "e1 e2"}, OppositeOf{Construct::Leq}},
                                 {{"inv", "e"}, CallOf{std::string(kInv)}}});
  } else {
    macros.insert(macros.end(), {{{"greater", "e1 e2"}, OppositeOf{Construct::Leq}},
                                 {{"rev", "sequence"}, CallOf{std::string(kRev)}},
                                 {{"binary", "integer"}, CallOf{std::string(kBinary)}}});
  }
  return macros;
}

using Table = std::unordered_map<std::string_view, TermWord>;

Table makeTable(Edition edition) {
  Table table;
  for (const Construct core : everyValue<Construct>()) {
    const Signature signature = signatureOf(core, edition);
    if (!signature.word.empty()) table.emplace(signature.word, TermWord{signature, core, false});
  }
  for (const TermWord& macro : macrosOf(edition)) table.emplace(macro.signature.word, macro);
  return table;
}

const Table& tableOf(Edition edition) {
  static const Table kOf2019 = makeTable(Edition::Of2019);
  static const Table kOf2021 = makeTable(Edition::Of2021);
  return edition == Edition::Of2019 ? kOf2019 : kOf2021;
}

}  // namespace

const TermWord* findTermWord(Symbol word, Edition edition) {
  const auto found = tableOf(edition).find(word.text());
  return found != tableOf(edition).end() ? &found->second : nullptr;
}

std::vector<Symbol> termWords(Edition edition) {
  std::vector<Symbol> words;
  for (const auto& [word, meaning] : tableOf(edition)) words.emplace_back(word);
  std::ranges::sort(words, [](Symbol a, Symbol b) { return a.text() < b.text(); });
  return words;
}

}  // namespace interpretar::fr
