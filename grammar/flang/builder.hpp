#pragma once

#include "ast/arena.hpp"
#include "ast/diagnostic.hpp"
#include "ast/flang.hpp"

namespace interpretar::flang {

// What the grammar's actions call.
class Builder {
 public:
  Builder(Arena& arena, Level level) : arena_(arena), level_(level) {}

  template <class Form, class... Parts>
  const Expr* make(Span span, Parts... parts) {
    return arena_.node<Expr, Form>(span, parts...);
  }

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

  const Expr* result = nullptr;

 private:
  [[noreturn]] void refuse(std::string_view forms, std::string_view needed, Span span) const {
    fail(syntaxError(formatted("{} has no {}", level_ == Level::Ae ? "AE" : "WAE", forms), span,
                     formatted("this needs --level={}", needed)));
  }

  Arena& arena_;
  Level level_;
};

}  // namespace interpretar::flang
