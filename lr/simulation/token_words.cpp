#include "lr/simulation/token_words.hpp"

#include "lr/constructions/settling.hpp"
#include "lr/readers/book_words.hpp"
#include "support/unicode.hpp"

namespace interpretar::lr {
namespace {

std::string hintFor(const std::string& word, const ProjectParser& parser) {
  std::vector<std::string> words = wordsOfTokens(parser);
  words.erase(words.begin(), words.begin() + kInvalid + 1);
  return nearestOf(word, words)
      .value_or(parser.file.notation == Notation::Book
                    ? withVisibleControls(word) + " is no token of this grammar"
                    : "with no scanner, the input is the grammar's tokens between spaces: NUMBER + "
                      "NUMBER");
}

}  // namespace

std::optional<int> tokenWritten(const std::string& word, const ProjectParser& parser) {
  const auto& texts = parser.file.typedTokens;
  auto typed = texts.find(word);
  const bool isInQuotes =
      word.size() > 2 && (word[0] == '"' || word[0] == '\'') && word.back() == word[0];
  if (typed == texts.end() && isInQuotes) typed = texts.find(word.substr(1, word.size() - 2));
  const std::string escaped = replaced(replaced(word, "\\", "\\\\"), "\"", "\\\"");
  for (const std::string& name :
       {word, '"' + escaped + '"',
        formatted("'{}'", word == "'" || word == "\\" ? '\\' + word : word)}) {
    const std::optional<int> symbol = parser.symbolNamed(name);
    const bool isWhole = !name.starts_with('\'') || (name.size() > 2 && name.ends_with('\''));
    if (symbol && isWhole && parser.grammar.isTerminal(*symbol) && symbol != kError &&
        (symbol != kEnd || parser.file.notation == Notation::Bison))
      return symbol;
  }
  return typed != texts.end() ? parser.symbolNamed(typed->second) : std::nullopt;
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
  for (const auto& [text, name] : parser.file.typedTokens) {
    const std::optional<int> token = parser.symbolNamed(name);
    if (std::ranges::none_of(text, isSpace) && token && tokenWritten(text, parser) == token)
      words[*token] = withVisibleControls(text);
  }
  return words;
}

TokenWords::TokenWords(const ProjectParser& parser, const Source& input)
    : parser_(parser), input_(input.span()), in_(input.text(input_), input_.begin) {
  // If every token is one character, spaces between them say nothing.
  for (const auto& [text, name] : parser.file.typedTokens) {
    longestText_ = std::max(longestText_, text.size());
    readsCharacters_ = readsCharacters_ && countCharacters(text) == 1;
  }
}

// An OCaml scanner gives its own token for the end, which the learner need not type.
void TokenWords::scanEnd() {
  const std::optional<int> own = endTokenOf(parser_.grammar);
  add(own && (tokens.empty() || tokens.back() != own) ? *own : kEnd, endOf(input_),
      parser_.grammar);
}

// In the books id+id needs no spaces, but a word is never cut in two.
void TokenWords::skipBookToken() {
  const std::string_view rest = in_.rest();
  std::size_t length = std::min(longestText_, rest.size());
  const auto splitsWord = [&] {
    return length < rest.size() && isWordPart(rest[length - 1]) && isWordPart(rest[length]);
  };
  while (length > 0 && (!parser_.file.typedTokens.contains(std::string(rest.substr(0, length))) ||
                        (splitsWord() && !readsCharacters_ && !parser_.file.readsCharacters)))
    --length;
  if (length > 0) return in_.advance(length);
  if (!parser_.file.readsCharacters && isWordPart(in_.peek()))
    return void(in_.takeWhile(isWordPart));
  in_.advance();
  in_.takeWhile(isContinuationByte);
}

void TokenWords::scan() {
  in_.takeWhile(isSpace);
  const bool isBooks = parser_.file.notation == Notation::Book;
  // On paper, ε is the empty input, and $ ends one.
  Cursor ahead = in_;
  const std::string next(isBooks && in_.rest().size() < 20
                             ? ahead.takeWhile([](char it) { return !isSpace(it); })
                             : "");
  ahead.takeWhile(isSpace);
  const bool isMark = ahead.atEnd() && (next == "$" || (tokens.empty() && isEmptyWord(next))) &&
                      !tokenWritten(next, parser_);
  if (in_.atEnd() || isMark) return scanEnd();
  const std::uint32_t begin = in_.offset();
  // An alias may hold spaces.
  Cursor quoted = in_;
  if (in_.sees("\"") || in_.sees("'")) quoted.skipQuoted();
  const std::string inQuotes(quoted.textFrom(begin));
  const bool isQuoted = inQuotes.size() > 2 && tokenWritten(inQuotes, parser_);
  if (isQuoted) in_ = quoted;
  if (!isBooks) in_.takeWhile([](char it) { return !isSpace(it); });
  if (isBooks && !isQuoted) skipBookToken();
  const std::string word(in_.textFrom(begin));
  const std::optional<int> token = tokenWritten(word, parser_);
  if (!token && notes.empty()) notes[tokens.size()] = {hintFor(word, parser_)};
  add(token.value_or(kInvalid), in_.spanFrom(begin), parser_.grammar);
}

}  // namespace interpretar::lr
