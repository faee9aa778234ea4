#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "ast/pl.hpp"
#include "eval/runtime/context.hpp"
#include "eval/runtime/fast/closure.hpp"

namespace interpretar::pl {

// The state of the one pl module, or REPL, that is running. The workspace keeps its values alive.
struct World {
  Dialect dialect = Dialect::Plain;
  bool atPrompt = false;
  rt::Output* output = nullptr;

  std::optional<Span> prelude;  // the place of all its code

  // These come from the grammar.
  sexpr::Data (*readData)(std::string_view text, Arena& arena) = nullptr;
  void (*checkTransformer)(const Datum* literals, const Datum* rules, Arena& arena) = nullptr;
  const Datum* (*transform)(const Datum* literals, const Datum* rules, const Datum* datum,
                            Arena& arena) = nullptr;
  std::vector<Symbol> specialForms;

  // Set inside a test that takes the output or gives the input.
  std::optional<std::string> capturedOutput;
  std::optional<std::string_view> givenInput;

  bool isLazy() const { return dialect == Dialect::Lazy || isSchlac(dialect); }

  rt::Cell& declare(Symbol name, rt::Workspace& space);
  bool isDefined(Symbol name) const { return defined_.contains(name); }
  // Null if the program does not define the name. At the REPL it yet may, so every name has a cell.
  rt::Cell* findGlobal(Symbol name, rt::Workspace& space);
  std::vector<Symbol> definedNames() const;
  // Those that have a value by now.
  rt::Definitions definitions() const;

  // Equal literals are the same string.
  rt::Value literal(std::string_view text, rt::Workspace& space);

 private:
  rt::Cell& cellOf(Symbol name, rt::Workspace& space);

  std::unordered_map<Symbol, rt::Cell*> globals_;
  std::unordered_set<Symbol> defined_;
  std::unordered_map<std::string_view, rt::Value> literals_;
};

inline World world;

}  // namespace interpretar::pl
