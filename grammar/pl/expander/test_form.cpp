// The `test` form and its arrows.

#include <algorithm>
#include <string>

#include "grammar/pl/expander/expansion.hpp"

namespace interpretar::pl {
namespace {

// One expression, or adjacent string literals as one.
const Expr* expandText(Expansion& x, const Form& form, Data parts) {
  if (parts.size() == 1) return expand(x, parts[0]);
  std::string joined;
  for (const Datum* part : parts) {
    const auto* string = formOf<sexpr::String>(part);
    if (string == nullptr) form.refuse(part->span, "only string literals can be joined");
    joined += string->text;
  }
  return x.literal(covering(parts.front()->span, parts.back()->span),
                   sexpr::String{x.arena.keep(joined)});
}

const Expr* expandSubject(Expansion& x, const Datum* subject) {
  const Expansion::Scope scope(x);
  for (const auto& [name, meaning] : x.leftOfArrow) x.bind(name, meaning);
  return expand(x, subject);
}

Data takeUpToArrow(Data& parts) {
  const Data taken(parts.begin(), std::find_if(parts.begin(), parts.end(), isArrow));
  parts = parts.subspan(taken.size());
  return taken;
}

}  // namespace

bool isArrow(const Datum* datum) {
  const std::string_view word = wordOf(datum);
  return word == "=>" || word == "=error>" || word == "=output>";
}

const Test* expandTest(Expansion& x, const Form& form) {
  const bool wasInRepl = std::exchange(x.isInTestOrRepl, true);
  Test test{form.span};
  Data rest = form.parts;
  Data subject = takeUpToArrow(rest);
  if (subject.size() > 2 && wordOf(subject.front()) == "input:") {
    test.input = expandText(x, form, subject.subspan(1, subject.size() - 2));
    subject = subject.last(1);
  }
  if (subject.empty()) form.refuse(form.span, "there is nothing to test");
  if (subject.size() > 1) form.refuse(subject[1]->span, "expected =>, =error> or =output>");
  test.written = subject[0];
  test.subject = expandSubject(x, subject[0]);

  while (!rest.empty()) {
    const Datum* arrow = rest.front();
    rest = rest.subspan(1);
    const Data operands = takeUpToArrow(rest);
    const std::string_view word = wordOf(arrow);
    const Expr*& slot = word == "=>" ? test.value : word == "=error>" ? test.error : test.output;
    if (operands.empty()) form.refuse(arrow->span, "something must follow this arrow");
    if (word == "=>" && operands.size() > 1)
      form.refuse(operands[1]->span, "only one value can be expected");
    const bool isRepeated = std::exchange(slot, expandText(x, form, operands)) != nullptr;
    if (isRepeated ||
        (test.error != nullptr && (test.value != nullptr || test.output != nullptr))) {
      form.refuse(arrow->span, "only one => and one =output> can be combined");
    }
  }
  x.isInTestOrRepl = wasInRepl;
  return x.arena.make<Test>(test);
}

}  // namespace interpretar::pl
