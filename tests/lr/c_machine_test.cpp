// What the interpreter of actions knows, and that what it knows is what GCC's build computes.

#include <gmock/gmock.h>

#include "lr/c/machine.hpp"
#include "support/format.hpp"
#include "tests/harness/cases.hpp"
#include "tests/lr/real_tools.hpp"

namespace interpretar::test {
namespace {

namespace c = lr::c;

// What each of these functions returns for sure, if it is called first.
std::vector<std::optional<long>> resultsOf(const std::string& code, const Lines& functions) {
  c::Program program(/*isWary=*/false);
  c::Unit& unit = program.addUnit([](auto&&...) { return std::nullopt; });
  unit.addDefinitions(unit.preprocessor.process(Source::fromText("test.c", code).span()));
  const c::Effects outside;
  std::vector<std::optional<long>> results;
  for (const std::string& name : functions) {
    const auto [path, isSure] =
        c::Machine(program, {}, outside)
            .follow(*program.function(name)->body, {}, c::Phase::Parse, [](auto&) { return 0; });
    const bool isKnown = isSure && path.end == c::End::Returned && path.unseen == nullptr;
    results.push_back(isKnown ? c::numberIn(path.value) : std::nullopt);
  }
  return results;
}

std::optional<long> resultOf(const std::string& body, const std::string& definitions = "") {
  return resultsOf(definitions + "\nlong f(void) {\n" + body + "\n}", {"f"})[0];
}

TEST(CMachine, IntegersHaveTheirWidths) {
  EXPECT_EQ(resultOf("short n = 40000; return n;"), -25536);
  EXPECT_EQ(resultOf("unsigned char c = 255; c++; return c;"), 0);
  EXPECT_EQ(resultOf("return -1 < 1u;"), 0);
  EXPECT_EQ(resultOf("return -1L < 1u;"), 1);
  EXPECT_EQ(resultOf("return 0xFFFFFFFF + 1;"), 0);
  EXPECT_EQ(resultOf("return strlen(\"a\") - 2 > 0;"), 1);
  EXPECT_EQ(resultOf("int t = 1; return t ? -1 : 0u;"), 4294967295L);
  EXPECT_EQ(resultOf("struct { char c; long n; } s[2]; return '\\377' + sizeof s;"), 31);
}

TEST(CMachine, WhatCLeavesOpenIsUnknown) {
  for (const std::string body :
       {"int n = INT_MAX; return n + 1;", "int n; return n;", "return 1 << 32;",
        "int a[2] = {1}; return a[2];", "char a[1]; a[1] = 0; return 1;", "int *p = 0; return *p;",
        "return strcmp(\"a\", \"c\");", "return sizeof 'a';", "enum { X } e = X; return e - 1 < 0;",
        "int n = 1; return n++ + n;", "return atoi(\"9999999999\");"}) {
    EXPECT_EQ(resultOf(body), std::nullopt) << body;
  }
}

TEST(CMachine, WhatIsOffTheListIsUnknown) {
  for (const std::string body :
       {"float x = 1; return x;", "int n = 1; int &r = n; r = 2; return n;",
        "int n = 1; *(char *) &n = 2; return n;", "int n = 1; other(&n); return n;",
        "int n = 1; std::swap(n, m); return n;", "int n = 1; { int n [[x]] = 0; n = 2; } return n;",
        "int a[2] = {[1] = 2}; return a[0];", "volatile int n = 1; return n;",
        "int n = 0; if (unknown) n = 1; return n;", "int n = 0; stream >> n; return n;",
        "int n = 0, *p = &n; while (unknown) *p = 1; return n;",
        "switch (1) { case 0: { case 1: return 1; } } return 2;"}) {
    EXPECT_EQ(resultOf(body), std::nullopt) << body;
  }
  EXPECT_EQ(resultOf("K k; return n;", "int n; struct K { K() { n = 1; } };"), std::nullopt);
  EXPECT_EQ(resultOf("void *p = g(1); return 1;", "template <class T> T g(T) { exit(1); }"),
            std::nullopt);
  EXPECT_EQ(resultOf("return g(1);", "int g(int n) { return 1; } int g(char c) { return 2; }"),
            std::nullopt);
}

TEST(CMachine, WhatAnUnknownCannotChangeStaysKnown) {
  EXPECT_EQ(resultOf("int n = 1, m; if (unknown) m = 2; return n;"), 1);
  EXPECT_EQ(resultOf("if (unknown) return 3; return 3;"), 3);
  EXPECT_EQ(resultOf("char s[] = \"ab\"; if (unknown) show(s); return s[1];",
                     "void show(char *s) { puts(s); }"),
            'b');
  EXPECT_EQ(resultOf("void *p = malloc(1); if (!p) exit(1); return 4;"), 4);
}

TEST(CMachine, NamesHaveTheirScopes) {
  EXPECT_EQ(resultOf("int n = 1; { int n = 2; n++; } for (int n = 5; n < 7; n++); return n;"), 1);
  EXPECT_EQ(resultOf("int n = 5; g(); return g() * 10;", "int g() { static int n; return ++n; }"),
            20);
  EXPECT_EQ(resultOf("enum { K = 2 }; return K;", "enum { K = 1 };"), 2);
  EXPECT_EQ(resultOf("return K;", "enum { K = 1 }; class C { enum { K = 2 }; };"), 1);
  EXPECT_EQ(resultOf("return g(300);", "g(c) char c; { return c; }"), 44);
}

TEST(CMachine, MacrosExpandAsInC) {
  EXPECT_EQ(resultOf("return G(2);", "#define F(x) x * x\n#define G F"), 4);
  EXPECT_EQ(resultOf("return J(1, 2) + J(, 3) + J(4, );", "#define J(a, b) a ## b"), 19);
  EXPECT_EQ(resultOf("return S(K)[0];", "#define K 1\n#define S(x) #x"), 'K');
  EXPECT_EQ(resultOf("int n = 1;\n#define n (n + 1)\nreturn I(n);", "#define I(x) x"), 2);
  EXPECT_EQ(
      resultOf(
          "#if defined X || 1 << 40 < 0\nreturn 1;\n#elif !defined(X) && 2 > 1\nreturn 2;\n#endif"),
      2);
}

class CodeGenerator {
 public:
  explicit CodeGenerator(unsigned seed) : dice_(seed) {}

