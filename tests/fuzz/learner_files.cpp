#include "tests/fuzz/learner_files.hpp"

#include <cstdlib>

#include "eval/runtime/limits/limits.hpp"
#include "lr/c/machine.hpp"
#include "lr/readers/bison_file.hpp"
#include "lr/readers/flex_file.hpp"
#include "support/session_tables.hpp"

namespace interpretar::test {
namespace {

void requireInside(Span span, const Source& source) {
  if (span.begin < source.span().begin || span.begin > span.end || span.end > source.span().end)
    std::abort();
}

// The text is a scanner, so that the samples' actions and functions meet.
void followActions(const lr::FlexFile& file) {
  lr::c::Program program([](const std::string& /*name*/, Span /*place*/) { return std::nullopt; });
  for (const Span code : file.code) program.addDefinitions(code, true);
  std::vector<const lr::c::Node*> actions;
  for (const lr::FlexRule& rule : file.rules)
    actions.push_back(program.readStatements({&rule.action, 1}, "YY_USER_ACTION"));
  lr::c::Machine machine(program,
                         {{{"ID", 258}}, {{"INITIAL", 0}, {"COMMENT", 1}}, "yy", "if /* a */\n"});
  for (const lr::c::Node* action : actions)
    machine.follow(*action, {.position = 2, .text = "if"},
                   [](const lr::c::Path& it) { return it.reportsError; });
}

}  // namespace

void fuzzLearnerFile(std::string_view fuzzer, std::string_view bytes) {
  const SessionTables tables;
  const Source& source = Source::fromText("<fuzz>", bytes);
  const std::string_view text = source.text(source.span());
  if (fuzzer.ends_with("bison_grammar")) {
    const lr::BisonFile file(text, source.span().begin);
    for (const Span code : file.code) requireInside(code, source);
    for (const auto& it : file.alternatives)
      requireInside(covering(it.span, it.action.value_or(it.span)), source);
    return;
  }
  const lr::FlexFile file(text, source.span().begin);
  for (const Span code : file.code) requireInside(code, source);
  for (const lr::FlexRule& rule : file.rules) requireInside(rule.span, source);
  constexpr double kSeconds = 0.05;
  if (fuzzer.ends_with("actions_grammar"))
    rt::runWithinLimits({kSeconds}, [&] { followActions(file); });
}

}  // namespace interpretar::test
