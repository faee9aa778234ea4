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
    require(Level::Wae, "identifiers or with", span);
    return make<Form>(span, parts...);
  }

  template <class Form, class... Parts>
  const Expr* inFun(Span span, Parts... parts) {
    require(Level::Fun, "functions", span);
    return make<Form>(span, parts...);
  }

  template <class Form, class... Parts>
  const Expr* inFlang(Span span, Parts... parts) {
    require(Level::Flang, "pairs", span);
    return make<Form>(span, parts...);
  }

 private:
  void require(Level needed, std::string_view forms, Span span) const {
    if (level_ >= needed) return;
    const char* language = level_ == Level::Ae ? "AE" : level_ == Level::Wae ? "WAE" : "this FLANG";
    fail(syntaxError(formatted("{} has no {}", language, forms), span,
                     formatted("this needs --level={}", nameOf(needed))));
  }

  Level level_;
};

}  // namespace interpretar::flang
