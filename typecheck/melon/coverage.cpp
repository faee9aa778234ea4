// Both checks ask one question, as in Maranget's "Warnings for pattern matching": are there
// arguments that match this row of patterns, and none of the rows above it?

#include "typecheck/melon/coverage.hpp"

#include <algorithm>
#include <optional>

#include "support/visit.hpp"

namespace interpretar::melon {
namespace {

// The question can take exponential time. Past this much work on one function we say nothing.
constexpr std::size_t kMostWork = 1'000'000;
constexpr std::size_t kMostWarnings = 20;

// The patterns are in reverse order. Null matches anything.
using Row = std::vector<const Pattern*>;
using Arguments = std::vector<std::string>;  // in the same order

// Empty for a pattern that fits anything.
std::string headOf(const Pattern* pattern) {
  const Overloaded head{[](const Integer& it) {
                          return std::string(it.digits.substr(
                              std::min(it.digits.find_first_not_of('0'), it.digits.size() - 1)));
                        },
                        [](const Boolean& it) { return std::string(it.value ? "true" : "false"); },
                        [](const Nil& /*it*/) { return std::string("[]"); },
                        [](const ConsPattern& /*it*/) { return std::string("::"); },
                        [](const Variable& /*it*/) { return std::string(); },
                        [](const Wildcard& /*it*/) { return std::string(); }};
  return pattern != nullptr ? std::visit(head, pattern->form) : "";
}

// What is left of the row, once its next argument is known to have this head.
std::optional<Row> specialised(Row row, const std::string& head) {
  const Pattern* next = row.back();
  row.pop_back();
  if (const std::string own = headOf(next); !own.empty() && own != head) return std::nullopt;
  const auto* cons = next != nullptr ? formOf<ConsPattern>(next) : nullptr;
  if (head == "::")
    row.insert(row.end(),
               {cons != nullptr ? cons->tail : nullptr, cons != nullptr ? cons->head : nullptr});
  return row;
}

class Search {
 public:
  // MeLón has no types, so any value may be passed. With `trustsKinds`, a place whose patterns are
  // lists or booleans is assumed to get only those. A place whose patterns are all numbers is
  // assumed to get one of those numbers.
  explicit Search(bool trustsKinds) : trustsKinds_(trustsKinds) {}

  bool hasGivenUp() const { return work_ > kMostWork; }

  std::optional<Arguments> fitOnly(const Row& row, std::span<const Row> above) {
    checkStack();
    work_ += (above.size() + 1) * (row.size() + 1);
    if (row.empty() || hasGivenUp())
      return above.empty() && row.empty() ? std::optional(Arguments()) : std::nullopt;
    for (const std::string& head : headsToTry(row, above)) {
      std::vector<Row> rest;
      for (const Row& other : above) {
        if (auto it = specialised(other, head)) rest.push_back(std::move(*it));
      }
      if (auto arguments = fitOnly(*specialised(row, head), rest))
        return withHead(std::move(*arguments), head);
    }
    return std::nullopt;
  }

 private:
  // An empty head stands for a value that no pattern names.
  std::vector<std::string> headsToTry(const Row& row, std::span<const Row> above) const {
    if (!trustsKinds_ || !headOf(row.back()).empty()) return {headOf(row.back())};
    std::vector<std::string> heads;
    for (const Row& other : above) heads.push_back(headOf(other.back()));
    const auto has = [&](std::string_view head) { return std::ranges::count(heads, head) > 0; };
    if (has("[]") || has("::")) return {"[]", "::"};
    if (has("true") || has("false")) return {"true", "false"};
    return has("") || heads.empty() ? std::vector<std::string>{""} : heads;
  }

  static Arguments withHead(Arguments arguments, const std::string& head) {
    if (head != "::") {
      arguments.push_back(head.empty() ? "_" : head);
      return arguments;
    }
    const std::string first = std::move(arguments.back());
    arguments.pop_back();
    arguments.back().insert(
        0, first.find("::") != std::string::npos ? '(' + first + ")::" : first + "::");
    return arguments;
  }

  bool trustsKinds_;
  std::size_t work_ = 0;
};

void checkFun(const Fun& fun, Span span, std::vector<Diagnostic>& warnings) {
  std::vector<Row> rows;
  Search reaching(false);
  for (const Clause& clause : fun.clauses) {
    const Row row(clause.parameters.rbegin(), clause.parameters.rend());
    if (!reaching.fitOnly(row, rows) && !reaching.hasGivenUp())
      warnings.push_back({ErrorKind::Type, "Aviso: este caso nunca se ejecuta", clause.span,
                          "los anteriores ya aceptan todo lo que acepta este"});
    rows.push_back(row);
  }
  auto missed = Search(true).fitOnly(Row(rows.front().size()), rows);
  if (!missed) return;
  std::string shown;
  for (; !missed->empty(); missed->pop_back()) shown += ' ' + missed->back();
  warnings.push_back({ErrorKind::Type, "Aviso: ningún caso acepta" + shown, span,
                      "falta un caso en esta función"});
}

}  // namespace

std::vector<Diagnostic> checkClauses(const Program& program) {
  std::vector<Diagnostic> warnings;
  for (std::vector<const Expr*> pending{program.expr};
       !pending.empty() && warnings.size() < kMostWarnings;) {
    const Expr* expr = pending.back();
    pending.pop_back();
    if (const auto* fun = formOf<Fun>(expr)) checkFun(*fun, expr->span, warnings);
    const std::vector<const Expr*> parts = partsOf(expr);
    pending.insert(pending.end(), parts.rbegin(), parts.rend());
  }
  warnings.resize(std::min(warnings.size(), kMostWarnings));
  return warnings;
}

}  // namespace interpretar::melon
