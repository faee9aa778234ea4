#include "typecheck/pl/type_reader.hpp"

#include <algorithm>

#include "support/spelling.hpp"
#include "support/visit.hpp"
#include "typecheck/pl/literals.hpp"

namespace interpretar::pl::types {
namespace {

using sexpr::Data;

bool isArrow(const Datum* datum) { return wordOf(datum) == "->" || wordOf(datum) == "→"; }
bool isAll(const Datum* datum) { return wordOf(datum) == "All" || wordOf(datum) == "∀"; }
bool hasDots(Data data) {
  return std::ranges::any_of(data, [](const Datum* it) { return wordOf(it) == "..."; });
}
Span spanOf(Data data) { return covering(data.front()->span, data.back()->span); }

[[noreturn]] void refuse(std::string_view problem, Span span, std::string label) {
  fail(typeError(formatted("parse error in type; {}", problem), span, std::move(label)));
}

}  // namespace

bool isBareType(Data data) {
  return data.size() == 1 || std::ranges::any_of(data, isArrow) ||
         (!data.empty() && isAll(data[0]));
}

Diagnostic typeError(std::string_view headline, Span span, std::string label) {
  return {ErrorKind::Type, formatted("Type Checker: {}", headline), span, std::move(label)};
}

TypeReader::TypeReader(Types& types, bool isForBuiltIns)
    : types_(types), named_(plainTypeNames(types)) {
  if (isForBuiltIns) named_.merge(builtInsTypeNames(types));
}

void TypeReader::define(std::span<const Alias> aliases, std::span<const DataType* const> dataTypes,
                        const std::function<void(Diagnostic)>& report) {
  const auto leniently = [&](const std::function<const Type*()>& read) {
    const Type* type = types_.lenient;
    types_.startForm();
    if (auto error = catchProgramError([&] { type = read(); })) report(std::move(*error));
    return type;
  };
  for (const Alias& alias : aliases) {
    const auto* list = formOf<sexpr::List>(alias.type[0]);
    declare(alias.name, alias.parameters).isGeneric =
        isAll(list != nullptr && !list->items.empty() ? list->items[0] : alias.type[0]);
  }
  for (const DataType* type : dataTypes) declare(type->name, type->parameters).source = type;
  for (const Alias& alias : aliases) {
    Definition& it = *defined_.at(alias.name.symbol.text());
    it.body = leniently([&] { return readBare(alias.type, bind(it.parameters, nullptr)); });
  }
  std::unordered_map<const Definition*, bool> isDone;
  for (const Alias& alias : aliases) {
    leniently([&] {
      refuseCycle(*defined_.at(alias.name.symbol.text()), isDone);
      return nullptr;
    });
  }
  for (const DataType* type : dataTypes) {
    Definition& it = *defined_.at(type->name.symbol.text());
    const TypeScope* scope = bind(it.parameters, nullptr);
    std::vector<TypeList> variants;
    for (const Variant& variant : type->variants) {
      std::vector<const Type*> fields;
      for (const Datum* field : variant.fieldTypes)
        fields.push_back(leniently([&] { return read(field, scope); }));
      variants.push_back(types_.arena.keep(fields));
    }
    it.fields = types_.arena.keep(variants);
  }
}

// An alias may hold itself only inside a pair, a list, a box or a function.
void TypeReader::refuseCycle(Definition& alias,
                             std::unordered_map<const Definition*, bool>& isDone) {
  types_.spend();
  const auto [state, isNew] = isDone.emplace(&alias, false);
  if (!isNew && state->second) return;
  if (!isNew) {
    alias.body = types_.lenient;
    for (auto& [definition, done] : isDone) done = true;
    refuse("recursive types are not allowed directly inside their definition", alias.name.span,
           "it may hold itself only inside a list, a pair, a box or a function");
  }
  for (const Type* member :
       alias.body->kind == Kind::Union ? alias.body->parts : TypeList(&alias.body, 1)) {
    if (member->kind == Kind::Named && find(member->definition->name.symbol) == member->definition)
      refuseCycle(*defined_.at(member->definition->name.symbol.text()), isDone);
  }
  isDone[&alias] = true;
}

const Definition* TypeReader::find(Symbol name) const {
  const auto found = defined_.find(name.text());
  return found != defined_.end() ? found->second : nullptr;
}

Definition& TypeReader::declare(Name name, Data parameters) {
  return *(defined_[name.symbol.text()] =
               types_.arena.make<Definition>(name, readVariables(parameters)));
}

const TypeScope* TypeReader::bind(TypeList variables, const TypeScope* scope) {
  for (const Type* variable : variables)
    scope = types_.arena.make<TypeScope>(variable->name, variable, scope);
  return scope;
}

TypeList TypeReader::readVariables(Data names) {
  std::vector<const Type*> variables;
  for (const Datum* name : names) variables.push_back(types_.variable(Symbol(wordOf(name))));
  return types_.arena.keep(variables);
}

const Type* TypeReader::read(const Datum* datum, const TypeScope* scope) {
  checkStack();
  if (const auto* name = formOf<Symbol>(datum))
    return readName({Symbol(name->text()), datum->span}, scope);
  const auto* list = formOf<sexpr::List>(datum);
  if (list == nullptr || list->items.empty()) return typeOfDatum(types_, datum);
  return list->tail == nullptr ? readList(list->items, datum->span, scope) : types_.lenient;
}

const Type* TypeReader::readBare(Data data, const TypeScope* scope) {
  return data.size() == 1 ? read(data[0], scope) : readList(data, spanOf(data), scope);
}

std::vector<const Type*> TypeReader::readAll(Data data, const TypeScope* scope) {
  std::vector<const Type*> types;
  for (const Datum* datum : data) types.push_back(read(datum, scope));
  return types;
}

const Type* TypeReader::readName(Name name, const TypeScope* scope) {
  for (; scope != nullptr; scope = scope->outer) {
    if (scope->name == name.symbol) return scope->type;
  }
  const std::string_view text = name.symbol.text();
  if (const Definition* definition = find(name.symbol)) {
    if (definition->parameters.empty()) return types_.instance(*definition, {});
    refuse(formatted("{} needs arguments", text), name.span, formatted("write ({} Type …)", text));
  }
  if (const auto found = named_.find(text); found != named_.end()) return found->second;
  if (const Constructor* constructor = constructorNamed(text))
    refuse(formatted("{} needs arguments", text), name.span,
           formatted("write {}", constructor->shape));
  refuseName(name);
}

const Type* TypeReader::readList(Data items, Span span, const TypeScope* scope) {
  const std::string_view head = wordOf(items[0]);
  if (isAll(items[0])) return readPolymorphic(items.subspan(1), span, scope);
  if (hasDots(items)) return types_.lenient;
  const std::size_t arrow = std::ranges::find_if(items, isArrow) - items.begin();
  if (arrow == 0 && items.size() > 1 && std::ranges::count_if(items, isArrow) == 1) {
    const std::size_t resultSize =
        items.size() > 3 && wordOf(items[items.size() - 2]) == ":" ? 3 : 1;
    return readArrow(items.subspan(1, items.size() - 1 - resultSize), items.last(resultSize), span,
                     scope);
  }
  if (arrow < items.size())
    return readArrow(items.first(arrow), items.subspan(arrow + 1), span, scope);
  if (head == "quote" && items.size() == 2) return typeOfDatum(types_, items[1]);
  if (head == "Rec") return readRecursive(items.subspan(1), span, scope);
  if (head.empty())
    refuse("bad syntax in type application", span, "these are not a type; a function's has an ->");
  const Name name{Symbol(head), items[0]->span};
  const bool isApplicable = find(name.symbol) != nullptr || constructorNamed(head) != nullptr;
  if (!isApplicable && readName(name, scope) == types_.lenient) return types_.lenient;
  return apply(name, readAll(items.subspan(1), scope), span);
}

const Type* TypeReader::apply(Name name, TypeList arguments, Span span) {
  const std::string_view text = name.symbol.text();
  const Definition* definition = find(name.symbol);
  const Constructor* constructor = definition == nullptr ? constructorNamed(text) : nullptr;
  if (constructor != nullptr) {
    if (arguments.size() >= constructor->least && arguments.size() <= constructor->most)
      return constructor->make(types_, arguments);
    refuse(formatted("wrong number of arguments to {}", text), span,
           formatted("write {}", constructor->shape));
  }
  if (definition == nullptr || definition->parameters.empty()) {
    // An alias for an All may be applied too.
    if (definition != nullptr && definition->isGeneric) return types_.lenient;
    refuse(formatted("{} cannot be applied", text), span,
           arguments.empty() ? "a type's name takes no brackets"
                             : "it takes no arguments; a function's type has an ->");
  }
  if (arguments.size() == definition->parameters.size())
    return types_.instance(*definition, arguments);
  refuse(formatted("wrong number of arguments to {}", text), span,
         formatted("it takes {}, not {}", definition->parameters.size(), arguments.size()));
}

const Type* TypeReader::readArrow(Data parameters, Data result, Span span, const TypeScope* scope) {
  const bool hasRest = parameters.size() > 1 && wordOf(parameters.back()) == "*";
  const std::vector<const Type*> taken =
      readAll(parameters.first(parameters.size() - (hasRest ? 1 : 0)), scope);
  Signature signature{TypeList(taken).first(taken.size() - (hasRest ? 1 : 0)),
                      hasRest ? taken.back() : nullptr, nullptr};
  if (std::ranges::any_of(result, isArrow)) {
    signature.result = readList(result, spanOf(result), scope);
  } else if (result.size() == 1 || (result.size() == 3 && wordOf(result[1]) == ":")) {
    signature.result = read(result[0], scope);
    if (result.size() == 3 && !signature.parameters.empty())
      signature.predicate = read(result[2], scope);
  } else {
    refuse("bad syntax in ->", result.empty() ? span : spanOf(result),
           result.empty() ? "the result's type is missing"
                          : "one type follows the arrow; put brackets around these");
  }
  return types_.arrow(signature);
}

const Type* TypeReader::readPolymorphic(Data parts, Span span, const TypeScope* scope) {
  const auto* names = parts.size() > 1 ? formOf<sexpr::List>(parts[0]) : nullptr;
  if (names == nullptr ||
      std::ranges::any_of(names->items, [](const Datum* it) { return wordOf(it).empty(); }))
    refuse("bad syntax in All", span, "write (All (Name …) Type)");
  if (hasDots(names->items)) return types_.lenient;
  const TypeList variables = readVariables(names->items);
  const Type* body = readBare(parts.subspan(1), bind(variables, scope));
  if (variables.empty()) return body;
  // Only a function is instantiated at each use.
  if (body->kind != Kind::Arrow && body->kind != Kind::Named && body->kind != Kind::All)
    return types_.substitute(body, variables, std::vector(variables.size(), types_.lenient));
  std::vector<const Type*> all(variables.begin(), variables.end());
  all.push_back(body);
  return types_.make({.kind = Kind::All, .parts = all});
}

// An alias of its own, whose parameters are the variables in scope.
const Type* TypeReader::readRecursive(Data parts, Span span, const TypeScope* scope) {
  if (parts.size() != 2 || wordOf(parts[0]).empty())
    refuse("bad syntax in Rec", span, "write (Rec Name Type)");
  std::vector<const Type*> variables;
  for (const TypeScope* each = scope; each != nullptr; each = each->outer) {
    if (each->type->kind == Kind::Variable) variables.push_back(each->type);
  }
  const Name name{Symbol(wordOf(parts[0])), parts[0]->span};
  auto& definition = *types_.arena.make<Definition>(name, types_.arena.keep(variables));
  const Type* self = types_.instance(definition, variables);
  definition.body = read(parts[1], types_.arena.make<TypeScope>(name.symbol, self, scope));
  return self;
}

void TypeReader::refuseName(Name name) const {
  constexpr auto kInstead = std::to_array<std::pair<std::string_view, std::string_view>>({
      {"Real", "Number"},
      {"Int", "Integer"},
      {"Bool", "Boolean"},
      {"false", "#f"},
      {"true", "#t"},
      {"null", "Null"},
      {"Positive-Integer", "Natural"},
      {"Nonnegative-Integer", "Natural"},
      {"Double", "Float"},
  });
  const std::string_view text = name.symbol.text();
  Diagnostic error = typeError(formatted("parse error in type; type name `{}' is unbound", text),
                               name.span, "no type has this name");
  std::vector<Symbol> known;
  for (const auto& [each, definition] : defined_) {
    known.emplace_back(each);
    for (const Variant& variant : definition->source != nullptr ? definition->source->variants
                                                                : std::span<const Variant>()) {
      if (variant.name.symbol.text() == text)
        fail(error.hint(formatted("{} is a variant; its type is {}", text, each)));
    }
  }
  for (const auto& [missing, instead] : kInstead) {
    if (missing == text) fail(error.hint(formatted("in pl it is {}", instead)));
  }
  if (text.size() > 2 && text.find("->") != std::string_view::npos)
    fail(error.hint("put spaces around the arrow"));
  for (const auto& [each, type] : named_) known.emplace_back(each);
  for (const Constructor& each : constructors()) known.emplace_back(each.name);
  std::ranges::sort(known, [](Symbol a, Symbol b) { return a.text() < b.text(); });
  fail(error.hint(text.size() == 1 ? formatted("a type variable needs (All ({}) …) around it", text)
                                   : spellingHint(name.symbol, known)));
}

}  // namespace interpretar::pl::types
