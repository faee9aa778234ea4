#pragma once

#include "ast/arena.hpp"
#include "ast/lambda.hpp"

namespace interpretar::lambda {

// What the grammar's actions call.
class Builder {
 public:
  explicit Builder(Arena& arena) : arena_(arena) {}

  template <class Form, class... Parts>
  const Expr* make(Span span, Parts... parts) {
    return arena_.node<Expr, Form>(span, parts...);
  }

  // An application's brackets are part of its text.
  const Expr* bracketed(Span span, const Expr* inner) {
    return std::holds_alternative<Apply>(inner->form) ? arena_.make<Expr>(span, inner->form)
                                                      : inner;
  }

  void program(const Expr* expr, Symbol defines = {}) {
    result = arena_.make<Program>(expr, defines);
  }

  const Program* result = nullptr;

 private:
  Arena& arena_;
};

}  // namespace interpretar::lambda
