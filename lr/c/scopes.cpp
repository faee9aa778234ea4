#include "lr/c/scopes.hpp"

namespace interpretar::lr::c {

Variable& Linkage::variable(std::string_view name) {
  Variable*& it = variables[name];
  if (it == nullptr)
    it = arena.make<Variable>(Variable{.name = name, .isStatic = true, .isExternal = true});
  return *it;
}

Function& Linkage::function(std::string_view name) {
  Function*& it = functions[name];
  if (it == nullptr) it = arena.make<Function>(name);
  return *it;
}

Function& Linkage::method(std::string_view name) {
  const std::string dotted = '.' + std::string(name);
  Function& it = functions.contains(dotted) ? *functions.at(dotted) : function(arena.keep(dotted));
  it.isFollowed = false;
  return it;
}

bool Linkage::hasMethod(std::string_view name) const {
  const auto found = functions.find('.' + std::string(name));
  return found != functions.end() && found->second->isDeclared;
}

const Meaning* Scopes::find(std::string_view name) const {
  for (const Level& level : levels_) {
    if (const auto found = level.names.find(name); found != level.names.end())
      return &found->second;
  }
  return nullptr;
}

Type* Scopes::findTag(std::string_view name) const {
  for (const Level& level : levels_) {
    if (level.tags.contains(name)) return level.tags.at(name);
  }
  return nullptr;
}

Type* Scopes::declareTag(std::string_view name, Arena& arena) {
  Type*& it = levels_.front().tags[name];
  if (it == nullptr || name.empty()) it = arena.make<Type>();
  return it;
}

}  // namespace interpretar::lr::c
