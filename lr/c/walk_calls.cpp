#include <limits>

#include "lr/c/library.hpp"
#include "lr/c/walk.hpp"
#include "support/scoped_value.hpp"

namespace interpretar::lr::c {

Value Walk::call(const Node& node) {
  const Function& function = *node.function;
  const Role role = roleOf(node);
  const bool isUnseen = function.body == nullptr && role == Role::None && !isListed(function.name);
  std::vector<Value> arguments;
  for (const Node* argument : node.parts) {
    separateOperands(node);
    const bool isBound =
        (isUnseen || function.body != nullptr) && mayBindReference(node, *argument);
    if (isBound) memory_.forget(addressOf(*argument));
    arguments.push_back(isBound ? Value() : evaluate(*argument));
  }
  separateOperands(node);
  path_.seemsToComplain = path_.seemsToComplain || isErrorName(node.text);
  if (role == Role::Reports && path_.report == nullptr) path_.report = &node;
  if (function.body != nullptr) return callDefined(node, arguments);
  if (role != Role::None && role != Role::Reports) return callPrimitive(node, role, arguments);

  const std::optional<Value> result = callLibrary(function.name, arguments, memory_);
  if (result.value_or(Value()) == Value() && maySetErrno(function.name)) forgetErrno();
  // The learner may have declared it with another type than the library's.
  if (result) return convertResult(*result, node);
  for (const Value& argument : arguments) memory_.escape(argument);
  noteUnseen(node, !isAssumedToReturn(node));
  return {};
}

Value Walk::convertResult(const Value& result, const Node& call) {
  const bool fits = pointerIn(result) != nullptr
                        ? call.type->points() && call.type->element->bits == kChar.bits
                        : call.type->isScalar();
  if (!fits) memory_.escape(result);
  return fits ? result : Value();
}

Value Walk::callDefined(const Node& node, std::span<const Value> arguments) {
  constexpr int kDeepestCalls = 200;
  const Function& function = *node.function;
  const bool mayPassOver = !acts(state_.program.effectsOf(*function.body));
  const bool isFollowed = function.isFollowed && calls_ < kDeepestCalls;
  if (!isFollowed && !mayPassOver) giveUp();
  const ScopedValue caller(locals_);
  const ScopedValue depth(calls_, calls_ + 1);
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    if (!isFollowed || i >= function.parameters.size()) {
      memory_.escape(arguments[i]);
      continue;
    }
    const Variable& parameter = *function.parameters[i];
    locals_[&parameter] = pointTo(
        {parameter.type->cells, {memory_.convert(arguments[i], *node[i]->type, *parameter.type)}});
  }
  if (!isFollowed) return passOver(*function.body), Value();
  const Flow flow =
      followOrPassOver(*function.body, mayPassOver, [&] { return execute(function.body); });
  if (flow != Flow::Return) return {};
  if (areAlike(*function.result, *node.type)) return returned_;
  return memory_.escape(returned_), Value();
}

Value Walk::callPrimitive(const Node& node, Role role, std::span<const Value> arguments) {
  const std::string_view name = node.function->name;
  if (role == Role::Parses) {
    // The parser's actions can write through what yyparse is given.
    for (const Value& it : arguments) memory_.escape(it);
    if (phase_ != Phase::AfterParse || path_.hasParsed)
      throw Halt{isInMain() ? End::Parses : End::Lost};
    memory_.restoreStatics();  // to their values at the end of the parse
    path_.hasParsed = true;
    return convertResult(0L, node);
  }
  if (path_.hasParsed && role != Role::Ends) return {};
  if (role == Role::Restarts && path_.skeleton.position == 0 && phase_ != Phase::Survey) return {};
  const bool isOnConditions =
      name == kBegin || name.ends_with("_state") || name.ends_with("_start");
  const bool isOnInput =
      isOneOf(name, {"input", "yyinput", "unput", "yyunput", "yyless", "yymore"});
  if (phase_ == Phase::Survey && (isOnConditions || isOnInput)) return {};
  if (isOneOf(name, {"yyless", "yymore", "REJECT"}) && phase_ != Phase::Survey)
    requireTextUnchanged();

  Value result = usePrimitive(name, arguments, state_.input, path_.skeleton);
  if (name == "yyless") {
    memory_.escape(*text_);
    bindText();
  }
  // unput() writes over the text, and so does input() at the end of the input.
  if (text_ && (name.ends_with("unput") || (name.ends_with("input") && numberIn(result) == 0)))
    memory_.forget(*text_);
  return result;
}

void Walk::bindText() {
  text_ = newString(path_.skeleton.text);
  const bool isWhole = phase_ != Phase::Survey;
  if (!isWhole)
    *text_->object = {.size = std::numeric_limits<int>::max(), .unwritten = path_.skeleton.text};
  if (state_.text == nullptr || state_.length == nullptr) return;
  for (const Variable* it : {state_.text, state_.length})
    addressOfStatic(*it).object->hasEscaped = false;
  memory_.store(addressOf(*state_.text), *text_);
  memory_.store(addressOf(*state_.length), isWhole ? Value(path_.skeleton.text.size()) : Value());
}

// Flex would read the text again, with the action's changes.
void Walk::requireTextUnchanged() const {
  if (!text_ || path_.skeleton.hasMoved) throw Halt{End::Lost};
  const Text& matched = path_.skeleton.text;
  const bool isUnwritten = !matched.empty() && text_->object->unwritten == matched;
  if (!isUnwritten && stringAt(*text_) != matched.view()) throw Halt{End::Lost};
}

}  // namespace interpretar::lr::c
