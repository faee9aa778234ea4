#include <climits>

#include "lr/c/library.hpp"
#include "lr/c/parser.hpp"
#include "lr/c/skeleton.hpp"
#include "support/scoped_value.hpp"
#include "support/stack_guard.hpp"

namespace interpretar::lr::c {
namespace {

// Whether it has the same value at any time, as the initialiser of a static variable must in C.
bool isTimeless(const Node* node) {
  checkStack();
  if (node->is(Node::Kind::AddressOf) && (*node)[0]->is(Node::Kind::Name)) return true;
  if (node->isObject() && node->type->isScalar())
    return node->is(Node::Kind::Name) && node->variable->isConstant;
  return !node->hasEffects && std::ranges::all_of(node->parts, isTimeless);
}

}  // namespace

void Parser::definitions(bool yields) {
  yields_ = yields;
  while (!atEnd()) definition();
}

void Parser::definition() {
  if (peek().is("extern") && peek(1).kind == Token::Kind::Text) at_ += 2;
  if (take("{") || take("}") || take(";") || atEnd()) return;
  const Node* it = orOpaque([&]() -> const Node* {
    if (!take("namespace")) return declaration(Place::File);
    const ScopedValue nesting(depth_, deeper());
    const ScopedValue inside(definesMethods_, definesMethods_ || !peek().is("{"));
    std::optional<Scopes::Inner> scope;
    if (!peek().is("{")) {
      scopes_.declareTag(takeName(true).word.text, arena_);
      scope.emplace(scopes_);
    }
    for (expect("{"); !atEnd() && !take("}");) definition();
    return nullptr;
  });
  if (it != nullptr && it->is(Kind::Opaque)) linkage_.unread.push_back(it);
}

bool Parser::seesDeclaration() {
  if (isTypeWord(peek())) return true;
  if (!peek().isWord() || isOneOf(peek().text, {kBegin, "new", "sizeof"})) return false;
  const ScopedValue here(at_, at_);
  const Meaning* meaning = meaningOf(takeName(true));
  if (meaning != nullptr && meaning->kind != Meaning::Kind::Type) return false;
  if (meaning != nullptr) return !peek().is("(");
  while (isOneOf(peek().text, {"*", "&", "const"})) ++at_;
  return peek().isWord() && isOneOf(peek(1).text, {"=", ";", ",", "[", "(", "{"});
}

const Node* Parser::declaration(Place place, std::vector<Field>* fields) {
  const Token& first = peek();
  if (first.is("using")) throw Unreadable();
  const bool isTemplate = take("template");
  if (isTemplate) at_ += endOfTemplateArguments().value_or(0);
  const ScopedValue inside(definesMethods_, definesMethods_ || isTemplate);
  const Specifiers base = specifiers(place);
  std::vector<const Node*> parts;
  while (!take(";")) {
    const Declarator it = declarator(base, place);
    const std::string_view name = it.name.word.text;
    if (base.isTypedef) {
      const bool isPlain = !it.isFunction && !it.isOpenArray && !base.isConstant;
      scopes_.declare(name, {Meaning::Kind::Type, isPlain ? it.type : &kUnknownType});
    } else if (it.isFunction) {
      if (declareFunction(base, it, place)) break;
    } else if (place != Place::Class) {
      parts.push_back(declareVariable(base, it, place));
    } else if (!base.isStatic && !it.isOpenArray) {
      fields->push_back({name, it.type});
    }
    if (!peek().is(";")) expect(",");
  }
  return make(Kind::Block, first, parts);
}

bool Parser::declareFunction(const Specifiers& base, const Declarator& it, Place place) {
  const std::string_view name = it.name.word.text;
  const bool isMethod = place == Place::Class || definesMethods_ || !it.name.qualifier.empty();
  const Meaning* earlier = scopes_.find(name);
  Function& function = isMethod                                             ? linkage_.method(name)
                       : earlier != nullptr && earlier->function != nullptr ? *earlier->function
                       : base.isStatic ? *arena_.make<Function>(name)
                                       : linkage_.function(name);
  function.isDeclared = true;
  for (const Declarator& each : it.parameters) {
    if (!each.isReference || each.isConstant) continue;
    function.takesReferences = true;
    function.isFollowed = false;
  }
  if (!isMethod)
    scopes_.declare(name,
                    {.kind = Meaning::Kind::Function, .type = it.type, .function = &function});

  while (take("const") || take("override") || take("noexcept")) continue;
  if (take("=")) advance();  // 0, default or delete
  if (peek().is(";") || peek().is(",")) return false;
  if (place == Place::Block) throw Unreadable();
  defineFunction(function, it);
  return true;
}

void Parser::defineFunction(Function& function, const Declarator& it) {
  const Scopes::Inner scope(scopes_);
  const ScopedValue result(result_, it.type);
  for (const Declarator& each : it.parameters) {
    auto* variable = arena_.make<Variable>(each.name.word.text, each.type);
    scopes_.declare(variable->name, {Meaning::Kind::Variable, each.type, variable});
  }
  std::vector<const Node*> parts;
  for (bool isMore = take(":"); isMore; isMore = take(",")) {  // a constructor's members
    const Token name = takeName(true).word;
    parts.push_back(callMethod({.text = kSomeMethod, .span = name.span}, arguments()));
  }
  while (!peek().is("{")) declaration(Place::Block);  // the parameters, in the old style
  std::vector<const Variable*> parameters;
  for (const Declarator& each : it.parameters) {
    const Variable* variable = scopes_.find(each.name.word.text)->variable;
    if (variable == nullptr) throw Unreadable();
    parameters.push_back(variable);
  }
  parts.push_back(statement());

  if (function.body == nullptr) {
    function.result = it.type;
    function.parameters = arena_.keep(parameters);
    linkage_.defined.push_back(&function);
  } else if (function.body->span == it.name.word.span || (yields_ && function.isSettled)) {
    return;  // two files include it, or this file belongs to another program
  } else {
    function.isFollowed = false;
    parts.push_back(function.body);
  }
  function.isSettled = !yields_ && function.isFollowed;
  function.body = make(Kind::Block, it.name.word, parts);
}

const Node* Parser::declareVariable(const Specifiers& base, const Declarator& it, Place place) {
  const std::string_view name = it.name.word.text;
  if (!it.name.qualifier.empty()) throw Unreadable();
  const bool defines = !base.isExtern || peek().is("=");
  const bool isExternal = base.isExtern || (place == Place::File && !base.isStatic);
  Variable* variable = isExternal ? &linkage_.variable(name) : arena_.make<Variable>(name);
  if (defines && yields_ && variable->definition != nullptr) variable = arena_.make<Variable>(name);
  const Type* type = it.isOpenArray ? &kUnknownType : it.type;
  scopes_.declare(name, {Meaning::Kind::Variable, type, variable});
  if (!defines) return nullptr;

  const bool startsOnce = place == Place::File || base.isStatic;
  const Node* earlier = variable->definition;
  if (earlier != nullptr && !peek().is("=")) return nullptr;
  variable->type = type;
  variable->isStatic = startsOnce || outlasts_;
  variable->isConstant = it.isConstant && startsOnce;
  Node* declare = initialiser(*variable, base, it);
  scopes_.declare(name, {Meaning::Kind::Variable, variable->type, variable});
  if (!startsOnce) return declare;
  declare->number = 1;
  const auto isFixed = [](const Node* part) {
    return part->is(Kind::Assign) && isTimeless((*part)[1]);
  };
  const bool clashes =
      earlier != nullptr && !earlier->parts.empty() && earlier->span != declare->span;
  variable->definition = nullptr;
  if (clashes || !std::ranges::all_of(declare->parts, isFixed)) throw Unreadable();
  variable->definition = declare;
  return nullptr;
}

Node* Parser::initialiser(Variable& variable, const Specifiers& base, const Declarator& it) {
  const Token& word = it.name.word;
  const bool hasValue = take("=");
  const bool isAggregate =
      hasValue && (it.isOpenArray || it.type->is(Type::Kind::Array) || peek().is("{"));
  std::vector<const Node*> parts;
  std::vector<Initial> values;
  const bool hasConstructor = it.type == base.type && linkage_.hasMethod(base.className);
  if (!hasValue && (peek().is("(") || hasConstructor)) {
    if (it.isReference) throw Unreadable();
    parts.push_back(kept(callMethod({.text = base.className, .span = word.span},
                                    peek().is("(") ? arguments() : parts)));
  } else if (hasValue && it.isOpenArray) {
    const long length = initialiseElements(it.type, LONG_MAX, 0, values);
    variable.type = arrayOf(it.type, length, arena_);
  } else if (hasValue) {
    initialise(it.type, 0, values);
  }
  if (base.isAuto && !it.isReference) {
    const bool isPlain = values.size() == 1 && it.type == base.type && !isAggregate;
    variable.type = isPlain ? decayed(values[0].value->type) : &kUnknownType;
    for (Initial& each : values) each.type = variable.type;
  }
  const Node* whole = name(variable, variable.type, word);
  for (const auto& [type, cell, value] : values) {
    const Node* target =
        isAggregate && variable.type != &kUnknownType ? member(whole, type, cell) : whole;
    parts.push_back(
        assign(target, "", it.isReference ? make(Kind::AddressOf, word, {value}) : value));
  }
  Node* declare = make(Kind::Declare, word, parts);
  declare->variable = &variable;
  declare->number = isAggregate ? 1 : 0;
  return declare;
}

void Parser::initialise(const Type* type, long cell, std::vector<Initial>& values) {
  const ScopedValue nesting(depth_, deeper());
  if (type->is(Type::Kind::Array)) {
    initialiseElements(type->element, type->cells / type->element->cells, cell, values);
  } else if (!peek().is("{")) {
    const Node* value = assignment();
    // A struct without its braces would take the next values too.
    if (!type->fields.empty() && value->type->fields.empty()) throw Unreadable();
    values.push_back({type, cell, value});
  } else if (type->is(Type::Kind::Struct)) {
    advance();
    for (const Field& field : type->fields) {
      if (peek().is("}")) break;
      initialise(field.type, cell + field.firstCell, values);
      if (!peek().is("}")) expect(",");
    }
    expect("}");
  } else {
    throw Unreadable();
  }
}

long Parser::initialiseElements(const Type* element, long most, long cell,
                                std::vector<Initial>& values) {
  if (element->bits == kChar.bits && peek().kind == Token::Kind::Text) {
    const Node* text = primary();
    for (long i = 0; i < std::min(most, std::ssize(text->text)); ++i)
      values.push_back({element, cell + i, number(text->text[i], {.span = text->span})});
    return std::ssize(text->text) + 1;
  }
  long count = 0;
  for (expect("{"); !take("}"); ++count) {
    if (count == most || (element->bits == kChar.bits && peek().kind == Token::Kind::Text))
      throw Unreadable();
    initialise(element, cell + count * element->cells, values);
    if (!peek().is("}")) expect(",");
  }
  return count;
}

}  // namespace interpretar::lr::c
