#include "eval/pl/builtins.hpp"

#include <algorithm>
#include <unordered_map>

#include "eval/pl/module_instance.hpp"

namespace interpretar::pl {
namespace {

// All the values are static, so the collector need not see them.
using Table = std::unordered_map<Symbol, Value>;

Table makeTable(Dialect dialect) {
  Table table;
  if (isSchlac(dialect)) {
    for (const Primitive& primitive : schlacPrimitives()) table.emplace(primitive.name, &primitive);
    return table;
  }
  table = {{Symbol("null"), rt::kNil}, {Symbol("true"), rt::kTrue}, {Symbol("false"), rt::kFalse}};
  for (const Primitives topic :
       {dialect == Dialect::Lazy ? lazyPrimitives() : transformerPrimitives(),
        arithmeticPrimitives(), mathPrimitives(), listPrimitives(), pathPrimitives(),
        higherOrderPrimitives(), searchPrimitives(), stringPrimitives(), textPrimitives(),
        objectPrimitives(), coursePrimitives(), observingPrimitives()}) {
    for (const Primitive& primitive : topic) table.emplace(primitive.name, &primitive);
  }
  table.emplace("function?", table.at(Symbol("procedure?")));
  if (dialect == Dialect::Lazy) table.erase(Symbol("string->sexpr"));
  if (dialect == Dialect::Dynamic) table.erase(Symbol("make-untyped-list-function"));
  return table;
}

const Table& currentTable() {
  Table& table = currentModule.builtIns;
  if (table.empty()) table = makeTable(currentModule.dialect);
  return table;
}

}  // namespace

std::optional<Value> findBuiltIn(Symbol name) {
  const Table& table = currentTable();
  const auto found = table.find(name);
  return found != table.end() ? std::optional(found->second) : std::nullopt;
}

std::vector<Symbol> builtInNames() {
  std::vector<Symbol> names;
  for (const auto& [name, value] : currentTable()) {
    if (!name.text().starts_with("#%")) names.push_back(name);
  }
  std::sort(names.begin(), names.end(), [](Symbol a, Symbol b) { return a.text() < b.text(); });
  return names;
}

}  // namespace interpretar::pl
