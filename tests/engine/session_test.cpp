// The engine by itself: no command line, no file and no other process.

#include "engine/session.hpp"

#include <gmock/gmock.h>

#include "eval/runtime/limits/memory_budget.hpp"
#include "tests/harness/in_process.hpp"
#include "tests/harness/process.hpp"
#include "tests/harness/recorder.hpp"

namespace interpretar::test {
namespace {

using engine::Session, engine::Status;
using testing::HasSubstr;

struct Tour {
  std::string language;
  std::string program;  // it gives 42
  std::string answer;
  std::string failing;  // at column 5 of its second line
  std::string headline;
  std::string endless;
};

const std::vector<Tour> kTours{
    {"melon", "6 * 7", "42", "\n1 + nothing", "Error de lookup",
     "let f = fun n -> f n nuf in f 1 tel"},
    {"lambda", "(plus 40 2);", "42", "\n(   nothing 1);", "nothing", "(rec f.lambda n.(f n) 1);"},
    {"firstorder", "{define {} for {6 * 7}}", "42", "{define {} for {1\n +  nothing}}", "nothing",
     "{define {[fun f () = {f ()}]} for {f ()}}"},
    {"flang", "{* 6 7}", "42", "{+ 1\n    nothing}", "no binding for nothing",
     "{with {f {fun {f} {call f f}}} {call f f}}"},
    {"fr", "(fri (mul (zz 6) (zz 7)) null)", "(zz 42)", "(fri\n    nothing null)",
     "nothing: undefined", R"((fri (call (fun "f" null (call (valof "f") null)) null) null))"},
    {"pl", "(* 6 7)", "42", "(+ 1\n    nothing)", "nothing", "(define (f) (f)) (f)"}};

// The messages are read after their session has ended, so they must be plain data.
Message errorOf(const Tour& tour, const std::string& program, Status status,
                const engine::Settings& settings = {}) {
  Recorder client;
  {
    Session session(describe(tour.language), settings, client);
    session.run({"mine", program});
    EXPECT_EQ(session.status(), status);
  }
  return client.all<engine::Error>().at(0).message;
}

// Returns the page's data.
std::string takeTour(const Tour& tour) {
  SCOPED_TRACE(tour.language);
  const Message error = errorOf(tour, tour.failing, Status::Error);
  EXPECT_EQ(error.kind, ErrorKind::Unbound);
  EXPECT_THAT(error.headline, HasSubstr(tour.headline));
  EXPECT_EQ(std::tuple(error.place.file, error.place.start.line, error.place.start.column),
            std::tuple("mine", 2U, 5U));

  const Message limit = errorOf(tour, tour.endless, Status::Limit, {.timeout = 0.05});
  EXPECT_EQ(limit.kind, ErrorKind::Limit);
  EXPECT_THAT(limit.headline,
              HasSubstr(tour.language == "melon" ? "tiempo agotado" : "out of time"));

  Recorder client;
  Session session(describe(tour.language), {}, client);
  std::string page = session.explain({"mine", tour.program});
  EXPECT_EQ(session.status(), Status::Success);
  EXPECT_EQ(client.all<engine::Answer>().at(0).value, tour.answer);
  EXPECT_THAT(page, HasSubstr(R"("answer":")" + tour.answer));
  return page;
}

TEST(Engine, RunsEveryLanguageTwiceWithAPageAnErrorAndALimit) {
  std::vector<std::string> pages;
  for (const Tour& tour : kTours) pages.push_back(takeTour(tour));
  for (std::size_t i = 0; i < kTours.size(); ++i)
    EXPECT_TRUE(takeTour(kTours[i]) == pages[i]) << kTours[i].language;
}

struct Leak {
  std::string language;
  std::string earlier;
  std::string later;
  Flags flags = {};
};

TEST(Engine, ASessionGivesWhatAFreshProcessDoes) {
  const std::vector<Leak> leaks{
      {"pl", "(define x 1)", "x"},
      {"pl", "#lang pl lazy\n1", "((lambda (x) 1) (/ 1 0))"},
      {"pl", "#lang pl dynamic\n(define x 1)", "#lang pl dynamic\n(define (f) x) (f)"},
      // Of two names that are equally near, the hint takes the one that was seen first.
      {"pl", "'(abcf abce)", "(define abce 1) (define abcf 2) abcd"},
      {"pl", "'(b a)", "#lang pl dynamic\n(let ([a 1] [b 2]) (+ a b))", {"--trace"}},
      {"fr", "(define x (int 1))", "(fri (zz 1) null) x"},
      {"fr", "(fri (mapping (zz 1) (empty)) null)", "(fri (numerator (zz 2)) null)"},
      {"flang", "{with {x 1} {/ x 0}}", "x", {"--model=dynamic"}}};
  for (const Leak& it : leaks) {
    runInProcess(it.language, it.earlier, it.flags);
    runInProcess("melon", "1");  // its messages are in Spanish
    const Outcome here = runInProcess(it.language, it.later, it.flags);
    const Outcome fresh = run(it.language, it.later, it.flags);
    EXPECT_EQ(here.out + here.err, fresh.out + fresh.err) << it.later;
  }
}

TEST(Engine, ASessionLeavesNoNamesOrSourcesInMemory) {
  const auto runWithNewNames = [](int round) {
    const std::string name = std::string(1000, 'x') + std::to_string(round);
    EXPECT_EQ(runInProcess("pl", "(define " + name + " 1) " + name).out, "1\n");
  };
  runWithNewNames(0);
  const std::size_t before = rt::chargedBytes();
  for (int round = 1; round <= 100; ++round) runWithNewNames(round);
  EXPECT_LT(rt::chargedBytes(), before + 1000);
}

TEST(Engine, EntriesKeepTheirDefinitionsWhileAnotherSessionComesAndGoes) {
  Recorder client;
  Session older(describe("pl"), {}, client);
  older.runEntry({"first", "#lang pl dynamic\n(define x 6)"});
  {
    Recorder otherClient;
    Session newer(describe("pl"), {}, otherClient);
    newer.runEntry({"other", "#lang pl dynamic\n(define x 0)"});
    EXPECT_THROW(older.runEntry({"too early", "x"}), std::logic_error);
  }
  older.runEntry({"second", "(* x 7)"});
  EXPECT_EQ(client.all<engine::Answer>().at(0).value, "42");
}

TEST(Engine, AProgramReadsFromItsClient) {
  Recorder client;
  client.input = "one\ntwo";
  Session(describe("pl"), {}, client)
      .run({"mine", "(display (list (read-line) (read-line) (read-line)))"});
  EXPECT_EQ(client.all<engine::Printed>().at(0).text, "(one two #<eof>)");
}

TEST(Engine, StepsAndModelsComeAsData) {
  Recorder client;
  Session(describe("flang"), {.choices = {{"model", "all"}}}, client)
      .run({"mine", "{+ 1 2}"}, {.trace = engine::TraceLevel::Steps});
  EXPECT_EQ(client.all<engine::Answer>().size(), 4U);
  EXPECT_EQ(client.all<TraceStep>().at(1).depth, 1U);
  EXPECT_EQ(client.events.back().model, "lazy");
}

TEST(Engine, RefusesAChoiceThatTheLanguageLacks) {
  Recorder client;
  EXPECT_THROW(Session(describe("flang"), {.choices = {{"model", "other"}}}, client),
               engine::SettingsError);
  EXPECT_THROW(Session(describe("melon"), {.choices = {{"model", "env"}}}, client),
               engine::SettingsError);
}

}  // namespace
}  // namespace interpretar::test
