#pragma once

// A class's results, for a spreadsheet or a CI server.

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
    std::size_t score = 0;
    std::size_t outOf = 0;
    std::string problem = {};  // why none of it could run
    std::vector<Mark> marks = {};
  };

  std::vector<std::string> headings;  // for a row's name, score and outOf
  std::vector<std::string> columns;   // one for each mark
  std::vector<Row> rows = {};
};

// A mark is 1, 0, or empty if it is undecided. No cell can be taken for a formula.
std::string asCsv(const Gradebook& book);
// A suite for each row, and a case for each column.
std::string asJUnit(const Gradebook& book);

}  // namespace interpretar::grading
