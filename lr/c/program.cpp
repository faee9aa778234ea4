#include "lr/c/program.hpp"

#include "lr/c/library.hpp"
#include "lr/c/parser.hpp"

namespace interpretar::lr::c {

Unit::Unit(Linkage& linkage, Preprocessor::ReadHeader readHeader, bool isWary)
    : preprocessor(linkage.arena, std::move(readHeader), isWary), linkage_(linkage) {
  addDefinitions(preprocessor.process(kLibraryHeader, {}));
  addDefinitions(preprocessor.process(kSkeletonHeader, {}));
}

void Unit::addDefinitions(const Tokens& tokens, bool yields) {
  Parser(tokens, scopes, linkage_).definitions(yields);
}

const Node* Unit::readStatements(const Tokens& tokens, Span place, bool outlast) {
  std::optional<Scopes::Inner> scope;
  if (!outlast) scope.emplace(scopes);
  return Parser(tokens, scopes, linkage_).statements(place, outlast);
}

const Function* Program::function(std::string_view name) const {
  const auto found = std::ranges::find(linkage.defined, name, &Function::name);
  return found != linkage.defined.end() ? *found : nullptr;
}

const Variable* Program::variable(std::string_view name) const {
  const auto found = linkage.variables.find(name);
  return found != linkage.variables.end() && found->second->definition != nullptr ? found->second
                                                                                  : nullptr;
}

}  // namespace interpretar::lr::c
