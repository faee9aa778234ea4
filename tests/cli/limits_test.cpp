// Deep, long and endless programs. None is timed: a pass that is not linear would never finish.

#include <gmock/gmock.h>
#include <unistd.h>

#include "tests/harness/expect.hpp"
#include "tests/harness/in_process.hpp"

namespace interpretar::test {
namespace {

constexpr std::size_t kDeep = kIsSanitized ? 15'000 : 100'000;

std::string nested(const std::string& open, const std::string& middle, const std::string& close,
                   std::size_t depth = kDeep) {
  return repeated(open, depth) + middle + repeated(close, depth);
}

struct Programs {
  std::string name;
  std::string language;
  Flags flags;
  std::string runaway;
  std::string loop;
  std::string (*deepSource)();
  std::string deepAnswer = "1";
};

// A loop of tail calls that ends after kRounds of them, and a part of what it then prints.
struct Countdown {
  std::string program;
  std::string output = "7";
};

// If each round kept even two words, that would be twice the memory that the test allows.
constexpr int kRoundsLog2 = kIsSanitized ? 14 : 20;
const std::string kRounds = std::to_string(1 << kRoundsLog2);

// FLANG has no conditional. A lazy loop doubles a step again and again; the others end by dividing
// by their counter.
Countdown flangCountdown(const std::string& model) {
  if (model == "lazy") {
    return {"{with {double {fun {s} {fun {k} {call s {fun {x} {call s k}}}}}} {call " +
            nested("{call double ", "{fun {k} {call k 0}}", "}", kRoundsLog2) + " {fun {x} 7}}}"};
  }
  if (model == "dynamic") {
    return {
        "{with {n " + kRounds +
            "} {with {f {fun {f} {with {x {/ 1 n}} {with {n {- n 1}} {call f f}}}}} {call f f}}}",
        "division by zero"};
  }
  return {
      "{with {f {fun {f} {fun {n} {with {x {/ 1 n}} {call {call f f} {- n 1}}}}}} {call {call f "
      "f} " +
          kRounds + "}}",
      "division by zero"};
}

Countdown countdownFor(const Programs& it) {
  if (it.language == "flang") return flangCountdown(it.flags.at(1));
  if (it.language == "melon") {
    return {
        "let f = fun 0 -> 7 | n -> let cycle = (fun x -> cycle nuf)::n in f (n - 1) tel nuf in f " +
        kRounds + " tel"};
  }
  if (it.language == "lambda")
    return {"(rec f.lazy n.(if (eq n 0) 7 (f (plus n (neg 1)))) " + kRounds + ")"};
  if (it.language == "firstorder") {
    return {
        "{define {[fun f (n) = {ifz n then 7 else {g (n 2 3 4 5 6 7 8 9 10 11 12 13)}}] "
        "[fun g (a b c d e f g h i j k l m) = {f ({a - 1})}]} for {f (" +
        kRounds + ")}}"};
  }
  if (it.language == "fr") {
    return {R"((fri (call (fun "f" '("n") (if-then-else (=? (valof "n") (zz 0)) (zz 7) )"
            R"((vars "x" (ref (zz 1)) (call (valof "f") (list (add (valof "n") (zz -1))))))) )"
            "(list (zz " +
            kRounds + "))))"};
  }
  return {it.loop.substr(0, it.loop.find('\n')) +
          "\n(define (f n) (let ([m n]) (cond [(= m 0) 7] [else (apply f (list (- m 1)))]))) (f " +
          kRounds + ")"};
}

Programs flang(const std::string& model) {
  return {"flang_" + model,
          "flang",
          {"--model", model},
          "{with {f {fun {f} {+ 1 {call f f}}}} {call f f}}",
          "{with {f {fun {f} {with {x 1} {call f f}}}} {call f f}}",
          [] { return numbered("{with {x# {* 1 1}} ", kDeep) + "x7" + repeated("}", kDeep); }};
}

Programs pl(const std::string& dialect, std::string (*deepSource)()) {
  return {"pl_" + dialect,
          "pl",
          {},
          "#lang pl " + dialect + "\n(define (f n) (+ 1 (f n))) (f 1)",
          "#lang pl " + dialect +
              "\n(define (f n) (let ([m n]) (cond [else (apply f (list 1))]))) (f 1)",
          deepSource};
}

class Limits : public testing::TestWithParam<Programs> {
 protected:
  static Outcome go(const std::string& program, Flags flags) {
    flags.insert(flags.end(), GetParam().flags.begin(), GetParam().flags.end());
    return run(GetParam().language, program, flags);
  }

