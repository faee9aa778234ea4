#include "grammar/sexpr/form.hpp"

#include "grammar/sexpr/foreign_file.hpp"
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
      if (waiting_.size() == 1 && forms_.lexemes.size() == before + 3) enterIfSubmodule();
    }
    for (std::size_t i = before; i < forms_.lexemes.size() && !forms_.fatalError; ++i)
      forms_.fatalError = refuseObjectIn(source_, forms_.lexemes[i].span);
    return forms_.lexemes.size() > before;
  }

 private:
  void take(const Lexeme& lexeme) {
    switch (lexeme.kind) {
      case Lang: return forms_.langLines.push_back(lexeme);
      case Close: return close(lexeme);
      case End: return end();
      case Foreign:
        if (auto error = openForeignFile(parsing_.input)) stop(lexeme, std::move(*error));
        return;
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

  // The form so far has three lexemes.
  void enterIfSubmodule() {
    const auto start = std::span(forms_.lexemes).last(3);
    if (!forms_.entersSubmodule || start[0].kind != Open || start[1].symbol().text() != "module+" ||
        !start[2].isSymbol() || !forms_.entersSubmodule(start[2].symbol())) {
      return;
    }
    parsing_.input.openSubmodules.push_back(start[0].span);
    forms_.lexemes.resize(forms_.lexemes.size() - start.size());
    waiting_.clear();
  }

  // Its bracket is matched like any other. False if there is none.
  bool reopenSubmodule() {
    auto& open = parsing_.input.openSubmodules;
    if (!waiting_.empty() || open.empty()) return false;
    take({Open, open.back()});
    open.pop_back();
    return true;
  }

  // A datum completes the quote marks before it. After a #; it is dropped.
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
    const bool endsSubmodule = reopenSubmodule();
    if (waiting_.empty()) {
      return stop(closer,
                  syntaxError(found + " closes nothing", closer.span, "no bracket is open here"));
    }
    if (const Lexeme& opener = innermost(); source_.text(closer.span) != closerOf(opener)) {
      const std::string wanted = quoted(closerOf(opener));
      Diagnostic error = syntaxError(formatted("found {} where {} was expected", found, wanted),
                                     closer.span, "expected " + wanted);
      pointAtUnclosed(error, opener.span);
      return stop(closer, std::move(error));
    }
    waiting_.pop_back();
    endsSubmodule ? forms_.lexemes.pop_back() : finishDatum(closer);
  }

  void end() {
    parsing_.input.isExhausted = true;
    const bool isInSubmodule = reopenSubmodule();
    if (waiting_.empty()) return;
    const Lexeme& last = innermost();
    const std::string wanted = opens(last) ? quoted(closerOf(last)) : "a datum";
    const auto offset = (isInSubmodule ? parsing_.input.token() : forms_.lexemes.back().span).end;
    forms_.fatalError =
        syntaxError(formatted("found the end of the input where {} was expected", wanted),
                    {offset, offset}, "expected " + wanted);
    forms_.fatalError->cause = Cause::EndedEarly;
    if (opens(last)) return pointAtUnclosed(*forms_.fatalError, last.span);
    forms_.fatalError->notes.push_back({"to follow this mark", last.span});
  }

  void pointAtUnclosed(Diagnostic& error, Span innermost) const {
    // All brackets before the innermost opener have matched correctly.
    const auto likely = likelyUnclosed(std::span(forms_.lexemes).subspan(waiting_.back()),
                                       forms_.keywordOwners, source_);
    error.notes.push_back(likely.value_or(Note{"to close this bracket", innermost}));
  }

  void stop(const Lexeme& lexeme, Diagnostic error, Cause cause = Cause::BadToken) {
    forms_.lexemes.push_back({Invalid, lexeme.span, nullptr, ""});
    forms_.fatalError = std::move(error);
    forms_.fatalError->cause = cause;
    parsing_.input.isExhausted = true;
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

std::size_t endOfDatum(Lexemes lexemes, std::size_t start) {
  int depth = 0;
  for (std::size_t i = start; i < lexemes.size(); ++i) {
    const Lexeme::Kind kind = lexemes[i].kind;
    if (opens(lexemes[i])) ++depth;
    if (kind == Close) --depth;
    if (depth <= 0 && (kind == Close || kind == Atom)) return i + 1;
  }
  return lexemes.size();
}

bool isHead(Lexemes lexemes, std::size_t index) {
  return index > 0 && index < lexemes.size() && lexemes[index - 1].kind == Open &&
         lexemes[index].isSymbol();
}

std::string_view headAt(Lexemes lexemes, std::size_t index) {
  return isHead(lexemes, index) ? lexemes[index].symbol().text() : "";
}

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
