#include "eval/pl/arguments.hpp"

#include "eval/pl/module_instance.hpp"

namespace interpretar::pl {

void Arguments::violate(std::string_view expected, Value given) const {
  refuse("contract violation", formatted("expected: {}, given: {}", expected, showBriefly(given)));
}

void Arguments::refuse(std::string_view problem, std::string label) const {
  fail({ErrorKind::Runtime, formatted("{}: {}", callee_.name, problem), currentPlace,
        label.empty() ? "in this call" : std::move(label)});
}

Value Arguments::procedure(std::size_t index, std::size_t count) const {
  const auto [least, most] = arityOf(procedure(index));
  // Lazy Racket checks the number of parameters only at the call.
  if (!currentModule.isLazy() && (count < least || count > most))
    violate("a function of " + counted(count, "argument"), (*this)[index]);
  return (*this)[index];
}

std::size_t Arguments::natural(std::size_t index) const {
  const Value n = (*this)[index];
  if (!rt::isInteger(n) || rt::integer::sign(n) < 0) violate("exact-nonnegative-integer?", n);
  return n.isSmall() ? n.asSmall() : Value::kMaxSmall;
}

std::u32string_view Arguments::string(std::size_t index) const {
  return racket::charactersOf(Value(&object<racket::String>(index, "string?")));
}

Value Arguments::list(std::size_t index) const {
  const Value value = (*this)[index];
  if (!racket::isList(value) && !(value.isPair() && currentModule.isLazy()))
    violate("list?", value);
  return value;
}

void Arguments::letGoOf(std::size_t index) const {
  if (currentModule.isLazy()) (*this)[index] = Value(Symbol("…"));
}

rt::LocalVector<> Arguments::elements(std::size_t index) const {
  rt::LocalVector<> items;
  Value rest = (*this)[index];
  for (; rest.isPair(); rest = tailOf(rest)) {
    checkStack();
    items.push_back(rest.asPair().head);
  }
  if (rest != rt::kNil) violate("list?", (*this)[index]);
  return items;
}

}  // namespace interpretar::pl
