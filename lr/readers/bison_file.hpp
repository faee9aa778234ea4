#pragma once

// What Bison's report leaves out: places, code, the names that aliases stand for, and some
// settings.

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "support/span.hpp"

namespace interpretar::lr {

struct BisonFile {
  struct Alternative {
    std::string left;  // an action in the middle of a rule is one of its own, named $@N
    std::vector<std::string> right = {};
    Span span = {};
    std::optional<Span> action = {};
    std::vector<Span> parts = {};  // of `right`, each with the name of its value, as in expr[left]
    std::string precedence = {};   // the symbol after %prec
    Span head = {};                // the `left` that is written before it
    Span opener = {};              // its : or |
    Span body = {};                // all that follows that
  };

  // A name, a literal, a number, a <tag> or some {code}.
  struct Word {
    std::string text;
    Span span;
  };

  struct Declaration {
    Word directive;
    std::vector<Word> words = {};

    Span span() const {
      return covering(directive.span, (words.empty() ? directive : words.back()).span);
    }
    bool setsPrecedence() const;
    // Its last word, without quotes or braces.
    std::string value() const;
  };

  // Accepts any text. Bison itself decides whether it is well formed.
  BisonFile(std::string_view text, std::uint32_t base);

  // The last with this directive and, unless that is empty, this first word. Null if there is none.
  const Declaration* find(std::string_view directive, std::string_view word = {}) const;
  // The value of a %define.
  std::string setting(std::string_view name) const;

  std::vector<Alternative> alternatives;
  std::vector<Declaration> declarations;
  std::map<std::string, std::string> aliases;  // by identifier, with their quotes
  std::map<std::string, std::string> tags;     // by symbol, without their brackets
  std::vector<Span> code;                      // before the rules
  std::vector<Span> headerCode;                // the part of that which a scanner includes
  Span epilogue;
  std::uint32_t rulesStart = 0;  // the offset of the first %%
  std::optional<Span> glr;       // where it asks for a GLR parser
  bool isForC = true;
  bool usesLocations = false;  // by %locations, or perhaps by @1 in an action
};

}  // namespace interpretar::lr
