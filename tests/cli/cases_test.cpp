// The cases and the examples.

#include "tests/harness/cases.hpp"

#include <gmock/gmock.h>

#include <set>

#include "eval/runtime/heap.hpp"
#include "tests/harness/in_process.hpp"
#include "tests/harness/process.hpp"

namespace interpretar::test {
namespace {

void runCase(const Case& it, bool byRules) {
  expectOutcome(it,
                run(it.language, it.program, byRules ? withFlag(it.flags, kByRules) : it.flags));
}

// Under the sanitizers, starting a test takes longer than its case does.
void runAllCases(const std::string& file) {
  for (const Case& each : allCases()) {
    if (each.file != file) continue;
    runCase(each, false);
    if (describe(each.language).hasRules) runCase(each, true);
  }
}

bool tellsOfACall(const std::string& line) {
  return line.find(": in the call ") != std::string::npos;
}

// At every allocation at first, and ever more rarely in a long run.
void runCollectingOften(const std::string& file) {
  if (kIsSanitized) GTEST_SKIP() << "slow, and the sanitizers cannot see into the collected heap";
  static std::size_t allocations = 0;
  static std::size_t nextCollection = 0;
  rt::watchAllocations([] {
    if (++allocations < nextCollection) return;
    nextCollection = allocations + (allocations < 200 ? 1 : allocations / 8);
    rt::collect();
  });
  for (Case each : allCases()) {
    if (each.file != file || each.status == 3) continue;
    // In pl and FR a call's note loses what a collection has freed.
    if (!describe(each.language).hasRules && each.err &&
        std::ranges::any_of(*each.err, tellsOfACall))
      each.err.reset();
    allocations = nextCollection = 0;
    expectOutcome(each, runInProcess(each.language, each.program, each.flags));
    if (!describe(each.language).hasRules) continue;
    allocations = nextCollection = 0;
    expectOutcome(each, runInProcess(each.language, each.program, withFlag(each.flags, kByRules)));
  }
  rt::watchAllocations(nullptr);
}

// A traced run takes other paths, and must end the same.
void runWithEveryView(const std::string& file) {
  for (const Case& each : allCases()) {
    if (each.file != file || each.status == 3) continue;
    expectOutcome(each,
                  runInProcess(each.language, each.program, withFlag(each.flags, "--explain")));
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

const bool kAreRegistered = [] {
  std::set<std::string> files;
  for (const Case& each : allCases()) {
    files.insert(each.file);
    if (kIsSanitized) continue;
    registerTest(each.file, each.name, [&] { runCase(each, false); });
    if (describe(each.language).hasRules)
      registerTest(each.file + " by the rules", each.name, [&] { runCase(each, true); });
  }
  for (const std::string& file : files) {
    if (kIsSanitized) registerTest("Cases", file, [=] { runAllCases(file); });
    registerTest("FrequentCollections", file, [=] { runCollectingOften(file); });
    registerTest("WithEveryView", file, [=] { runWithEveryView(file); });
  }
  for (const auto& path : filesBelow("examples")) {
    // The tutorial runs those.
    if (path.parent_path().filename() == "grammar") continue;
    registerTest("Examples", path.filename(), [=] { runExample(path); });
  }
  return true;
}();

}  // namespace
}  // namespace interpretar::test
