#include "lr/c/walk.hpp"

#include <utility>

#include "support/stack_guard.hpp"

namespace interpretar::lr::c {
namespace {

// An action that takes this many steps without reading input is assumed never to end.
constexpr std::size_t kMostTicks = 1'000'000;
constexpr std::size_t kMostDecisionsOfSurvey = 300;
constexpr std::size_t kMostDecisionsOfRun = 16;

}  // namespace

Path Walk::run(const Node& code, bool declaresGlobals) && {
  try {
    if (execute(&code) == Flow::Return) {
      path_.end = End::Returned;
      path_.value = returned_;
    }
  } catch (const Halt& halt) {
    path_.end = halt.end;
    path_.value = halt.value;
  }
  for (const auto& [name, variable] : locals_) {
    if (declaresGlobals) globals_.byName[name] = variable;
  }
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
  if (decided_ == (context_.isAnalysis ? kMostDecisionsOfSurvey : kMostDecisionsOfRun))
    throw Halt{End::Lost};
  if (path_.doubt == nullptr) {
    path_.doubt = &condition;
    path_.sureChanges = globals_.memory.changes().size();
  }
  if (decided_ == path_.decisions.size()) path_.decisions.push_back(false);
  return path_.decisions[decided_++];
}

bool Walk::acts(const Node& code) const {
  return std::ranges::any_of(program_.effectsOf(code).mentioned, [&](std::string_view name) {
    return isPrimitive(name) || context_.tokens.contains(name) ||
           (isErrorName(name) && variableNamed(name) == nullptr);
  });
}

void Walk::forgetAssignedIn(const Node& code) {
  for (const std::string_view name : program_.effectsOf(code).assigned) {
    if (globals_.byName.contains(name)) globals_.memory.forget(globals_.byName.at(name).cells);
    if (const Variable* it = code.kind == Kind::Function ? nullptr : variableNamed(name))
      globals_.memory.forget(it->cells);
  }
}

bool Walk::passOver(const Node& code) {
  if (program_.effectsOf(code).jumps || acts(code)) return false;
  forgetAssignedIn(code);
  return true;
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
    case Kind::Block: {
      const std::size_t outer = locals_.size();
      const Flow flow = executeAll(node->parts);
      locals_.resize(outer);
      return flow;
    }
    case Kind::Group: return executeAll(node->parts);
    case Kind::Function: returned_ = callDefined(*node, {}); return Flow::Return;
    case Kind::Declare: declare(*node); return Flow::Next;
    case Kind::If: return branch(*node);
    case Kind::While:
    case Kind::DoWhile: return loop(*node);
    case Kind::Switch: return choose(*node);
    case Kind::Case: return Flow::Next;
    case Kind::Break: return Flow::Break;
    case Kind::Continue: return Flow::Continue;
    case Kind::Throw: throw Halt{End::Exited, 1L};
    case Kind::Opaque: return skipOpaque(*node);
    case Kind::Return:
      returned_ = (*node)[0] != nullptr ? evaluate(*(*node)[0]) : Value();
      return Flow::Return;
    case Kind::Name:
      // On its own, an unknown name is a macro from a header that we do not have.
      if (evaluate(*node) == Value() && node->text != "ECHO") path_.unseen = node;
      return Flow::Next;
    case Kind::Number:
    case Kind::Text:
    case Kind::Call:
    case Kind::Member:
    case Kind::Prefix:
    case Kind::Postfix:
    case Kind::Binary:
    case Kind::Assign:
    case Kind::Choice:
    case Kind::List: evaluate(*node); return Flow::Next;
  }
  __builtin_unreachable();
}

Walk::Flow Walk::skipOpaque(const Node& node) {
  const Effects& effects = program_.effectsOf(node);
  if (effects.jumps || std::ranges::any_of(effects.mentioned, isPrimitive)) {
    if (isQuiet_) throw Abandon();
    throw Halt{End::Lost};
  }
  forgetAssignedIn(node);
  return Flow::Next;
}

Walk::Flow Walk::branch(const Node& node) {
  std::optional<bool> truth = truthOf(evaluate(*node[0]));
  if (!truth && passOver(node)) return Flow::Next;
  if (!truth) truth = decide(*node[0]);
  return execute(node[*truth ? 1 : 2]);
}

Walk::Flow Walk::loop(const Node& node) {
  bool hasGuessed = false;
  for (bool isFirst = true;; isFirst = false) {
    const bool isUntested = node[0] == nullptr || (isFirst && node.kind == Kind::DoWhile);
    std::optional<bool> goesOn = isUntested ? true : truthOf(evaluate(*node[0]));
    if (!goesOn && passOver(node)) return Flow::Next;
    // One uncertain iteration stands for any number of them.
    if (!goesOn && hasGuessed) forgetAssignedIn(node);
    if (!goesOn) goesOn = !std::exchange(hasGuessed, true) && decide(*node[0]);
    if (!*goesOn) return Flow::Next;
    const Flow flow = execute(node[1]);
    if (flow == Flow::Return) return flow;
    if (flow == Flow::Break) return Flow::Next;
    execute(node[2]);
  }
}

Walk::Flow Walk::choose(const Node& node) {
  const Value value = evaluate(*node[0]);
  const std::span<const Node* const> body = node[1]->parts;
  if (node[1]->kind != Kind::Block) throw Halt{End::Lost};
  const auto isLabel = [](const Node* it) { return it->kind == Kind::Case; };
  auto start = std::ranges::find_if(body, [&](const Node* it) {
    if (!isLabel(it) || (*it)[0] == nullptr) return false;
    const std::optional<bool> isIt = truthOf(operate("==", value, evaluate(*(*it)[0])));
    return isIt ? *isIt : decide(*node[0]);
  });
  if (start == body.end())
    start = std::ranges::find_if(
        body, [&](const Node* it) { return isLabel(it) && (*it)[0] == nullptr; });
  const Flow flow = executeAll({start, body.end()});
  return flow == Flow::Break ? Flow::Next : flow;
}

Walk::Variable Walk::newVariable(const Node& node) {
  const Value value = node[0] != nullptr ? evaluate(*node[0]) : node.isStatic ? Value(0L) : Value();
  const Pointer* contents = pointerIn(value);
  if (contents != nullptr && node.isArray) return {*contents, true};
  if (contents != nullptr && node[0]->kind == Kind::List)  // a struct, or else some container
    return {pointTo({{}, {}, Holding::Nothing})};
  return {pointTo({{}, converted(value, node.holding), node.holding}), node.isArray};
}

void Walk::declare(const Node& node) {
  if (node.isStatic && !globals_.statics.contains(&node))
    globals_.statics[&node] = newVariable(node);
  Variable variable = node.isStatic ? globals_.statics.at(&node) : newVariable(node);
  locals_.emplace_back(node.text, std::move(variable));
}

}  // namespace interpretar::lr::c
