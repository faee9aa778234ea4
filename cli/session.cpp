#include "cli/session.hpp"

#include <algorithm>

#include "cli/excerpt.hpp"
#include "cli/output_file.hpp"
#include "eval/runtime/dynamic_scope.hpp"
#include "grammar/syntax_error.hpp"
#include "lr/parse_log.hpp"
#include "views/text_views.hpp"

namespace interpretar::cli {

// The handling of one program.
struct Session::Turn {
  Task task;
  bool atPrompt;
  std::optional<views::ProgramRecord> record;  // for the page
  bool isReadable = false;
  bool reachedLimit = false;
};

Session::Session(const Language& language, const Options& options, Console& console)
    : language_(language),
      options_(options),
      console_(console),
      answers_(console, options.json, language.errorsAreAnswers),
      space_(std::make_unique<rt::Workspace>()),
      interpreter_(language.start(options)) {
  tongue = language.tongue;
}

const views::OwnParser& Session::parser() const {
  static std::map<std::string_view, views::OwnParser> parsers;
  return parsers.try_emplace(language_.name, language_.reports).first->second;
}

void Session::answerInput(Source& source) {
  if (!options_.page) return answerAll(source, options_.task, false, nullptr);
  const OutputFile file = openPage(*options_.page);
  views::Page page;
  answerAll(source, options_.task, false, &page);
  std::vector<std::string> tabs{"tokens", "parser", "automaton", "table",
                                "tree",   "types",  "run",       "grammar"};
  if (!language_.hasTypes) std::erase(tabs, "types");
  file.write(page.html({source.name(), language_.title, tabs, options_.watches}, source,
                       &parser().grammar));
}

void Session::answerAll(Source& source, Task task, bool atPrompt, views::Page* page) {
  Input input(source);
  for (bool more = true; more;) {
    Turn turn{task, atPrompt, {}};
    if (page != nullptr && page->hasRoom()) answers_.transcript = &turn.record.emplace().transcript;
    more = readProgram(input, turn);
    if (turn.isReadable) {
      if (turn.record) recordStaticViews(turn);
      const bool runs = task.mode == Mode::Run;
      for (const auto variant : runs ? interpreter_->variants() : std::vector{std::string_view()}) {
        // Under --model=all, one model must not pay for what the one before it left.
        if (turn.reachedLimit) rt::cleanUp(true);
        perform(turn, variant);
      }
    }
    answers_.transcript = nullptr;
    if (page != nullptr && more) page->add(std::move(turn.record));
    console_.flush();
    if (!atPrompt && !language_.programsShareDefinitions)
      space_ = std::make_unique<rt::Workspace>();
    rt::cleanUp(turn.reachedLimit);
  }
  if (!atPrompt && task.mode == Mode::Run) interpreter_->finish(answers_);
  console_.flush();
}

// False if there was no program left.
bool Session::readProgram(Input& input, Turn& turn) {
  const Mode mode = turn.task.mode;
  const bool showsParse = mode == Mode::Tokens || mode == Mode::Parse;
  std::optional<ParseLog> log;
  if (showsParse || turn.record) log.emplace();
  Parsing parsing{input, space_->arena, turn.atPrompt && !showsParse, log ? &*log : nullptr};
  bool found = true;
  currentPlace = input.token();
  auto error = rt::runWithinLimits({options_.timeout, rt::Clock::Processor},
                                   [&] { found = interpreter_->read(parsing); });
  if (!found) return false;
  if (!parsing.tokens.empty()) {
    currentPlace = {parsing.tokens.front().span.begin, parsing.tokens.back().span.end};
  }
  const lr::ParseRecord parse = log ? parser().recordOf(parsing) : lr::ParseRecord();
  if (turn.record) std::tie(turn.record->span, turn.record->parse) = std::tie(currentPlace, parse);
  if (mode == Mode::Tokens) answers_.show(views::listTokens(parse));
  if (mode == Mode::Parse) answers_.show(views::tabulateParse(parse, parser().grammar));
  // Listing the tokens is no parse, so only their own errors count there.
  if (mode == Mode::Tokens && error && error->kind == ErrorKind::Syntax &&
      !hasBadToken(parsing, *error)) {
    error.reset();
  }
  if (error && error->kind != ErrorKind::Syntax && !std::exchange(input.isExhausted, true))
    error = stoppedReading(*error);
  if (error) answerError(turn, *error);
  turn.isReadable = !error && !showsParse;
  return true;
}

// The page has its tree and its types whatever the task is, and their errors are no answers.
void Session::recordStaticViews(Turn& turn) {
  views::ProgramRecord& record = *turn.record;
  Run run{{*space_, answers_}, answers_, options_.engine, turn.atPrompt, {}};
  const auto refusal =
      rt::runWithinLimits({options_.timeout}, [&] { interpreter_->outline(record.tree, run); });
  if (refusal && refusal->kind == ErrorKind::Limit) record.tree.wasCut = true;
  if (!language_.hasTypes) return;
  Trace trace([&](const TraceStep& step) { record.types.steps.push_back(step); });
  run.trace = &trace;
  std::string type;
  const auto error =
      rt::runWithinLimits({options_.timeout}, [&] { type = interpreter_->type(run); });
  if (error) {
    record.types.endWith(trace.failure(error->headline, error->span),
                         describePlaces(*error, false));
  } else {
    record.types.steps.push_back({0, abbreviate(type, kMaxViewSteps), record.span});
  }
  currentPlace = record.span;
}

[[gnu::noinline]] void Session::perform(Turn& turn, std::string_view variant) {
  const bool isWatched = turn.task.traces || turn.record;
  views::RunRecord* record = turn.record && turn.task.mode == Mode::Run
                                 ? &turn.record->runs.emplace_back(views::RunRecord{variant})
                                 : nullptr;
  if (turn.task.traces && !variant.empty()) answers_.show(formatted("── {} ──\n", variant));
  const auto listener = [&](const TraceStep& step) {
    if (turn.task.traces)
      answers_.show((console_.isMidLine() ? "\n" : "") + views::formatStep(step));
    if (record != nullptr) record->steps.push_back(step);
    // The program may now run on for long without a word.
    if (trace_.wasCut()) console_.flush();
  };
  trace_ = isWatched ? Trace(listener, {turn.task.onlyCalls, record != nullptr}) : Trace();
  Run run{{*space_, answers_}, answers_, options_.engine, turn.atPrompt, variant};
  // In pl, code that the REPL defines now must be ready for a later entry to trace it.
  if (isWatched || turn.atPrompt) run.trace = &trace_;
  answers_.label = variant;
  const rt::DynamicScope::Mark mark = rt::dynamicScope.mark();
  run.keepsLets = turn.task.keepsLets;
  if (auto error =
          rt::runWithinLimits({options_.timeout}, [&] { carryOut(turn.task.mode, run); })) {
    rt::recoverFromError(mark);
    if (turn.task.mode == Mode::Run) retrace(*error, run);
    if (record != nullptr)
      record->endWith(trace_.failure(error->headline, error->span), describePlaces(*error, false));
    answerError(turn, *error);
  }
  answers_.label = {};
}

// If this reaches a limit of its own, the error goes without.
void Session::retrace(Diagnostic& error, Run& run) {
  if (error.kind == ErrorKind::Syntax || error.kind == ErrorKind::Interrupt) return;
  if (error.kind == ErrorKind::Limit) rt::cleanUp(true);
  const rt::DynamicScope::Mark mark = rt::dynamicScope.mark();
  // It bounds its own steps. A very short timeout would only make the message vary.
  const auto seconds =
      options_.timeout ? std::optional(std::max(*options_.timeout, 1.0)) : std::nullopt;
  rt::runWithinLimits({seconds}, [&] { interpreter_->retrace(error, run); });
  rt::recoverFromError(mark);
}

ShownBindings Session::definitions() const {
  ShownBindings all;
  rt::runWithinLimits({options_.timeout}, [&] { all = interpreter_->definitions(); });
  return all;
}

std::vector<std::string> Session::knownWords() const {
  std::vector<std::string> words;
  for (const ShownBinding& it : definitions()) words.push_back(it.name);
  for (const Symbol name : interpreter_->builtInNames()) words.emplace_back(name.text());
  for (const lr::GrammarSymbol& it : parser().grammar.symbols) {
    if (it.name.starts_with('"')) words.push_back(it.name.substr(1, it.name.size() - 2));
  }
  return words;
}

void Session::carryOut(Mode mode, Run& run) {
  const auto outline = [&] {
    Outline tree;
    interpreter_->outline(tree, run);
    return tree;
  };
  switch (mode) {
    case Mode::Run: return interpreter_->run(run);
    case Mode::Type: return answers_.typedAnswer({}, interpreter_->type(run));
    case Mode::Check: run.trace = nullptr; return interpreter_->check(run);
    case Mode::Ast: return answers_.show(views::drawAsSExpression(outline()));
    case Mode::Dot: return answers_.show(views::drawAsDot(outline()));
    case Mode::Tokens:
    case Mode::Parse:
    case Mode::Grammar:
    case Mode::Table:
    case Mode::States:
    case Mode::Sets: return;  // these need no tree, and have been shown
  }
}

void Session::answerError(Turn& turn, const Diagnostic& error) {
  answers_.error(error);
  if (turn.record) turn.record->error = error;
  turn.reachedLimit = turn.reachedLimit || error.kind == ErrorKind::Limit;
}

Session::Entry Session::classify(std::string_view text) {
  Source source(text);
  Input input(source);
  Arena arena;
  Entry entry = Entry::Blank;
  for (bool found = true; found;) {
    Parsing parsing{input, arena, true};
    const auto error = rt::runWithinLimits({}, [&] { found = interpreter_->read(parsing); });
    const bool hasText = std::any_of(parsing.tokens.begin(), parsing.tokens.end(), isWritten);
    if (error && error->cause != Cause::EndedEarly) return Entry::Complete;
    if (error && (hasText || error->span.begin < error->span.end)) return Entry::Incomplete;
    if (found && !error) entry = Entry::Complete;
  }
  return entry;
}

}  // namespace interpretar::cli
