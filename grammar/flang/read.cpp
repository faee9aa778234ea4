#include "grammar/flang/read.hpp"

#include "grammar/flang/parser.hpp"
#include "grammar/sexpr/parse_forms.hpp"

namespace interpretar::flang {
namespace {

using sexpr::Enclosing;

std::string shapeOf(std::string_view head) {
  if (head == "with") return "{with {name expr} body}";
  if (head == "fun") return "{fun {name} body}";
  if (head == "call") return "{call function argument}";
  if (head == "first" || head == "second") return formatted("{{{} pair}}", head);
  return formatted("{{{} expr expr}}", head);
}

Diagnostic explain(const Parsing& parsing, const Expected& expected,
                   std::span<const Enclosing> around) {
  TokenGroup name{"a name",
                  {"SYMBOL", "+", "-", "*", "/", "with", "fun", "call", "cons", "first", "second"}};
  TokenGroup expression{"an expression", name.kinds};
  expression.kinds.insert(expression.kinds.end(), {"NUMBER", "{"});
  Diagnostic error = unexpectedToken(parsing, expected, std::array{expression, name});
  if (around.empty()) return error;

  // The brackets after `with` and `fun` hold a name, not an expression.
  const Enclosing* form = &around.front();
  for (const Enclosing& inner : around.subspan(1)) {
    const bool binds = form->head.text() == "with" || form->head.text() == "fun";
    if (&inner != form + 1 || !binds || form->index != 1) form = &inner;
  }
  if (form->index > 0) {
    blameForm(error, *form, form->head.text(), shapeOf(form->head.text()));
  } else {
    error.hint(
        "every form starts with its word; a function is applied with {call function argument}");
  }
  return error;
}

}  // namespace

const Expr* read(Parsing& parsing, Level level) {
  sexpr::Forms forms;
  if (!forms.readNext(parsing)) return nullptr;
  Builder builder(parsing.arena, level);
  sexpr::parseForms<Parser>(
      parsing, forms, builder,
      [&](std::size_t index) { return sexpr::wordOrNumber<Parser>(forms.lexemes[index]); },
      std::bind_front(explain, std::cref(parsing)));
  return builder.result;
}

}  // namespace interpretar::flang
