#include "lr/c/skeleton.hpp"

#include "lr/c/tokens.hpp"

namespace interpretar::lr::c {

const std::string_view kSkeletonHeader = R"(
#define YYACCEPT YYACCEPT()
#define YYABORT YYABORT()
#define YYNOMEM YYABORT
#define YYERROR YYERROR()
#define yyerrok yyerrok()
#define yyclearin yyclearin()
typedef int yytokentype, yytoken_kind_t, token_type, token_kind_type, symbol_type;
extern char *yytext;
extern int yyleng;
)";

const std::string_view kScannerHeader = R"(
#define FLEX_SCANNER
#define YY_NULL 0
#define BEGIN yy_begin
#define REJECT REJECT()
#define YY_START yy_get_start()
#define YYSTATE YY_START
#define YY_FLUSH_BUFFER yy_flush_buffer()
#define YYText() yytext
#define YYLeng() yyleng
#define yyget_text(scanner) yytext
#define yyget_leng(scanner) yyleng
char *yytext;
int yyleng;
)";

const std::string_view kScannerDefaults = R"(
#ifndef ECHO
#define ECHO ((void) 0)
#endif
#ifndef yyterminate
#define yyterminate() return 0
#endif
#ifndef YY_FATAL_ERROR
#define YY_FATAL_ERROR(message) exit(2)
#endif
#ifndef YY_USER_ACTION
#define YY_USER_ACTION
#endif
#ifndef YY_USER_INIT
#define YY_USER_INIT
#endif
)";

namespace {

bool isOfSkeleton(std::string_view name) {
  if (name.starts_with('.')) name.remove_prefix(1);
  return name.starts_with("yy") || name.starts_with("YY");
}

long known(std::span<const Value> arguments) {
  const auto number = arguments.empty() ? std::nullopt : numberIn(arguments[0]);
  if (!number) throw Halt{End::Lost};
  return *number;
}

std::optional<Value> onConditions(std::string_view name, std::span<const Value> arguments,
                                  int conditionCount, SkeletonState& skeleton) {
  std::vector<int>& stack = skeleton.conditionStack;
  if (name == "yy_top_state") return stack.empty() ? Value() : Value(long{stack.back()});
  if (name == "yy_get_start") return long{skeleton.condition};
  if (name == "yy_pop_state") {
    if (stack.empty()) throw Halt{End::Exited, 2L};
    skeleton.condition = stack.back();
    stack.pop_back();
    return Value();
  }
  if (name != kBegin && name != "yy_push_state") return std::nullopt;
  const long condition = known(arguments);
  if (condition < 0 || condition >= conditionCount) throw Halt{End::Lost};
  if (name == "yy_push_state") stack.push_back(skeleton.condition);
  skeleton.condition = static_cast<int>(condition);
  return Value();
}

Value onInput(std::string_view name, std::span<const Value> arguments, std::string_view input,
              SkeletonState& skeleton) {
  if (isOneOf(name, {"input", "yyinput", "unput", "yyunput"})) {
    skeleton.hasMoved = true;
    if (name.ends_with("input")) return skeleton.take(input);
    skeleton.putBack(static_cast<char>(known(arguments)), input);
  } else if (name == "yymore") {
    skeleton.keepsText = true;
  } else if (name == "yy_set_bol") {
    skeleton.atLineStart = known(arguments) != 0;
  } else if (name == "REJECT" && !skeleton.hasMoved) {
    throw Halt{End::Rejected};
  } else if (name == "yyless" && !skeleton.hasMoved) {
    const long kept = known(arguments);
    if (kept < 0 || kept > skeleton.text.size()) throw Halt{End::Lost};
    while (skeleton.text.size() > kept) skeleton.putBack(skeleton.text.takeLast(), input);
  } else {
    throw Halt{End::Lost};
  }
  return {};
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
  if (putBackBytes.size() == kMostPutBack) throw Halt{End::Exited, 2L};
  if (putBackBytes.empty() && position > 0 && input[position - 1] == byte) {
    --position;
  } else {
    putBackBytes.insert(0, 1, byte);
  }
}

Role roleOf(std::string_view name) {
  if (isOneOf(name, {"exit", "_exit", "_Exit", "quick_exit", "abort", "terminate", "throw",
                     "yy_fatal_error", "LexerError"}))
    return Role::Ends;
  if (name == "yyerror" || name == ".yyerror") return Role::Reports;
  if (name == "yyparse" || name == ".parse") return Role::Parses;
  if (isOneOf(name, {"YYACCEPT", "YYABORT", "YYERROR", "yyerrok", "yyclearin", kThrowSyntaxError}))
    return Role::Steers;
  if (isOneOf(name, {"yyrestart", "yyset_in", "freopen"})) return Role::Restarts;
  if (isOneOf(name, {"yylex_init", "yylex_init_extra", "yylex_destroy", "yyget_lineno",
                     "yyset_lineno", "yyget_extra", "yyset_extra", "YYRECOVERING", "YYTRANSLATE"}))
    return Role::None;
  // Of the rest, we follow those that usePrimitive names.
  const bool mayScan =
      isOfSkeleton(name) ||
      isOneOf(name,
              {"input",    "unput",   "REJECT",  "getchar",    "getc",  "fgetc", "ungetc", "gets",
               "fgets",    "getline", "scanf",   "fscanf",     "fread", "read",  "fseek",  "cin",
               "fmemopen", "popen",   "longjmp", "siglongjmp", "raise", "atexit"});
  return mayScan ? Role::Scans : Role::None;
}

bool steersWhenSet(std::string_view variable) {
  return isOfSkeleton(variable) &&
         !isOneOf(variable,
                  {"yytext", "yyleng", "yylval", "yylloc", "yylineno", "yycolumn", "yyout",
                   "yydebug", "yy_flex_debug", "yyextra", "yyscanner", "YYSTYPE"});
}

Value usePrimitive(std::string_view name, std::span<const Value> arguments,
                   const ScannerInput& input, SkeletonState& skeleton) {
  if (roleOf(name) == Role::Ends)
    throw Halt{End::Exited, name.ends_with("xit") && !arguments.empty() ? arguments[0] : 1L};
  if (name == "YYACCEPT") throw Halt{End::Accepted};
  if (name == "YYABORT") throw Halt{End::Aborted};
  if (name == "YYERROR") throw Halt{End::Raised};
  if (name == kThrowSyntaxError) throw Halt{End::Thrown};
  if (name == "yyerrok" || name == "yyclearin") {
    (name == "yyerrok" ? skeleton.endsRecovery : skeleton.dropsLookahead) = true;
    return {};
  }
  if (auto value = onConditions(name, arguments, input.conditionCount, skeleton)) return *value;
  return onInput(name, arguments, input.text, skeleton);
}

}  // namespace interpretar::lr::c
