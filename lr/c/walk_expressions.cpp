#include "lr/c/library.hpp"
#include "lr/c/walk.hpp"

namespace interpretar::lr::c {

Value Walk::evaluate(const Node& node) {
  tick();
  switch (node.kind) {
    case Kind::Number: return node.number;
    case Kind::Text: return newString(node.text);
    case Kind::Name: return valueOfName(node);
    case Kind::Call: return call(node);
    case Kind::Member: return load(addressOf(node));
    case Kind::Prefix: return prefix(node);
    case Kind::Binary: return binary(node);
    case Kind::Assign: return assign(*node[0], node.text, evaluate(*node[1]));
    case Kind::Postfix:
      return operate(node.text == "++" ? "-" : "+", assign(*node[0], node.text.substr(1), 1L), 1L);
    case Kind::Choice: {
      const std::optional<bool> truth = truthOf(evaluate(*node[0]));
      if (!truth && passOver(node)) return {};
      return evaluate(*node[(truth ? *truth : decide(*node[0])) ? 1 : 2]);
    }
    case Kind::List: {
      Cells cells{{}, 0L};
      for (const Node* item : node.parts) cells.values.push_back(evaluate(*item));
      return pointTo(std::move(cells));
    }
    case Kind::Opaque: return node.number != 0 ? pointTo({}) : Value();
    case Kind::Block:
    case Kind::Group:
    case Kind::Declare:
    case Kind::If:
    case Kind::While:
    case Kind::DoWhile:
    case Kind::Switch:
    case Kind::Case:
    case Kind::Return:
    case Kind::Break:
    case Kind::Continue:
    case Kind::Throw:
    case Kind::Function: return {};
  }
  __builtin_unreachable();
}

const Walk::Variable* Walk::variableNamed(std::string_view name) const {
  for (std::size_t i = locals_.size(); i-- > frame_;) {
    if (locals_[i].first == name) return &locals_[i].second;
  }
  const auto found = globals_.byName.find(name);
  return found != globals_.byName.end() ? &found->second : nullptr;
}

Value Walk::addressOf(const Node& node) {
  if (node.kind == Kind::Name) {
    const Variable* variable = variableNamed(node.text);
    return variable != nullptr ? variable->cells : Value();
  }
  if (node.kind == Kind::Prefix && node.text == "*") return evaluate(*node[0]);
  if (node.kind != Kind::Member) return evaluate(node), Value();
  // An action may test what it has just put in yylval, as after strdup.
  if (node[0]->text == "yylval")
    return semanticValue_.try_emplace(node.text, pointTo({})).first->second;
  const Value object = evaluate(*node[0]);
  const auto& fields = program_.definitions().fields;
  if (pointerIn(object) == nullptr || !fields.contains(node.text)) return {};
  return operate("+", object, static_cast<long>(fields.at(node.text)));
}

std::optional<Value> Walk::builtIn(std::string_view name, std::span<const Value> arguments) {
  // Flex defines a start condition as a macro, which hides a token of the same name.
  for (const auto* table : {&context_.conditions, &context_.tokens}) {
    if (const auto found = table->find(name); found != table->end()) return found->second;
  }
  std::string plain(name);
  if (name.starts_with(context_.prefix)) plain.replace(0, context_.prefix.size(), "yy");
  if (isOneOf(plain, {"yytext", "YYText", "yyget_text"})) {
    if (!text_) text_ = newString(path_.skeleton.text);
    if (context_.isAnalysis) text_->cells->rest = {};
    return *text_;
  }
  auto value = usePrimitive(plain == "yyleng" ? plain : name, arguments, context_, path_.skeleton);
  if (name == "yyless") text_.reset();
  return value;
}

Value Walk::valueOfName(const Node& node) {
  if (const Variable* it = variableNamed(node.text))
    return it->isArray ? it->cells : load(it->cells);
  // Without its brackets, a function's name is some variable that we do not know.
  const bool isFunction = isPrimitive(node.text) && !isOneOf(node.text, {"yyerrok", "yyclearin"}) &&
                          !node.text.starts_with("YY") && node.text != "REJECT";
  if (isFunction) return {};
  if (auto value = builtIn(node.text, {})) return *value;
  const auto& constants = program_.definitions().constants;
  if (constants.contains(node.text)) return constants.at(node.text);
  const std::optional<long> constant = libraryConstant(node.text);
  return constant ? Value(*constant) : Value();
}

Value Walk::prefix(const Node& node) {
  const std::string_view sign = node.text;
  if (sign == "&") return addressOf(*node[0]);
  if (sign == "++" || sign == "--") return assign(*node[0], sign.substr(1), 1L);
  if (sign == "sizeof") {
    // In elements, which is enough for sizeof table / sizeof table[0].
    const Variable* it = node[0]->kind == Kind::Name ? variableNamed(node[0]->text) : nullptr;
    if (it != nullptr && it->isArray && !it->cells.cells->values.empty() &&
        it->cells.cells->holding == Holding::Anything)
      return std::ssize(it->cells.cells->values);
    return node[0]->kind == Kind::Prefix ? Value(1L) : Value();
  }
  const Value operand = evaluate(*node[0]);
  if (sign == "*") return load(operand);
  if (sign == "!") return operate("==", operand, 0L);
  if (sign == "~") return operate("^", operand, -1L);
  return sign == "unsigned" ? converted(operand, Holding::UnsignedByte)
                            : operate(sign, 0L, operand);
}

Value Walk::assign(const Node& target, std::string_view sign, const Value& operand) {
  const Value place = addressOf(target);
  Value value = sign.empty() ? operand : operate(sign, load(place), operand);
  globals_.memory.store(place, value);
  if (pointerIn(place) != nullptr) return load(place);
  // With an unknown index, any element may be changed.
  const Node* base = &target;
  while (base->kind != Kind::Name && (*base)[0] != nullptr) base = (*base)[0];
  const Variable* array = variableNamed(base->text);
  if (array != nullptr && array->isArray) globals_.memory.forget(array->cells);
  return value;
}

Value Walk::binary(const Node& node) {
  const Value left = evaluate(*node[0]);
  if (node.text == ",") return evaluate(*node[1]);
  if (node.text != "&&" && node.text != "||") return operate(node.text, left, evaluate(*node[1]));
  const bool settling = node.text == "||";
  std::optional<bool> truth = truthOf(left);
  if (!truth && passOver(*node[1])) return {};
  if (!truth) truth = decide(*node[0]);
  return *truth == settling ? fromTruth(settling) : operate("!=", evaluate(*node[1]), 0L);
}

Value Walk::call(const Node& node) {
  const Node& callee = *node[0];
  if (callee.kind != Kind::Name) evaluate(callee);
  std::vector<Value> arguments;
  for (const Node* argument : node.parts.subspan(1)) arguments.push_back(evaluate(*argument));
  path_.reportsError =
      path_.reportsError || (isErrorName(callee.text) && !context_.tokens.contains(callee.text));
  if (const Node* function = program_.function(callee.text))
    return callDefined(*function, arguments);

  for (std::size_t i = 0; i < arguments.size(); ++i) {
    if (node[i + 1]->kind == Kind::Prefix && node[i + 1]->text == "&")
      globals_.memory.store(arguments[i], {});
  }
  if (callee.kind == Kind::Name) {
    if (auto value = builtIn(callee.text, arguments)) return *value;
    if (auto value = callLibrary(callee.text, arguments, globals_.memory)) return *value;
  }
  if (isErrorName(callee.text) || (callee.kind == Kind::Name && path_.unseen == nullptr))
    path_.unseen = &callee;
  return {};
}

Value Walk::callDefined(const Node& function, std::span<const Value> arguments) {
  constexpr int kDeepestCalls = 200;
  if (calls_ == kDeepestCalls) throw Halt{End::Lost};
  const auto caller = std::tuple(frame_, calls_++, isQuiet_);
  const std::size_t start = frame_ = locals_.size();
  isQuiet_ = isQuiet_ || !acts(function);
  for (std::size_t i = 1; i < function.parts.size(); ++i)
    locals_.emplace_back(
        function[i]->text,
        Variable{pointTo({{}, i <= arguments.size() ? arguments[i - 1] : Value()})});
  Value result;
  try {
    if (execute(function[0]) == Flow::Return) result = returned_;
  } catch (const Abandon&) {
    forgetAssignedIn(function);
    for (std::size_t i = 0; i < arguments.size() && i + 1 < function.parts.size(); ++i) {
      if (program_.effectsOf(function).assigned.contains(function[i + 1]->text))
        globals_.memory.forget(arguments[i]);
    }
  }
  locals_.resize(start);
  std::tie(frame_, calls_, isQuiet_) = caller;
  return result;
}

}  // namespace interpretar::lr::c
