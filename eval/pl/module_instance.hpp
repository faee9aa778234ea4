#pragma once

#include <memory>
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

// The state of the pl module, or REPL, that is running. The workspace keeps its values alive.
struct ModuleInstance {
  Dialect dialect = Dialect::Plain;
  bool atPrompt = false;
  rt::Output* output = nullptr;
  rt::Input* input = nullptr;

  std::optional<Span> prelude;  // the span that all its code gets

  // These functions belong to grammar/, which eval/ may not include.
  sexpr::Data (*readData)(std::string_view text, Arena& arena) = nullptr;
  void (*checkTransformer)(const Datum* literals, const Datum* rules, Arena& arena) = nullptr;
  const Datum* (*transform)(const Datum* literals, const Datum* rules, const Datum* datum,
                            Arena& arena) = nullptr;
  std::vector<Symbol> specialForms;

  // Set inside a test that captures the output or supplies the input.
  std::optional<std::string> capturedOutput;
  std::optional<std::string_view> givenInput;

  // For `trace`: each function that it has wrapped, and the frames of the calls that have not
  // ended.
  std::unordered_map<std::string, bool> isTraced;
  std::vector<const rt::Value*> tracedFrames;

  // These two are made at their first use.
  std::unordered_map<Symbol, rt::Value> builtIns;
  std::shared_ptr<struct RandomGenerator> random;

  bool isLazy() const { return dialect == Dialect::Lazy || isSchlac(dialect); }

  rt::Cell& declare(Symbol name, rt::Workspace& space);
  bool isDefined(Symbol name) const { return defined_.contains(name); }
  // Null if the program does not define the name. At the REPL it may do so later, so every name has
  // a cell.
  rt::Cell* findGlobal(Symbol name, rt::Workspace& space);
  std::vector<Symbol> definedNames() const;
  // The definitions that already have a value.
  rt::Definitions definitions() const;

  // Equal literals are the same string.
  rt::Value literal(std::string_view text, rt::Workspace& space);

 private:
  rt::Cell& cellOf(Symbol name, rt::Workspace& space);

  std::unordered_map<Symbol, rt::Cell*> globals_;
  std::unordered_set<Symbol> defined_;
  std::unordered_map<std::string_view, rt::Value> literals_;
};

// A global, because the evaluator and most built-ins ask it for the dialect at every call. Each
// session starts with a new one.
inline ModuleInstance currentModule;  // NOLINT(*-global-variables)

}  // namespace interpretar::pl
