#include "typecheck/pl.hpp"

#include "typecheck/pl/checker.hpp"

namespace interpretar::pl {

std::vector<Diagnostic> findTypeErrors(const Module& module, ReadData readData) {
  Arena table;
  types::Checker checker(readData(types::builtInTable(), table));
  checkModule(checker, module);
  return std::move(checker.errors);
}

}  // namespace interpretar::pl
