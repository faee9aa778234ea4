#include "lr/c/node_builder.hpp"

#include <cerrno>
#include <climits>
#include <cstdlib>

#include "support/stack_guard.hpp"

namespace interpretar::lr::c {
namespace {

Token placeOf(const Node* first, const Node* last, std::string_view text = {}) {
  // A macro from another file can put the two far apart.
  constexpr std::uint32_t kLongest = 200;
  const Span both = covering(first->span, last->span);
  return {Token::Kind::Sign, text, both.end - both.begin < kLongest ? both : first->span};
}

bool isInteger(const Node* node) { return node->type->is(Type::Kind::Integer); }

}  // namespace

Node* NodeBuilder::make(Node::Kind kind, const Token& at, const std::vector<const Node*>& parts,
                        const Type* type) {
  using enum Node::Kind;
  checkStack();
  Node* node = arena_.make<Node>(kind, at.span, at.text, arena_.keep(parts), type);
  node->hasEffects =
      kind == Assign || kind == Call || (kind == Opaque && !parts.empty()) ||
      std::ranges::any_of(parts, [](const Node* it) { return it != nullptr && it->hasEffects; });
  return node;
}

const Node* NodeBuilder::number(long value, const Token& at, const Type* type) {
  Node* node = make(Node::Kind::Number, at, {}, type);
  node->number = value;
  return node;
}

// It has the first of these types that can hold it and that its suffix allows.
const Node* NodeBuilder::numeral(const Token& token) {
  const std::string digits(token.text);
  char* end = nullptr;
  errno = 0;
  const unsigned long value = std::strtoul(digits.c_str(), &end, 0);
  const std::string_view suffix = end;
  const bool isUnsigned = suffix.find_first_of("uU") < suffix.size();
  const bool isLong = suffix.find_first_of("lL") < suffix.size();
  const bool mayBeUnsigned = isUnsigned || digits[0] == '0';
  const Type* type = !isLong && !isUnsigned && value <= INT_MAX      ? &kInt
                     : !isLong && mayBeUnsigned && value <= UINT_MAX ? &kUnsigned
                     : !isUnsigned && value <= LONG_MAX              ? &kLong
                     : mayBeUnsigned                                 ? &kUnsignedLong
                                                                     : nullptr;
  if (errno != 0 || type == nullptr || suffix.find_first_not_of("uUlL") < suffix.size())
    return make(Node::Kind::Opaque, token);
  return number(static_cast<long>(value), token, type);
}

const Node* NodeBuilder::name(const Variable& variable, const Type* type, const Token& at) {
  Node* node = make(Node::Kind::Name, at, {}, type);
  node->variable = &variable;
  return node;
}

const Node* NodeBuilder::member(const Node* object, const Type* type, long firstCell) {
  Node* node = make(Node::Kind::Member, placeOf(object, object), {object}, type);
  node->number = firstCell;
  return node;
}

const Node* NodeBuilder::dereference(const Node* pointer, const Token& at) {
  return make(Node::Kind::Dereference, at, {pointer},
              pointer->type->points() ? pointer->type->element : &kUnknownType);
}

const Type* NodeBuilder::decayed(const Type* type) {
  return type->is(Type::Kind::Array) ? pointerTo(type->element, arena_) : type;
}

const Node* NodeBuilder::cast(const Node* operand, const Type* type) {
  if (operand->type == type && type->isScalar()) return operand;
  if (operand->is(Node::Kind::Number) && type->is(Type::Kind::Integer)) {
    if (const auto value = convertInteger(operand->number, *type))
      return number(*value, placeOf(operand, operand, operand->text), type);
  }
  return make(Node::Kind::Cast, placeOf(operand, operand), {operand}, type);
}

const Node* NodeBuilder::binary(std::string_view sign, const Node* left, const Node* right) {
  const Token at = placeOf(left, right, sign);
  if (sign == ",") return make(Node::Kind::Binary, at, {left, right}, decayed(right->type));
  if (sign == "&&" || sign == "||") {
    const Node* second = cast(cast(right, &kBool), &kInt);
    return sign == "&&" ? choice(left, second, number(0, at)) : choice(left, number(1, at), second);
  }
  if (sign == "+" && isInteger(left) && right->type->points()) std::swap(left, right);
  const Type* type = &kUnknownType;
  if (isInteger(left) && isInteger(right)) {
    const bool shifts = sign == "<<" || sign == ">>";
    type = commonType(left->type, shifts ? &kInt : right->type);
    left = cast(left, type);
    right = shifts ? right : cast(right, type);
  } else if (left->type->points()) {
    type = isInteger(right) ? decayed(left->type) : right->type->points() ? &kLong : type;
  }
  if (isComparison(sign)) type = &kInt;
  if (left->is(Node::Kind::Number) && right->is(Node::Kind::Number)) {
    if (const auto value = compute(sign, left->number, right->number, *left->type))
      return number(*value, at, type);
  }
  return make(Node::Kind::Binary, at, {left, right}, type);
}

const Node* NodeBuilder::choice(const Node* condition, const Node* then, const Node* otherwise) {
  const Type* type = isInteger(then) && isInteger(otherwise)
                         ? commonType(then->type, otherwise->type)
                     : then->type->points() ? decayed(then->type)
                     : isInteger(then)      ? decayed(otherwise->type)
                                            : &kUnknownType;
  if (condition->is(Node::Kind::Number))
    return cast(condition->number != 0 ? then : otherwise, type);
  return make(Node::Kind::Choice, placeOf(condition, otherwise),
              {condition, cast(then, type), cast(otherwise, type)}, type);
}

Node* NodeBuilder::assign(const Node* target, std::string_view sign, const Node* value) {
  const Token at = placeOf(target, value);
  // A function that gives a plain number is more often one that acts, such as system().
  const bool isPlainNumber = isInteger(target) && target->is(Node::Kind::Name) &&
                             !target->text.starts_with('$') && target->text != "yylval";
  value = sign.empty() ? (isPlainNumber ? value : kept(value))
                       : binary(sign, make(Node::Kind::OldValue, at, {}, target->type), value);
  return make(Node::Kind::Assign, at, {target, cast(value, target->type)}, target->type);
}

const Node* NodeBuilder::kept(const Node* node) {
  if (node->is(Node::Kind::Cast)) return cast(kept((*node)[0]), node->type);
  if (!node->is(Node::Kind::Call)) return node;
  Node* copy = arena_.make<Node>(*node);
  copy->number = 1;
  return copy;
}

}  // namespace interpretar::lr::c
