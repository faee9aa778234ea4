#include "eval/pl/module_instance.hpp"

#include <algorithm>

#include "eval/pl/builtins.hpp"

namespace interpretar::pl {

rt::Cell& ModuleInstance::declare(Symbol name, rt::Workspace& space) {
  defined_.insert(name);
  return cellOf(name, space);
}

rt::Cell* ModuleInstance::findGlobal(Symbol name, rt::Workspace& space) {
  return atPrompt || isDefined(name) ? &cellOf(name, space) : nullptr;
}

rt::Cell& ModuleInstance::cellOf(Symbol name, rt::Workspace& space) {
  rt::Cell*& cell = globals_[name];
  if (cell == nullptr) {
    const Value start = atPrompt ? findBuiltIn(name).value_or(rt::kUnassigned) : rt::kUnassigned;
    cell = &space.keep(rt::create<rt::Cell>(start)).as<rt::Cell>();
  }
  return *cell;
}

rt::Definitions ModuleInstance::definitions() const {
  rt::Definitions all;
  for (const Symbol name : defined_) {
    if (const rt::Value value = globals_.at(name)->contents; value != rt::kUnassigned)
      all.push_back({name, value});
  }
  return all;
}

std::vector<Symbol> ModuleInstance::definedNames() const {
  std::vector<Symbol> names(defined_.begin(), defined_.end());
  std::sort(names.begin(), names.end(), [](Symbol a, Symbol b) { return a.id() < b.id(); });
  return names;
}

Value ModuleInstance::literal(std::string_view text, rt::Workspace& space) {
  Value& string = literals_[text];
  if (string == rt::kUnassigned) string = space.keep(racket::makeString(text));
  return string;
}

}  // namespace interpretar::pl
