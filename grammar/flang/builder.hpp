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
    if (level_ < Level::Wae) refuse("identifiers or with", "wae", span);
    return make<Form>(span, parts...);
  }

  template <class Form, class... Parts>
  const Expr* inFlang(Span span, Parts... parts) {
    if (level_ < Level::Flang) refuse("functions or pairs", "flang", span);
    return make<Form>(span, parts...);
  }

 private:
  [[noreturn]] void refuse(std::string_view forms, std::string_view needed, Span span) const {
    fail(syntaxError(formatted("{} has no {}", level_ == Level::Ae ? "AE" : "WAE", forms), span,
                     formatted("this needs --level={}", needed)));
  }

  Level level_;
};

}  // namespace interpretar::flang
