// --against must catch each faulty interpreter with a short program, and no valid one.

#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "tests/harness/cases.hpp"
#include "tests/harness/process.hpp"
#include "tests/harness/programs.hpp"

namespace interpretar::test {
namespace {

// A first-order program in which one function calls another can be no shorter.
constexpr std::size_t kMostTokens = 31;

struct Student {
  std::string language;
  std::string quirks;
  Flags flags = {};

  Outcome examine(const Flags& more) const {
    Flags all{"--json", "--against",
              PROGRAM_FOLDER "/interpretar_student " + language + ' ' + quirks};
    all.insert(all.end(), flags.begin(), flags.end());
    all.insert(all.end(), more.begin(), more.end());
    return run(language, "", all);
  }
};

// By the topic that must be reported first.
using Faults = std::vector<std::pair<std::string, std::vector<std::string>>>;

const Faults kMelonFaults{
    {"constantes", {"16-bits", "prints-booleans-as-numbers"}},
    {"aritmética", {"rounds"}},
    {"comparaciones", {"strict-at-least", "identity"}},
    {"booleanos", {"exclusive-or"}},
    {"condicional", {"strict-if"}},
    {"precedencia",
     {"right-minus", "flat-arithmetic", "tight-division", "flat-logic", "loose-at-least",
      "tight-not"}},
    {"let", {"false-is-unbound"}},
    {"léxico", {"keyword-prefixes", "boolean-prefixes", "ignores-case", "signed-numerals"}},
    {"funciones", {"right-application"}},
    {"ámbito", {"dynamic-scope", "leaky-let", "let-assigns"}},
    {"cláusulas", {"last-clause", "one-is-true", "patterns-check-types"}},
    {"listas", {"left-cons", "leaky-patterns", "loose-negation"}},
    {"varios parámetros", {"no-backtracking", "leaky-clauses", "shared-partials"}},
    {"recursión", {"plain-let"}},
    {"errores de tipos",
     {"booleans-are-numbers", "truthy-if", "truthy-logic", "mixed-equality", "list-equality",
      "loose-cons"}},
    {"otros errores", {"fake-is-lookup", "application-is-type", "no-match-gives-nil"}},
    {"recursión", {"only-functions-recur"}},
    {"errores de sintaxis", {"chained-comparisons", "unequal-clauses", "ignores-the-rest"}}};

const Faults kLambdaFaults{
    {"numbers", {"octal"}},
    {"comparisons and if", {"lt-or-equal"}},
    {"built-ins", {"polymorphic-eq"}},
    {"tokens", {"keyword-prefixes", "one-program"}},
    {"functions", {"dynamic-scope"}},
    {"scope", {"fixed-built-ins"}},
    {"recursion", {"untied-rec", "strict-if", "one-variable", "occurs-in-itself"}},
    {"laziness", {"eager-lazy"}},
    {"inference", {"no-brackets", "monomorphic-if"}},
    {"polymorphism", {"monomorphic-let", "generalises-everything", "stale-environment"}},
    {"type errors", {"no-occurs-check", "int-is-bool"}}};

const Faults kFirstOrderFaults{
    {"ifz", {"negative-is-zero", "less-than", "true-is-one"}},
    {"let", {"leaky-let"}},
    {"functions", {"reversed-arguments", "only-earlier-functions"}},
    {"scope", {"sequential-arguments"}},
    {"recursion", {"strict-ifz"}},
    {"errors",
     {"dynamic-scope", "unbound-is-zero", "extra-arguments", "lazy-arguments", "lazy-let"}},
    {"syntax errors", {"skips-words"}}};

const Faults kFlangFaults{{"arithmetic", {"swapped-minus", "truncates"}},
                          {"syntax of arithmetic", {"extra-operands"}},
                          {"errors of names", {"lazy-with", "lazy"}},
                          {"functions", {"argument-in-closure"}},
                          {"scope", {"dynamic"}},
                          {"errors of functions", {"functions-are-zero", "wrong-error"}},
                          {"pairs", {"second-is-first"}}};

const Faults kSubstitutionFaults{{"with", {"subst enters-with", "subst skips-named-expression"}},
                                 {"functions", {"subst enters-fun"}}};

// Each differs from us wherever its specification is silent.
const std::vector<Student> kValid{
    {"melon", ""},
    {"melon", "31-bits right-to-left shouts errors-on-stderr"},
    {"melon", "short-circuit constructors"},
    {"lambda", ""},
    {"lambda", "ml-style value-restriction if-is-syntax lazy-let errors-on-stderr"},
    {"firstorder", "false-is-42 prints-the-type"},
    {"firstorder", "checks-beforehand right-to-left errors-on-stderr"},
    {"flang", "own-words constructors"},
    {"flang", "subst errors-on-stderr"},
    {"flang", "subst", {"--model=subst"}},
    {"flang", "dynamic", {"--model=dynamic"}},
    {"flang", "lazy", {"--model=lazy"}},
    {"flang", "", {"--level=ae"}},
    {"flang", "", {"--level=wae"}}};

void expectCaught(const Student& student, const std::string& topic) {
  const Outcome outcome = student.examine({});
  SCOPED_TRACE(outcome.out + outcome.err);
  ASSERT_EQ(outcome.status, 1);
  const Lines lines = linesOf(outcome.out);
  const auto first = nlohmann::json::parse(lines.at(0)).at("disagreement");
  EXPECT_EQ(first["topic"], topic);
  // It must be fair, and have the answer that the report gives.
  const auto program = courseOf(student.language, student.flags)->solve(first["program"]);
  ASSERT_TRUE(program);
  EXPECT_LE(program->tokens.size(), kMostTokens);
  EXPECT_EQ(first["expected"],
            linesOf(run(student.language, program->text, student.flags).out).back());
  EXPECT_LE(lines.size(), 4U) << "one fault must give a short report";
}

void expectClean(const Student& student) {
  const Outcome outcome = student.examine({"--count", kIsSanitized ? "60" : "800"});
  EXPECT_EQ(outcome.status, 0) << outcome.out << outcome.err;
}

void registerFaults(const std::string& language, const Faults& faults, const Flags& flags = {}) {
  for (const auto& [topic, all] : faults) {
    for (const std::string& quirks : all) {
      registerTest("Faulty", (language + ' ') += quirks, [=, wanted = topic] {
        expectCaught({language, quirks, flags}, wanted);
      });
      // Starting processes is slow under the sanitizers, and the others take much the same paths.
      if (kIsSanitized) return;
    }
  }
}

const bool kAreStudentsRegistered = [] {
  registerFaults("melon", kMelonFaults);
  registerFaults("lambda", kLambdaFaults);
  registerFaults("firstorder", kFirstOrderFaults);
  registerFaults("flang", kFlangFaults);
  registerFaults("flang", kSubstitutionFaults, {"--model=subst"});
  registerFaults("flang", {{"scope", {"lexical"}}}, {"--model=dynamic"});
  registerFaults("flang", {{"errors of names", {"eager"}}}, {"--model=lazy"});
  for (const Student& it : kValid) {
    const std::string name = it.language + ' ' + it.quirks + (it.flags.empty() ? "" : it.flags[0]);
    registerTest("Valid", name, [&] { expectClean(it); });
  }
  return true;
}();

TEST(Strict, CatchesWhatOnlyOurExtensionsForbid) {
  for (const auto& [student, topic] : std::vector<std::pair<Student, std::string>>{
           {{"melon", "right-to-left"}, "evaluación estricta"},
           {{"melon", "short-circuit"}, "errores de tipos"},
           {{"lambda", "value-restriction"}, "polymorphism"},
           {{"firstorder", "false-is-42"}, "ifz"}}) {
    const Outcome outcome = student.examine({"--strict"});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.out, testing::HasSubstr("\"topic\":\"" + topic + '"'));
  }
}

}  // namespace
}  // namespace interpretar::test
