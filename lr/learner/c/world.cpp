#include "lr/learner/c/world.hpp"

#include "lr/learner/c/expression_parser.hpp"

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
                                  const Setting& setting, World& world) {
  const bool asks = isOneOf(name, {"YY_START", "YYSTATE", "yy_top_state"});
  if (!asks && !isOneOf(name, {"BEGIN", "yy_push_state", "yy_pop_state"})) return std::nullopt;
  if (setting.isSurvey) return Value();
  std::vector<int>& stack = world.conditionStack;
  if (name == "yy_top_state") return stack.empty() ? Value() : Value(long{stack.back()});
  if (asks) return long{world.condition};
  if (name == "yy_pop_state") {
    if (stack.empty()) throw Halt{End::Exited};
    world.condition = stack.back();
    stack.pop_back();
    return Value();
  }
  const long condition = known(arguments);
  if (condition < 0 || condition >= std::ssize(setting.conditions)) throw Halt{End::Lost};
  if (name == "yy_push_state") stack.push_back(world.condition);
  world.condition = static_cast<int>(condition);
  return Value();
}

std::optional<Value> onInput(std::string_view name, std::span<const Value> arguments,
                             const Setting& setting, World& world) {
  if (!isOneOf(name, {"input", "yyinput", "unput", "yyunput", "yyless", "yymore", "yy_set_bol"}))
    return std::nullopt;
  if (setting.isSurvey) return Value();
  if (name.ends_with("input")) return world.take(setting.input);
  if (name.ends_with("unput")) world.putBack(static_cast<char>(known(arguments)), setting.input);
  if (name == "yymore") world.keepsText = true;
  if (name == "yy_set_bol") world.atLineStart = known(arguments) != 0;
  if (name == "yyless") {
    const long kept = known(arguments);
    if (kept < 0 || kept > std::ssize(world.text)) throw Halt{End::Lost};
    for (; std::ssize(world.text) > kept; world.text.pop_back())
      world.putBack(world.text.back(), setting.input);
  }
  return Value();
}

}  // namespace

// At the end of the input, Flex 2.6 gives 0, and not EOF.
long World::take(std::string_view input) {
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

void World::putBack(char byte, std::string_view input) {
  // Flex's buffer has no more room than this.
  constexpr std::size_t kMostPutBack = 16'384;
  if (putBackBytes.size() == kMostPutBack) throw Halt{End::Exited};
  if (putBackBytes.empty() && position > 0 && input[position - 1] == byte) {
    --position;
  } else {
    putBackBytes.insert(0, 1, byte);
  }
}

bool steersTheParse(std::string_view name) {
  return endsTheProgram(name) || isOneOf(name, {"YYACCEPT", "YYABORT", "YYNOMEM", "YYERROR",
                                                "YYBACKUP", "yyerrok", "yyclearin"});
}

bool isPrimitive(std::string_view name) {
  return steersTheParse(name) || changesTheInput(name) ||
         isOneOf(name, {"BEGIN", "yy_push_state", "yy_pop_state", "input", "yyinput", "unput",
                        "yyunput", "yyless", "yymore", "yy_set_bol", "REJECT", "yyterminate"});
}

std::optional<Value> usePrimitive(std::string_view name, std::span<const Value> arguments,
                                  const Setting& setting, World& world) {
  if (endsTheProgram(name))
    throw Halt{End::Exited, name.ends_with("xit") && !arguments.empty() ? arguments[0] : 1L};
  if (changesTheInput(name) || name == "YYBACKUP") throw Halt{End::Lost};
  if (name == "REJECT") throw Halt{End::Rejected};
  if (name == "YYACCEPT") throw Halt{End::Accepted};
  if (name == "YYABORT" || name == "YYNOMEM") throw Halt{End::Aborted};
  if (name == "YYERROR") throw Halt{End::Raised};
  if (name == "yyerrok") return fromTruth(world.endsRecovery = true);
  if (name == "yyclearin") return fromTruth(world.dropsLookahead = true);
  if (isOneOf(name, {"yyleng", "YYLeng", "yyget_leng"}))
    return setting.isSurvey ? Value() : Value(std::ssize(world.text));
  if (auto value = onConditions(name, arguments, setting, world)) return value;
  return onInput(name, arguments, setting, world);
}

}  // namespace interpretar::lr::c
