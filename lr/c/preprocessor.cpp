#include "lr/c/preprocessor.hpp"

#include <algorithm>

#include "support/diagnostic.hpp"
#include "support/source.hpp"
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

}  // namespace

Tokens Preprocessor::process(Span code) {
  checkStack();
  const Tokens all = tokenise(Source::containing(code).text(code), code.begin);
  const auto isDirective = [](const Token& it) { return it.startsLine && it.is("#"); };
  std::vector<Conditional> conditionals{{true, true}};
  Tokens output;
  for (auto at = all.begin(); at != all.end();) {
    const auto directive = std::find_if(at, all.end(), isDirective);
    if (conditionals.back().isOn) appendTo(output, expand({at, directive}));
    if (directive == all.end()) break;
    at = std::find_if(directive + 1, all.end(), [](const Token& it) { return it.startsLine; });
    if (directive + 1 != at) runDirective({directive + 1, at}, conditionals, output);
  }
  return output;
}

void Preprocessor::runDirective(Run line, std::vector<Conditional>& conditionals, Tokens& output) {
  const Token& name = line[0];
  const bool isOn = conditionals.back().isOn;
  if (name.text.starts_with("if")) conditionals.push_back({false, !isOn});
  if (name.text.starts_with("if") || (conditionals.size() > 1 && name.text.starts_with("el"))) {
    Conditional& it = conditionals.back();
    it.isOn = !it.isSettled && holds(line);
    it.isSettled = it.isSettled || it.isOn;
  } else if (name.is("endif") && conditionals.size() > 1) {
    conditionals.pop_back();
  } else if (isOn && line.size() > 1) {
    if (name.is("define")) define(line.subspan(1));
    if (name.is("undef")) macros_.erase(line[1].text);
    if (!name.is("include") || line[1].kind != Token::Kind::Text) return;
    if (const auto header = readHeader_(contentsOf(line[1].text), line[1].span))
      appendTo(output, process(*header));
  }
}

bool Preprocessor::holds(Run line) {
  if (line[0].is("else")) return true;
  Tokens words;
  std::ranges::copy_if(line.subspan(1), std::back_inserter(words), [](const Token& it) {
    return !it.is("(") && !it.is(")") && !it.is("!") && !it.is("defined");
  });
  if (words.size() != 1) return false;
  const auto has = [&](std::string_view word) {
    return std::ranges::count(line, word, &Token::text) > 0;
  };
  const bool isNegated = has("ifndef") || has("!");
  if (has("ifdef") || has("ifndef") || has("defined")) return isDefined(words[0].text) != isNegated;
  const Tokens value = expand(words);
  return (value.size() == 1 && value[0].number != 0) != isNegated;
}

void Preprocessor::define(Run line) {
  Macro macro;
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

Tokens Preprocessor::expand(Run tokens) {
  checkStack();
  Tokens output;
  while (!tokens.empty()) {
    const Token& token = tokens[0];
    tokens = tokens.subspan(1);
    const auto found = token.isWord() ? macros_.find(token.text) : macros_.end();
    std::optional<std::vector<Run>> arguments;
    if (found != macros_.end() && !found->second.isActive) {
      const auto& parameters = found->second.parameters;
      arguments = parameters ? takeArguments(tokens, parameters->size()) : std::vector<Run>();
    }
    if (!arguments) {
      output.push_back(token);
      continue;
    }
    Macro& macro = found->second;
    const Tokens body = substitute(macro, *arguments);
    macro.isActive = true;
    const Tokens expanded = expand(body);
    macro.isActive = false;
    spend(body.size() + expanded.size() + 1, token.span);
    appendTo(output, expanded);
  }
  return output;
}

Tokens Preprocessor::substitute(const Macro& macro, std::span<const Run> arguments) {
  Tokens output;
  const Run body = macro.body;
  for (std::size_t i = 0; i < body.size(); ++i) {
    if (body[i].is("#") || body[i].is("##")) continue;
    const bool isPasted = i > 0 && body[i - 1].is("##") && !output.empty();
    Tokens part{body[i]};
    for (std::size_t p = 0; p < arguments.size(); ++p) {
      if ((*macro.parameters)[p] != body[i].text) continue;
      const bool staysAsItIs = isPasted || (i + 1 < body.size() && body[i + 1].is("##"));
      part = staysAsItIs ? Tokens(arguments[p].begin(), arguments[p].end()) : expand(arguments[p]);
    }
    spend(part.size(), body[i].span);
    if (i > 0 && body[i - 1].is("#")) {
      const std::string text = formatted("\"{}\"", part.empty() ? "" : part[0].text);
      part = {{part.size() == 1 ? Token::Kind::Text : Token::Kind::Other, arena_.keep(text),
               body[i].span}};
    }
    if (isPasted && !part.empty() && output.back().isWord()) {
      output.back().text = arena_.keep(formatted("{}{}", output.back().text, part[0].text));
      spend(output.back().text.size(), body[i].span);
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
