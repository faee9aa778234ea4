// The commands, the code and the links that the docs show.

#include <gmock/gmock.h>

#include <set>

#include "tests/harness/cases.hpp"
#include "tests/harness/process.hpp"

namespace interpretar::test {
namespace {

struct Block {
  std::string kind;  // what follows the fence
  Lines lines = {};
};

std::vector<Block> blocksOf(const std::filesystem::path& page) {
  std::vector<Block> blocks;
  bool isInside = false;
  for (const std::string& line : linesOf(readFile(page))) {
    if (line.starts_with("```")) {
      isInside = !isInside;
      if (isInside) blocks.push_back({line.substr(3)});
    } else if (isInside) {
      blocks.back().lines.push_back(line);
    }
  }
  return blocks;
}

// A line that starts with "$ " is run; the others are what it writes. A block marked "yacc FILE",
// "lex FILE" or "text FILE" is a file that the reader saves.
struct Dialogue {
  Dialogue(const std::filesystem::path& page, const std::string& kind) {
    for (const Block& block : blocksOf(page)) {
      if (block.kind.starts_with("yacc ") || block.kind.starts_with("lex ") ||
          block.kind.starts_with("text ")) {
        script += "cat > " + block.kind.substr(block.kind.find(' ') + 1) + " << 'END'\n";
        for (const std::string& line : block.lines) script += line + '\n';
        script += "END\n";
      }
      if (block.kind != kind) continue;
      for (const std::string& line : block.lines)
        line.starts_with("$ ") ? void(script += line.substr(2) + '\n') : output.push_back(line);
    }
  }

  std::string script;
  Lines output;
};

std::string withoutBlanks(std::string text) {
  std::erase_if(text, [](char letter) { return letter == ' ' || letter == '\n'; });
  return text;
}

// A block marked "cpp FILE" quotes that file.
void checkQuotation(const Block& block) {
  const std::string file = block.kind.substr(block.kind.find(' ') + 1);
  std::string quoted;
  for (const std::string& line : block.lines) quoted += line + '\n';
  EXPECT_NE(withoutBlanks(readFile(PROJECT_FOLDER "/" + file)).find(withoutBlanks(quoted)),
            std::string::npos)
      << file << " does not have\n"
      << quoted;
}

void checkPage(const std::filesystem::path& page) {
  if (kIsSanitized) GTEST_SKIP() << "the other tests take the same paths";
  const Dialogue dialogue(page, "console");
  expectLines(dialogue.output, runShell("exec 2>&1\n" + dialogue.script).out);
  for (const Block& block : blocksOf(page)) {
    if (block.kind.starts_with("cpp ")) checkQuotation(block);
  }
}

std::vector<std::filesystem::path> allPages() {
  auto pages = filesBelow("docs");
  std::erase_if(pages, [](const auto& page) { return page.extension() != ".md"; });
  pages.emplace_back(PROJECT_FOLDER "/README.md");
  return pages;
}

const bool kArePagesRegistered = [] {
  for (const auto& page : allPages()) {
    const bool hasChecks = std::ranges::any_of(blocksOf(page), [](const Block& block) {
      return block.kind == "console" || block.kind.starts_with("cpp ");
    });
    if (hasChecks)
      registerTest("Docs", page.lexically_relative(PROJECT_FOLDER), [=] { checkPage(page); });
  }
  return true;
}();

// The page's headings, as they are spelled after the # of a link.
std::set<std::string> anchorsOf(const std::filesystem::path& page) {
  std::set<std::string> anchors;
  for (const std::string& line : linesOf(readFile(page))) {
    if (!line.starts_with('#')) continue;
    std::string anchor;
    for (const unsigned char letter : line.substr(line.find(' ') + 1)) {
      if (letter == ' ' || letter == '-') anchor += '-';
      if (std::isalnum(letter) != 0 || letter == '_' || letter > 127)
        anchor += char(std::tolower(letter));
    }
    anchors.insert(anchor);
  }
  return anchors;
}

// The target of each [text](target) outside `code`.
Lines linksOf(const std::filesystem::path& page) {
  const std::string text = readFile(page);
  Lines links;
  bool isCode = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '`') isCode = !isCode;
    if (text[i] == '\n') isCode = false;
    if (!isCode && text.compare(i, 2, "](") == 0)
      links.push_back(text.substr(i + 2, text.find(')', i) - i - 2));
  }
  return links;
}

TEST(Links, EachLeadsToAFileOrAHeading) {
  std::size_t count = 0;
  for (const auto& page : allPages()) {
    for (const std::string& link : linksOf(page)) {
      SCOPED_TRACE(page.string() + ": " + link);
      const std::size_t mark = std::min(link.find('#'), link.size());
      const auto target = mark == 0 ? page : page.parent_path() / link.substr(0, mark);
      ASSERT_TRUE(exists(target));
      if (mark < link.size()) {
        EXPECT_THAT(anchorsOf(target), testing::Contains(link.substr(mark + 1)));
      }
      ++count;
    }
  }
  EXPECT_GT(count, allPages().size());
}

// Run by `make test-lesson`. It builds MeLón, unoptimised to save time.
TEST(Rebuild, TheNewOperatorWorksAndCannotBeLeftHalfDone) {
  const std::string lesson = PROJECT_FOLDER "/docs/tutorial/7-adding-an-operator.md";
  Dialogue dialogue(lesson, "shell-session");
  const Outcome outcome = runShell(R"sh(
    mkdir copy && cp -rL CMakeLists.txt Makefile ast cli cmake engine eval grading grammar lr scripts support trace typecheck views copy &&
      cd copy && patch -p1 --fuzz=0 >&2 || exit
    build() { MAKEFLAGS= make interpretar_melon INSTALL_PACKAGES=no CMAKE_FLAGS=-DCMAKE_BUILD_TYPE=None; }
    build >&2 || exit
    )sh" + dialogue.script + R"sh(
    echo "objects of other languages: $(find build -name '*.o' | grep -cE '[/_](lambda|firstorder|flang|fr|pl|sexpr|racket)[/.]')"
    without() {
      cp "$2" whole && grep -v "$1" whole > "$2"
      build 2>&1 | grep -q "error: " && echo "refused: $2"
      cat whole > "$2"
    }
    without Remainder eval/melon/rules.cpp
    without Remainder eval/melon/fast/resolver.cpp
    without Remainder ast/melon.cpp
    without 'ruleFor(const If' typecheck/melon.cpp)sh",
                                   readFile(lesson));
  SCOPED_TRACE(outcome.err);
  dialogue.output.insert(dialogue.output.end(),
                         {"objects of other languages: 0", "refused: eval/melon/rules.cpp",
                          "refused: eval/melon/fast/resolver.cpp", "refused: ast/melon.cpp",
                          "refused: typecheck/melon.cpp"});
  expectLines(dialogue.output, outcome.out);
}

}  // namespace
}  // namespace interpretar::test
