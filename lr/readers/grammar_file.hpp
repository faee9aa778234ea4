#pragma once

// A grammar as it is written, in any notation. For Bison's, this is what its report leaves out.

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lr/readers/notation.hpp"
#include "support/diagnostic.hpp"

namespace interpretar::lr {

// A name, a literal, a number, a <tag> or some {code}.
struct Word {
  std::string text;
  Span span;
};

struct GrammarFile {
  struct Alternative {
    std::string left;  // an action in the middle of a rule is one of its own, named $@N
    std::vector<std::string> right = {};
    Span span = {};
    std::optional<Span> action = {};
    std::vector<Span> parts = {};   // of `right`, each with the name of its value, as in expr[left]
    std::string precedence = {};    // the symbol after %prec, or Happy's %shift
    Span head = {};                 // the `left` that is written before it
    Span opener = {};               // its : or |
    Span body = {};                 // all that follows that
    bool isEditable = true;         // it stands in the grammar's own file, just as it is here
    long rank = 0;                  // of two reductions, PLY and Menhir take the lower
    std::optional<Span> risk = {};  // code other than C that may end the parse
  };

  // Every notation's tokens and precedence are kept as Bison's %token, %left and so on.
  struct Declaration {
    Word directive;
    std::vector<Word> words = {};
    std::optional<Span> tuple = {};  // PLY's ('left', 'PLUS')

    Span span() const {
      if (tuple) return *tuple;
      return covering(directive.span, (words.empty() ? directive : words.back()).span);
    }
    bool setsPrecedence() const;
    // Its last word, without quotes or braces.
    std::string value() const;
  };

  // The last with this directive and, unless that is empty, this first word. Null if there is none.
  const Declaration* find(std::string_view directive, std::string_view word = {}) const;
  // The value of a %define.
  std::string setting(std::string_view name) const;
  // Those that it declares. OCaml's tools and Happy make a parser for each.
  std::vector<Word> starts() const;

  Notation notation = Notation::Bison;
  std::vector<Alternative> alternatives = {};
  std::vector<Declaration> declarations = {};
  std::map<std::string, std::string> aliases = {};  // by identifier, with their quotes
  // Where precedence lines go if there are none: the offset of the first %%, or of PLY's first
  // rule.
  std::optional<std::uint32_t> rulesStart = {};

  // Of the notations that we read ourselves.
  std::map<std::string, std::string> typedTokens = {};  // by a text that may be typed for one
  bool readsCharacters = false;                         // each is a token of the input
  Method method = Method::Own;
  std::string reading = {};               // which of two ways we have read it in
  std::vector<Diagnostic> warnings = {};  // for --check
  std::vector<Diagnostic> doubts = {};    // warnings that bear on every answer

  // Of Bison's.
  std::map<std::string, std::string> tags = {};  // by symbol, without their brackets
  std::vector<Span> code = {};                   // before the rules
  std::vector<Span> headerCode = {};             // the part of that which a scanner includes
  Span epilogue = {};
  std::optional<Span> glr = {};  // where it asks for a GLR parser
  bool isForC = true;
  bool usesLocations = false;  // by %locations, or perhaps by @1 in an action
};

// Accepts any text. Bison itself decides whether it is well formed.
GrammarFile readBisonFile(std::string_view text, std::uint32_t base);

}  // namespace interpretar::lr
