// A verdict with no guess is the one that the real program gives.

#include <gmock/gmock.h>

#include <boost/algorithm/string/finder.hpp>
#include <boost/algorithm/string/iter_find.hpp>
#include <span>

#include "support/format.hpp"
#include "tests/harness/cases.hpp"
#include "tests/harness/process.hpp"

namespace interpretar::test {
namespace {

Lines splitAt(const std::string& text, const std::string& mark) {
  Lines parts;
  return boost::iter_split(parts, text, boost::first_finder(mark));
}

bool guesses(const Outcome& outcome) { return outcome.err.find("guess: ") != std::string::npos; }

const std::string kOurs = "./interpretar_grammar p.y s.l input";

void checkListedProject(const std::string& text) {
  const Lines parts = splitAt(text, "\n--- ");
  std::string script;
  for (const std::string& file : std::span(parts).subspan(1))
    script += writing(file.substr(0, file.find('\n')), file.substr(file.find('\n') + 1) + '\n');
  const Outcome ours = runShell(script + kOurs);
  ASSERT_THAT(ours.status, testing::AnyOf(0, 1)) << ours.err;
  EXPECT_TRUE(guesses(ours) || (ours.status == 0) == parts[0].ends_with("accept")) << ours.err;
}

// The parts in which a project differs from the plainest one.
struct SmallProject {
  std::string name;
  std::string input = "x";
  std::string prologue = {};
  std::string declarations = {};
  std::string rules = "s: A;";
  std::string main = "int main(void) { return yyparse() || errors; }";
  std::string options = {};
  std::string definitions = {};
  std::string patterns = "x return A;";
  std::string functions = {};
  std::string otherFile = {};
  bool isSure = true;
};

void compareWithItsBuild(const SmallProject& it) {
  const std::string includes = "#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>\n";
  const std::string files =
      writing(
          "p.y",
          formatted("%{{\n{}int yylex(void); void yyerror(const char *); int errors;\n{}\n%}}\n"
                    "{}\n%token A B\n%%\n{}\n%%\nvoid yyerror(const char *s) {{ errors++; }}\n{}",
                    includes, it.prologue, it.declarations, it.rules, it.main)) +
      writing("s.l",
              formatted("%option noyywrap\n{}\n%{{\n{}#include <ctype.h>\n#include \"p.tab.h\"\n"
                        "extern int errors;\n{}\n%}}\n%%\n{}\n[ \\n] ;\n. return *yytext;\n%%\n{}",
                        it.options, includes, it.definitions, it.patterns, it.functions)) +
      writing("other.c", it.otherFile) + writing("input", it.input);
  const Outcome real =
      runShell(files + "bison -d p.y && flex s.l && " COMPILER
                       " -w $(printf -- '-x c %s ' *.c) -o real && echo built && ./real < input");
  ASSERT_THAT(real.out, testing::StartsWith("built")) << real.err;
  const Outcome ours = runShell(files + kOurs);
  EXPECT_EQ(guesses(ours), !it.isSure) << ours.err;
  if (it.isSure) {
    EXPECT_EQ(ours.status, real.status == 0 ? 0 : 1) << ours.out << ours.err;
  }
}

const std::string kNumbers = "[0-9]+ { yylval = atoi(yytext); return A; }";
const std::string kDivision = "s: A '/' A { printf(\"%d\", $1 / $3); };";
const std::string kByMode = "x return mode ? A : B;";

const std::vector<SmallProject> kSmallProjects{
    {.name = "a calculator", .input = "6/3", .rules = kDivision, .patterns = kNumbers},
    {.name = "a division by zero",
     .input = "6/0",
     .rules = kDivision,
     .patterns = kNumbers,
     .isSure = false},
    {.name = "values in a union",
     .input = "2+3",
     .declarations = "%union { short n; double d; char *s; }\n%type <n> e A",
     .rules = "s: e { if ($1 != 5) YYABORT; }; e: A | e '+' A { $$ = $1 + $3; };",
     .patterns = "[0-9]+ { yylval.n = atoi(yytext); return A; }"},
    {.name = "the parser sets a variable after it has looked ahead",
     .input = "y x x",
     .prologue = "extern int mode;",
     .rules = "s: t B A; t: 'y' { mode = 1; } | 'y' 'y';",
     .definitions = "int mode;",
     .patterns = kByMode},
    {.name = "the parser sets the start condition",
     .input = "x x",
     .prologue = "void enter(void);",
     .rules = "s: A { enter(); } B;",
     .options = "%s S",
     .patterns = "<S>x return B;\nx return A;",
     .functions = "void enter(void) { BEGIN S; }"},
    {.name = "main is in another file",
     .main = "",
     .definitions = "int mode;",
     .patterns = kByMode,
     .otherFile = "extern int mode; int main(void) { mode = 1; return yyparse(); }"},
    {.name = "main reads an option",
     .main =
         "extern int mode; int main(int n, char **w) { if (n == 1) mode = 1; return yyparse(); }",
     .definitions = "int mode;",
     .patterns = kByMode,
     .isSure = false},
    {.name = "main opens a file",
     .main = "extern FILE *yyin; int main(int n, char **w) {\n"
             "if (n > 1 && !(yyin = fopen(w[1], \"r\"))) { perror(w[1]); return 1; }\n"
             "do yyparse(); while (!feof(yyin)); return errors; }"},
    {.name = "main parses line by line",
     .input = "x\ny\n",
     .main = "int main(void) { while (!feof(stdin) && !errors) yyparse(); return errors; }",
     .patterns = "x return A;\n\\n return 0;",
     .isSure = false},
    {.name = "main takes a token first",
     .main = "int main(void) { yylex(); return yyparse(); }",
     .isSure = false},
    {.name = "main fails by a count", .patterns = "x { errors++; return A; }", .isSure = false},
    {.name = "a parser's action reports an error", .rules = "s: A { yyerror(\"no\"); };"},
    {.name = "a function in another file exits",
     .patterns = "x { yylval = check(yytext); return A; }",
     .otherFile = "int check(char *s) { if (*s == 'x') exit(3); return 0; }"},
    {.name = "the scanner exits with 0", .patterns = "x exit(0);", .isSure = false},
    {.name = "a write through a pointer",
     .definitions = "static int mode, *p = &mode; static void set(int *q) { *q = 1; }",
     .patterns = "x { set(p); return mode ? A : B; }"},
    {.name = "a write through a pointer that we have lost",
     .definitions = "static int mode;",
     .patterns = "x { int **p = malloc(8); *p = &mode; **p = 1; return mode ? A : B; }",
     .isSure = false},
    {.name = "a write by sscanf",
     .input = "1",
     .patterns = "1 { int n = 0; sscanf(yytext, \"%d\", &n); return n ? A : B; }",
     .isSure = false},
    {.name = "a call through a pointer",
     .definitions =
         "static int mode; static void set(void) { mode = 1; } static void (*f)(void) = set;",
     .patterns = "x { f(); return mode ? A : B; }",
     .isSure = false},
    {.name = "arguments in GCC's order",
     .input = "xab",
     .definitions = "static int first(int a, int b) { return a; }",
     .patterns = "x return first(input(), input()) == 'a' ? B : A;",
     .isSure = false},
    {.name = "overlapping members",
     .patterns = "x { union { int n; char c; } u; u.c = 0; u.n = 1; return u.c ? A : B; }",
     .isSure = false},
    {.name = "a bit-field",
     .patterns = "x { struct { unsigned n : 1; } s; s.n = 2; return s.n ? B : A; }",
     .isSure = false},
    {.name = "a double",
     .patterns = "x { double d = 1; return d / 2 > 0 ? A : B; }",
     .isSure = false},
    {.name = "a goto", .patterns = "x { goto on; return B; on: return A; }", .isSure = false},
    {.name = "what isalpha gives",
     .patterns = "x return isalpha(*yytext) == 1 ? B : A;",
     .isSure = false},
    {.name = "a static variable in each file",
     .prologue = "static int mode = 1;",
     .definitions = "static int mode;",
     .patterns = kByMode},
    {.name = "a macro of the grammar alone",
     .prologue = "#define mode 1",
     .definitions = "static int mode;",
     .patterns = kByMode},
    {.name = "a macro of the compiler",
     .patterns = "x {\n#ifdef __GNUC__\nreturn B;\n#endif\nreturn A; }",
     .isSure = false},
    {.name = "a condition that changes nothing",
     .patterns = "x {\n#if YYDEBUG\nputs(yytext);\n#endif\nreturn A; }"},
    {.name = "YY_BREAK falls through",
     .definitions = "#define YY_BREAK",
     .patterns = "x ;\ny return A;",
     .isSure = false},
    {.name = "ECHO returns", .definitions = "#define ECHO return A", .patterns = "x ECHO;"},
    {.name = "yylex is renamed",
     .prologue =
         "static int other(void) { int t = yylex(); return t ? t + 1 : 0; }\n#define yylex other",
     .isSure = false},
    {.name = "an action sets yychar", .rules = "s: A { yychar = B; } B;", .isSure = false},
    {.name = "a small YYMAXDEPTH",
     .input = "xxxxxxxx",
     .prologue = "#define YYINITDEPTH 5\n#define YYMAXDEPTH 5",
     .rules = "s: A | A s;",
     .isSure = false},
    {.name = "yyterminate gives a token first",
     .rules = "s: A B;",
     .definitions = "static int ends;\n#define yyterminate() return ends++ ? 0 : B"},
    {.name = "a macro of a system header",
     .patterns = "x {\n#ifdef RAND_MAX\nreturn B;\n#endif\nreturn A; }",
     .isSure = false},
    {.name = "an assertion that is turned off",
     .definitions = "#define NDEBUG\n#include <assert.h>",
     .patterns = "x { assert(0); return A; }"},
    {.name = "a destructor exits", .declarations = "%destructor { exit(1); } s", .isSure = false},
    {.name = "an initial action",
     .prologue = "extern int mode;",
     .declarations = "%initial-action { mode = 1; }",
     .definitions = "int mode;",
     .patterns = kByMode},
    {.name = "the end of the input with a prefix",
     .input = "x y",
     .declarations = "%define api.prefix {calc}",
     .main = "int main(void) { return calcparse() || errors; }",
     .options = "%option prefix=\"calc\"",
     .patterns = "x return A;\ny return CALCEOF;"},
    {.name = "the invalid token with a prefix",
     .declarations = "%define api.prefix {calc}",
     .options = "%option prefix=\"calc\"",
     .patterns = "x return calctext[0] == 'x' ? CALCUNDEF : A;"},
};

const bool kAreProjectsRegistered = [] {
  const Lines listed = splitAt(readFile(PROJECT_FOLDER "/tests/lr/projects.txt"), "\n=== ");
  for (const std::string& it : std::span(listed).subspan(1))
    registerTest("ListedProject", it.substr(0, it.find(" |")), [=] { checkListedProject(it); });
  for (const SmallProject& it : kSmallProjects)
    registerTest("BuiltProject", it.name, [&] { compareWithItsBuild(it); });
  return true;
}();

}  // namespace
}  // namespace interpretar::test
