#include "grading/reports/gradebook.hpp"

#include <algorithm>
#include <boost/algorithm/string/case_conv.hpp>
#include <boost/algorithm/string/join.hpp>
#include <cmath>
#include <pugixml.hpp>
#include <sstream>

#include "support/format.hpp"
#include "support/unicode.hpp"

namespace interpretar::grading {
namespace {

using Kind = Gradebook::Mark::Kind;

// A spreadsheet shows a cell that starts with an apostrophe as text. Some split cells at
// semicolons.
std::string cell(const std::string& text) {
  std::string safe = withVisibleControls(text);
  const std::size_t first = safe.find_first_not_of(' ');
  if (first < safe.size() && safe.find_first_of("=+-@") == first) safe.insert(0, "'");
  if (safe.find_first_of(",;\"") == std::string::npos) return safe;
  return '"' + replaced(safe, "\"", "\"\"") + '"';
}

std::string_view cellFor(Kind kind) {
  switch (kind) {
    case Kind::Passed: return "1";
    case Kind::Failed:
    case Kind::Error: return "0";
    case Kind::Undecided: return "";
  }
  return {};
}

// XML has no way to write most control characters, nor these two.
std::string xmlText(const std::string& text) {
  std::u32string characters = toCharacters(withVisibleControls(text));
  for (char32_t& character : characters) {
    if (character == 0xFFFE || character == 0xFFFF) character = kReplacementCharacter;
    if (character == U'␊') character = U'\n';
  }
  return toUtf8(characters);
}

const char* elementFor(Kind kind) {
  switch (kind) {
    case Kind::Passed: return nullptr;
    case Kind::Failed: return "failure";
    case Kind::Error: return "error";
    case Kind::Undecided: return "skipped";
  }
  return nullptr;
}

void addSuite(pugi::xml_node suite, const Gradebook& book, const Gradebook::Row& row,
              const std::string& name) {
  const auto countOf = [&](Kind kind) {
    return std::ranges::count(row.marks, kind, &Gradebook::Mark::kind);
  };
  DistinctNames distinct;
  suite.append_attribute("name") = name.c_str();
  suite.append_attribute("tests") = row.marks.size();
  suite.append_attribute("failures") = countOf(Kind::Failed);
  suite.append_attribute("errors") = countOf(Kind::Error);
  suite.append_attribute("skipped") = countOf(Kind::Undecided);
  for (std::size_t i = 0; i < row.marks.size(); ++i) {
    pugi::xml_node test = suite.append_child("testcase");
    test.append_attribute("name") = distinct(xmlText(book.columns[i])).c_str();
    test.append_attribute("classname") = name.c_str();
    const char* element = elementFor(row.marks[i].kind);
    if (element == nullptr) continue;
    const std::string message = xmlText(row.marks[i].message);
    pugi::xml_node problem = test.append_child(element);
    problem.append_attribute("message") = message.substr(0, message.find('\n')).c_str();
    problem.text() = message.c_str();
  }
  if (!row.notes.empty())
    suite.append_child("system-out").text() = xmlText(boost::join(row.notes, "\n")).c_str();
}

}  // namespace

double Gradebook::Question::earnedBy(const Row& row) const {
  const auto passed =
      std::ranges::count(columns, Kind::Passed, [&](std::size_t i) { return row.marks[i].kind; });
  return points * static_cast<double>(passed) / static_cast<double>(columns.size());
}

std::string showPoints(double points) { return formatted("{}", std::round(points * 100) / 100); }

std::string DistinctNames::operator()(const std::string& name) {
  const int count = ++counts_[boost::to_lower_copy(name)];
  return count == 1 ? name : (*this)(formatted("{} ({})", name, count));
}

std::string asCsv(const Gradebook& book) {
  std::string csv;
  for (const std::string& heading : book.headings) csv += cell(heading) + ',';
  for (const std::string& column : book.columns) csv += cell(column) + ',';
  for (const Gradebook::Question& it : book.questions) csv += cell(it.name) + ',';
  csv += "error\r\n";
  for (const Gradebook::Row& row : book.rows) {
    csv += formatted("{},{},{},", cell(row.name), showPoints(row.score), showPoints(row.outOf));
    for (const Gradebook::Mark& mark : row.marks) csv += formatted("{},", cellFor(mark.kind));
    for (const Gradebook::Question& it : book.questions) csv += showPoints(it.earnedBy(row)) + ',';
    csv += cell(row.problem) + "\r\n";
  }
  // Without a byte-order mark, Excel does not take it for UTF-8.
  return countCharacters(csv) == csv.size() ? csv : "\xEF\xBB\xBF" + csv;
}

std::string asJUnit(const Gradebook& book) {
  pugi::xml_document document;
  pugi::xml_node suites = document.append_child("testsuites");
  DistinctNames distinct;
  for (const Gradebook::Row& row : book.rows)
    addSuite(suites.append_child("testsuite"), book, row, distinct(xmlText(row.name)));
  std::ostringstream text;
  document.save(text, "  ");
  return text.str();
}

}  // namespace interpretar::grading
