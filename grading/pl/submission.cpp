#include "grading/pl/submission.hpp"

#include <algorithm>

#include "eval/pl/module.hpp"

namespace interpretar::grading::pl {

language::File readAll(Source& source, Arena& arena) {
  Input input(source);
  Parsing parsing{input, arena};
  return *language::read(parsing);
}

// A macro cannot invent a name, so it is enough to look for these two. A promise that one test
// forces stays forced, but only output could show that.
bool mayMutate(const sexpr::Datum* datum) {
  checkStack();
  if (const auto* list = formOf<sexpr::List>(datum))
    return std::ranges::any_of(list->items, mayMutate) ||
           (list->tail != nullptr && mayMutate(list->tail));
  if (const auto* vector = formOf<sexpr::Vector>(datum))
    return std::ranges::any_of(vector->items, mayMutate);
  if (const auto* box = formOf<sexpr::Box>(datum)) return mayMutate(box->contents);
  return wordOf(datum) == "set!" || wordOf(datum) == "set-box!";
}

void failIfAny(std::vector<Diagnostic> errors) {
  if (!errors.empty()) fail(std::move(errors.front()));
}

Submission::Submission(Source& source, StartDialect startDialect)
    : file(readAll(source, space.arena)), expander(startDialect(file, context)) {}

void Submission::load(sexpr::Data forms, bool checksTypes) {
  module_ = *expander.expand(forms, /*atPrompt=*/false, space.arena, &uses);
  std::vector<language::TopLevel> kept;
  std::ranges::copy_if(module_.forms, std::back_inserter(kept), [](const language::TopLevel& form) {
    return !std::holds_alternative<const language::Test*>(form);
  });
  module_.forms = space.arena.keep(kept);
  language::ResolvedModule resolved(module_, context);
  if (file.isTyped && checksTypes)
    failIfAny(checker.emplace(language::readText).findErrors(module_));
  resolved.run();
  loaded_ = rt::dynamicScope.openExtent();
}

void Submission::reset(bool runsAgain) {
  rt::recoverFromError(loaded_);
  if (runsAgain) language::ResolvedModule(module_, context).run();
  loaded_ = rt::dynamicScope.openExtent();
}

}  // namespace interpretar::grading::pl
