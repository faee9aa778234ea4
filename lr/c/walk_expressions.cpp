#include "lr/c/walk.hpp"
#include "support/scoped_value.hpp"

namespace interpretar::lr::c {

Value Walk::evaluate(const Node& node) {
  tick();
  switch (node.kind) {
    case Kind::Number: return node.number;
    case Kind::Text: {
      const Pointer text = newString(Text(node.text));
      text.object->isConstant = true;
      return text;
    }
    case Kind::Name:
    case Kind::Member:
    case Kind::Dereference: {
      Value address = addressOf(node);
      if (node.type->is(Type::Kind::Array)) return address;
      if (node.type->isScalar()) return load(address);
      // We do not follow a copy of a struct, with the pointers that it may hold.
      if (!node.type->fields.empty()) memory_.escape(address);
      return {};
    }
    case Kind::AddressOf: {
      Value address = addressOf(*node[0]);
      const bool isInUnion =
          node[0]->is(Kind::Member) && (*node[0])[0]->type->is(Type::Kind::Union);
      if (isInUnion || node[0]->type->is(Type::Kind::Unknown)) memory_.escape(address);
      return address;
    }
    case Kind::Cast: return memory_.convert(evaluate(*node[0]), *node[0]->type, *node.type);
    case Kind::Binary: return binary(node);
    case Kind::Assign: return assign(node);
    case Kind::OldValue: return oldValue_;
    case Kind::Choice: {
      const std::optional<bool> truth = test(node);
      return truth ? evaluate(*node[*truth ? 1 : 2]) : Value();
    }
    case Kind::Call: return call(node);
    case Kind::Opaque:
      if (!isPassable(node)) giveUp();
      passOver(node);
      return {};
    case Kind::Block:
    case Kind::Declare:
    case Kind::While:
    case Kind::DoWhile:
    case Kind::Switch:
    case Kind::Case:
    case Kind::Return:
    case Kind::Break:
    case Kind::Continue: return {};
  }
  __builtin_unreachable();
}

void Walk::giveUp() const {
  if (isQuiet_) throw Abandon();
  throw Halt{End::Lost};
}

// Its first value is the same whenever we compute it, so that is no change to undo.
Pointer Walk::addressOfStatic(const Variable& variable) {
  if (const auto found = state_.statics.find(&variable); found != state_.statics.end())
    return found->second;
  const Node* definition = variable.definition;
  Pointer it = state_.statics[&variable] =
      pointTo({.size = variable.type->cells,
               .rest = definition != nullptr ? Value(0L) : Value(),
               .isStatic = true,
               .hasEscaped = definition == nullptr && variable.isExternal});
  const std::size_t before = memory_.changes().size();
  if (definition != nullptr) Walk(state_, {}, Phase::Parse, {}).executeAll(definition->parts);
  memory_.keepFrom(before);
  it.object->isConstant = variable.isConstant;
  return it;
}

Value Walk::addressOf(const Variable& variable) {
  if (variable.isStatic) return addressOfStatic(variable);
  const auto found = locals_.find(&variable);
  return found != locals_.end() ? found->second : Value();
}

Value Walk::addressOf(const Node& node) {
  if (node.is(Kind::Member)) return addressOfMember(node);
  if (node.is(Kind::Dereference)) {
    Value address = evaluate(*node[0]);
    if (numberIn(address)) throw UndefinedBehaviour();
    return address;
  }
  if (!node.is(Kind::Name)) return evaluate(node), Value();
  Value address = addressOf(*node.variable);
  // This file has declared it in another way, or not at all.
  if (!areAlike(*node.type, *node.variable->type)) return memory_.escape(address), Value();
  return address;
}

Value Walk::addressOfMember(const Node& node) {
  const Value whole = addressOf(*node[0]);
  const Pointer* start = pointerIn(whole);
  if (start == nullptr) return {};
  const auto cellOf = [&](long first) { return Pointer{start->object, start->cell + first}; };
  // The members of a union overlap, so we know only the one that was used last.
  for (const Field& other :
       node[0]->type->is(Type::Kind::Union) ? node[0]->type->fields : std::span<const Field>()) {
    const Value old = load(cellOf(other.firstCell));
    if (other.firstCell == node.number || old == Value() || start->object->isConstant) continue;
    memory_.escape(old);
    memory_.store(cellOf(other.firstCell), {});
  }
  return cellOf(node.number);
}

void Walk::separateOperands(const Node& node) {
  if (node.parts.size() < 2 || std::ranges::none_of(node.parts, &Node::hasEffects)) return;
  const Effects& contested = state_.program.contestedIn(node);
  if (!contested.roles.empty()) giveUp();
  forget(contested);
}

Value Walk::assign(const Node& node) {
  separateOperands(node);
  const Value place = addressOf(*node[0]);
  separateOperands(node);
  const ScopedValue outer(oldValue_, node.type->isScalar() ? load(place) : Value());
  const Value value = evaluate(*node[1]);
  separateOperands(node);
  if (node.type->fields.empty()) {
    memory_.store(place, value);
  } else {
    memory_.forget(place);
  }
  return node.number == 1 ? oldValue_ : value;
}

Value Walk::binary(const Node& node) {
  if (node.text == ",") return evaluate(*node[0]), evaluate(*node[1]);
  separateOperands(node);
  const Value left = evaluate(*node[0]);
  separateOperands(node);
  const Value right = evaluate(*node[1]);
  separateOperands(node);
  if (isOneOf(node.text, {"/", "%"}) && node.type->is(Type::Kind::Integer)) {
    const std::optional<bool> isSafe = truthOf(right);
    if (isSafe ? !*isSafe : dividesBySemanticValue(node) && decide(*node[1]))
      throw Halt{End::Crashed};
  }
  return memory_.operate(node.text, left, *node[0]->type, right, *node[1]->type);
}

}  // namespace interpretar::lr::c
