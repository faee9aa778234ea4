#include "typecheck/pl.hpp"

#include "typecheck/pl/checker.hpp"

namespace interpretar::pl {

TypeChecker::TypeChecker(ReadData readData)
    : checker_(std::make_unique<types::Checker>(readData(types::builtInTable(), table_))) {}

TypeChecker::~TypeChecker() = default;

std::vector<Diagnostic> TypeChecker::findErrors(const Module& module, Leniency leniency) {
  checkModule(*checker_, module, leniency);
  return std::exchange(checker_->errors, {});
}

}  // namespace interpretar::pl
