#pragma once

#include <vector>

#include "ast/sexpr/datum.hpp"
#include "support/arena.hpp"

namespace interpretar::sexpr {

// What the actions of a grammar's rules for data call.
class DatumBuilder {
 public:
  explicit DatumBuilder(Arena& nodes) : arena(nodes) {}

  template <class Form, class... Parts>
  const Datum* datum(Span span, Parts... parts) {
    return arena.node<Datum, Form>(span, parts...);
  }

  const Datum* list(Span span, const std::vector<const Datum*>& items);
  const Datum* dotted(Span span, const std::vector<const Datum*>& items, const Datum* tail);
  // (a . op . b) is (op a b).
  const Datum* infix(Span span, std::vector<const Datum*> before, const Datum* middle,
                     const std::vector<const Datum*>& after);
  const Datum* vector(Span span, const std::vector<const Datum*>& items);
  // 'x is (quote x).
  const Datum* quotation(Span span, Name mark, const Datum* quoted);

 protected:
  Arena& arena;

 private:
  std::span<const Datum*> room_;  // in front of the items of the last dotted list
};

// The name of the form that a quote mark stands for.
Symbol nameOfQuoteMark(std::string_view mark);

}  // namespace interpretar::sexpr
