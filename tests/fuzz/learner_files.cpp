#include "tests/fuzz/learner_files.hpp"

#include <cstdlib>

#include "eval/runtime/limits/limits.hpp"
#include "lr/c/machine.hpp"
#include "lr/project/project.hpp"
#include "lr/readers/flex_file.hpp"
#include "lr/readers/grammar_file.hpp"
#include "support/session_tables.hpp"

namespace interpretar::test {
namespace {

void requireInside(Span span, const Source& source) {
  if (span.begin < source.span().begin || span.begin > span.end || span.end > source.span().end)
    std::abort();
}

// The text is a scanner, so that the samples' actions and functions meet.
void followActions(const lr::FlexFile& file) {
  lr::c::Program program(/*isWary=*/false);
  lr::c::Unit& unit =
      program.addUnit([](const std::string& /*name*/, Span /*place*/) { return std::nullopt; });
  unit.addDefinitions(unit.preprocessor.process(lr::c::kScannerHeader, {}));
  for (const Span code : file.code) unit.addDefinitions(unit.preprocessor.process(code));
  std::vector<const lr::c::Node*> actions;
  for (const lr::FlexRule& rule : file.rules)
    actions.push_back(unit.readStatements(unit.preprocessor.process(rule.action), rule.action));
  const lr::c::Effects outside;
  lr::c::Machine machine(program, {"if /* a */\n", 2}, outside);
  for (const lr::c::Node* action : actions)
    machine.follow(*action, {.position = 2, .text = lr::c::Text("if")}, lr::c::Phase::Match,
                   [](const lr::c::Path& it) { return it.seemsToComplain; });
}

void readAs(lr::Notation notation, const Source& source) {
  lr::notationOf(source);
  const lr::Project project(&source, nullptr, {.notation = notation});
  for (const Diagnostic& it : project.errors) requireInside(it.span, source);
  for (const Diagnostic& it : project.warnings) requireInside(it.span, source);
  if (!project.parser && project.errors.empty()) std::abort();
  for (const Span place : project.parser ? project.parser->places : std::vector<Span>())
    requireInside(place, source);
}

}  // namespace

void fuzzLearnerFile(std::string_view fuzzer, std::string_view bytes) {
  const SessionTables tables;
  const Source& source = Source::fromText("<fuzz>", bytes);
  const std::string_view text = source.text(source.span());
  constexpr double kSeconds = 0.05;
  using enum lr::Notation;
  const lr::Notation ocaml = bytes.size() % 2 == 0 ? Menhir : Ocamlyacc;
  for (const auto& entry : {std::pair("book_grammar", Book),
                            {"ply_grammar", Ply},
                            {"ocaml_grammar", ocaml},
                            {"happy_grammar", Happy}}) {
    if (fuzzer.ends_with(entry.first))
      return void(rt::runWithinLimits({kSeconds}, [&] { readAs(entry.second, source); }));
  }
  if (fuzzer.ends_with("bison_grammar")) {
    const lr::GrammarFile file = lr::readBisonFile(text, source.span().begin);
    for (const Span code : file.code) requireInside(code, source);
    for (const auto& it : file.declarations) requireInside(it.span(), source);
    for (const auto& it : file.alternatives)
      requireInside(covering(it.span, it.action.value_or(it.span)), source);
    return;
  }
  const lr::FlexFile file(text, source.span().begin);
  for (const Span code : file.code) requireInside(code, source);
  for (const lr::FlexRule& rule : file.rules) requireInside(rule.span, source);
  if (fuzzer.ends_with("actions_grammar"))
    rt::runWithinLimits({kSeconds}, [&] { followActions(file); });
}

}  // namespace interpretar::test
