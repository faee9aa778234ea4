#include "grammar/fr/read.hpp"

#include <algorithm>

#include "grammar/fr/parser.hpp"
#include "grammar/fr/words.hpp"
#include "grammar/sexpr/parse_forms.hpp"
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

// Gives each word its token. A word is special only at the head of a form that is code.
class Tokeniser {
 public:
  Tokeniser(const Parsing& parsing, Lexemes lexemes, Edition edition, bool isInterpreter)
      : parsing_(parsing),
        lexemes_(lexemes),
        isCode_(findCode(lexemes)),
        edition_(edition),
        isInterpreter_(isInterpreter) {}

  Parser::symbol_type operator()(std::size_t index) const {
    const Lexeme& lexeme = lexemes_[index];
    if (lexeme.kind == Lexeme::Kind::QuoteMark) {
      const std::string_view mark = parsing_.input.source().text(lexeme.span);
      return {mark == "'" ? Kind::APOSTROPHE : Kind::OTHER_MARK,
              Name{sexpr::nameOfQuoteMark(mark), lexeme.span}, lexeme.span};
    }
    if (!lexeme.isSymbol()) return sexpr::literalOrMark<Parser>(lexeme);
    return {isCode_[index] ? kindOfWord(index) : Kind::SYMBOL, Name{lexeme.symbol(), lexeme.span},
            lexeme.span};
  }

 private:
  Parser::token_kind_type kindOfWord(std::size_t index) const {
    constexpr std::array kByArity{Kind::NULLARY, Kind::UNARY, Kind::BINARY, Kind::TERNARY};
    const Symbol word = lexemes_[index].symbol();
    if (isInterpreter_) return Kind::INTERPRETER;
    if (word.text() == "exn:fail?") return Kind::EXN_FAIL;
    if (!isHead(lexemes_, index)) return Kind::SYMBOL;
    if (const TermWord* term = findTermWord(word, edition_))
      return kByArity[term->signature.arity()];
    return word.text() == "λ" ? Kind::LAMBDA
                              : sexpr::keywordToken<Parser>(word).value_or(Kind::SYMBOL);
  }

  const Parsing& parsing_;
  Lexemes lexemes_;
  std::vector<bool> isCode_;
  Edition edition_;
  bool isInterpreter_;
};

const Signature* findWord(Symbol word, Edition edition) {
  if (const TermWord* term = findTermWord(word, edition)) return &term->signature;
  const auto form = std::ranges::find(kRacketForms, word.text(), &Signature::word);
  return form != kRacketForms.end() ? &*form : nullptr;
}

Diagnostic ofOtherEdition(Symbol word, Edition owner, Edition edition, Span span) {
  Diagnostic error = syntaxError(
      formatted("{} belongs to the {} edition of FR", quoted(word.text()), nameOf(owner)), span,
      formatted("this file is read in the {} edition", nameOf(edition)));
  const TermWord& term = *findTermWord(word, owner);
  const auto* core = get_if<Construct>(&term.meaning);
  if (const auto renamed = core != nullptr && !term.isMacro ? signatureOf(*core, edition).word : "";
      !renamed.empty())
    error.hint(formatted("in {} it is {}", nameOf(edition), renamed));
  return error.hint(
      "--edition chooses; without it, the first word that only one edition has decides");
}

Diagnostic unknownForm(Symbol head, Edition edition, Span span) {
  if (const auto owner = editionWith(head)) return ofOtherEdition(head, *owner, edition, span);
  if (head.text() == "s" || head.text() == "is-set?") {
    return syntaxError(
        quoted(head.text()) + " belongs to the sets of FR's 2020 edition, which we do not offer",
        span, "the editions here are 2019 and 2021");
  }
  std::vector<Symbol> words = termWords(edition);
  for (const Signature& known : kRacketForms) words.emplace_back(known.word);
  return syntaxError(
             lookAlikeHint(head.text())
                 .value_or(quoted(head.text()) + " is no FR term, and no supported Racket form"),
             span, "expected a constructor, a macro, fri or a test")
      .hint(spellingHint(head, words));
}

