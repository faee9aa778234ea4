// The reports that a student reads.

#include <nlohmann/json.hpp>

#include "grading/reports/gradebook.hpp"
#include "support/format.hpp"
#include "support/unicode.hpp"

namespace interpretar::grading {
namespace {

std::vector<Gradebook::Question> questionsOf(const Gradebook& book) {
  std::vector<Gradebook::Question> all = book.questions;
  for (std::size_t i = 0; i < book.columns.size() && book.questions.empty(); ++i)
    all.push_back({.name = book.columns[i], .columns = {i}});
  return all;
}

std::string failuresIn(const Gradebook::Question& question, const Gradebook& book,
                       const Gradebook::Row& row) {
  std::string text;
  for (const std::size_t i : question.columns) {
    const std::string& message = row.marks[i].message;
    if (row.marks[i].kind == Gradebook::Mark::Kind::Passed || !row.problem.empty()) continue;
    if (!book.questions.empty()) text += book.columns[i] + ": ";
    text += message.ends_with('\n') ? message : message + '\n';
  }
  return withVisibleControlsInLines(text);
}

}  // namespace

std::string asGradescope(const Gradebook& book, const Gradebook::Row& row) {
  using Json = nlohmann::ordered_json;
  Json tests = Json::array();
  double score = 0;
  for (const Gradebook::Question& it : questionsOf(book)) {
    score += it.earnedBy(row);
    tests.push_back({{"name", it.name},
                     {"score", it.earnedBy(row)},
                     {"max_score", it.points},
                     {"output", row.problem.empty() ? failuresIn(it, book, row)
                                                    : withVisibleControlsInLines(row.problem)},
                     {"output_format", "text"},
                     {"visibility", it.isHidden ? "after_published" : "visible"}});
  }
  return Json{{"score", score},
              {"output", withVisibleControlsInLines(row.problem)},
              {"output_format", "text"},
              {"tests", tests}}
             .dump(2, ' ', false, Json::error_handler_t::replace) +
         '\n';
}

std::string asFeedback(const Gradebook& book, const Gradebook::Row& row) {
  std::string text = formatted("{}: {}/{}\n", withVisibleControls(row.name), showPoints(row.score),
                               showPoints(row.outOf));
  if (!row.problem.empty()) text += withVisibleControlsInLines(row.problem) + '\n';
  for (const Gradebook::Question& it : questionsOf(book)) {
    text += formatted("\n{}: {}/{}\n", withVisibleControls(it.name), showPoints(it.earnedBy(row)),
                      showPoints(it.points));
    if (!it.isHidden) text += failuresIn(it, book, row);
  }
  return text;
}

}  // namespace interpretar::grading
