// The cases, the examples, and the commands that the docs show.

#include "tests/harness/cases.hpp"

#include <gmock/gmock.h>

#include <set>

#include "eval/runtime/collector.hpp"
#include "eval/runtime/heap.hpp"
#include "tests/harness/in_process.hpp"
#include "tests/harness/process.hpp"

namespace interpretar::test {
namespace {

// At every allocation at first, and ever more rarely in a long run.
void runCollectingOften(const std::string& file) {
  if (kIsSanitized) GTEST_SKIP() << "slow, and the sanitizers cannot see into the collected heap";
  static std::size_t allocations = 0;
  static std::size_t nextCollection = 0;
  rt::watchAllocations([] {
    if (++allocations < nextCollection) return;
    nextCollection = allocations + (allocations < 200 ? 1 : allocations / 8);
    GC_gcollect();
  });
  for (const Case& each : allCases()) {
    if (each.file != file || each.status == 3) continue;
    allocations = nextCollection = 0;
    expectOutcome(each, runInProcess(each.language, each.program, each.flags));
  }
  rt::watchAllocations(nullptr);
}

// A traced run takes other paths through the resolver, and must end the same.
void runWithEveryView(const std::string& file) {
  for (const Case& each : allCases()) {
    if (each.file != file || each.status == 3) continue;
    Flags flags = each.flags;
    flags.emplace_back("--explain=/dev/null");
    expectOutcome(each, runInProcess(each.language, each.program, flags));
  }
}

// An example states its output in comments that start with "=>".
void runExample(const std::filesystem::path& path) {
  Lines expected;
  for (const std::string& line : linesOf(readFile(path))) {
    if (line.starts_with("# => ") || line.starts_with("; => ") || line.starts_with(";; => ")) {
      expected.push_back(line.substr(line.find("=> ") + 3));
    }
  }
  const Outcome outcome = run(path.parent_path().filename(), "", {path});
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_THAT(expected, testing::Not(testing::IsEmpty()));
  expectLines(expected, outcome.out);
}

Lines blocksOf(const std::filesystem::path& page, const std::string& kind) {
  Lines lines;
  bool isInside = false;
  for (const std::string& line : linesOf(readFile(page))) {
    if (line.starts_with("```")) {
      isInside = line.substr(3) == kind;
    } else if (isInside) {
      lines.push_back(line);
    }
  }
  return lines;
}

// In a `console` block, a line that starts with "$ " is run; the others are what it writes.
void runDocumentedCommands(const std::filesystem::path& page) {
  std::string script = "exec 2>&1\n";
  Lines expected;
  for (const std::string& line : blocksOf(page, "console")) {
    line.starts_with("$ ") ? void(script += line.substr(2) + '\n') : expected.push_back(line);
  }
  expectLines(expected, runShell(script).out);
}

const bool kAreRegistered = [] {
  std::set<std::string> files;
  for (const Case& each : allCases()) {
    registerTest(each.file, each.name,
                 [&] { expectOutcome(each, run(each.language, each.program, each.flags)); });
    files.insert(each.file);
  }
  for (const std::string& file : files) {
    registerTest("FrequentCollections", file, [=] { runCollectingOften(file); });
    registerTest("WithEveryView", file, [=] { runWithEveryView(file); });
  }
  for (const auto& path : filesBelow("examples"))
    registerTest("Examples", path.filename(), [=] { runExample(path); });
  auto pages = filesBelow("docs");
  pages.emplace_back(PROJECT_FOLDER "/README.md");
  for (const auto& page : pages) {
    if (page.extension() != ".md" || blocksOf(page, "console").empty()) continue;
    registerTest("Docs", page.lexically_relative(PROJECT_FOLDER),
                 [=] { runDocumentedCommands(page); });
  }
  return true;
}();

TEST(Tutorial, TheNewOperatorFitsTodaysCode) {
  const Outcome outcome = runShell(
      "mkdir copy && cp -rL ast eval grammar typecheck copy && cd copy && patch -p1 --fuzz=0 &&"
      "bison -Werror -o parser.cpp grammar/melon/parser.y && flex grammar/melon/scanner.l",
      readFile(PROJECT_FOLDER "/docs/tutorial/6-adding-an-operator.md"));
  EXPECT_EQ(outcome.status, 0) << outcome.out << outcome.err;
  EXPECT_THAT(outcome.out, testing::HasSubstr("eval/melon/fast/evaluator.cpp"));
}

}  // namespace
}  // namespace interpretar::test
