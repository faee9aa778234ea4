#include "engine/session.hpp"

#include <algorithm>
#include <stdexcept>

#include "engine/grammar_view.hpp"
#include "grammar/syntax_error.hpp"
#include "lr/steps/parse_log.hpp"
#include "views/page.hpp"
#include "views/text_views.hpp"

namespace interpretar::engine {

int runWithEngine(std::size_t maxMemory, const std::function<int()>& main) {
  return rt::runWithRuntime(maxMemory, rt::collectedHeap(), main);
}

// What the session knows of the program that it is handling.
struct Session::CurrentProgram {
  Task task;
  bool atPrompt;
  views::Page* page;
  views::ProgramRecord* record;  // if the page has room
  bool isReadable = false;
  bool reachedLimit = false;
};

Session::Session(const Language& language, Settings settings, Client& client)
    : language_(language),
      settings_(language.complete(std::move(settings))),
      client_(client),
      tables_(language.messageLanguage),
      reporter_(client),
      space_(std::make_unique<rt::Workspace>()) {
  // An earlier session's garbage must not decide when this one's first collection comes, because a
  // message shows a freed argument as "…".
  rt::collectLeftovers();
  interpreter_ = language.start(settings_);
}

void Session::requireNewest() const {
  if (currentTables != &tables_) throw std::logic_error("a newer session is still alive");
}

Source& Session::open(SourceText text) const {
  requireNewest();
  return Source::fromStream(std::move(text.name), std::move(text.bytes));
}

void Session::run(SourceText text, Task task) {
  answerAll(open(std::move(text)), task, /*atPrompt=*/false, nullptr);
}

void Session::runEntry(SourceText text, Task task) {
  answerAll(open(std::move(text)), task, /*atPrompt=*/true, nullptr);
}

std::string Session::explain(SourceText text, Task task) {
  Source& source = open(std::move(text));
  views::Page page;
  answerAll(source, task, /*atPrompt=*/false, &page);
  std::vector<std::string> tabs{"tokens", "parser", "automaton", "table",  "tree",
                                "types",  "run",    "models",    "grammar"};
  if (!language_.hasTypes) std::erase(tabs, "types");
  if (interpreter_->models().size() == 1) std::erase(tabs, "models");
  const std::vector<Span> rules =
      language_.parser().placeRules(formatted("grammar/{}/parser.y", language_.name));
  return page.data({.name = source.name(),
                    .language = language_.title,
                    .tabs = tabs,
                    .firstTab = interpreter_->models().size() == 1 ? "parser" : "models",
                    .files = {&source, &Source::containing(rules.back())},
                    .grammar = &language_.parser().grammar,
                    .rulePlaces = rules,
                    .explainParting = language_.explainParting});
}

bool Session::showGrammar(Mode mode) {
  const GrammarView view = grammarViewFor(mode);
  if (view != nullptr) reporter_.send(View{view(language_.parser().grammar)});
  return view != nullptr;
}

Run Session::newRun(const CurrentProgram& program) {
  return {{.space = *space_, .output = reporter_, .input = &client_},
          reporter_,
          settings_.evaluator,
          program.atPrompt};
}

void Session::answerAll(Source& source, Task task, bool atPrompt, views::Page* page) {
  Input input(source);
  for (bool more = true; more;) {
    CurrentProgram program{task, atPrompt, page, page != nullptr ? page->beginProgram() : nullptr};
    if (program.record != nullptr)
      reporter_.transcript.emplace(program.record->transcript, language_.errorsAreAnswers);
    more = readProgram(input, program);
    if (program.isReadable) {
      if (program.record != nullptr) recordStaticViews(program);
      const bool runs = task.mode == Mode::Run;
      for (const auto model : runs ? interpreter_->models() : std::vector{std::string_view()}) {
        // With several models, one must not run out of memory because of the one before it.
        if (program.reachedLimit) rt::cleanUp(true);
        runUnderLimits(program, model);
      }
    }
    reporter_.transcript.reset();
    if (page != nullptr) page->endProgram(more);
    client_.flush();
    if (!atPrompt && !language_.programsShareDefinitions)
      space_ = std::make_unique<rt::Workspace>();
    rt::cleanUp(program.reachedLimit);
  }
  if (!atPrompt && task.mode == Mode::Run) interpreter_->finish(reporter_);
  client_.flush();
}

// False if there was no program left.
bool Session::readProgram(Input& input, CurrentProgram& program) {
  const Mode mode = program.task.mode;
  const bool showsParse = mode == Mode::Tokens || mode == Mode::Parse;
  std::optional<ParseLog> log;
  if (showsParse || program.record != nullptr) log.emplace();
  Parsing parsing{input, space_->arena, program.atPrompt && !showsParse, log ? &*log : nullptr};
  bool found = true;
  currentPlace = input.token();
  auto error = rt::runWithinLimits({settings_.timeout, rt::Clock::Processor},
                                   [&] { found = interpreter_->read(parsing); });
  if (!found) return false;
  if (!parsing.tokens.empty()) {
    currentPlace = {parsing.tokens.front().span.begin, parsing.tokens.back().span.end};
  }
  const lr::ParseRecord parse = log ? language_.parser().recordOf(parsing) : lr::ParseRecord();
  if (program.record != nullptr) {
    std::tie(program.record->span, program.record->parse) = std::tie(currentPlace, parse);
    // If this reaches a limit, the page only lacks those steps.
    rt::runWithinLimits({settings_.timeout},
                        [&] { language_.parser().addLateSteps(program.record->parse, parsing); });
  }
  if (mode == Mode::Tokens) reporter_.send(View{views::listTokens(parse)});
  if (mode == Mode::Parse)
    reporter_.send(View{views::tabulateParse(parse, language_.parser().grammar)});
  // A list of tokens needs no parse, so only the scanner's errors count.
  if (mode == Mode::Tokens && error && error->kind == ErrorKind::Syntax &&
      !hasBadToken(parsing, *error)) {
    error.reset();
  }
  if (error && error->kind != ErrorKind::Syntax && !std::exchange(input.isExhausted, true))
    error = stoppedReading(*error);
  if (error && program.record != nullptr) program.record->parse.blame(messageOf(*error));
  if (error) answerError(program, *error);
  program.isReadable = !error && !showsParse;
  return true;
}

// The page always has the tree and the types. An error that is found here is not sent to the
// client.
void Session::recordStaticViews(CurrentProgram& program) {
  views::ProgramRecord& record = *program.record;
  Run run = newRun(program);
  const auto refusal =
      rt::runWithinLimits({settings_.timeout}, [&] { interpreter_->outline(record.tree, run); });
  if (refusal && refusal->kind == ErrorKind::Limit) record.tree.wasCut = true;
  if (!language_.hasTypes) return;
  Trace trace([&](const TraceStep& step) { record.types.add(step); },
              {.onlyCalls = false, .isForPage = true});
  run.trace = &trace;
  std::string type;
  const auto error =
      rt::runWithinLimits({settings_.timeout}, [&] { type = interpreter_->type(run); });
  if (error) {
    trace.fail(*error);
    record.types.error = messageOf(*error);
  } else {
    record.types.add({.text = abbreviate(type, kMaxViewSteps), .span = record.span});
  }
  currentPlace = record.span;
}

[[gnu::noinline]] void Session::runUnderLimits(CurrentProgram& program, std::string_view model) {
  const Task task = program.task;
  const bool showsSteps = task.trace != TraceLevel::None;
  if (showsSteps && !model.empty()) reporter_.send(View{formatted("── {} ──\n", model)});
  const auto listener = [this, showsSteps](const TraceStep& step) {
    if (showsSteps && step.isPrinted()) reporter_.send(step);
    // The program may now run for a long time with no output.
    if (step.kind == TraceStep::Kind::Cut) client_.flush();
  };
  const bool isRecorded = program.record != nullptr && task.mode == Mode::Run;
  const Trace::Style style{.onlyCalls = task.trace == TraceLevel::Calls, .isForPage = isRecorded};
  trace_ = showsSteps ? Trace(listener, style) : Trace();
  std::optional<RunRecorder> recorder;
  if (isRecorded) recorder.emplace(*program.page, *program.record, model, trace_, style, listener);
  const ScopedValue recording(reporter_.recorder, recorder ? &*recorder : nullptr);

  Run run = newRun(program);
  run.model = model;
  run.keepsLets = task.keepsLets;
  // In pl, code that the REPL defines now must be ready for a later entry to trace it.
  if (showsSteps || isRecorded || program.atPrompt) run.trace = &trace_;
  const ScopedValue label(reporter_.model, model);
  const rt::DynamicScope::Mark mark = rt::dynamicScope.mark();
  if (auto error = rt::runWithinLimits({settings_.timeout}, [&] { runMode(task.mode, run); })) {
    rt::recoverFromError(mark);
    if (task.mode == Mode::Run) explainError(*error, run);
    if (recorder) trace_.fail(*error);
    answerError(program, *error);
  }
  if (recorder) recorder->finish(/*givesAnswer=*/language_.hasRules);
}

// If this reaches a limit itself, the error is reported without the call stack.
void Session::explainError(Diagnostic& error, Run& run) {
  if (error.kind == ErrorKind::Syntax || error.kind == ErrorKind::Interrupt) return;
  if (error.kind == ErrorKind::Limit) rt::cleanUp(true);
  const rt::DynamicScope::Mark mark = rt::dynamicScope.mark();
  // The work is bounded by a number of steps. A very short timeout would only make the message
  // vary.
  const auto seconds =
      settings_.timeout ? std::optional(std::max(*settings_.timeout, 1.0)) : std::nullopt;
  rt::runWithinLimits({seconds}, [&] { interpreter_->explainError(error, run); });
  rt::recoverFromError(mark);
}

ShownBindings Session::definitions() const {
  requireNewest();
  ShownBindings all;
  rt::runWithinLimits({settings_.timeout}, [&] { all = interpreter_->definitions(); });
  return all;
}

std::vector<std::string> Session::knownWords() const {
  std::vector<std::string> words;
  for (const ShownBinding& it : definitions()) words.push_back(it.name);
  for (const Symbol name : interpreter_->builtInNames()) words.emplace_back(name.text());
  for (const lr::GrammarSymbol& it : language_.parser().grammar.symbols) {
    if (it.name.starts_with('"')) words.push_back(it.name.substr(1, it.name.size() - 2));
  }
  return words;
}

std::vector<ClassifiedToken> Session::classifyTokens(std::string_view text) const {
  std::vector<std::string> known = knownWords();
  std::ranges::sort(known);
  Source source(text);
  Input input(source);
  Arena arena;
  Parsing parsing{input, arena};
  std::vector<ClassifiedToken> tokens;
  rt::runWithinLimits({settings_.timeout},
                      [&] { tokens = withComments(language_.classifyTokens(parsing), source); });
  for (auto& [tokenClass, span, nesting] : tokens) {
    if (tokenClass == ClassifiedToken::Class::Name &&
        std::ranges::binary_search(known, source.text(span), std::less()))
      tokenClass = ClassifiedToken::Class::Keyword;
  }
  return tokens;
}

void Session::runMode(Mode mode, Run& run) {
  const auto outline = [&] {
    Outline tree;
    interpreter_->outline(tree, run);
    return tree;
  };
  switch (mode) {
    case Mode::Run: return interpreter_->run(run);
    case Mode::Type: return reporter_.send(Answer{.value = {}, .type = interpreter_->type(run)});
    case Mode::Check: run.trace = nullptr; return interpreter_->check(run);
    case Mode::Ast: return reporter_.send(View{views::drawAsSExpression(outline())});
    case Mode::Dot: return reporter_.send(View{views::drawAsDot(outline())});
    case Mode::Tokens:
    case Mode::Parse:
    case Mode::Grammar:
    case Mode::Table:
    case Mode::States:
    case Mode::Derivation:
    case Mode::Classes:
    case Mode::WithoutLeftRecursion:
    case Mode::Factored:
    case Mode::Sets: return;  // these need no tree, and were shown earlier
  }
}

void Session::answerError(CurrentProgram& program, const Diagnostic& error) {
  reporter_.error(error);
  if (program.record != nullptr) program.record->error = messageOf(error);
  program.reachedLimit = program.reachedLimit || error.kind == ErrorKind::Limit;
}

Session::Entry Session::classify(std::string_view text) {
  requireNewest();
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

}  // namespace interpretar::engine