Diagnostic explain(const Parsing& parsing, Edition edition, const Expected& expected,
                   std::span<const Enclosing> around) {
  std::vector<TokenGroup> groups{
      {"a datum", {"LITERAL", "SYMBOL", "(", "APOSTROPHE", "OTHER_MARK", "OPEN_VECTOR", "BOX"}},
      {"an expression", {"LITERAL", "SYMBOL", "(", "APOSTROPHE"}},
      {"a name", {"SYMBOL"}},
      {"a dot", {"DOT"}}};
  const bool wantsHead = std::count(expected.begin(), expected.end(), "UNARY") > 0;
  if (wantsHead) groups = {{"the word of a term or of an expression", expected}};
  if (wantsHead && !around.back().head.empty() &&
      findWord(around.back().head, edition) == nullptr) {
    return unknownForm(around.back().head, edition, parsing.tokens.back().span);
  }
  Diagnostic error = unexpectedToken(parsing, expected, groups);
  // If a form's head itself is wrong, the error belongs to the form around it.
  for (; !around.empty(); around = around.first(around.size() - 1)) {
    const Enclosing* form = &around.back();
    const Signature* known = form->index > 0 ? findWord(form->head, edition) : nullptr;
    if (known == nullptr) continue;
    blameForm(error, *form, known->word,
              formatted("({}{}{})", known->word, known->fields.empty() ? "" : " ", known->fields));
    break;
  }
  return error;
}

}  // namespace

const Expr* parseForm(Parsing& parsing, sexpr::Forms& forms, Edition edition,
                      MacroFunctions& macros, bool isSkipped) {
  // An interpreter may use all of Racket, so the parser gets only the head of such a form.
  if (isSkipped) forms.lexemes.erase(forms.lexemes.begin() + 2, forms.lexemes.end() - 1);
  Builder builder(parsing.arena, edition, macros);
  sexpr::parseForms<Parser>(parsing, forms, builder,
                            Tokeniser(parsing, forms.lexemes, edition, isSkipped),
                            std::bind_front(explain, std::cref(parsing), edition));
  return builder.result;
}

std::optional<sexpr::Forms> Reader::nextForm(Parsing& parsing) {
  while (true) {
    sexpr::Forms forms;
    forms.entersSubmodule = [](Symbol name) { return name.text() == "test"; };
    if (!forms.readNext(parsing)) break;
    // After an error that ends the file, nothing more would be answered.
    const bool waits =
        forms.fatalError ? !postponed_.empty() : !parsing.input.openSubmodules.empty();
    if (!waits || parsing.atPrompt || parsing.input.source().isScratch()) return forms;
    postponed_.push_back(std::move(forms));
  }
  if (postponed_.empty()) return std::nullopt;
  sexpr::Forms first = std::move(postponed_.front());
  postponed_.pop_front();
  return first;
}

// Beside its functions, an interpreter may have forms such as (define seen (make-hash)).
bool Reader::belongsToInterpreter(Parsing& parsing, Lexemes form, Edition edition) {
  if (isInterpreter(form)) return true;
  const std::string_view word = headAt(form, headAt(form, 1) == "define" ? 4 : 1);
  if (parsing.atPrompt || parsing.input.source().isScratch() || word.empty() ||
      findWord(Symbol(word), edition) != nullptr || editionWith(Symbol(word)))
    return false;
  if (hasLangLine_ && !definesFri_) definesFri_ = definesFri(parsing.input.source());
  return definesFri_.value_or(false);
}

Program Reader::read(Parsing& parsing) {
  std::optional<sexpr::Forms> next = nextForm(parsing);
  if (!next) return {};
  sexpr::Forms& forms = *next;
  hasLangLine_ = hasLangLine_ || !forms.langLines.empty();
  // An entry that is still being typed must not decide the edition.
  const Edition edition = parsing.input.source().isScratch()
                              ? EditionFinder(finder_).editionOf(forms.lexemes)
                              : finder_.editionOf(forms.lexemes);
  const bool isSkipped = !forms.fatalError && belongsToInterpreter(parsing, forms.lexemes, edition);
  return {parseForm(parsing, forms, edition, macros_, isSkipped), edition};
}

}  // namespace interpretar::fr
