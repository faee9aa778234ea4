#include "lr/c/effects.hpp"

#include "lr/c/library.hpp"
#include "lr/c/tokens.hpp"
#include "support/stack_guard.hpp"

namespace interpretar::lr::c {
namespace {

using Kind = Node::Kind;

void addStatics(Variables& variables, const Variables& more) {
  std::ranges::copy_if(more, std::inserter(variables, variables.end()), &Variable::isStatic);
}

bool mayOverlap(const Variable& a, const Variable& b) {
  return &a == &b || (a.hasAddressTaken && b.type->is(Type::Kind::Pointer)) ||
         (b.hasAddressTaken && a.type->is(Type::Kind::Pointer));
}

bool mentionsText(const Effects& effects) {
  return std::ranges::any_of(effects.mentioned, [](const Variable* it) {
    return it->name == "yytext" || it->name == "yyleng";
  });
}

}  // namespace

void Effects::addCalled(const Effects& other) {
  addStatics(mentioned, other.mentioned);
  addStatics(assigned, other.assigned);
  addStatics(escaping, other.escaping);
  called.insert(other.called.begin(), other.called.end());
  names.insert(other.names.begin(), other.names.end());
  roles.insert(other.roles.begin(), other.roles.end());
  unseen = unseen != nullptr ? unseen : other.unseen;
  callsUnseen = callsUnseen || other.callsUnseen;
}

Role roleOf(const Node& call) {
  const Role role = roleOf(call.function->name);
  return call.function->body == nullptr || role == Role::Reports ? role : Role::None;
}

bool isAssumedToReturn(const Node& call) {
  return call.number == 1 && !mayFail(call.function->name);
}

bool mayBindReference(const Node& call, const Node& argument) {
  return call.function->isDeclared
             ? call.function->takesReferences && argument.isObject()
             : argument.is(Kind::Name) && argument.type->is(Type::Kind::Integer);
}

bool dividesBySemanticValue(const Node& binary) {
  if (!isOneOf(binary.text, {"/", "%"}) || !binary.type->is(Type::Kind::Integer)) return false;
  const Node& divisor = binary[1]->withoutCasts();
  return divisor.is(Kind::Name) && divisor.text.starts_with('$');
}

const Effects& EffectAnalysis::ownOf(const Node& code) {
  const auto [entry, isNew] = own_.try_emplace(&code);
  Effects& effects = entry->second;
  if (!isNew) return effects;
  unfinished_.insert(&code);
  visit(&code, Use::Leak, Around::Nothing, effects);
  unfinished_.erase(&code);
  return effects;
}

const Effects& EffectAnalysis::of(const Node& code) {
  if (const auto found = whole_.find(&code); found != whole_.end()) return found->second;
  Effects effects = ownOf(code);
  std::vector<const Function*> waiting(effects.called.begin(), effects.called.end());
  while (!waiting.empty()) {
    checkStack();
    const Node* body = waiting.back()->body;
    waiting.pop_back();
    if (body == nullptr) continue;
    std::ranges::copy_if(ownOf(*body).called, std::back_inserter(waiting),
                         [&](const Function* it) { return !effects.called.contains(it); });
    effects.addCalled(ownOf(*body));
  }
  return whole_[&code] = std::move(effects);
}

const Effects& EffectAnalysis::contestedIn(const Node& node) {
  const auto [entry, isNew] = contested_.try_emplace(&node);
  Effects& contested = entry->second;
  if (!isNew) return contested;
  for (const Node* first : node.parts) {
    if (!first->hasEffects) continue;
    for (const Node* second : node.parts) {
      if (first == second) continue;
      const Effects& a = of(*first);
      const Effects& b = of(*second);
      // A call ends before the assignment of its result, whatever it does to the target.
      const bool isTarget = node.is(Kind::Assign) && second == node[0] && second->is(Kind::Name);
      if (isTarget && first->withoutCasts().is(Kind::Call)) continue;
      for (const Variable* changed : a.assigned) {
        for (const Variable* used : b.mentioned) {
          if (mayOverlap(*changed, *used)) contested.assigned.insert({changed, used});
        }
      }
      if (a.with(Role::Scans) != nullptr && (b.with(Role::Scans) != nullptr || mentionsText(b)))
        contested.roles = a.roles;
    }
  }
  return contested;
}

// `use` is what becomes of the node's value, or of the object that it names.
void EffectAnalysis::visit(const Node* node, Use use, Around around, Effects& effects) {
  if (node == nullptr) return;
  checkStack();
  if (use == Use::Leak && node->type->is(Type::Kind::Integer)) use = Use::Read;
  const auto visitParts = [&](Use first, Use rest) {
    for (std::size_t i = 0; i < node->parts.size(); ++i)
      visit(node->parts[i], i == 0 ? first : rest, around, effects);
  };
  // To reach an object through a pointer is to give that pointer away.
  const Use ofPointer = use == Use::Read ? Use::Read : Use::Leak;
  switch (node->kind) {
    case Kind::Number: effects.names.insert(node->text); return;
    case Kind::Name:
      effects.mentioned.insert(node->variable);
      if (use == Use::Escape || (use == Use::Leak && node->type->is(Type::Kind::Array)))
        effects.escaping.insert(node->variable);
      if (use != Use::Read) effects.assigned.insert(node->variable);
      return;
    case Kind::Member: {
      const bool decays = use == Use::Leak && node->type->is(Type::Kind::Array);
      return visitParts(decays ? Use::Escape : use, use);
    }
    case Kind::Dereference: {
      const Node& sum = *(*node)[0];
      if (use != Use::Write || !sum.is(Kind::Binary) || !sum[0]->type->is(Type::Kind::Array))
        return visitParts(ofPointer, use);
      visit(sum[0], Use::Write, around, effects);
      return visit(sum[1], Use::Leak, around, effects);
    }
    case Kind::AddressOf: return visitParts(use == Use::Read ? use : Use::Escape, use);
    case Kind::Binary: {
      if (dividesBySemanticValue(*node)) effects.roles.try_emplace(Role::Ends, node);
      const bool passesOn = isOneOf(node->text, {"+", "-", ","});
      return passesOn ? visitParts(ofPointer, ofPointer) : visitParts(Use::Read, Use::Read);
    }
    case Kind::Cast: return visitParts(ofPointer, use);
    case Kind::Assign: return visitParts(Use::Write, Use::Leak);
    case Kind::Call: return visitCall(*node, use, effects);
    case Kind::Opaque:
      effects.breaks = effects.breaks || node->number == 1;
      effects.returns = effects.returns || node->number == 1;
      return visitParts(Use::Escape, Use::Escape);
    case Kind::While:
    case Kind::DoWhile: around = Around::Loop; return visitParts(Use::Read, Use::Read);
    case Kind::Switch:
      around = std::max(around, Around::Switch);
      return visitParts(Use::Read, Use::Read);
    case Kind::Break: effects.breaks = effects.breaks || around == Around::Nothing; return;
    case Kind::Continue: effects.breaks = effects.breaks || around != Around::Loop; return;
    case Kind::Return: effects.returns = true; return visitParts(Use::Leak, use);
    case Kind::Choice: return visitParts(Use::Read, ofPointer);
    case Kind::Declare: effects.assigned.insert(node->variable); [[fallthrough]];
    case Kind::Text:
    case Kind::OldValue:
    case Kind::Block:
    case Kind::Case: return visitParts(Use::Read, Use::Read);
  }
}

void EffectAnalysis::visitCall(const Node& call, Use use, Effects& effects) {
  const Function& function = *call.function;
  const Role role = roleOf(call);
  const PointerUse library =
      function.body == nullptr ? libraryUse(function.name) : PointerUse::NotListed;
  const bool isOwn = library == PointerUse::NotListed && role == Role::None;
  effects.called.insert(&function);
  effects.names.insert(function.name);
  if (role != Role::None) effects.roles.try_emplace(role, &call);
  const bool isUnseen = function.body == nullptr && isOwn;
  effects.callsUnseen = effects.callsUnseen || isUnseen;
  if (isUnseen && effects.unseen == nullptr && !isAssumedToReturn(call)) effects.unseen = &call;

  const Effects* inside =
      function.body != nullptr && function.isFollowed && !unfinished_.contains(function.body)
          ? &ownOf(*function.body)
          : nullptr;
  for (std::size_t i = 0; i < call.parts.size(); ++i) {
    const bool isOnlyRead =
        inside != nullptr
            ? i < function.parameters.size() && !inside->assigned.contains(function.parameters[i])
            : library == PointerUse::Reads ||
                  (library == PointerUse::ReturnsPart && use == Use::Read) ||
                  (library == PointerUse::WritesFirst && i > 0) ||
                  (library == PointerUse::WritesLater && i < 2);
    const bool isWritten = (library == PointerUse::WritesFirst && i == 0 && use == Use::Read &&
                            call[i]->type->is(Type::Kind::Array)) ||
                           (isOwn && mayBindReference(call, *call[i]));
    visit(call[i],
          isWritten    ? Use::Write
          : isOnlyRead ? Use::Read
                       : Use::Leak,
          Around::Nothing, effects);
  }
}

}  // namespace interpretar::lr::c
