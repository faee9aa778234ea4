#include "lr/c/library.hpp"
#include "lr/c/walk.hpp"
#include "support/scoped_value.hpp"
#include "support/stack_guard.hpp"

namespace interpretar::lr::c {
namespace {

// Code that takes this many steps without reading input is assumed never to end.
constexpr std::size_t kMostTicks = 1'000'000;
constexpr std::size_t kMostDecisionsOfSurvey = 300;
constexpr std::size_t kMostDecisionsOfRun = 16;

}  // namespace

Path Walk::run(const Node& code) && {
  try {
    if (phase_ == Phase::Match || phase_ == Phase::Survey) bindText();
    if (execute(&code) == Flow::Return) {
      path_.end = End::Returned;
      path_.value = returned_;
    }
    if (path_.skeleton.keepsText && phase_ == Phase::Match) requireTextUnchanged();
  } catch (const Halt& halt) {
    path_.end = halt.end;
    path_.value = halt.value;
  } catch (const UndefinedBehaviour&) {
    path_.end = End::Lost;
  }
  path_.skeleton.hasMoved = false;
  if (text_) memory_.escape(*text_);  // Flex goes on to use the same bytes
  return std::move(path_);
}

void Walk::tick() {
  checkStack();
  ++path_.steps;
  if (path_.skeleton.position > furthest_) {
    furthest_ = path_.skeleton.position;
    ticks_ = 0;
  }
  if (++ticks_ < kMostTicks) return;
  ticks_ = 0;
  if (isQuiet_) throw Abandon();
  throw Halt{End::Endless};
}

bool Walk::decide(const Node& condition) {
  if (isQuiet_) throw Abandon();
  if (decided_ == (phase_ == Phase::Survey ? kMostDecisionsOfSurvey : kMostDecisionsOfRun))
    throw Halt{End::Lost};
  if (path_.doubt == nullptr) {
    path_.doubt = &condition;
    path_.sureChanges = memory_.changes().size();
  }
  if (decided_ == path_.decisions.size()) path_.decisions.push_back(false);
  return path_.decisions[decided_++];
}

bool Walk::acts(const Effects& effects) const {
  const Role ofMain = path_.hasParsed ? Role::Ends : Role::Scans;
  return isInMain() ? effects.with(ofMain) != nullptr || effects.with(Role::Parses) != nullptr
                    : !effects.roles.empty();
}

void Walk::forget(const Effects& effects) {
  for (const Variable* it : effects.assigned) memory_.forget(addressOf(*it));
  for (const Variable* it : effects.escaping) memory_.escape(addressOf(*it));
  if (std::ranges::any_of(effects.names, maySetErrno)) forgetErrno();
}

void Walk::noteUnseen(const Node& call, bool couldDoAnything) {
  if (couldDoAnything && path_.unseen == nullptr) path_.unseen = &call;
  state_.hasCalledUnseen = true;
  if (!state_.program.isWary) return;
  forget(state_.outside);
  if (phase_ == Phase::BeforeParse && state_.outside.with(Role::Scans) != nullptr)
    throw Halt{End::Lost};
}

bool Walk::isPassable(const Node& code) const {
  const Effects& effects = state_.program.effectsOf(code);
  const bool mayReturn = effects.returns && (!isInMain() || path_.hasParsed || calls_ > 0);
  return !mayReturn && !effects.breaks && !acts(effects);
}

void Walk::passOver(const Node& code) {
  const Effects& effects = state_.program.effectsOf(code);
  forget(effects);
  if (effects.callsUnseen)
    noteUnseen(effects.unseen != nullptr ? *effects.unseen : code, effects.unseen != nullptr);
}

Walk::Flow Walk::followOrPassOver(const Node& code, bool mayPassOver,
                                  const std::function<Flow()>& follow) {
  if (!mayPassOver) return follow();
  try {
    const ScopedValue quiet(isQuiet_, true);
    return follow();
  } catch (const Abandon&) {
    passOver(code);
    return Flow::Next;
  }
}

std::optional<bool> Walk::test(const Node& choice) {
  const std::optional<bool> truth = truthOf(evaluate(*choice[0]));
  if (truth) return truth;
  if (!isPassable(choice)) return decide(*choice[0]);
  passOver(choice);
  return std::nullopt;
}

Walk::Flow Walk::executeAll(std::span<const Node* const> statements) {
  for (const Node* statement : statements) {
    if (const Flow flow = execute(statement); flow != Flow::Next) return flow;
  }
  return Flow::Next;
}

Walk::Flow Walk::execute(const Node* node) {
  if (node == nullptr) return Flow::Next;
  tick();
  if (calls_ == 0) path_.last = node;
  switch (node->kind) {
    case Kind::Block: return executeAll(node->parts);
    case Kind::Declare: declare(*node); return Flow::Next;
    case Kind::Choice: {
      const std::optional<bool> truth = test(*node);
      return truth ? execute((*node)[*truth ? 1 : 2]) : Flow::Next;
    }
    case Kind::While:
    case Kind::DoWhile:
    case Kind::Switch:
      return followOrPassOver(*node, isPassable(*node),
                              [&] { return node->is(Kind::Switch) ? choose(*node) : loop(*node); });
    case Kind::Case: return Flow::Next;
    case Kind::Break: return Flow::Break;
    case Kind::Continue: return Flow::Continue;
    case Kind::Return:
      returned_ = (*node)[0] != nullptr ? evaluate(*(*node)[0]) : Value();
      return Flow::Return;
    case Kind::Number:
    case Kind::Text:
    case Kind::Name:
    case Kind::Member:
    case Kind::Dereference:
    case Kind::AddressOf:
    case Kind::Cast:
    case Kind::Binary:
    case Kind::Assign:
    case Kind::OldValue:
    case Kind::Call:
    case Kind::Opaque: evaluate(*node); return Flow::Next;
  }
  __builtin_unreachable();
}

Walk::Flow Walk::loop(const Node& node) {
  // A second turn shows whether main can call yyparse again.
  int guessesLeft = phase_ == Phase::AfterParse ? 2 : 1;
  for (bool isFirst = true;; isFirst = false) {
    const bool isUntested = node[0] == nullptr || (isFirst && node.is(Kind::DoWhile));
    std::optional<bool> goesOn = isUntested ? true : truthOf(evaluate(*node[0]));
    // Once all that the loop changes is unknown, one turn stands for any number of them.
    if (!goesOn) {
      goesOn = guessesLeft-- > 0 && decide(*node[0]);
      passOver(node);
    }
    if (!*goesOn) return Flow::Next;
    const Flow flow = execute(node[1]);
    if (flow == Flow::Return) return flow;
    if (flow == Flow::Break) return Flow::Next;
    execute(node[2]);
  }
}

Walk::Flow Walk::choose(const Node& node) {
  const Value value = evaluate(*node[0]);
  const Type& type = *node[0]->type;
  const std::span<const Node* const> body = node[1]->parts;
  auto start = std::ranges::find_if(body, [&](const Node* it) {
    if (!it->is(Kind::Case) || (*it)[0] == nullptr) return false;
    const Value label = memory_.convert(evaluate(*(*it)[0]), *(*it)[0]->type, type);
    const std::optional<bool> isIt = truthOf(memory_.operate("==", value, type, label, type));
    return isIt ? *isIt : decide(*node[0]);
  });
  if (start == body.end())
    start = std::ranges::find_if(
        body, [&](const Node* it) { return it->is(Kind::Case) && (*it)[0] == nullptr; });
  const Flow flow = executeAll({start, body.end()});
  return flow == Flow::Break ? Flow::Next : flow;
}

void Walk::declare(const Node& node) {
  const Variable& variable = *node.variable;
  if (variable.isStatic) {
    memory_.forget(addressOf(variable));
  } else {
    locals_[&variable] =
        pointTo({variable.type->cells, {}, node.number == 1 ? Value(0L) : Value()});
  }
  executeAll(node.parts);
}

}  // namespace interpretar::lr::c
