#include "lr/c/preprocessor.hpp"

#include <algorithm>

#include "lr/c/parser.hpp"
#include "lr/readers/saved_bytes.hpp"
#include "support/diagnostic.hpp"
#include "support/scoped_value.hpp"
#include "support/stack_guard.hpp"

namespace interpretar::lr::c {
namespace {

// Far more than any project's macros make. A few lines of them can ask for billions.
constexpr std::size_t kMostExpanded = 3'000'000;

using Run = std::span<const Token>;

// Takes the arguments of a macro's use, if `rest` starts with them. The last may hold commas.
std::optional<std::vector<Run>> takeArguments(Run& rest, std::size_t count) {
  if (rest.empty() || !rest[0].is("(")) return std::nullopt;
  std::vector<Run> arguments;
  std::size_t start = 1;
  int depth = 0;
  for (std::size_t i = 0; i < rest.size(); ++i) {
    checkStack();
    depth += rest[i].is("(") ? 1 : rest[i].is(")") ? -1 : 0;
    if (depth > 0 && !(depth == 1 && rest[i].is(",") && arguments.size() + 1 < count)) continue;
    arguments.push_back(rest.subspan(start, i - start));
    start = i + 1;
    if (depth > 0) continue;
    rest = rest.subspan(start);
    arguments.resize(count);
    return arguments;
  }
  return std::nullopt;
}

void appendTo(Tokens& tokens, Run more) { tokens.insert(tokens.end(), more.begin(), more.end()); }

Token numberAt(Span place, bool truth) { return {Token::Kind::Number, truth ? "1" : "0", place}; }

}  // namespace

std::optional<long> valueOfCondition(Tokens condition) {
  Linkage linkage;
  Scopes scopes;
  for (Token& it : condition) {
    if (it.kind == Token::Kind::Number) it.text = linkage.arena.keep(std::string(it.text) + 'L');
  }
  return Parser(condition, scopes, linkage).constant();
}

Tokens Preprocessor::process(Span code) {
  const Source& file = Source::containing(code);
  Tokens tokens = tokenise(file.text(code), code.begin);
  for (Token& it : tokens) {
    if (!hasSingleBytes(file) || it.text.find_first_of("\"'") != 0) continue;
    it.text = arena_.keep(savedBytesOf(file, it.span));
    it.kind = tokenise(it.text, 0).front().kind;
  }
  return process(tokens);
}

Tokens Preprocessor::process(std::string_view text, Span place) {
  Tokens tokens = tokenise(arena_.keep(text), 0);
  for (Token& it : tokens) it.span = place;
  return process(tokens);
}

Tokens Preprocessor::process(const Tokens& all) {
  checkStack();
  const auto isDirective = [](const Token& it) { return it.startsLine && it.is("#"); };
  Tokens output;
  for (auto at = all.begin(); at != all.end();) {
    const auto directive = std::find_if(at, all.end(), isDirective);
    if (conditionals_.back().isOn) appendTo(output, expand({at, directive}));
    if (directive == all.end()) break;
    at = std::find_if(directive + 1, all.end(), [](const Token& it) { return it.startsLine; });
    if (directive + 1 != at) runDirective({directive + 1, at}, {at, all.end()}, output);
  }
  return output;
}

void Preprocessor::runDirective(Run line, Run rest, Tokens& output) {
  const Token& name = line[0];
  const bool isOn = conditionals_.back().isOn;
  if (name.text.starts_with("if")) conditionals_.push_back({false, !isOn});
  if (name.text.starts_with("if") || (conditionals_.size() > 1 && name.text.starts_with("el"))) {
    Conditional& it = conditionals_.back();
    it.isOn = !it.isSettled && (name.is("else") || holds(line, rest));
    it.isSettled = it.isSettled || it.isOn;
  } else if (name.is("endif") && conditionals_.size() > 1) {
    conditionals_.pop_back();
  } else if (isOn && line.size() > 1) {
    if (name.is("define")) define(line.subspan(1));
    if (name.is("undef")) macros_.erase(line[1].text);
    if (name.is("include")) include(line.subspan(1), output);
    if (name.is("pragma") && line[1].is("once"))
      includedOnce_.insert(&Source::containing(name.span));
  }
}

bool Preprocessor::holds(Run line, Run rest) {
  const bool asksOfName = line[0].text.ends_with("def");
  bool isDoubtful = false;
  Tokens condition;
  for (std::size_t i = 1; i < line.size(); ++i) {
    if (!asksOfName && !line[i].is("defined")) {
      condition.push_back(line[i]);
      continue;
    }
    const bool hasBrackets = i + 1 < line.size() && line[i + 1].is("(");
    const Token& name = line[std::min(line.size() - 1, i + (asksOfName ? 0 : hasBrackets ? 2 : 1))];
    // A header's guard defines its name in the next line.
    const bool isGuard = rest.size() > 2 && rest[1].is("define") && rest[2].is(name.text);
    const bool isLearners = macros_.contains(name.text) && macros_.at(name.text).place != Span();
    isDoubtful = isDoubtful || !(isGuard || isLearners);
    condition.push_back(
        numberAt(name.span, macros_.contains(name.text) != line[0].text.ends_with("ndef")));
    i += asksOfName ? line.size() : hasBrackets ? 3 : 1;
  }
  condition = expand(condition);
  // A name that is left counts as 0, unless a system header defines it.
  isDoubtful = isDoubtful || !valueOfCondition(condition);
  for (Token& it : condition) it = it.isWord() ? numberAt(it.span, false) : it;
  if (isDoubtful) doubts_.push_back(covering(line.front().span, line.back().span));
  return (valueOfCondition(condition).value_or(0) != 0) != (isDoubtful && isWary_);
}

void Preprocessor::define(Run line) {
  Macro macro{line[0].span};
  auto at = line.begin() + 1;
  if (at != line.end() && at->is("(") && !at->followsSpace) {
    macro.parameters.emplace();
    for (; at != line.end() && !at->is(")"); ++at) {
      if (at->isWord()) macro.parameters->push_back(at->text);
      if (at->is("...") && !(at - 1)->isWord()) macro.parameters->emplace_back("__VA_ARGS__");
    }
    if (at != line.end()) ++at;
  }
  macro.body.assign(at, line.end());
  macros_[line[0].text] = std::move(macro);
}

void Preprocessor::include(Run line, Tokens& output) {
  constexpr int kDeepestHeaders = 30;
  const bool isQuoted = line[0].kind == Token::Kind::Text;
  std::string name = isQuoted ? contentsOf(line[0].text) : "";
  for (std::size_t i = 1; !isQuoted && i + 1 < line.size(); ++i) name += line[i].text;
  if (name.find("assert") < name.size() && macros_.contains("NDEBUG"))
    process("#define assert(truth) 0", {});
  const std::optional<Span> header = readHeader_(name, line[0].span);
  if (!header || depth_ == kDeepestHeaders || includedOnce_.contains(&Source::containing(*header)))
    return;
  const ScopedValue inside(depth_, depth_ + 1);
  constexpr std::size_t kBytesOfAToken = 8;
  spend((header->end - header->begin) / kBytesOfAToken + 1, line[0].span);
  appendTo(output, process(*header));
}

Tokens Preprocessor::expand(Run tokens) {
  checkStack();
  Tokens output;
  while (!tokens.empty()) {
    output.push_back(tokens[0]);
    tokens = tokens.subspan(1);
    // An expansion may end in a macro's name, whose arguments come after it.
    for (bool isFirst = true; !output.empty() && output.back().isWord(); isFirst = false) {
      Token& use = output.back();
      const auto found = macros_.find(use.text);
      if (found == macros_.end() || (use.isFinal = use.isFinal || found->second.isActive)) break;
      Macro& macro = found->second;
      const auto arguments = macro.parameters ? takeArguments(tokens, macro.parameters->size())
                             : isFirst        ? std::optional(std::vector<Run>())
                                              : std::nullopt;
      if (!arguments) break;
      const Span place = use.span;
      const Tokens body = substitute(macro, *arguments, place);
      const ScopedValue active(macro.isActive, true);
      const Tokens expanded = expand(body);
      macro.isUsed = true;
      spend(body.size() + expanded.size() + 1, place);
      output.pop_back();
      appendTo(output, expanded);
      if (expanded.empty()) break;
    }
  }
  return output;
}

Tokens Preprocessor::substitute(const Macro& macro, std::span<const Run> arguments, Span place) {
  Tokens output;
  const Run body = macro.body;
  bool hasLeft = false;  // something to paste onto
  for (std::size_t i = 0; i < body.size(); ++i) {
    if (body[i].is("#") || body[i].is("##")) continue;
    const bool isPasted = i > 0 && body[i - 1].is("##") && hasLeft;
    Tokens part{body[i]};
    part[0].span = place;
    for (std::size_t p = 0; p < arguments.size(); ++p) {
      if ((*macro.parameters)[p] != body[i].text) continue;
      const bool staysAsItIs = (i > 0 && body[i - 1].text.starts_with('#')) ||
                               (i + 1 < body.size() && body[i + 1].is("##"));
      part = staysAsItIs ? Tokens(arguments[p].begin(), arguments[p].end()) : expand(arguments[p]);
    }
    spend(part.size(), place);
    if (i > 0 && body[i - 1].is("#")) {
      const bool isPlain =
          part.size() == 1 && part[0].text.find_first_of("\"\\") == std::string::npos;
      part = {{isPlain ? Token::Kind::Text : Token::Kind::Other,
               arena_.keep(formatted("\"{}\"", isPlain ? part[0].text : "")), place}};
    }
    hasLeft = isPasted || !part.empty();
    if (isPasted && output.back().is(",")) {  // GCC drops the comma before no arguments
      if (part.empty()) output.pop_back();
      hasLeft = !part.empty();
    } else if (isPasted && !part.empty()) {
      const auto text = arena_.keep(formatted("{}{}", output.back().text, part[0].text));
      const Tokens pasted = tokenise(text, 0);
      spend(text.size(), place);
      output.back() = {pasted.size() == 1 ? pasted[0].kind : Token::Kind::Other, text, place};
      part.erase(part.begin());
    }
    appendTo(output, part);
  }
  return output;
}

void Preprocessor::spend(std::size_t tokens, Span place) {
  if ((spent_ += tokens) <= kMostExpanded) return;
  currentPlace = place;
  fail(limitReached("the macros expand to too much code"));
}

}  // namespace interpretar::lr::c