  // A function f<number> that mixes all its variables into its result, and a helper for it.
  std::string function(int number) {
    helper_ = "abs";
    std::string text =
        formatted("static {} {}; static struct {{ {} x; {} y[2]; }} r{}[2];\n", type(),
                  global_ = formatted("g{}", number), type(), type(), number);
    record_ = formatted("r{}", number);
    text += formatted("static {} h{}({} b) {{ {} return {}; }}\n", type(), number, type(),
                      variables() + statement(1), expression(1));
    helper_ = formatted("h{}", number);
    return text + formatted(
                      "long f{}(void) {{ {} b = {}; {}{}{} return ({}) + 3UL * a + 5UL * b + 7UL * "
                      "t[1] + 11UL * {} + 13UL * {}[1].x; }}\n",
                      number, type(), literal(), variables(), statement(2), statement(2),
                      expression(2), global_, record_);
  }

 private:
  std::string any(const Lines& choices) { return dice_.among(choices); }
  std::string type() {
    return any({"char", "unsigned char", "short", "unsigned short", "int", "unsigned", "long",
                "size_t", "uint8_t"});
  }
  std::string literal() {
    return any({"0", "1", "2", "3", "7", "-1", "-5", "200", "40000", "'a'", "3u", "0xFFFFFFFF",
                "5L", "sizeof(short)"});
  }
  std::string variables() {
    return formatted("{0} a = {1}, t[3] = {{{2}}}, *p = &{3}; char s[8] = \"12x\";", type(),
                     literal(), literal(), any({"a", "t[1]"}));
  }
  std::string object() {
    return any({"a", "b", "*p", "t[1]", "t[a & 1]", "s[b & 1]", global_, record_ + "[1].x",
                record_ + "->y[b & 1]"});
  }

