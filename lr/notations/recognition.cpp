// Tells the notations apart.

#include <boost/algorithm/string/predicate.hpp>
#include <boost/algorithm/string/trim.hpp>

#include "lr/notations/notations.hpp"
#include "lr/readers/cursor.hpp"

namespace interpretar::lr {
namespace {

bool startsWithArrow(Cursor line) {
  if (line.sees("<")) line.skipTo(">");
  for (bool isAfterName = false; !line.atEnd(); line.advance()) {
    if (line.sees("->") || line.sees("→") || line.sees("::=")) return true;
    if (line.sees("%") || line.sees("/*") || line.sees("{") || line.sees("(")) return false;
    if (isAfterName && !isBlank(line.peek())) return false;
    isAfterName = isBlank(line.peek());
  }
  return false;
}

// What the lines of a file start with.
struct Signs {
  explicit Signs(std::string_view text) {
    for (Cursor in(text, 0); !in.atEnd();) {
      in.takeWhile(isSpace);
      Cursor line(in.takeWhile([](char it) { return it != '\n'; }), 0);
      if (!hasArrowFirst && !line.sees("#") && !line.sees("//"))
        hasArrowFirst = startsWithArrow(line);
      line.takeWhile([](char it) { return it == '>' || isBlank(it); });
      hasDirective = hasDirective || line.sees("%");
      hasSeparator = hasSeparator || line.sees("%%");
      hasTokenType = hasTokenType || line.sees("%tokentype");
      if (line.take("def") && !line.takeWhile(isBlank).empty() && line.sees("p_"))
        hasPlyRule = true;
    }
  }

  std::optional<bool> hasArrowFirst = {};
  bool hasDirective = false;
  bool hasSeparator = false;
  bool hasTokenType = false;
  bool hasPlyRule = false;
};

// OCaml's tools need a %start, and an action of theirs is an expression, with no ; at its end.
bool looksLikeOcaml(const Source& source) {
  const std::string_view text = source.text(source.span());
  const auto has = [&](std::string_view part) { return text.find(part) < text.size(); };
  if (boost::iends_with(source.name(), ".mly")) return !has("%union");
  if (!has("%start") || has("$$") || has("%union") || has("#include") || has("%define"))
    return false;
  const GrammarFile file = readBisonFile(text, source.span().begin);
  const GrammarFile::Declaration* start = file.find("%start");
  if (start != nullptr && !start->words.empty() && start->words[0].text.starts_with('<'))
    return true;
  return !file.tags.empty() && std::ranges::any_of(file.alternatives, [&](const auto& it) {
    const std::string code = boost::trim_copy_if(
        std::string(source.text(it.action.value_or(it.opener))), boost::is_any_of("{} \t\n"));
    return it.action && !code.empty() && code.find_first_of(";/") == std::string::npos;
  });
}

}  // namespace

Notation notationOf(const Source& source) {
  const Signs signs(source.text(source.span()));
  const auto endsIn = [&](std::string_view ending) {
    return boost::iends_with(source.name(), ending);
  };
  if (signs.hasTokenType) return Notation::Happy;
  if (signs.hasPlyRule && !signs.hasSeparator) return Notation::Ply;
  if (signs.hasArrowFirst == true && !signs.hasSeparator) return Notation::Book;
  if (endsIn(".py")) return Notation::Ply;
  if (endsIn(".ly")) return Notation::Happy;
  if (looksLikeOcaml(source)) return Notation::Ocamlyacc;
  const bool isBisons = signs.hasDirective || endsIn(".y") || endsIn(".yy") ||
                        source.text(source.span()).find("%%") != std::string_view::npos;
  return isBisons ? Notation::Bison : Notation::Book;
}

}  // namespace interpretar::lr
