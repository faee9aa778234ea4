#include "grammar/firstorder/read.hpp"

#include "grammar/firstorder/parser.hpp"
#include "grammar/firstorder/plait.hpp"
#include "grammar/sexpr/parse_forms.hpp"

namespace interpretar::firstorder {
namespace {

using sexpr::Enclosing;

void blameExpression(Diagnostic& error, std::span<const Enclosing> around) {
  const Enclosing& form = around.back();
  const auto isCall = [](const Enclosing& outer) {
    const std::string_view head = outer.head.text();
    return !head.empty() && head != "ifz" && head != "let" && outer.index == 1;
  };
  if (around.size() > 1 && isCall(around[around.size() - 2])) {
    blameForm(error, around[around.size() - 2], "call", "{name (argument …)}");
  } else if (form.head.text() == "ifz") {
    blameForm(error, form, "ifz", "{ifz test then expr else expr}");
  } else if (form.head.text() == "let") {
    blameForm(error, form, "let", "{let name be expr in expr}");
  } else {
    blameForm(error, form, "operation or call", "{expr + expr} or {name (argument …)}");
  }
}

Diagnostic explain(const Parsing& parsing, const Expected& expected,
                   std::span<const Enclosing> around) {
  const std::vector<std::string_view> names{"SYMBOL", "define", "for", "fun", "=", "then", "else",
                                            "be",     "in",     "+",   "-",   "*", "<="};
  TokenGroup expression{"an expression", names};
  expression.kinds.insert(expression.kinds.end(), {"NUMBER", "("});
  Diagnostic error =
      unexpectedToken(parsing, expected, std::array{expression, TokenGroup{"a name", names}});

  if (parsing.tokens.front().kind == kPromptToken) {
    if (!around.empty()) blameExpression(error, around);
  } else if (around.empty() || around.front().index == 0) {
    error.hint("a program is a define form: wrap the expression as {define {} for …}");
  } else if (around.size() == 1 || (around.size() == 2 && around[0].index == 1)) {
    blameForm(error, around[0], "define", "{define {[fun …] …} for expr}");
  } else if (around[0].index == 1 && (around.size() == 3 || around[2].index == 2)) {
    blameForm(error, around[2], "fun", "[fun name (parameter …) = expr]");
  } else {
    blameExpression(error, around.subspan(around[0].index == 1 ? 3 : 1));
  }
  return error;
}

const Program* parse(Parsing& parsing, sexpr::Forms& forms, bool mayBeBare) {
  forms.followsPrompt =
      mayBeBare && (forms.lexemes.size() < 2 || forms.lexemes[1].symbol().text() != "define");
  Builder builder(parsing.arena);
  sexpr::parseForms<Parser>(
      parsing, forms, builder,
      [&](std::size_t index) { return sexpr::wordOrNumber<Parser>(forms.lexemes[index]); },
      std::bind_front(explain, std::cref(parsing)));
  return builder.result;
}

}  // namespace

std::optional<Entry> Reader::read(Parsing& parsing) {
  while (true) {
    sexpr::Forms forms;
    const auto isPlait = [&] {
      return isPlait_ || (!hasBegun_ && !parsing.atPrompt && !forms.langLines.empty() &&
                          isPlaitLine(parsing.input.source().text(forms.langLines[0].span)));
    };
    forms.entersSubmodule = [&](Symbol /*name*/) { return isPlait(); };
    forms.keywordOwners = {{"for", "define"}, {"then", "ifz"}, {"else", "ifz"}, {"in", "let"}};
    if (!forms.readNext(parsing)) return std::nullopt;
    isPlait_ = isPlait();
    hasBegun_ = true;
    if (!isPlait_ || forms.fatalError || isProgram(forms.lexemes))
      return Entry{parse(parsing, forms, parsing.atPrompt)};
    if (auto entry = takeFromPlait(parsing, forms)) return entry;
  }
}

std::optional<Entry> Reader::takeFromPlait(Parsing& parsing, const sexpr::Forms& forms) {
  const auto found = findTestOfRun(forms.lexemes, parsing.input.source());
  if (!found) {
    ++skippedForms;
    if (isTest(forms.lexemes)) ++skippedTests;
    return std::nullopt;
  }
  const Span mark = std::prev(found->second.data())->span;
  if (parsing.input.source().text(mark) == "'")
    fail(Diagnostic{ErrorKind::Syntax, "Syntax error: Plait refuses a plain quote here", mark,
                    "this makes no S-Exp, which `run` needs"}
             .hint("write a backquote: (run `{…})"));
  Entry entry{nullptr, found->first};
  sexpr::Forms quoted;
  quoted.lexemes.assign(found->second.begin(), found->second.end());
  entry.syntaxError = catchProgramError([&] { entry.program = parse(parsing, quoted, true); });
  return entry;
}

}  // namespace interpretar::firstorder
