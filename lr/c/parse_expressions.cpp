#include <array>

#include "lr/c/library.hpp"
#include "lr/c/parser.hpp"
#include "lr/c/skeleton.hpp"
#include "support/scoped_value.hpp"

namespace interpretar::lr::c {
namespace {

// Returns 0 if it is not a binary operator.
int strengthOf(const Token& sign) {
  constexpr std::array<std::array<std::string_view, 4>, 10> kLevels{{{"||"},
                                                                     {"&&"},
                                                                     {"|"},
                                                                     {"^"},
                                                                     {"&"},
                                                                     {"==", "!="},
                                                                     {"<", ">", "<=", ">="},
                                                                     {"<<", ">>"},
                                                                     {"+", "-"},
                                                                     {"*", "/", "%"}}};
  for (int level = 0; sign.kind == Token::Kind::Sign && level < std::ssize(kLevels); ++level) {
    if (std::ranges::count(kLevels[level], sign.text) > 0) return level + 1;
  }
  return 0;
}

void markAddressTaken(const Node* object) {
  while (object->variable == nullptr && !object->parts.empty()) object = (*object)[0];
  if (object->variable != nullptr) object->variable->hasAddressTaken = true;
}

Token renamed(Token token, std::string_view text) {
  token.text = text;
  return token;
}

}  // namespace

const Node* Parser::expression() {
  const Node* left = assignment();
  while (take(",")) left = binary(",", left, assignment());
  return left;
}

const Node* Parser::assignment() {
  const ScopedValue nesting(depth_, deeper());
  const Node* left = operation(1);
  if (take("?")) {
    const Node* then = expression();
    expect(":");
    return choice(left, then, assignment());
  }
  const Token& sign = peek();
  if (sign.kind != Token::Kind::Sign || !sign.text.ends_with('=')) return left;
  advance();
  return assignTo(left, sign.text.substr(0, sign.text.size() - 1), assignment());
}

const Node* Parser::assignTo(const Node* target, std::string_view sign, const Node* value,
                             bool givesOldValue) {
  if (!target->isObject() && !target->is(Kind::Call)) throw Unreadable();
  Node* it = assign(target, sign, value);
  it->number = givesOldValue ? 1 : 0;
  const Node* primitive = primitiveForWriteTo(target);
  return primitive != nullptr ? binary(",", primitive, it) : it;
}

// To change a variable of Flex or Bison is to steer them, as a call of their functions does.
const Node* Parser::primitiveForWriteTo(const Node* target) {
  const bool isTheirs = target->is(Kind::Name) && target->variable->isExternal &&
                        target->variable->definition == nullptr && steersWhenSet(target->text);
  return isTheirs
             ? call({.text = target->text == "yyin" ? "yyrestart" : "yylex", .span = target->span})
             : nullptr;
}

const Node* Parser::operation(int weakest) {
  const Node* left = prefixed();
  while (strengthOf(peek()) >= weakest) {
    const Token& sign = advance();
    const Node* right = operation(strengthOf(sign) + 1);
    // It may be a stream, which writes to its right operand.
    const bool mayWrite = sign.is(">>") && left->type->is(Type::Kind::Unknown) && right->isObject();
    left = mayWrite ? assign(right, "", left) : binary(sign.text, left, right);
    if (mayWrite) left = cast(left, &kUnknownType);
  }
  return left;
}

// A name that we do not know is a type if an operand follows the bracket, as in (Node) x.
bool Parser::seesCast() {
  if (!peek().is("(") || !peek(1).isWord()) return false;
  const ScopedValue inside(at_, at_ + 1);
  if (isTypeWord(peek())) return !peek(1).is("(");
  const Meaning* meaning = meaningOf(takeName(true));
  if (meaning != nullptr && meaning->kind != Meaning::Kind::Type) return false;
  bool isType = meaning != nullptr;
  while (take("*") || take("&") || take("const")) isType = true;
  return take(")") && (isType || (!atEnd() && peek().kind != Token::Kind::Sign) || peek().is("("));
}

const Node* Parser::prefixed() {
  const ScopedValue nesting(depth_, deeper());
  if (seesCast()) {
    advance();
    const Type* type = typeName();
    expect(")");
    return cast(prefixed(), type);
  }
  if (peek().is("sizeof")) return size();
  if (take("new")) return creation();
  if (!isOneOf(peek().text, {"-", "+", "!", "~", "*", "&", "++", "--"}))
    return postfixed(primary());
  const Token& sign = advance();
  const Node* operand = prefixed();
  if (sign.is("*")) return dereference(operand, sign);
  if (sign.is("&")) markAddressTaken(operand);
  if (sign.is("&")) return make(Kind::AddressOf, sign, {operand}, pointerTo(operand->type, arena_));
  if (sign.is("!")) return binary("==", operand, number(0, sign));
  if (sign.is("~")) return binary("^", operand, number(-1, sign));
  if (sign.text.size() == 2) return assignTo(operand, sign.text.substr(1), number(1, sign));
  return binary(sign.text, number(0, sign), operand);
}

// C and C++ give some expressions different types, such as 'a' and a < b.
const Node* Parser::size() {
  const Token& word = advance();
  const Type* type = &kUnknownType;
  if (seesCast()) {
    advance();
    type = typeName();
    expect(")");
  } else if (const Node* it = prefixed(); it->isObject() || it->is(Kind::Text)) {
    type = it->type;
  }
  return type->bytes > 0 ? number(type->bytes, word, &kUnsignedLong)
                         : make(Kind::Opaque, word, {}, &kUnsignedLong);
}

const Node* Parser::creation() {
  const Token& word = peek();
  const Specifiers base = specifiers(Place::Parameters);
  while (take("*")) continue;
  const auto parts =
      isOneOf(peek().text, {"(", "{", "["}) ? arguments() : std::vector<const Node*>();
  const Token name = renamed(word, base.className.empty() ? kSomeMethod : base.className);
  return binary(",", kept(callMethod(name, parts)), call(renamed(word, "malloc")));
}

const Node* Parser::postfixed(const Node* operand) {
  while (true) {
    const Token& sign = peek();
    if (sign.is("(")) {
      std::vector<const Node*> parts = arguments();
      parts.push_back(operand);
      operand = callMethod({.text = kIndirectCall, .span = operand->span}, parts);
    } else if (take("[")) {
      const Node* element = binary("+", operand, expression());
      operand = dereference(element, {.span = covering(element->span, peek().span)});
      expect("]");
    } else if (take(".") || take("->")) {
      operand = memberOf(sign.is("->") ? dereference(operand, {.span = operand->span}) : operand);
    } else if (take("++") || take("--")) {
      operand = assignTo(operand, sign.text.substr(1), number(1, sign), /*givesOldValue=*/true);
    } else {
      return operand;
    }
  }
}

const Node* Parser::memberOf(const Node* object) {
  const Token word = takeName(false).word;
  if (peek().is("(")) {
    std::vector<const Node*> parts = arguments();
    parts.push_back(object);
    return callMethod(word, parts);
  }
  const std::span<const Field> fields = object->type->fields;
  const auto field = std::ranges::find(fields, word.text, &Field::name);
  if (field != fields.end()) return member(object, field->type, field->firstCell);
  return dereference(cast(make(Kind::AddressOf, word, {object}), &kUnknownType), word);
}

std::vector<const Node*> Parser::arguments() {
  const std::string_view closer = take("{") ? "}" : take("[") ? "]" : (expect("("), ")");
  std::vector<const Node*> items;
  while (!take(closer)) {
    items.push_back(kept(assignment()));
    if (!peek().is(closer)) expect(",");
  }
  return items;
}

const Node* Parser::call(const Token& name, const std::vector<const Node*>& arguments) {
  const Meaning* meaning = scopes_.find(name.text);
  const bool isDeclared = meaning != nullptr && meaning->kind == Meaning::Kind::Function;
  if (!isDeclared && linkage_.hasMethod(name.text) && roleOf(name.text) == Role::None)
    return callMethod(name, arguments);
  Node* node = make(Kind::Call, name, arguments, isDeclared ? meaning->type : &kInt);
  node->function = isDeclared ? meaning->function : &linkage_.function(name.text);
  return node;
}

const Node* Parser::callMethod(const Token& name, const std::vector<const Node*>& arguments) {
  Node* node = make(Kind::Call, name, arguments);
  node->function = &linkage_.method(name.text);
  return node;
}

// As in int(x) and static_cast<int>(x).
const Node* Parser::conversion(const Type* type) {
  const Token& opener = peek();
  const std::vector<const Node*> parts = arguments();
  if (parts.empty()) throw Unreadable();
  if (parts.size() == 1) return cast(parts[0], type);
  const Node* rest = call(renamed(opener, "printf"), {parts.begin() + 1, parts.end()});
  return binary(",", rest, cast(parts[0], type));
}

const Node* Parser::named(const QualifiedName& name) {
  const Token& word = name.word;
  const Meaning* meaning = meaningOf(name);
  if (meaning == nullptr) {
    if (word.is("cin")) return cast(call(word), &kUnknownType);
    return NodeBuilder::name(linkage_.variable(word.text), &kUnknownType, word);
  }
  if (meaning->constant) return number(*meaning->constant, word);
  if (meaning->variable != nullptr)
    return NodeBuilder::name(*meaning->variable, meaning->type, word);
  // Whoever gets a function's address may call it.
  if (meaning->function != nullptr) return make(Kind::Opaque, word, {call(word)});
  return make(Kind::Opaque, word);
}

const Node* Parser::primary() {
  const Token& token = peek();
  if (take(kBegin)) {
    const Node* it = call(token, {prefixed()});
    // It is a macro that ends in `2 *`, so a longer expression would not mean what it seems to.
    if (!isOneOf(peek().text, {";", ")", ",", ":"})) throw Unreadable();
    return it;
  }
  if (take("static_cast")) {
    expect("<");
    const Type* type = typeName();
    expect(">");
    return conversion(type);
  }
  if (isTypeWord(token)) return conversion(specifiers(Place::Parameters).type);
  if (token.isWord()) {
    const QualifiedName name = takeName(false);
    const Meaning* meaning = meaningOf(name);
    if (!peek().is("(") || (meaning != nullptr && meaning->variable != nullptr)) return named(name);
    if (meaning == nullptr)
      return name.qualifier.empty() || name.qualifier == "std" ? call(name.word, arguments())
                                                               : callMethod(name.word, arguments());
    if (meaning->function != nullptr) return call(name.word, arguments());
    if (meaning->constant)  // make_NUMBER(value, location)
      return binary(",", call(renamed(token, "printf"), arguments()), named(name));
    return meaning->type->isScalar() ? conversion(meaning->type)
                                     : callMethod(name.word, arguments());
  }
  advance();
  if (token.kind == Token::Kind::Number) return numeral(token);
  if (token.kind == Token::Kind::Character)
    return number(*convertInteger(contentsOf(token.text)[0], kChar), token);
  if (token.kind == Token::Kind::Other) return make(Kind::Opaque, token);
  if (token.kind == Token::Kind::Text) {
    std::string contents = contentsOf(token.text);
    while (peek().kind == Token::Kind::Text) contents += contentsOf(advance().text);
    return make(Kind::Text, renamed(token, arena_.keep(contents)), {},
                arrayOf(&kChar, std::ssize(contents) + 1, arena_));
  }
  if (!token.is("(")) throw Unreadable();
  const Node* inner = expression();
  expect(")");
  return inner;
}

}  // namespace interpretar::lr::c
