#include "lr/simulation/token_words.hpp"

#include "support/spelling.hpp"
#include "support/unicode.hpp"

namespace interpretar::lr {
namespace {

std::string hintFor(const std::string& word, const ProjectParser& parser) {
  const std::vector<std::string> words = wordsOfTokens(parser);
  std::vector<Symbol> known;
  for (std::size_t i = kInvalid + 1; i < words.size(); ++i) known.emplace_back(words[i]);
  return spellingHint(Symbol(word), known)
      .value_or(
          "with no scanner, the input is the grammar's tokens between spaces: NUMBER + NUMBER");
}

}  // namespace

std::optional<int> tokenWritten(const std::string& word, const ProjectParser& parser) {
  const std::string escaped = replaced(replaced(word, "\\", "\\\\"), "\"", "\\\"");
  for (const std::string& name :
       {word, '"' + escaped + '"',
        formatted("'{}'", word == "'" || word == "\\" ? '\\' + word : word)}) {
    const std::optional<int> symbol = parser.symbolNamed(name);
    const bool isWhole = !name.starts_with('\'') || (name.size() > 2 && name.ends_with('\''));
    if (symbol && isWhole && parser.grammar.isTerminal(*symbol) && symbol != kError) return symbol;
  }
  return std::nullopt;
}

std::vector<std::string> wordsOfTokens(const ProjectParser& parser) {
  std::vector<std::string> words;
  for (int token = 0; token < parser.grammar.terminalCount; ++token) {
    const std::string& name = parser.grammar.nameOf(token);
    const std::string bare =
        name.find_first_of("\"'") == 0 ? name.substr(1, name.size() - 2) : name;
    const bool readsBack =
        bare.find(' ') == std::string::npos && tokenWritten(bare, parser) == token;
    words.push_back(readsBack                            ? bare
                    : parser.identifierOf(token).empty() ? name
                                                         : parser.identifierOf(token));
  }
  return words;
}

void TokenWords::scan() {
  in_.takeWhile(isSpace);
  if (in_.atEnd()) return void(add(kEnd, endOf(input_), parser_.grammar));
  const std::uint32_t begin = in_.offset();
  // An alias may hold spaces.
  Cursor quoted = in_;
  if (in_.sees("\"") || in_.sees("'")) quoted.skipQuoted();
  if (tokenWritten(std::string(quoted.textFrom(begin)), parser_)) in_ = quoted;
  in_.takeWhile([](char it) { return !isSpace(it); });
  const std::string word(in_.textFrom(begin));
  const std::optional<int> token = tokenWritten(word, parser_);
  if (!token && notes.empty()) notes[tokens.size()] = {hintFor(word, parser_)};
  add(token.value_or(kInvalid), in_.spanFrom(begin), parser_.grammar);
}

}  // namespace interpretar::lr
