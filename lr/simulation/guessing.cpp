#include "lr/simulation/guessing.hpp"

#include <boost/algorithm/string.hpp>
#include <numeric>

#include "lr/readers/cursor.hpp"
#include "lr/simulation/token_words.hpp"

namespace interpretar::lr {
namespace {

const std::map<std::string_view, std::string_view> kUsualNames{
    {"(", "lparen"},   {")", "rparen"},   {"{", "lbrace"},    {"}", "rbrace"},
    {"[", "lbracket"}, {"]", "rbracket"}, {";", "semicolon"}, {",", "comma"},
    {":", "colon"},    {".", "dot"},      {"+", "plus"},      {"-", "minus"}};

// For example, T_ID and TOK_IDENTIFIER are both named like an identifier.
bool isNamedLike(const std::string& identifier, std::initializer_list<std::string_view> words) {
  return std::ranges::any_of(words, [&](std::string_view word) {
    return boost::iequals(identifier, word) ||
           boost::iends_with(identifier, formatted("_{}", word));
  });
}

bool standsForNames(const std::string& identifier) {
  return isNamedLike(identifier,
                     {"id", "ident", "identifier", "name", "variable", "var", "symbol"}) &&
         !boost::icontains(identifier, "type");
}

}  // namespace

int rankOfScannerPath(const c::Path& path, const ProjectParser& parser, bool atEnd) {
  enum Rank { Name, Token, Skip, UnknownToken, Complaint, Stop, Lost };
  const std::optional<long> code = c::numberIn(path.value);
  if (path.end == c::End::Lost || path.end == c::End::Endless) return Lost;
  if (path.end == c::End::Exited || path.end == c::End::Crashed || path.end == c::End::Thrown)
    return Stop;
  if (path.seemsToComplain) return Complaint;
  if (path.end != c::End::Returned) return Skip;
  if (!code) return UnknownToken;
  const int token = parser.tokenWithCode(*code);
  if (token == kEnd) return atEnd ? Name : Stop;
  if (!parser.grammar.symbols[token].isUsed || token == kError) return Complaint;
  return standsForNames(parser.identifierOf(token)) ? Name : Token;
}

int rankOfParserPath(const c::Path& path) {
  return (path.end == c::End::Fell       ? 0
          : path.end == c::End::Returned ? 2
                                         : 4) +
         (path.seemsToComplain ? 1 : 0);
}

std::optional<int> guessToken(std::span<const int> mentioned, std::string_view text,
                              const ProjectParser& parser) {
  if (mentioned.size() == 1 && !standsForNames(parser.identifierOf(mentioned[0])))
    return mentioned[0];
  if (text.empty()) return kEnd;
  if (const auto token = tokenWritten(std::string(text), parser);
      token && parser.identifierOf(*token) != text)
    return token;
  std::vector<int> candidates(parser.grammar.terminalCount);
  std::iota(candidates.begin(), candidates.end(), 0);
  candidates.insert(candidates.begin(), mentioned.begin(), mentioned.end());
  const std::array<std::function<bool(const std::string&)>, 5> tests{
      [&](const std::string& it) {
        return kUsualNames.contains(text) && isNamedLike(it, {kUsualNames.at(text)});
      },
      [&](const std::string& it) { return isNamedLike(it, {text}) && !standsForNames(it); },
      [&](const std::string& it) {
        return isDigit(text[0]) && isNamedLike(it, {"number", "num", "integer", "constant"});
      },
      [&](const std::string& it) {
        return text[0] == '"' && isNamedLike(it, {"string", "str", "string_literal"});
      },
      [&](const std::string& it) {
        return isWordPart(text[0]) && !isDigit(text[0]) && standsForNames(it);
      }};
  for (const auto& fits : tests) {
    const auto found = std::ranges::find_if(
        candidates, [&](int token) { return fits(parser.identifierOf(token)); });
    if (found != candidates.end()) return *found;
  }
  return mentioned.empty() ? std::nullopt : std::optional(mentioned[0]);
}

}  // namespace interpretar::lr
