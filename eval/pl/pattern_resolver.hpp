#pragma once

#include <functional>
#include <unordered_map>

#include "eval/pl/patterns.hpp"
#include "eval/runtime/fast/scopes.hpp"

namespace interpretar::pl {

// Resolves the pattern of one clause.
class PatternResolver {
 public:
  PatternResolver(Arena& arena, rt::Scopes& scopes,
                  std::function<const rt::Code*(const Expr*)> resolveExpr,
                  std::function<Value(const Datum*)> valueOf)
      : arena_(arena),
        scopes_(scopes),
        resolveExpr_(std::move(resolveExpr)),
        valueOf_(std::move(valueOf)) {}

  const code::Pattern* resolve(const Pattern* pattern);
  std::uint32_t slotOf(const Variable* variable);

 private:
  struct Visitor;

  Arena& arena_;
  rt::Scopes& scopes_;
  std::function<const rt::Code*(const Expr*)> resolveExpr_;
  std::function<Value(const Datum*)> valueOf_;
  std::unordered_map<const Variable*, std::uint32_t> slots_;
};

}  // namespace interpretar::pl
