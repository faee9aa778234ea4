#include "lr/c/skeleton.hpp"

#include "lr/c/expression_parser.hpp"

namespace interpretar::lr::c {
namespace {

bool endsTheProgram(std::string_view name) {
  return isOneOf(name, {"exit", "_exit", "_Exit", "quick_exit", "abort", "YY_FATAL_ERROR",
                        "yy_fatal_error", "LexerError", "throw"});
}

bool changesTheInput(std::string_view name) {
  return isOneOf(name, {"yyrestart", "yy_switch_to_buffer", "yypush_buffer_state", "yy_scan_string",
                        "yy_flush_buffer", "YY_FLUSH_BUFFER", "yylex", "getchar", "longjmp"});
}

long known(std::span<const Value> arguments) {
  const auto number = arguments.empty() ? std::nullopt : numberIn(arguments[0]);
  if (!number) throw Halt{End::Lost};
  return *number;
}

std::optional<Value> onConditions(std::string_view name, std::span<const Value> arguments,
                                  const ActionContext& context, SkeletonState& skeleton) {
  const bool asks = isOneOf(name, {"YY_START", "YYSTATE", "yy_top_state"});
  if (!asks && !isOneOf(name, {"BEGIN", "yy_push_state", "yy_pop_state"})) return std::nullopt;
  if (context.isAnalysis) return Value();
  std::vector<int>& stack = skeleton.conditionStack;
  if (name == "yy_top_state") return stack.empty() ? Value() : Value(long{stack.back()});
  if (asks) return long{skeleton.condition};
  if (name == "yy_pop_state") {
    if (stack.empty()) throw Halt{End::Exited};
    skeleton.condition = stack.back();
    stack.pop_back();
    return Value();
  }
  const long condition = known(arguments);
  if (condition < 0 || condition >= std::ssize(context.conditions)) throw Halt{End::Lost};
  if (name == "yy_push_state") stack.push_back(skeleton.condition);
  skeleton.condition = static_cast<int>(condition);
  return Value();
}

std::optional<Value> onInput(std::string_view name, std::span<const Value> arguments,
                             const ActionContext& context, SkeletonState& skeleton) {
  if (!isOneOf(name, {"input", "yyinput", "unput", "yyunput", "yyless", "yymore", "yy_set_bol"}))
    return std::nullopt;
  if (context.isAnalysis) return Value();
  if (name.ends_with("input")) return skeleton.take(context.input);
  if (name.ends_with("unput")) skeleton.putBack(static_cast<char>(known(arguments)), context.input);
  if (name == "yymore") skeleton.keepsText = true;
  if (name == "yy_set_bol") skeleton.atLineStart = known(arguments) != 0;
  if (name == "yyless") {
    const long kept = known(arguments);
    if (kept < 0 || kept > std::ssize(skeleton.text)) throw Halt{End::Lost};
    for (; std::ssize(skeleton.text) > kept; skeleton.text.pop_back())
      skeleton.putBack(skeleton.text.back(), context.input);
  }
  return Value();
}

}  // namespace

// At the end of the input, Flex 2.6 gives 0, and not EOF.
long SkeletonState::take(std::string_view input) {
  char byte = '\0';
  if (!putBackBytes.empty()) {
    byte = putBackBytes.front();
    putBackBytes.erase(0, 1);
  } else if (position < input.size()) {
    byte = input[position++];
  }
  atLineStart = byte == '\n';
  return static_cast<unsigned char>(byte);
}

void SkeletonState::putBack(char byte, std::string_view input) {
  // Flex's buffer has no more room than this.
  constexpr std::size_t kMostPutBack = 16'384;
  if (putBackBytes.size() == kMostPutBack) throw Halt{End::Exited};
  if (putBackBytes.empty() && position > 0 && input[position - 1] == byte) {
    --position;
  } else {
    putBackBytes.insert(0, 1, byte);
  }
}

bool controlsTheParse(std::string_view name) {
  return endsTheProgram(name) || isOneOf(name, {"YYACCEPT", "YYABORT", "YYNOMEM", "YYERROR",
                                                "YYBACKUP", "yyerrok", "yyclearin"});
}

bool isPrimitive(std::string_view name) {
  return controlsTheParse(name) || changesTheInput(name) ||
         isOneOf(name, {"BEGIN", "yy_push_state", "yy_pop_state", "input", "yyinput", "unput",
                        "yyunput", "yyless", "yymore", "yy_set_bol", "REJECT", "yyterminate"});
}

std::optional<Value> usePrimitive(std::string_view name, std::span<const Value> arguments,
                                  const ActionContext& context, SkeletonState& skeleton) {
  if (endsTheProgram(name))
    throw Halt{End::Exited, name.ends_with("xit") && !arguments.empty() ? arguments[0] : 1L};
  if (changesTheInput(name) || name == "YYBACKUP") throw Halt{End::Lost};
  if (name == "REJECT") throw Halt{End::Rejected};
  if (name == "YYACCEPT") throw Halt{End::Accepted};
  if (name == "YYABORT" || name == "YYNOMEM") throw Halt{End::Aborted};
  if (name == "YYERROR") throw Halt{End::Raised};
  if (name == "yyerrok") return fromTruth(skeleton.endsRecovery = true);
  if (name == "yyclearin") return fromTruth(skeleton.dropsLookahead = true);
  if (isOneOf(name, {"yyleng", "YYLeng", "yyget_leng"}))
    return context.isAnalysis ? Value() : Value(std::ssize(skeleton.text));
  if (auto value = onConditions(name, arguments, context, skeleton)) return value;
  return onInput(name, arguments, context, skeleton);
}

}  // namespace interpretar::lr::c
