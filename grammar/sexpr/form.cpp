#include "grammar/sexpr/form.hpp"

#include "grammar/syntax_error.hpp"

namespace interpretar::sexpr {
namespace {

using enum Lexeme::Kind;

bool opens(const Lexeme& lexeme) { return lexeme.kind == Open || lexeme.kind == OpenVector; }

class FormReader {
 public:
  FormReader(Parsing& parsing, Forms& forms)
      : parsing_(parsing), source_(parsing.input.source()), forms_(forms) {}

  bool read() {
    const std::size_t before = forms_.lexemes.size();
    while (!parsing_.input.isExhausted && (!waiting_.empty() || forms_.lexemes.size() == before)) {
      const Lexeme lexeme = scan(parsing_);
      parsing_.reach(lexeme.span);
      take(lexeme);
    }
    return forms_.lexemes.size() > before;
  }

 private:
  void take(const Lexeme& lexeme) {
    switch (lexeme.kind) {
      case Lang: return forms_.langLines.push_back(lexeme);
      case Close: return close(lexeme);
      case End: return end();
      case Foreign: return stop(lexeme, foreignFile(lexeme));
      case Unclosed:
        return stop(lexeme,
                    syntaxError(formatted("this {} is never closed", lexeme.problem), lexeme.span,
                                "it starts here"),
                    Cause::EndedEarly);
      case Atom:
      case Dot:
      case Invalid: return finishDatum(lexeme);
      case Open:
      case OpenVector:
      case QuoteMark:
      case BoxMark:
      case DatumComment:
        waiting_.push_back(forms_.lexemes.size());
        return forms_.lexemes.push_back(lexeme);
    }
  }

  // A datum completes the marks before it, and a #; takes it away.
  void finishDatum(const Lexeme& last) {
    forms_.lexemes.push_back(last);
    while (!waiting_.empty() && !opens(innermost())) {
      const Lexeme mark = innermost();
      const std::size_t index = waiting_.back();
      waiting_.pop_back();
      if (mark.kind != DatumComment) continue;
      source_.noteComment({mark.span.begin, last.span.end});
      forms_.lexemes.resize(index);
      return;
    }
  }

  void close(const Lexeme& closer) {
    // A mark with no datum is left for the parser to refuse.
    while (!waiting_.empty() && !opens(innermost())) waiting_.pop_back();
    const std::string found = quoted(source_.text(closer.span));
    if (waiting_.empty()) {
      return stop(closer,
                  syntaxError(found + " closes nothing", closer.span, "no bracket is open here"));
    }
    if (const Lexeme& opener = innermost(); source_.text(closer.span) != closerOf(opener)) {
      const std::string wanted = quoted(closerOf(opener));
      Diagnostic error = syntaxError(formatted("found {} where {} was expected", found, wanted),
                                     closer.span, "expected " + wanted);
      error.notes.push_back({"to close this bracket", opener.span});
      return stop(closer, std::move(error));
    }
    waiting_.pop_back();
    finishDatum(closer);
  }

  void end() {
    parsing_.input.isExhausted = true;
    if (waiting_.empty()) return;
    const Lexeme& last = innermost();
    const std::string wanted = opens(last) ? quoted(closerOf(last)) : "a datum";
    const auto offset = forms_.lexemes.back().span.end;
    forms_.fatalError =
        syntaxError(formatted("found the end of the input where {} was expected", wanted),
                    {offset, offset}, "expected " + wanted);
    forms_.fatalError->cause = Cause::EndedEarly;
    forms_.fatalError->notes.push_back(
        {opens(last) ? "to close this bracket" : "to follow this mark", last.span});
  }

  void stop(const Lexeme& lexeme, Diagnostic error, Cause cause = Cause::BadToken) {
    forms_.lexemes.push_back({Invalid, lexeme.span, nullptr, ""});
    forms_.fatalError = std::move(error);
    forms_.fatalError->cause = cause;
    parsing_.input.isExhausted = true;
  }

  Diagnostic foreignFile(const Lexeme& lexeme) const {
    if (source_.text(source_.lineAround(lexeme.span.begin)).find("wxme") ==
        std::string_view::npos) {
      return syntaxError("#reader is not supported", lexeme.span)
          .hint(
              "DrRacket adds this line for its teaching languages; put a #lang line in its place");
    }
    return syntaxError("this is a DrRacket WXME file, which is not text", lexeme.span)
        .hint(
            "in DrRacket, remove images and comment boxes, then use File > Save Other > "
            "Save Definitions As Text");
  }

  const Lexeme& innermost() const { return forms_.lexemes[waiting_.back()]; }

  std::string_view closerOf(const Lexeme& opener) const {
    const char bracket = source_.text(opener.span).back();
    return bracket == '(' ? ")" : bracket == '[' ? "]" : "}";
  }

  Parsing& parsing_;
  Source& source_;
  Forms& forms_;
  std::vector<std::size_t> waiting_;  // openers, and marks that need a datum
};

}  // namespace

bool Forms::readNext(Parsing& parsing) { return FormReader(parsing, *this).read(); }

std::vector<Enclosing> formsAround(const Forms& forms, std::size_t index) {
  std::vector<Enclosing> around;
  for (std::size_t i = 0; i < index; ++i) {
    const Lexeme& lexeme = forms.lexemes[i];
    if (opens(lexeme)) {
      around.push_back({&lexeme, forms.lexemes[i + 1].symbol(), 0});
      continue;
    }
    if (lexeme.kind == Close) around.pop_back();
    if (!around.empty() && (lexeme.kind == Close || lexeme.kind == Atom)) ++around.back().index;
  }
  return around;
}

void blameForm(Diagnostic& error, const Enclosing& form, std::string_view name,
               std::string_view shape) {
  error.headline += formatted("; malformed {}, whose shape is {}", name, shape);
  error.notes.push_back({formatted("this {} should be {}", name, shape), form.opener->span});
}

}  // namespace interpretar::sexpr
