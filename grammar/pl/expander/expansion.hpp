#pragma once

// The pass from data to the AST. This is its state; the forms are in the files beside it.

#include <optional>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "ast/pl.hpp"
#include "grammar/pl/expander/names.hpp"
#include "grammar/pl/expander/uses.hpp"
#include "support/arena.hpp"
#include "support/diagnostic.hpp"
#include "support/visit.hpp"

namespace interpretar::pl {

using sexpr::Data;

// A use of a special form, with the shape to show if it is malformed.
struct Form {
  Span span;
  std::string_view word;
  std::string_view shape;
  Data parts;  // after the word

  [[noreturn]] void refuse(Span at, std::string_view problem) const;
  void requireParts(std::size_t least, std::size_t most = SIZE_MAX) const;
  Name name(const Datum* datum) const;
  Data list(const Datum* datum, std::size_t least = 0) const;
};

class Expansion {
 public:
  Expansion(Arena& nodes, TopLevelNames& names, Dialect language, macros::NumberEquality equality)
      : arena(nodes), topLevel(names), dialect(language), areSameNumber(equality) {}

  // The names that are bound during this object's life end with it.
  class Scope {
   public:
    explicit Scope(Expansion& expansion) : expansion_(expansion), mark_(expansion.bound_.size()) {}
    Scope(const Scope&) = delete;
    Scope& operator=(const Scope&) = delete;
    ~Scope() { expansion_.unbindTo(mark_); }

   private:
    Expansion& expansion_;
    std::size_t mark_;
  };

  Variable* newVariable(Name name, const Datum* type = nullptr) {
    return arena.make<Variable>(name, type);
  }
  // Fails if a name comes twice.
  Variables bind(const std::vector<Variable*>& variables);
  void bind(Symbol name, const Meaning& meaning);
  void unbindTo(std::size_t mark);
  const Meaning* meaningOf(Symbol name) const;
  // Types and variants are defined at top level, and no variable hides them from a pattern.
  Meaning topLevelMeaningOf(Symbol name) const;
  // The name that the datum is, if any. In Schlac an integer or a boolean is one too.
  std::optional<Symbol> nameOf(const Datum* datum) const;

  // Whether the datum is this word, and the program has given it no meaning of its own.
  bool isWord(const Datum* datum, std::string_view word) const;
  // The items after the word, if the datum is a list that starts with it.
  std::optional<Data> partsAfter(const Datum* datum, std::string_view word) const;

  void beginForm(FormUses form) const;
  void logUse(Symbol name, const Datum* datum, bool isOwn) const;

  template <class Node, class... Parts>
  const Expr* make(Span span, Parts... parts) {
    return arena.node<Expr, Node>(span, parts...);
  }
  template <class Node, class... Parts>
  const Pattern* pattern(Span span, Parts... parts) {
    return arena.node<Pattern, Node>(span, parts...);
  }
  template <class Atom>
  const Expr* literal(Span span, Atom atom) {
    return make<Quote>(span, arena.make<Datum>(span, atom));
  }

  Arena& arena;
  TopLevelNames& topLevel;
  const Dialect dialect;
  const macros::NumberEquality areSameNumber;

  bool isInTestOrRepl = false;   // where Schlac has quote and its converters
  std::vector<Symbol> assigned;  // the top-level targets of `set!`
  Span macroUse;                 // the latest
  std::size_t macroWork = 0;     // since the current top-level form began
  std::size_t macroGrowth = 0;   // likewise
  std::unordered_map<const Datum*, std::size_t> sizes = {};  // of what macros have taken and given
  std::unordered_map<const Datum*, Symbol> renamedLiterals;  // from Schlac's templates
  UseLog* log = nullptr;
  std::vector<std::pair<Symbol, Meaning>> leftOfArrow;  // what only a test's subject sees

 private:
  std::unordered_map<Symbol, std::vector<Meaning>> locals_;
  std::vector<Symbol> bound_;
};

// The items of a proper list; nothing for another datum.
std::optional<Data> itemsOf(const Datum* datum);

[[noreturn]] void failStatic(std::string headline, Span span, std::string label = {});
void requireDistinct(std::span<const Name> names);

// expressions.cpp. A lambda takes `name` if it is the expression itself.
const Expr* expand(Expansion& x, const Datum* datum, Symbol name = {});
Exprs expandAll(Expansion& x, Data data);
// The use of the special form `word`, if the datum is one.
std::optional<Form> formNamed(const Expansion& x, const Datum* datum, std::string_view word);
// The forms inside, if it is a `begin` or what a rewrite of Schlac gives in its place.
std::optional<Data> sequenceIn(const Expansion& x, const Datum* datum);
constexpr std::string_view kSchlacSequence = "#%begin";

// binding_forms.cpp
Name definedName(const Expansion& x, const Form& define);
const Expr* expandDefine(Expansion& x, const Form& define);
// Whether its name is bound is left to be filled in.
Declaration readDeclaration(const Form& form);
const Expr* expandLambda(Expansion& x, const Form& form, Symbol name);
const Expr* expandLet(Expansion& x, const Form& form);
const Expr* expandLetStar(Expansion& x, const Form& form);
const Expr* expandLetrec(Expansion& x, const Form& form);

// body.cpp
const Expr* expandBody(Expansion& x, const Form& form, Data body);

// macro_forms.cpp. Returns the name and the macro, if the datum defines one.
std::optional<std::pair<Name, const Macro*>> readMacro(Expansion& x, const Datum* datum,
                                                       Horizon horizon);
// Expands a use of a macro repeatedly, until the result is not a use of a macro.
const Datum* expandMacros(Expansion& x, const Datum* datum);
[[noreturn]] void refuseUse(const Macro& macro, Name name, std::string label);

// schlac.cpp
bool isConverter(std::string_view word);
void requireTestOrRepl(const Expansion& x, std::string_view word, Span span);
Name schlacName(const Expansion& x, const Form& form, const Datum* datum);
const Expr* expandSchlacValue(Expansion& x, const Form& define);
const Expr* expandSchlacLambda(Expansion& x, const Form& form, Symbol name);
const Expr* expandSchlacCall(Expansion& x, Span span, Data items);
std::string_view schlacPrelude();

// observing.cpp
const Expr* expandTime(Expansion& x, const Form& form);
// For `trace` and `untrace`.
const Expr* expandTrace(Expansion& x, const Form& form);

// quasiquote.cpp, match.cpp, cases.cpp and test_form.cpp
const Expr* expandQuasiquote(Expansion& x, const Form& form);
const Expr* expandMatch(Expansion& x, const Form& form);
const Expr* expandCases(Expansion& x, const Form& form);
const Test* expandTest(Expansion& x, const Form& form);
bool isArrow(const Datum* datum);

}  // namespace interpretar::pl
