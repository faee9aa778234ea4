#include "grammar/pl/macros/rule.hpp"

#include "grammar/pl/macros/template.hpp"
#include "support/visit.hpp"

namespace interpretar::pl::macros {

Rule readRule(const Reading& reading, const Datum* pattern, const Datum* result) {
  PatternVariables variables;
  const Pattern* read = readPattern(reading, pattern, variables);
  return {pattern, read, readTemplate(reading, result, variables), variables.size()};
}

const Datum* transcribe(Transcription& use, Rules rules, const Datum* datum) {
  for (const Rule& rule : rules) {
    Matches matches(rule.variableCount);
    if (match(use, rule.pattern, datum, matches)) return fill(use, rule.result, matches);
  }
  return nullptr;
}

bool areSameAtom(const Datum* a, const Datum* b, NumberEquality areSameNumber) {
  using namespace sexpr;
  if (a->form.index() != b->form.index()) return false;
  const Overloaded isSame{
      [&](const Number& it) { return areSameNumber(it.text, formOf<Number>(b)->text); },
      [&](const String& it) { return it.text == formOf<String>(b)->text; },
      [&](const Character& it) { return it.code == formOf<Character>(b)->code; },
      [&](const Boolean& it) { return it.value == formOf<Boolean>(b)->value; },
      [&](const Symbol& it) { return it.text() == formOf<Symbol>(b)->text(); },
      [](const List& /*it*/) { return false; },
      [](const Vector& /*it*/) { return false; },
      [](const Box& /*it*/) { return false; }};
  return std::visit(isSame, a->form);
}

}  // namespace interpretar::pl::macros
