#pragma once

#include <vector>

#include "ast/arena.hpp"
#include "ast/firstorder.hpp"

namespace interpretar::firstorder {

// What the grammar's actions call.
class Builder {
 public:
  explicit Builder(Arena& arena) : arena_(arena) {}

  template <class Form, class... Parts>
  const Expr* make(Span span, Parts... parts) {
    return arena_.node<Expr, Form>(span, parts...);
  }

  const Expr* call(Span span, Name function, const std::vector<const Expr*>& arguments) {
    return make<Call>(span, function, arena_.keep(arguments));
  }

  Definition definition(Span span, Name name, const std::vector<Name>& parameters,
                        const Expr* body);
  void program(Span span, const std::vector<Definition>& definitions, const Expr* body);
  void bare(const Expr* body) {
    result = arena_.make<Program>(Program{body->span, {}, body, true});
  }

  const Program* result = nullptr;

 private:
  Arena& arena_;
};

}  // namespace interpretar::firstorder
