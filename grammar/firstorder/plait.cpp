#include "grammar/firstorder/plait.hpp"

#include <algorithm>

namespace interpretar::firstorder {
namespace {

using enum sexpr::Lexeme::Kind;

// Empty if it is not a list.
std::vector<Lexemes> itemsOf(Lexemes list) {
  std::vector<Lexemes> items;
  if (list.front().kind != Open) return items;
  for (std::size_t start = 1; start + 1 < list.size(); start += items.back().size())
    items.push_back(list.subspan(start, sexpr::endOfDatum(list, start) - start));
  return items;
}

Span spanOf(Lexemes form) { return covering(form.front().span, form.back().span); }

}  // namespace

bool isPlaitLine(std::string_view languageLine) {
  return languageLine.substr(languageLine.find_last_of(" \t") + 1) == "plait";
}

bool isProgram(Lexemes form) {
  return headAt(form, 1) == "define" && form.size() > 3 && form[2].kind == Open &&
         (form[3].kind == Open || form[3].kind == Close);
}

bool isTest(Lexemes form) { return headAt(form, 1) == "test" || headAt(form, 1) == "test/exn"; }

std::optional<std::pair<Test, Lexemes>> findTestOfRun(Lexemes form, const Source& source) {
  const std::vector<Lexemes> parts = itemsOf(form);
  if (!isTest(form) || parts.size() != 3 || headAt(parts[1], 1) != "run") return std::nullopt;
  const std::vector<Lexemes> call = itemsOf(parts[1]);
  const std::string_view mark = call.size() == 2 ? source.text(call[1].front().span) : "";
  if (mark != "`" && mark != "'") return std::nullopt;
  // Only Plait could say what an unquoted part stands for.
  const auto isUnquote = [&](const sexpr::Lexeme& each) {
    return source.text(each.span).starts_with(',');
  };
  if (mark == "`" && std::ranges::any_of(call[1], isUnquote)) return std::nullopt;

  Test test{spanOf(form), spanOf(parts[1]), {}};
  if (headAt(form, 1) == "test") {
    if (!parts[2].front().isNumber()) return std::nullopt;
    test.expected = std::get<Number>(parts[2].front().atom->form);
  }
  return std::pair(test, call[1].subspan(1));
}

}  // namespace interpretar::firstorder
