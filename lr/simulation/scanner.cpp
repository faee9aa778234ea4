#include "lr/simulation/scanner.hpp"

#include "lr/readers/cursor.hpp"
#include "lr/readers/saved_bytes.hpp"
#include "lr/simulation/guessing.hpp"
#include "support/stack_guard.hpp"
#include "support/unicode.hpp"

namespace interpretar::lr {
namespace {

// A scanner that counts indentation may give many tokens at one place, but never this many.
constexpr std::size_t kMostIdleMatches = 20'000;
// After text has been put back, a token is assumed to be no longer than this.
constexpr std::size_t kReachAfterPutBack = 16'384;
// With REJECT or %array, a longer match may end the program.
constexpr std::size_t kLongestFixedText = 8'192;

}  // namespace

Scanner::Scanner(const Project& project, const Actions& actions, c::Machine& machine, Span place,
                 const TokenOverrides& overrides, bool explains)
    : parser_(*project.parser),
      scanner_(*project.scanner),
      actions_(actions),
      machine_(machine),
      input_(machine.input()),
      place_(place),
      overrides_(overrides),
      explains_(explains),
      mayReject_(actions.ofScanner.names.contains("REJECT")),
      getsSingleBytes_(project.scansSingleBytes()),
      skeleton_(machine.skeleton) {}

void Scanner::scan() {
  begin_ = skeleton_.position;
  winner_ = why_ = "";
  if (!std::exchange(hasStarted_, true) && run({*actions_.userInit, actions_.userInit->span}))
    return;
  if (actions_.entry != nullptr && run({*actions_.entry, actions_.entry->span})) return;
  while (!(skeleton_.position == input_.size() && skeleton_.putBackBytes.empty() ? scanEnd()
                                                                                 : scanText()))
    checkStack();
}

c::Machine::Followed Scanner::follow(const Rule& rule, const c::SkeletonState& skeleton) {
  return machine_.follow(rule.action, skeleton, rule.phase, [&](const c::Path& path) {
    return rankOfScannerPath(path, parser_, rule.isAtEnd);
  });
}

bool Scanner::scanText() {
  const std::string joined =
      skeleton_.putBackBytes.empty()
          ? ""
          : skeleton_.putBackBytes +
                std::string(input_.substr(skeleton_.position, kReachAfterPutBack));
  const std::string_view text = joined.empty() ? input_.substr(skeleton_.position) : joined;
  const bool explains = explains_ && shown.size() <= kMaxViewSteps;
  const std::vector<Match> matches = scanner_.automaton.matches(
      text, FlexAutomaton::start(skeleton_.condition, skeleton_.atLineStart),
      mayReject_ ? SIZE_MAX
      : explains ? kMatchesToExplain
                 : 1);
  if (!skeleton_.keepsText) {
    begin_ = skeleton_.position;
    skeleton_.text = {};
  }
  for (std::span rest(matches); !rest.empty(); rest = rest.subspan(1)) {
    const Match& match = rest.front();
    c::SkeletonState skeleton = skeleton_;
    skeleton.keepsText = false;
    for (std::size_t i = 0; i < match.length; ++i)
      skeleton.text.append(static_cast<char>(skeleton.take(input_)));
    if (scanner_.file.isDefaultRule(match.rule)) {
      skeleton_ = std::move(skeleton);
      return takeUnmatched();
    }
    const FlexRule& written = scanner_.file.rules[match.rule - 1];
    const Rule rule{*actions_.ofPatterns[match.rule - 1], written.span, written.line, false,
                    c::Phase::Match};
    if (match.reach >= kLongestFixedText && (mayReject_ || scanner_.file.hasOption("array")))
      guess(rule, "fits in the scanner's buffer", written.span, "its buffer cannot grow");
    const c::Machine::Followed followed = follow(rule, skeleton);
    if (followed.path.end == c::End::Rejected) {
      noteDoubts(rule, followed);
      skeleton_.condition = followed.path.skeleton.condition;
      continue;
    }
    if (explains && followed.path.end != c::End::Fell) {
      winner_ = scanner_.file.describeRule(match.rule);
      why_ = explainMatch(rest, text, scanner_.file, getsSingleBytes_);
    }
    return conclude(rule, followed);
  }
  return halt(ErrorKind::Runtime, "Scanner stopped: no rule matches", startOf(scanner_.source),
              "in this scanner");
}

bool Scanner::takeUnmatched() {
  if (scanner_.file.hasOption("nodefault")) {
    return halt(ErrorKind::Runtime, formatted("Scanner stopped: no rule matches {}", quotedText()),
                startOf(scanner_.source), "with %option nodefault, that jams this scanner");
  }
  if (remarks.warnings.empty() && !isSpace(skeleton_.text.view().back())) {
    remarks.warnings.push_back(
        {ErrorKind::Syntax,
         formatted("no rule matches {}, so the scanner prints it and goes on", quotedText()),
         textSpan()});
  }
  return run({*actions_.ofUnmatched, startOf(scanner_.source), 0, false, c::Phase::Match});
}

bool Scanner::scanEnd() {
  begin_ = skeleton_.position;
  skeleton_.text = {};
  if (const c::Node* wrap = actions_.wrap) {
    const Rule rule{*wrap, wrap->span, 0, true};
    const c::Machine::Followed followed = follow(rule, skeleton_);
    if (followed.path.end == c::End::Exited) return conclude(rule, followed);
    noteReport(rule, followed.path);
    if (!followed.isSure || followed.path.unseen != nullptr ||
        c::truthOf(followed.path.value) != true)
      Remarks::add(
          remarks.guesses,
          {ErrorKind::Syntax,
           "we assume that the input ends here, though yywrap may switch to another", wrap->span});
    skeleton_.condition = followed.path.skeleton.condition;
  }
  if (const auto i = scanner_.file.endRuleFor(scanner_.file.conditions[skeleton_.condition])) {
    const FlexRule& it = scanner_.file.endRules[*i];
    winner_ = formatted("line {}: {}", it.line, withVisibleControls(it.pattern));
    return run({*actions_.ofEnds[*i], it.span, it.line, true});
  }
  winner_ = why_ = "";
  return run({*actions_.ofOtherEnds, actions_.ofOtherEnds->span, 0, true});
}

bool Scanner::conclude(const Rule& rule, const c::Machine::Followed& followed) {
  const c::Path& path = followed.path;
  skeleton_ = path.skeleton;
  idle_ = skeleton_.position > furthest_ ? 0 : idle_ + 1;
  furthest_ = std::max(furthest_, skeleton_.position);
  if (idle_ > kMostIdleMatches) {
    return halt(ErrorKind::Limit, "Limit reached: the scanner loops forever", rule.place,
                rule.isAtEnd
                    ? "this rule runs again and again: it must end with yyterminate()"
                    : "this rule matches again and again, and leaves all the text to be read");
  }
  if (const auto overrule = overrides_.find(rule.line); overrule != overrides_.end())
    return overrule->second && give(*overrule->second, rule);
  const std::optional<long> code = c::numberIn(path.value);
  if (path.end == c::End::Lost || (path.end == c::End::Returned && !code))
    return concludeUnknown(rule, path);
  noteDoubts(rule, followed);
  noteReport(rule, path);
  if (path.end == c::End::Endless) {
    return halt(
        ErrorKind::Limit, "Limit reached: the scanner loops forever", rule.place,
        "this rule's action never ends. At the end of the input, input() gives 0, and not EOF");
  }
  if (path.end == c::End::Returned) return give(parser_.tokenWithCode(*code), rule);
  if (path.end == c::End::Thrown && !parser_.file.isForC) {
    notes[tokens.size()] = {"this rule throws syntax_error for it", rule.place};
    return give(kError, rule);
  }
  if (path.end != c::End::Fell) {
    return halt(ErrorKind::Runtime,
                formatted("Scanner stopped: its action for {} ends the program",
                          rule.isAtEnd ? "the end of the input" : quotedText()),
                rule.place, "by this rule");
  }
  if (path.seemsToComplain && remarks.warnings.empty()) {
    remarks.warnings.push_back(
        {ErrorKind::Syntax,
         formatted("the scanner reports an error at {}, and skips it", quotedText()),
         textSpan(),
         {},
         {{"by this rule", rule.place}}});
  }
  return false;
}

bool Scanner::concludeUnknown(const Rule& rule, const c::Path& path) {
  const bool isLost = path.end == c::End::Lost;
  const std::vector<int> mentioned = actions_.tokensMentionedIn(isLost ? rule.action : *path.last);
  const Span cause = path.last->span;
  if (isLost && mentioned.empty() && !rule.isAtEnd) {
    guess(rule, "is skipped", cause, "we cannot follow this");
    return false;
  }
  const std::optional<int> token =
      guessToken(mentioned, std::string(skeleton_.text.view()), parser_);
  if (token) {
    guess(rule, "is " + parser_.grammar.nameOf(*token), cause,
          isLost ? "we cannot follow this" : "we cannot know this value");
    return give(*token, rule);
  }
  halt(ErrorKind::Runtime,
       formatted("We cannot follow {}: we cannot tell which token {} is", scanner_.source.name(),
                 quotedText()),
       cause, "we cannot know this value");
  stop->why.hint(formatted("say which with --token {}=NAME", rule.line));
  stop->isUnsupported = true;
  return true;
}

void Scanner::noteReport(const Rule& rule, const c::Path& path) {
  if (path.report == nullptr || remarks.report) return;
  remarks.report = syntaxError(formatted("the scanner reports an error at {}",
                                         rule.isAtEnd ? "the end of the input" : quotedText()),
                               textSpan());
  remarks.report->notes.push_back({"by this call", path.report->span});
}

void Scanner::noteDoubts(const Rule& rule, const c::Machine::Followed& followed) {
  const c::Path& path = followed.path;
  const bool isSkip = path.end == c::End::Fell;
  const bool mayBeSuccess = path.end == c::End::Exited && c::truthOf(path.value) != true;
  if (mayBeSuccess || path.end == c::End::Crashed) {
    guess(rule, "is refused", path.last->span,
          mayBeSuccess ? "this ends the program, but its status may be 0" : "this divides by zero");
  }
  if (followed.isSure && path.unseen == nullptr) return;
  const std::string outcome =
      path.end == c::End::Returned
          ? "is " +
                parser_.grammar.nameOf(parser_.tokenWithCode(c::numberIn(path.value).value_or(0)))
      : isSkip                       ? "is skipped"
      : path.end == c::End::Rejected ? "is left to another rule"
                                     : "ends the program";
  if (!followed.isSure) return guess(rule, outcome, path.doubt->span, kUnknownCondition);
  guess(rule, outcome, path.unseen->span, kUnseenCall);
}

void Scanner::guess(const Rule& rule, const std::string& outcome, Span cause, std::string why) {
  if (std::ranges::count(remarks.guesses, cause, &Diagnostic::span) > 0) return;
  const bool hasText = rule.phase == c::Phase::Match;
  Diagnostic it{ErrorKind::Syntax,
                hasText || rule.isAtEnd
                    ? formatted("{} {}", hasText ? quotedText() : "the end of the input", outcome)
                    : "we assume that the scanner's first code does not change the answer",
                cause, std::move(why)};
  if (rule.line > 0)
    it.hint(formatted("--token {0}=NAME or --token {0}=skip overrides that", rule.line));
  remarks.guesses.push_back(std::move(it));
}

bool Scanner::give(int token, const Rule& rule) {
  if (token <= kInvalid && !skeleton_.text.empty() && notes.empty()) {
    notes[tokens.size()] = {
        token == kEnd     ? "this rule returns 0 or less for it, which ends the input"
        : token == kError ? "this rule returns the error token for it"
                          : "what this rule returns for it is not a token of the grammar",
        rule.place};
  }
  if (ShownToken* it = add(token, rule.isAtEnd ? endOf(place_) : textSpan(), parser_.grammar)) {
    it->rule = winner_;
    it->why = why_;
  }
  return true;
}

bool Scanner::halt(ErrorKind kind, std::string headline, Span rule, std::string note) {
  stop = ScannerStop{{kind, std::move(headline), textSpan(), {}, {{std::move(note), rule}}}};
  return true;
}

std::string Scanner::quotedText() const {
  constexpr std::size_t kLongest = 30;
  std::string text(skeleton_.text.view());
  for (std::size_t at = skeleton_.position;
       !getsSingleBytes_ && at < input_.size() && isContinuationByte(input_[at]); ++at)
    text += input_[at];
  if (getsSingleBytes_) text = withSingleBytesDecoded(text);
  return '`' + withVisibleControls(abbreviate(text, kLongest)) + '`';
}

// A scanner takes bytes, and a span has whole characters.
Span Scanner::textSpan() const {
  const Source& input = Source::containing(place_);
  const auto offsetOf = [&](std::size_t index) -> std::uint32_t {
    return std::clamp<std::size_t>(
        getsSingleBytes_ ? offsetOfSavedByte(input, index) : place_.begin + index, place_.begin,
        place_.end);
  };
  const auto isInsideCharacter = [&](std::uint32_t offset) {
    return offset < place_.end && isContinuationByte(input.text({offset, offset + 1})[0]);
  };
  Span span{offsetOf(std::min(begin_, skeleton_.position)), offsetOf(skeleton_.position)};
  while (isInsideCharacter(span.begin)) --span.begin;
  while (isInsideCharacter(span.end)) ++span.end;
  return span;
}

}  // namespace interpretar::lr
