#include "lr/project/generated_names.hpp"

#include <boost/algorithm/string/case_conv.hpp>
#include <climits>

#include "lr/c/tokens.hpp"
#include "lr/readers/cursor.hpp"

namespace interpretar::lr {
namespace {

std::string macrosFor(const std::string& prefix, std::string_view usual, c::Words names) {
  std::string text;
  if (prefix.empty() || prefix == usual || !std::ranges::all_of(prefix, isWordPart)) return text;
  for (const std::string_view name : names)
    text += formatted("#define {0}{2} {1}{2}\n", prefix, usual, name);
  return text;
}

}  // namespace

TokenCodes tokenCodesOf(const ProjectParser& parser) {
  TokenCodes codes;
  const auto name = [&, prefix = parser.file.setting("api.token.prefix")](
                        const std::string& identifier, long code) {
    codes[prefix + identifier] = codes["make_" + identifier] = code;
  };
  const Grammar& grammar = parser.grammar;
  const long error = grammar.symbols[kError].code;
  const std::string own = boost::to_upper_copy(parser.file.setting("api.prefix"));
  for (const std::string& prefix : {std::string("YY"), own.empty() ? "YY" : own}) {
    name(prefix + "EOF", 0);
    name(prefix + "error", error);
    name(prefix + "UNDEF", parser.tokenWithCode(error + 1) == kInvalid ? error + 1 : INT_MAX);
  }
  for (int token = 0; token < grammar.terminalCount; ++token) {
    if (!parser.identifierOf(token).empty())
      name(parser.identifierOf(token), grammar.symbols[token].code);
  }
  return codes;
}

std::string prefixMacrosOf(const Project& project) {
  const GrammarFile& file = project.parser->file;
  const GrammarFile::Declaration* old = file.find("%name-prefix");
  std::string text = macrosFor(old != nullptr ? old->value() : file.setting("api.prefix"), "yy",
                               {"parse", "lex", "error", "lval", "lloc", "char", "nerrs", "debug"});
  // A C++ parser has a method for yyerror.
  if (!file.isForC) text += "#define error(...) yyerror(__VA_ARGS__)\n";
  for (const std::string& option :
       project.scanner ? project.scanner->file.options : std::vector<std::string>()) {
    if (!option.starts_with("prefix=\"")) continue;
    text += macrosFor(c::contentsOf(option.substr(option.find('"'))), "yy",
                      {"lex", "text", "leng", "in", "out", "lineno", "wrap", "restart", "set_in",
                       "lex_init", "lex_destroy", "_scan_string", "_scan_bytes", "_scan_buffer",
                       "_switch_to_buffer", "push_buffer_state", "pop_buffer_state"});
  }
  return text;
}

std::string scannerMacrosOf(const FlexFile& file) {
  std::string text;
  for (std::size_t i = 0; i < file.conditions.size(); ++i)
    text += formatted("#define {} {}\n", file.conditions[i], i);
  if (file.hasOption("bison-bridge") || file.hasOption("bison-locations"))
    text += "#define yylval (&yylval)\n";
  return text;
}

}  // namespace interpretar::lr
