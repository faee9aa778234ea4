#include "tests/harness/cases.hpp"

#include <gtest/gtest.h>

#include <sstream>

#include "tests/harness/process.hpp"

namespace interpretar::test {
namespace {

Case startCase(const std::string& file, const std::string& header) {
  const std::size_t bar = header.find(" | ");
  Case started{file, file.substr(0, file.find('-')), header.substr(0, bar)};
  std::istringstream flags(bar == std::string::npos ? "" : header.substr(bar + 3));
  for (std::string flag; flags >> flag;) started.flags.push_back(flag);
  return started;
}

void readCases(const std::filesystem::path& path, std::vector<Case>& cases) {
  enum class Part { Comment, Program, Output } part = Part::Comment;
  for (const std::string& line : linesOf(readFile(path))) {
    if (line.starts_with("=== ")) {
      cases.push_back(startCase(path.stem(), line.substr(4)));
      part = Part::Program;
    } else if (part == Part::Program &&
               (line == "---" || (line.starts_with("--- ") && line.size() == 5))) {
      cases.back().status = line == "---" ? 0 : line.back() - '0';
      part = Part::Output;
    } else if (part == Part::Program) {
      cases.back().program += line + '\n';
    } else if (part == Part::Output && line == "~~~") {
      cases.back().err.emplace();
    } else if (part == Part::Output) {
      (cases.back().err ? *cases.back().err : cases.back().out).push_back(line);
    }
  }
}

std::string asIdentifier(const std::string& text) {
  std::string name;
  for (const unsigned char letter : text) {
    if (std::isalnum(letter) != 0) {
      name += static_cast<char>(letter);
    } else if (!name.ends_with('_')) {
      name += '_';
    }
  }
  return name;
}

class Registered : public testing::Test {
 public:
  explicit Registered(std::function<void()> body) : body_(std::move(body)) {}
  void TestBody() override { body_(); }

 private:
  std::function<void()> body_;
};

}  // namespace

const std::vector<Case>& allCases() {
  static const std::vector<Case> cases = [] {
    std::vector<Case> read;
    for (const auto& path : filesBelow("tests/cases")) readCases(path, read);
    return read;
  }();
  return cases;
}

void expectOutcome(const Case& expected, const Outcome& actual) {
  SCOPED_TRACE(expected.name + '\n' + actual.err);
  EXPECT_EQ(actual.status, expected.status);
  expectLines(expected.out, actual.out);
  if (expected.err) expectLines(*expected.err, actual.err);
}

void expectLines(Lines expected, const std::string& actual) {
  Lines got = linesOf(actual);
  for (Lines* lines : {&expected, &got}) {
    while (!lines->empty() && lines->back().empty()) lines->pop_back();
  }
  for (std::size_t i = 0; i < std::min(expected.size(), got.size()); ++i) {
    if (expected[i].ends_with("...") &&
        got[i].starts_with(expected[i].substr(0, expected[i].size() - 3))) {
      got[i] = expected[i];
    }
  }
  EXPECT_EQ(got, expected) << actual;
}

void registerTest(const std::string& suite, const std::string& name, std::function<void()> body) {
  testing::RegisterTest(asIdentifier(suite).c_str(), asIdentifier(name).c_str(), nullptr, nullptr,
                        __FILE__, __LINE__,
                        [body = std::move(body)] { return new Registered(body); });
}

}  // namespace interpretar::test
