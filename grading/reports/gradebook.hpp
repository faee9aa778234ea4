#pragma once

// A class's results, for a spreadsheet or a CI server.

#include <map>
#include <string>
#include <vector>

namespace interpretar::grading {

struct Gradebook {
  struct Mark {
    enum class Kind { Passed, Failed, Error, Undecided };
    Kind kind = Kind::Passed;
    std::string message = {};
  };

  struct Row {
    std::string name;
    double score = 0;
    double outOf = 0;
    std::string problem = {};  // why none of it could run
    std::vector<Mark> marks = {};
    std::vector<std::string> notes = {};  // for the grader
  };

  // Its points are shared equally among its columns.
  struct Question {
    std::string name;
    double points = 1;
    bool isHidden = false;
    std::vector<std::size_t> columns = {};

    double earnedBy(const Row& row) const;
  };

  std::vector<std::string> headings;  // for a row's name, score and outOf
  std::vector<std::string> columns;   // one for each mark
  std::vector<Row> rows = {};
  std::vector<Question> questions = {};  // if there are none, each column counts as one
};

// A mark is 1, 0, or empty if it is undecided. No cell can be taken for a formula.
std::string asCsv(const Gradebook& book);
// A suite for each row, and a case for each column.
std::string asJUnit(const Gradebook& book);
// Gradescope's results.json, and a text for the student. That tells only the mark of a hidden
// question.
std::string asGradescope(const Gradebook& book, const Gradebook::Row& row);
std::string asFeedback(const Gradebook& book, const Gradebook::Row& row);

// With up to two decimals.
std::string showPoints(double points);

// Adds (2), (3) and so on to each name that has come before, in any letter case.
class DistinctNames {
 public:
  std::string operator()(const std::string& name);

 private:
  std::map<std::string, int> counts_;
};

}  // namespace interpretar::grading