  static Outcome goUnder(const std::string& limit, const std::string& program) {
    std::string command = limit + "; ./interpretar_" + GetParam().language;
    for (const std::string& flag : GetParam().flags) command += ' ' + flag;
    return runShell(command, program);
  }
};

const std::vector<Programs> kPrograms{
    Programs{"melon",
             "melon",
             {},
             "let f = fun n -> 1 + f n nuf in f 1 tel",
             "let f = fun n -> let cycle = (fun x -> cycle nuf)::n in f n tel nuf in f 1 tel",
             [] { return nested("let x = (1) in ", "x", " tel"); }},
    Programs{"lambda",
             "lambda",
             {},
             "(rec f.lambda n.(plus 1 (f n)) 1)",
             "(rec f.lazy n.(if (eq 1 1) (f n) 0) 1)",
             [] { return nested("let x = (1) in ", "x", " end"); },
             "1:int"},
    Programs{"firstorder",
             "firstorder",
             {},
             "{define {[fun f () = {1 + {f ()}}]} for {f ()}}",
             "{define {[fun f () = {g (1 2 3 4 5 6 7 8 9 10 11 12 13)}] [fun g (a b c d e f g "
             "h i j k l m) = {f ()}]} for {f ()}}",
             [] { return "{define {} for " + nested("{1 * ", "1", "}") + "}"; }},
    flang("env"),
    flang("subst"),
    flang("dynamic"),
    flang("lazy"),
    Programs{"fr",
             "fr",
             {},
             R"((fri (call (proc "p" (~ (call (valof "p") null))) null)))",
             R"((fri (call (fun "f" null (vars "x" (ref (zz 1)) (call (valof "f") null))) null)))",
             [] { return "(fri " + nested(R"((vars "x" (zz 1) )", R"((valof "x"))", ")") + ")"; },
             "(zz 1)"},
    pl("untyped", [] { return nested("(let ([x 1]) (* x ", "1", "))"); }),
    pl("dynamic", [] { return "#lang pl dynamic\n" + nested("(let ([x 1]) (* x ", "1", "))"); }),
    pl("lazy", [] { return "#lang pl lazy\n" + nested("((lambda (x) x) ", "1", ")"); })};

std::vector<Programs> underEveryEngine() {
  std::vector<Programs> all = kPrograms;
  for (Programs each : kPrograms) {
    if (!describe(each.language).hasRules) continue;
    each.name += "_by_the_rules";
    each.flags.emplace_back(kByRules);
    all.push_back(each);
  }
  return all;
}

INSTANTIATE_TEST_SUITE_P(Every, Limits, testing::ValuesIn(underEveryEngine()),
                         [](const auto& info) { return info.param.name; });

TEST_P(Limits, RunawayRecursionEnds) {
  expectLimit(go(GetParam().runaway, {"--max-memory", kIsSanitized ? "64M" : "2G"}),
              "--max-memory");
}

TEST_P(Limits, RunawayRecursionEndsUnderUlimit) {
  if (kIsSanitized) GTEST_SKIP() << "AddressSanitizer needs terabytes of address space";
  expectLimit(goUnder("ulimit -v 500000 -s 1024", GetParam().runaway), "ulimit");
}

TEST_P(Limits, ATailLoopRunsInConstantSpace) {
  if (GetParam().name == "flang_dynamic_by_the_rules")
    GTEST_SKIP() << "a call keeps its caller's bindings";
  const Countdown loop = countdownFor(GetParam());
  const Outcome outcome = go(loop.program, {"--max-memory", "8M"});
  EXPECT_NE(outcome.status, 3) << outcome.out << outcome.err;
  EXPECT_THAT(outcome.out, testing::HasSubstr(loop.output)) << outcome.err;
}

TEST_P(Limits, ATimeoutEndsALoop) {
  expectLimit(go(GetParam().loop, {"--timeout", "0.05"}), "--timeout");
}

TEST_P(Limits, TheSystemsLimitOnProcessorTimeEndsALoop) {
  if (GetParam().name == "flang_dynamic_by_the_rules")
    GTEST_SKIP() << "a call keeps its caller's bindings";
  expectLimit(goUnder("ulimit -S -t 1", GetParam().loop), "ulimit -t");
}

TEST_P(Limits, DeepSourceRuns) {
  if (GetParam().name == "flang_subst_by_the_rules") GTEST_SKIP() << "substitution is quadratic";
  expectAnswer(GetParam().language, GetParam().deepSource(), GetParam().deepAnswer,
               GetParam().flags);
}

TEST_P(Limits, AViewOfDeepSourceIsCut) {
  if (GetParam().name == "flang_subst_by_the_rules") GTEST_SKIP() << "substitution is quadratic";
  const std::string program = GetParam().deepSource();
  for (const std::string view : {"--emit=tokens", "--emit=parse", "--emit=dot", "--trace"}) {
    const Outcome outcome = go(program, {view});
    EXPECT_EQ(outcome.status, 0) << view;
    EXPECT_NE(outcome.out.find("… cut after "), std::string::npos) << view;
  }
}

TEST(Depth, AMillionNestedCalls) {
  const std::string n = std::to_string(kMillion);
  expectFromBothEngines("melon", "let f = fun 0 -> 0 | n -> 1 + f (n - 1) nuf in f " + n + " tel",
                        n);
  expectFromBothEngines("lambda",
                        "(rec f.lambda n.(if (eq n 0) 0 (plus 1 (f (plus n (neg 1))))) " + n + ")",
                        n + ":int");
  expectFromBothEngines(
      "firstorder",
      "{define {[fun f (n) = {ifz n then 0 else {1 + {f ({n - 1})}}}]} for {f (" + n + ")}}", n);
  expectAnswer("fr",
               R"((fri (call (fun "f" '("n") (if-then-else (=? (valof "n") (zz 0)) (zz 0)
                    (add (zz 1) (call (valof "f") (list (add (valof "n") (zz -1))))))) (list (zz )" +
                   n + "))))",
               "(zz " + n + ")");
  const std::string body = "\n(define (f n) (if (= n 0) 0 (+ 1 (f (- n 1))))) (f " + n + ")";
  for (const std::string lang : {"#lang pl untyped", "#lang pl dynamic", "#lang pl lazy"}) {
    expectAnswer("pl", lang + body, n);
  }
}

TEST(Depth, AChainOfAMillionThunks) {
  const std::string n = std::to_string(kMillion);
  expectFromBothEngines(
      "lambda",
      "(rec f.lambda n.lazy a.(if (eq n 0) a (f (plus n (neg 1)) (plus a 1))) " + n + " 0)",
      n + ":int");
  expectAnswer("pl",
               "#lang pl lazy\n(define (f n a) (if (= n 0) a (f (- n 1) (+ a 1)))) (f " + n + " 0)",
               n);
}

TEST(Depth, AnErrorAtTheBottomIsCaught) {
  expectAnswer("pl",
               "(define (f n) (if (= n 0) (error 'f \"end\") (+ 1 (f (- n 1))))) (test (f " +
                   std::to_string(kMillion) + ") =error> \"end\")",
               "1 tests passed.");
}

TEST(Depth, ARunawayEndsAlsoInsideABuiltInOrAForcedAnswer) {
  for (const std::string program : {"(define (f n) (format \"~a\" n) (+ 1 (f n))) (f 1)",
                                    "(define (f n) (string->sexpr \"a\") (+ 1 (f n))) (f 1)",
                                    "#lang pl lazy\n(define (f n) (+ 1 (f n))) (list (f 1))"}) {
    expectLimit(run("pl", program, {"--max-memory", "64M"}), "<stdin>:");
  }
}

TEST(Depth, AnEndlesslyNestedAnswerGetsTheLimit) {
  for (const std::string engine : {"--engine=fast", kByRules}) {
    expectLimit(run("flang", "{with {f {fun {f} {cons {call f f} 1}}} {call f f}}",
                    {"--model=lazy", "--max-memory", "64M", engine}),
                "too deep");
  }
}

TEST(Depth, TheNextProgramRunsAfterALimit) {
  const Outcome outcome =
      run("lambda", "(rec f.lambda n.(neg (f n)) 1); x; 2;", {"--max-memory", "64M"});
  expectLimit(outcome, "unbound identifier x\n2:int\n");
}

TEST(Size, AListOfAMillionElements) {
  expectFromBothEngines("melon", "[" + repeated("1,", kMillion) + "2]",
                        repeated("1::", kMillion) + "2::[]");
  expectFromBothEngines("melon", "[" + repeated("1,", kMillion) + "2]", "int list", {"--type"});
  const std::string pairs = nested("{cons 1 ", "2", "}", kMillion);
  expectFromBothEngines("flang", pairs, pairs, {"--model=lazy"});
  const std::string sequence = nested("(.. (zz 1) ", "(empty)", ")", kMillion);
  expectAnswer("fr", "(define s " + sequence + ") (fri (if-then-else (=? s (inv s)) s (false)))",
               sequence);
  const std::string list = "'(" + repeated("1 ", kMillion) + "2)";
  expectAnswer("pl", "(define a " + list + ") (and (equal? a (map identity a)) a)", list);
}

TEST(Size, WalkingALongListIsLinearAlsoBesideAnImproperOne) {
  expectAnswer("pl",
               "(define p (cons 1 2)) (define (last l) (if (null? (rest l)) (first l) (last (rest "
               "l)))) (last (make-list " +
                   std::to_string(kMillion) + " 7))",
               "7");
}

TEST(Size, DeepValuesAndPatterns) {
  expectFromBothEngines("melon",
                        "fun " + nested("[", "x", "]") + " -> x nuf " + nested("[", "1", "]"), "1");
  expectFromBothEngines("melon", nested("[", "", "]"), "'a" + repeated(" list", kDeep), {"--type"});
  expectAnswer(
      "pl", "(match '" + nested("(", "1", ")") + " [" + nested("(list ", "x", ")") + " x])", "1");
  expectAnswer("pl", "'" + nested("(", "", ")"), "'" + nested("(", "", ")"));
  expectAnswer("pl", "(length '" + nested("(1 . ", "()", ")") + ")", std::to_string(kDeep));
  expectAnswer("fr", "(fri (is-zz? " + nested("(fun \"\" null ", "(valof \"x\")", ")") + "))",
               "(false)");
}

TEST(Size, FlatSourceThatBecomesADeepTree) {
  expectFromBothEngines("melon", "fun " + numbered("# -> 0 | ", kDeep) + "x -> 1 nuf true", "1");
  expectAnswer("melon", "fun " + numbered("x# ", kDeep) + "-> x7 nuf " + numbered("# ", kDeep),
               "7");
  expectFromBothEngines("melon", repeated("1 * ", kMillion) + "1", "1");
  expectFromBothEngines(
      "lambda", "(" + numbered("lambda x#.", kDeep) + "x7 " + numbered("# ", kDeep) + ")", "7:int");
  expectAnswer("pl", "(cond " + repeated("[#f 0]", kDeep) + "[else 1])", "1");
}

TEST(Size, FarVariablesAreFoundQuickly) {
  const std::string sum = std::to_string(kDeep * (kDeep - 1) / 2);
  expectFromBothEngines(
      "melon",
      numbered("let x# = # in ", kDeep) + numbered("x# + ", kDeep) + "0" + repeated(" tel", kDeep),
      sum);
  expectFromBothEngines(
      "lambda", numbered("let x# = (neg #) in ", kDeep) + "x7" + repeated(" end", kDeep), "-7:int");
}

TEST(Size, SharedPartsAreComparedOnce) {
  expectAnswer(
      "pl",
      "(define (f n) (if (= n 0) 0 (let ([x (f (- n 1))]) (cons x x)))) (equal? (f 200) (f 200))",
      "#t");
}

TEST(Size, ATraceShowsTheStartOfAHugeSymbol) {
  const Outcome outcome = run(
      "pl",
      "(define (f n s) (if (= n 0) 'done (f (- n 1) s))) (f 10000 '" + repeated("a", 100'000) + ')',
      {"--trace"});
  EXPECT_THAT(outcome.out,
              testing::AllOf(testing::HasSubstr("aaa…"), testing::EndsWith("'done\n")));
  EXPECT_LT(outcome.out.size(), 5'000'000U);
}

TEST(Size, AHugeTokenComesThroughAPipe) {
  EXPECT_EQ(
      runShell(
          R"({ printf '(string-length "'; head -c 8000000 /dev/zero; echo '")'; } | ./interpretar_pl)")
          .out,
      "8000000\n");
}

TEST(Size, SourceTextHasALimit) { expectLimit(run("flang", std::string(65 << 20, ' ')), "64 MiB"); }

TEST(Size, IntegersHaveALimit) {
  expectLimit(run("melon", "let f = fun n -> f (n * n) nuf in f 2 tel"), "2^28 bits");
  for (const std::string program :
       {"(expt 2 (expt 10 30))", "(expt 7 200000000)", "(expt 2/3 300000000)",
        "(arithmetic-shift 1 (expt 2 70))", "#e1e999999999999"}) {
    expectLimit(run("pl", program), "2^28 bits");
  }
}

TEST(Size, TheHeapHasALimit) {
  for (const std::string program :
       {"(make-list (expt 10 12) 1)", "(make-vector (expt 10 12))", "(make-vector 100000000)",
        "(define (f s) (f (string-append s s))) (f \"a\")", "(expt 7 90000000)",
        "(define (f n x) (if (= n 0) x (f (- n 1) (cons x x)))) (f 60 1)"}) {
    expectLimit(run("pl", program, {"--max-memory", "32M"}), "out of memory (the limit is 32M");
  }
}

TEST(Size, ExplodingTypesGetAnAnswerOrTheLimit) {
  const auto doubling = [](int times) {
    return "let f = lambda x.lambda p.(p x x) in " +
           repeated("let f = lambda y.(f (f y)) in ", times);
  };
  expectFromBothEngines("lambda", doubling(12) + "1" + repeated(" end", 13), "1:int");
  expectLimit(run("lambda", doubling(5) + "f" + repeated(" end", 6)), "5,000,000 nodes");
}

TEST(Size, AViewThatDoesNotFitGetsTheLimit) {
  expectLimit(run("melon", repeated("1+", 3000) + "1", {"--emit=parse", "--max-memory", "900K"}),
              "--max-memory");
}

TEST(Size, ALimitWhileReadingSaysThatReadingStopped) {
  const Outcome outcome =
      run("flang", "1 " + nested("{+ 1 ", "1", "}") + " 2", {"--max-memory", "4M"});
  expectLimit(outcome, "; stopped reading the input\n");
  EXPECT_THAT(linesOf(outcome.out), testing::ElementsAre("1", testing::StartsWith("Limit")));
}

TEST(Time, TheHardLimitOnProcessorTimeIsReportedBeforeItKills) {
  expectLimit(runShell("ulimit -t 1; ./interpretar_pl", "(define (f) (f)) (f)"), "ulimit -t");
}

TEST(Processes, NoThreadIsNeeded) {
  // The limit does not hold for root. The descriptor is for a user who cannot reach the build.
  const std::string asUser = geteuid() == 0 ? "setpriv --reuid=65534 " : "";
  const Outcome outcome = runShell(
      asUser + "prlimit --nproc=1 /proc/self/fd/3 --timeout 5 -e '6 * 7' 3< interpretar_melon");
  EXPECT_EQ(outcome.out, "42\n") << outcome.err;
  EXPECT_EQ(outcome.status, 0);
}

TEST(Time, ALongLibraryCallIsEndedFromOutside) {
  expectLimit(run("pl", "(define n (- (expt 2 260000000) 1)) (string-length (number->string n))",
                  {"--timeout", "0.5"}),
              "--timeout");
}

}  // namespace
}  // namespace interpretar::test
