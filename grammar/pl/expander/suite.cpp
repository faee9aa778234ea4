// Finding the tests in a file of them, and letting them see a submission.

#include "grammar/pl/expander/expander.hpp"

namespace interpretar::pl {
namespace {

void sortInto(Suite& suite, Expansion& x, const Datum* written) {
  checkStack();
  const Datum* datum = expandMacros(x, written);
  if (const auto forms = sequenceIn(x, datum)) {
    for (const Datum* form : *forms) sortInto(suite, x, form);
  } else if (formNamed(x, datum, "test")) {
    suite.cases.push_back({datum, suite.helpers.size()});
  } else if (const auto macro = readMacro(x, datum, kWholeFile)) {
    x.topLevel.define(macro->first.symbol, {.macro = macro->second});
    suite.helpers.push_back({datum, true});
  } else {
    suite.helpers.push_back({datum, formNamed(x, datum, "define") || formNamed(x, datum, ":") ||
                                        formNamed(x, datum, "define-type")});
  }
}

}  // namespace

Suite Expander::takeApart(Data forms, Arena& arena) const {
  Suite suite;
  Expansion x(arena, suite.names, dialect_, areSameNumber_);
  for (const Datum* form : forms) {
    x.macroWork = x.macroGrowth = 0;
    sortInto(suite, x, form);
  }
  return suite;
}

void Expander::admit(const Suite& suite, Arena& arena) {
  names_.seal(arena);
  names_.learnRenamings(suite.names);
  std::vector<Symbol> words = specialFormNames(dialect_);
  // Homework may well ask for a function of such a name.
  std::erase_if(words, [](Symbol it) { return it.text() == "time" || it.text() == "trace"; });
  for (const char* word : {"else", "unquote", "unquote-splicing"}) words.emplace_back(word);
  for (const Symbol word : words) {
    if (names_.find(word) != nullptr) names_.define(word, {.isWithdrawn = true});
  }
}

}  // namespace interpretar::pl
