#include "lr/cures/precedence_lines.hpp"

namespace interpretar::lr {
namespace {

std::string spaced(std::span<const std::string> names) {
  std::string text;
  for (const std::string& name : names) text += ' ' + name;
  return text;
}

}  // namespace

PrecedenceLines::PrecedenceLines(const ProjectParser& parser) : parser_(parser) {
  for (const BisonFile::Declaration& it : parser.file.declarations) {
    if (!it.setsPrecedence()) continue;
    Line& line = lines.emplace_back(Line{.directive = it.directive.text, .written = &it});
    for (const BisonFile::Word& word : it.words) line.names.push_back(word.text);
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
  const BisonFile::Alternative* written = parser_.alternativeOf(rule);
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

Cure PrecedenceLines::cure(std::string advice) const {
  Cure it{std::move(advice), {}};
  std::string waiting;  // new lines, which go before the next written one
  std::optional<std::uint32_t> lastEnd;
  for (const Line& line : lines) {
    const std::string text = line.directive + spaced(line.names) + line.comment;
    const std::size_t writtenNames = line.written != nullptr ? line.written->words.size() : 0;
    const std::string added = spaced(std::span(line.names).subspan(writtenNames));
    const bool isTurned = line.written != nullptr && line.directive != line.written->directive.text;
    if (!added.empty() || isTurned) it.declarations.push_back(text);
    if (line.written == nullptr) {
      waiting += text + '\n';
      continue;
    }
    const Span span = line.written->span();
    if (!waiting.empty()) it.edits.push_back(insertion(span.begin, std::exchange(waiting, "")));
    if (isTurned) it.edits.push_back({line.written->directive.span, line.directive});
    // After a <tag>, a name would get that type.
    const bool hasTag =
        std::ranges::any_of(line.names, [](const std::string& name) { return name[0] == '<'; });
    if (!added.empty())
      it.edits.push_back(insertion(hasTag ? line.written->directive.span.end : span.end, added));
    lastEnd = span.end;
  }
  const std::uint32_t separator = parser_.file.rulesStart;
  if (!waiting.empty()) {
    const std::uint32_t nextLine =
        lastEnd ? parser_.source.lineAround(*lastEnd).end + 1 : separator;
    it.edits.push_back(insertionOfLines(parser_.source, std::min(nextLine, separator), waiting));
  }
  for (const auto& [rule, name] : marks_) {
    const BisonFile::Alternative* written = parser_.alternativeOf(rule);
    if (written == nullptr) continue;
    it.edits.push_back(!written->parts.empty()
                           ? insertion(written->parts.back().end, " %prec " + name)
                       : written->action ? insertion(written->action->begin, "%prec " + name + ' ')
                                         : insertion(written->body.end, " %prec " + name));
  }
  return it;
}

}  // namespace interpretar::lr
