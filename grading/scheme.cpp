#include "grading/scheme.hpp"

#include <algorithm>
#include <boost/algorithm/string/case_conv.hpp>
#include <boost/algorithm/string/trim.hpp>
#include <sstream>

#include "support/decimal.hpp"
#include "support/spelling.hpp"
#include "support/unicode.hpp"

namespace interpretar::grading {
namespace {

constexpr const char* kShapes =
    "the shapes are  ;;; question: NAME, N points[, hidden]  and  ;;; forbid: NAME…  and  ;;; "
    "defines: NAME…";

// Removes what follows the last comma, and gives it.
std::string takeLastField(std::string& text) {
  const std::size_t comma = std::min(text.rfind(','), text.size());
  std::string field = boost::trim_copy(text.substr(std::min(comma + 1, text.size())));
  text.resize(comma);
  return field;
}

std::optional<Scheme::Question> readQuestion(std::string text, Span span) {
  constexpr double kMostPoints = 1e6;
  std::string field = takeLastField(text);
  const bool isHidden = field == "hidden";
  if (isHidden) field = takeLastField(text);
  std::string_view unit = field;
  const std::optional<double> points = takeDecimal(unit);
  boost::trim(text);
  // In "2,5 points" the comma is a decimal one.
  const bool endsInNumber = text.find_last_not_of(" 0123456789") == text.rfind(',') &&
                            text.find(',') != std::string::npos;
  if (!points || *points < 0 || *points > kMostPoints || (unit != " points" && unit != " point") ||
      text.empty() || endsInNumber)
    return std::nullopt;
  return Scheme::Question{text, *points, isHidden, span};
}

bool resemblesDirective(const std::string& word) {
  const std::array known{Symbol("question"), Symbol("forbid"), Symbol("forbidden"),
                         Symbol("defines")};
  return std::ranges::count(known, Symbol(word)) > 0 || spellingHint(Symbol(word), known);
}

}  // namespace

Scheme::Scheme(const Source& source, std::span<const Span> tests) {
  for (const Span comment : source.comments()) readComment(source.text(comment), comment);
  for (std::size_t test = 0; test < tests.size() && !questions.empty(); ++test) {
    const auto next = std::ranges::find_if(
        questions, [&](const Question& it) { return it.span.begin > tests[test].begin; });
    if (next != questions.begin()) std::prev(next)->tests.push_back(test);
    if (next == questions.begin() && test == 0)
      warn("the tests before the first question give no points", tests[test]);
  }
  std::erase_if(questions, [&](const Question& it) {
    if (it.tests.empty()) warn("this question has no test, so it is left out", it.span);
    return it.tests.empty();
  });
}

void Scheme::readComment(std::string_view text, Span span) {
  const std::size_t semicolons = text.find_first_not_of(';');
  if (semicolons == 0 || semicolons == std::string_view::npos) return;
  const std::string line = boost::trim_copy(std::string(text.substr(semicolons)));
  const std::string word = line.substr(0, line.find_first_of(": \t"));
  const std::string rest = boost::trim_left_copy(line.substr(word.size()));
  const bool hasColon = rest.starts_with(':');
  if (semicolons == 3 && hasColon && word == "question") {
    if (auto question = readQuestion(rest.substr(1), span))
      return questions.push_back(std::move(*question));
  } else if (semicolons == 3 && hasColon && rest.size() > 1 &&
             (word == "forbid" || word == "defines")) {
    Words& names = word == "defines"   ? defined
                   : questions.empty() ? forbidden
                                       : questions.back().forbidden;
    std::istringstream words(replaced(rest.substr(1), ",", " "));
    for (std::string name; words >> name;) names.insert(name);
    return;
  }
  const bool hasItsShape =
      hasColon || line.find("point") != std::string::npos || (semicolons == 3 && word == "forbid");
  if (hasItsShape && resemblesDirective(boost::to_lower_copy(word)))
    warn("this comment is no directive, so it has no effect", span, kShapes);
}

void Scheme::warn(std::string text, Span span, std::optional<std::string> hint) {
  warnings.push_back(
      Diagnostic{ErrorKind::Syntax, "warning: " + std::move(text), span}.hint(std::move(hint)));
}

const Scheme::Question* Scheme::questionOf(std::size_t test) const {
  const auto found = std::ranges::find_if(questions, [&](const Question& it) {
    return it.tests.front() <= test && test <= it.tests.back();
  });
  return found != questions.end() ? &*found : nullptr;
}

bool Scheme::forbids(std::size_t test, std::string_view name) const {
  return forbidden.contains(name) ||
         (questionOf(test) != nullptr && questionOf(test)->forbidden.contains(name));
}

}  // namespace interpretar::grading
