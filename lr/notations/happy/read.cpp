#include <set>

#include "lr/notations/happy/parts.hpp"

namespace interpretar::lr {
namespace {

// In a literate file only the lines that start with > count. Everything keeps its offset.
std::string withoutProse(std::string_view file) {
  std::string text(file);
  const std::size_t separator = text.find("%tokentype");
  if (separator == std::string::npos || text[text.rfind('\n', separator) + 1] != '>') return text;
  for (bool isCode = false, startsLine = true; char& letter : text) {
    if (startsLine) isCode = letter == '>';
    const bool isBlanked = letter != '\n' && (startsLine || !isCode);
    startsLine = letter == '\n';
    if (isBlanked) letter = ' ';
  }
  return text;
}

// The start symbols become a %start. Happy lets a parser start with the first rule.
void declareStarts(const Word& firstRule, GrammarFile& file) {
  std::vector<Word> starts;
  for (const GrammarFile::Declaration& it : file.declarations) {
    if (it.directive.text == "%partial" && starts.empty())
      notFollowed(it.span(), "%partial makes a parser for the start of an input");
    if (it.directive.text == "%name")
      starts.push_back(it.words.size() > 1 ? it.words[1] : firstRule);
  }
  if (!starts.empty()) file.declarations.push_back({{"%start", starts[0].span}, starts});
}

}  // namespace

void readHappyFile(const Source& source, GrammarFile& file) {
  const std::string text = withoutProse(source.text(source.span()));
  Reading in(text, source.span().begin);
  happy::Parts parts{file};
  happy::parse(in, parts);
  if (file.find("%tokentype") == nullptr)
    refused({*file.rulesStart, *file.rulesStart + 2}, "it has no %tokentype");

  // The parts of one rule may be written apart, if no other rule comes between them.
  std::vector<Template> rules;
  std::set<std::string> names;
  for (Template& it : parts.rules) {
    if (names.insert(it.name.text).second) {
      rules.push_back(std::move(it));
    } else if (rules.back().name.text == it.name.text) {
      std::ranges::move(it.branches, std::back_inserter(rules.back().branches));
    } else {
      refused(it.name.span, it.name.text + " has a rule already");
    }
  }
  expand(rules, file);
  if (!file.alternatives.empty())
    declareStarts({file.alternatives[0].left, file.alternatives[0].head}, file);
}

}  // namespace interpretar::lr