  std::string expression(int depth) {
    if (depth == 0) return dice_.below(3) == 0 ? literal() : object();
    const std::string x = '(' + expression(depth - 1) + ')';
    const std::string y = '(' + expression(depth - 1) + ')';
    return any(
        {x + any({"+", "-", "*", "&", "|", "^", "<", ">=", "==", "&&", "||"}) + y,
         x + any({"+", "-", "<", "!="}) + y, x + any({"/", "%"}) + '(' + y + " | 1)",
         x + any({"<<", ">>"}) + '(' + y + " & 7)", any({"-", "~", "!"}) + x,
         '(' + any({type(), "bool"}) + ')' + x, x + " ? " + y + " : " + literal(),
         helper_ + "((int)" + x + ')',
         any({"strlen(s)", "atoi(s)", "!strcmp(s, \"12x\")", "!isdigit(s[1])", "toupper(s[2])"}),
         any({"a++", "--b", "(*p)--"})});
  }

  std::string statement(int depth) {
    std::string simple =
        formatted("{} {}= {};", object(), any({"", "", "+", "-", "*", "^"}), expression(2));
    if (depth == 0) return simple;
    const std::string x = statement(depth - 1);
    const std::string y = statement(depth - 1);
    const std::string test = expression(1);
    return any(
        {simple + x, formatted("if ({}) {{ {} }} else {{ {} }}", test, x, y),
         formatted("for (int i = 0; i < 3; i++) {{ {} if ({}) {}; {} }}", x, test,
                   any({"break", "continue"}), y),
         formatted("switch (({}) & 3) {{ case 0: {} case 2: break; default: {} }}", test, x, y),
         formatted("{{ {} b = {}; {} }} {}", type(), literal(), x, y),
         formatted("if ({}) return {}; {}", test, literal(), x),
         // We do not know this value, so whatever it decides must be unknown too.
         formatted("if (rand() {} 0) {{ {} }} {}", any({"<", ">="}), x, y)});
  }

  Dice dice_;
  std::string global_;
  std::string record_;
  std::string helper_;
};

void compareWithGcc(unsigned seed, const std::string& language) {
  constexpr int kFunctions = 150;
  CodeGenerator generator(seed);
  std::string code;
  Lines names;
  for (int i = 0; i < kFunctions; ++i) {
    code += generator.function(i);
    names.push_back(formatted("f{}", i));
  }
  const std::vector<std::optional<long>> ours = resultsOf(code, names);
  std::string calls;
  Lines expected;
  for (int i = 0; i < kFunctions; ++i) {
    if (!ours[i]) continue;
    calls += formatted("printf(\"f{0} %ld\\n\", f{0}());\n", i);
    expected.push_back(formatted("f{} {}", i, *ours[i]));
  }
  EXPECT_GT(expected.size(), kFunctions / 4);
  const Outcome real =
      runShell(COMPILER " -w -fpermissive -x " + language + " - -o real && ./real",
               "#include <ctype.h>\n#include <stdbool.h>\n#include <stdint.h>\n#include <stdio.h>\n"
               "#include <stdlib.h>\n#include <string.h>\n" +
                   code + "int main() {\n" + calls + '}');
  const Lines answers = linesOf(real.out);
  ASSERT_EQ(answers.size(), expected.size()) << real.err;
  for (std::size_t i = 0; i < answers.size(); ++i) {
    const std::size_t start =
        code.find(" g" + answers[i].substr(1, answers[i].find(' ') - 1) + ';');
    ASSERT_EQ(expected[i], answers[i])
        << "seed " << seed << code.substr(start, code.find("x; }\n", start) - start);
  }
}

TEST(CMachine, WhatItKnowsOfRandomCodeIsWhatGccComputes) {
  const char* wanted = std::getenv("RANDOM_GRAMMARS");
  for (int seed = 0; seed < (wanted != nullptr ? std::atoi(wanted) : 4); ++seed)
    compareWithGcc(seed, seed % 2 == 0 ? "c" : "c++");
}

}  // namespace
}  // namespace interpretar::test
