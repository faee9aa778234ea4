#include "lr/cures/precedence_lines.hpp"

#include "lr/readers/cursor.hpp"

namespace interpretar::lr {

PrecedenceLines::PrecedenceLines(const ProjectParser& parser) : parser_(parser) {
  for (const GrammarFile::Declaration& it : parser.file.declarations) {
    if (!it.setsPrecedence()) continue;
    Line& line = lines.emplace_back(Line{.directive = it.directive.text, .written = &it});
    for (const Word& word : it.words) line.names.push_back(word.text);
  }
}

PrecedenceLines::Place PrecedenceLines::find(const std::string& name) {
  const std::optional<int> symbol = parser_.symbolNamed(name);
  return std::ranges::find_if(lines, [&](const Line& line) {
    return std::ranges::any_of(line.names, [&](const std::string& it) {
      return it == name || (symbol && parser_.symbolNamed(it) == symbol);
    });
  });
}

std::optional<std::string> PrecedenceLines::symbolOf(int rule) const {
  const GrammarFile::Alternative* written = parser_.alternativeOf(rule);
  if (written != nullptr && !written->precedence.empty()) return written->precedence;
  std::optional<std::string> last;
  for (const int symbol : parser_.grammar.rules[rule].right) {
    if (parser_.grammar.isTerminal(symbol)) last = parser_.spellingOf(symbol);
  }
  return last;
}

// A token's name is a constant in C too.
std::string PrecedenceLines::freshName(std::string name) const {
  const std::string_view text = parser_.source.text(parser_.source.span());
  while (text.find(name) != std::string_view::npos) name += '_';
  return name;
}

std::string PrecedenceLines::listed(std::span<const std::string> names) const {
  std::string text;
  for (const std::string& name : names)
    text += !isPlys() ? ' ' + name : name.starts_with('\'') ? ", " + name : ", '" + name + '\'';
  return text;
}

// Only Bison has a level with no associativity.
std::string PrecedenceLines::textOf(const Line& line) const {
  const Notation notation = parser_.file.notation;
  const std::string directive =
      line.directive == "%precedence" && notation != Notation::Bison ? "%nonassoc" : line.directive;
  std::string text = isPlys() ? formatted("('{}'{}),", directive.substr(1), listed(line.names))
                              : directive + listed(line.names);
  if (line.comment.empty()) return text;
  return text + (isPlys()                      ? "  # " + line.comment
                 : notation == Notation::Happy ? "  -- " + line.comment
                                               : "  /* " + line.comment + " */");
}

// They get the margin of the line that is there, with the > of a literate file.
Edit PrecedenceLines::linesBefore(std::uint32_t offset, std::span<const std::string> texts) const {
  const std::string before(parser_.source.text({parser_.source.lineAround(offset).begin, offset}));
  const std::size_t length = std::min(before.find_first_not_of("> \t"), before.size());
  const std::string lineEnd =
      '\n' + (length < before.size() && isPlys() ? std::string(before.size(), ' ')
                                                 : before.substr(0, length));
  std::string text = length < before.size() && !isPlys() ? lineEnd : "";
  for (const std::string& it : texts) text += it + lineEnd;
  return insertion(offset, text);
}

Edits PrecedenceLines::linesAtEnd(const GrammarFile::Declaration* last,
                                  std::vector<std::string> texts) const {
  const Source& source = parser_.source;
  const std::uint32_t rules = *parser_.file.rulesStart;
  if (!isPlys()) {
    const std::uint32_t next =
        last != nullptr ? source.lineAround(last->span().end).end + 1 : rules;
    const bool isLiterate = source.text(source.lineAround(rules)).starts_with('>');
    return {linesBefore(isLiterate ? rules : std::min(next, rules), texts)};
  }
  if (last == nullptr) {
    for (std::string& it : texts) it.insert(0, "    ");
    texts.insert(texts.begin(), "precedence = (");
    texts.insert(texts.end(), {")", ""});
    return {linesBefore(rules, texts)};
  }
  // They go after the last level's comma, which it may lack.
  Cursor in(source.text({last->span().end, source.span().end}), last->span().end);
  in.takeWhile(isBlank);
  const bool hasComma = in.take(",");
  const std::uint32_t after = in.offset();
  in.takeWhile(isBlank);
  const bool endsLine = in.sees("\n") || in.sees("#");
  const std::string lineEnd = linesBefore(last->span().begin, std::array{std::string()}).text;
  std::string text;
  for (const std::string& it : texts) text += lineEnd + it;
  Edits edits{
      insertion(endsLine ? source.lineAround(after).end : after, endsLine ? text : text + lineEnd)};
  if (!hasComma) edits.insert(edits.begin(), insertion(last->span().end, ","));
  return edits;
}

Cure PrecedenceLines::cure(std::string advice) const {
  Cure it{std::move(advice), {}};
  std::vector<std::string> waiting;  // new lines, which go before the next written one
  const GrammarFile::Declaration* last = nullptr;
  for (const Line& line : lines) {
    const std::size_t writtenNames = line.written != nullptr ? line.written->words.size() : 0;
    const std::string added = listed(std::span(line.names).subspan(writtenNames));
    const bool isTurned = line.written != nullptr && line.directive != line.written->directive.text;
    if (!added.empty() || isTurned) it.declarations.push_back(textOf(line));
    if (line.written == nullptr) {
      waiting.push_back(textOf(line));
      continue;
    }
    last = line.written;
    if (!waiting.empty())
      it.edits.push_back(linesBefore(last->span().begin, std::exchange(waiting, {})));
    if (isTurned)
      it.edits.push_back({last->directive.span,
                          isPlys() ? '\'' + line.directive.substr(1) + '\'' : line.directive});
    // After a <tag>, a name would get that type.
    const bool hasTag =
        std::ranges::any_of(line.names, [](const std::string& name) { return name[0] == '<'; });
    if (!added.empty())
      it.edits.push_back(insertion(
          (hasTag || last->words.empty() ? last->directive : last->words.back()).span.end, added));
  }
  if (!waiting.empty()) std::ranges::move(linesAtEnd(last, waiting), std::back_inserter(it.edits));
  for (const auto& [rule, name] : marks_) {
    const GrammarFile::Alternative* written = parser_.alternativeOf(rule);
    if (written == nullptr) continue;
    it.edits.push_back(!written->parts.empty()
                           ? insertion(written->parts.back().end, " %prec " + name)
                       : written->action ? insertion(written->action->begin, "%prec " + name + ' ')
                                         : insertion(written->body.end, " %prec " + name));
  }
  return it;
}

}  // namespace interpretar::lr
