#pragma once

#include "ast/flang.hpp"
#include "grammar/tree_builder.hpp"
#include "support/diagnostic.hpp"

namespace interpretar::flang {

// What the grammar's actions call.
class Builder : public TreeBuilder<Expr, Expr> {
 public:
  Builder(Arena& arena, Level level) : TreeBuilder(arena), level_(level) {}

  template <class Form, class... Parts>
  const Expr* inWae(Span span, Parts... parts) {
    if (!hasNames()) refuse("identifiers or with", "wae", span);
    return make<Form>(span, parts...);
  }

  template <class Form, class... Parts>
  const Expr* inFlang(Span span, Parts... parts) {
    if (!hasFunctions()) refuse("functions or pairs", "flang", span);
    return make<Form>(span, parts...);
  }

 private:
  bool hasNames() const { return level_ != Level::Ae; }

  bool hasFunctions() const {
    switch (level_) {
      case Level::Ae:
      case Level::Wae: return false;
      case Level::Flang: return true;
    }
    __builtin_unreachable();
  }

  [[noreturn]] void refuse(std::string_view forms, std::string_view needed, Span span) const {
    fail(syntaxError(formatted("{} has no {}", level_ == Level::Ae ? "AE" : "WAE", forms), span,
                     formatted("this needs --level={}", needed)));
  }

  Level level_;
};

}  // namespace interpretar::flang
