#include "grammar/fr/read.hpp"

#include <algorithm>

#include "grammar/fr/parser.hpp"
#include "grammar/sexpr/parse_forms.hpp"
#include "support/enumeration.hpp"
#include "support/spelling.hpp"

namespace interpretar::fr {
namespace {

using sexpr::Enclosing;
using sexpr::Lexeme;
using Kind = Parser::token;

constexpr auto kRacketForms = std::to_array<Signature>({
    {"define", "name expr"},
    {"require", "module …"},
    {"provide", "name …"},
    {"quote", "datum"},
    {"lambda", "() expr"},
    {"λ", "() expr"},
    {"list", "expr …"},
    {"cons", "first rest"},
    {"fri", "term [environment]"},
    {"equal?", "a b"},
    {"newline", ""},
    {"display", "expr"},
    {"displayln", "expr"},
    {"print", "expr"},
    {"println", "expr"},
    {"check-equal?", "actual expected [message]"},
    {"check-not-equal?", "actual other [message]"},
    {"check-true", "expr [message]"},
    {"check-false", "expr [message]"},
    {"check-exn", "exn:fail? (lambda () expr) [message]"},
    {"check-not-exn", "(lambda () expr) [message]"},
    {"test-case", "name form …"},
    {"test-suite", "name test …"},
    {"run-tests", "suite [verbosity]"},
});

// Gives a word its token. Quoted data and the inside of `require` have no special words.
class Tokeniser {
 public:
  Tokeniser(const Parsing& parsing, const sexpr::Forms& forms)
      : parsing_(parsing), lexemes_(forms.lexemes) {}

  Parser::symbol_type operator()(std::size_t index) {
    const Lexeme& lexeme = lexemes_[index];
    if (lexeme.kind == Lexeme::Kind::QuoteMark) {
      const std::string_view mark = parsing_.input.source().text(lexeme.span);
      takeAsData(index + 1);
      return {mark == "'" ? Kind::APOSTROPHE : Kind::OTHER_MARK,
              Name{sexpr::nameOfQuoteMark(mark), lexeme.span}, lexeme.span};
    }
    if (!lexeme.isSymbol()) return sexpr::literalOrMark<Parser>(lexeme);
    const Parser::token_kind_type kind = index < endOfData_ ? Kind::SYMBOL : kindOfWord(index);
    if (kind == Kind::QUOTE) takeAsData(index + 1);
    if (kind == Kind::REQUIRE || kind == Kind::PROVIDE) takeAsData(index - 1);
    return {kind, Name{lexeme.symbol(), lexeme.span}, lexeme.span};
  }

 private:
  Parser::token_kind_type kindOfWord(std::size_t index) const {
    constexpr std::array kByArity{Kind::NULLARY, Kind::UNARY, Kind::BINARY, Kind::TERNARY};
    const Symbol word = lexemes_[index].symbol();
    if (word.text() == "exn:fail?") return Kind::EXN_FAIL;
    if (index == 0 || lexemes_[index - 1].kind != Lexeme::Kind::Open) return Kind::SYMBOL;
    if (const Signature* term = findTermWord(word)) return kByArity[term->arity()];
    return word.text() == "λ" ? Kind::LAMBDA
                              : sexpr::keywordToken<Parser>(word).value_or(Kind::SYMBOL);
  }

  void takeAsData(std::size_t start) {
    if (start < endOfData_) return;
    int depth = 0;
    for (endOfData_ = start; endOfData_ < lexemes_.size();) {
      const Lexeme::Kind kind = lexemes_[endOfData_++].kind;
      if (kind == Lexeme::Kind::Open || kind == Lexeme::Kind::OpenVector) ++depth;
      if (kind == Lexeme::Kind::Close) --depth;
      if (depth <= 0 && (kind == Lexeme::Kind::Close || kind == Lexeme::Kind::Atom)) return;
    }
  }

  const Parsing& parsing_;
  std::span<const Lexeme> lexemes_;
  std::size_t endOfData_ = 0;
};

const Signature* findWord(Symbol word) {
  const auto* form =
      std::find_if(kRacketForms.begin(), kRacketForms.end(),
                   [&](const Signature& known) { return known.word == word.text(); });
  return form != kRacketForms.end() ? form : findTermWord(word);
}

Diagnostic unknownForm(const Enclosing& form, Span span) {
  std::vector<Symbol> words;
  for (const Construct known : everyValue<Construct>()) words.emplace_back(nameOf(known));
  for (const Signature& known : kRacketForms) words.emplace_back(known.word);
  return syntaxError(lookAlikeHint(form.head.text())
                         .value_or(quoted(form.head.text()) +
                                   " is no FR term, and no supported Racket form"),
                     span, "expected a constructor, a macro, fri or a test")
      .hint(spellingHint(form.head, words));
}

Diagnostic explain(const Parsing& parsing, const Expected& expected,
                   std::span<const Enclosing> around) {
  std::vector<TokenGroup> groups{
      {"a datum", {"LITERAL", "SYMBOL", "(", "APOSTROPHE", "OTHER_MARK", "OPEN_VECTOR", "BOX"}},
      {"an expression", {"LITERAL", "SYMBOL", "(", "APOSTROPHE"}},
      {"a name", {"SYMBOL"}},
      {"a dot", {"DOT"}}};
  const bool wantsHead = std::count(expected.begin(), expected.end(), "UNARY") > 0;
  if (wantsHead) groups = {{"the word of a term or of an expression", expected}};
  if (wantsHead && !around.back().head.empty() && findWord(around.back().head) == nullptr) {
    return unknownForm(around.back(), parsing.tokens.back().span);
  }
  Diagnostic error = unexpectedToken(parsing, expected, groups);
  // A form whose very head is wrong is a fault of the form around it.
  for (; !around.empty(); around = around.first(around.size() - 1)) {
    const Enclosing* form = &around.back();
    const Signature* known = form->index > 0 ? findWord(form->head) : nullptr;
    if (known == nullptr) continue;
    blameForm(error, *form, known->word,
              formatted("({}{}{})", known->word, known->fields.empty() ? "" : " ", known->fields));
    break;
  }
  return error;
}

}  // namespace

const Expr* read(Parsing& parsing) {
  sexpr::Forms forms;
  if (!forms.readNext(parsing)) return nullptr;
  Builder builder(parsing.arena);
  sexpr::parseForms<Parser>(parsing, forms, builder, Tokeniser(parsing, forms),
                            std::bind_front(explain, std::cref(parsing)));
  return builder.result;
}

}  // namespace interpretar::fr
