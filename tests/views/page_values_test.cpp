// Every value on a page is one that its expression really had. To check a step, we bind the
// variables that the page draws for it, and let the engine run its source text with no trace.

#include <gtest/gtest.h>

#include <map>
#include <random>

#include "tests/harness/page.hpp"
#include "tests/harness/process.hpp"

namespace interpretar::test {
namespace {

using Data = nlohmann::json;

// How a language writes the few forms that the programs use. Each is a format string.
struct Spelling {
  std::string name;
  std::string language;
  Flags flags;
  std::string number, variable, sum;
  std::string let;                 // the name, its value and the body
  std::vector<std::string> calls;  // the function's name and the argument
  std::string ifZero;
  std::string fault;
  std::string function;  // the name, the body with the parameter x, and the rest of the program
  std::string program;   // the functions, which the last expression has been put into
  bool listsFunctions = false;  // then the last expression is apart from them
};

Spelling flangUnder(const std::string& model) {
  return {"flang_" + model,
          "flang",
          {"--model=" + model},
          "{}",
          "{}",
          "{{+ {} {}}}",
          "{{with {{{} {}}} {}}}",
          {"{{call {} {}}}"},
          "",
          "{/ 1 0}",
          "{{with {{{} {{fun {{x}} {}}}}} {}}}",
          "{}"};
}

Spelling plIn(const std::string& dialect) {
  return {"pl_" + dialect,
          "pl",
          {},
          "{}",
          "{}",
          "(+ {} {})",
          "(let ([{} {}]) {})",
          {"({} {})", "(car (map {} (list {})))", "(apply {} (list {}))"},
          "(if (= 0 {}) {} {})",
          "(/ 1 0)",
          "(define ({} x) {})\n{}",
          "#lang pl " + dialect + "\n{}"};
}

const std::vector<Spelling> kSpellings{{"melon",
                                        "melon",
                                        {},
                                        "{}",
                                        "{}",
                                        "({} + {})",
                                        "((fun {0} -> {2} nuf) {1})",
                                        {"({} {})"},
                                        "(if {} = 0 then {} else {} fi)",
                                        "(1 / 0)",
                                        "let {} = fun x -> {} nuf in {} tel",
                                        "{}"},
                                       {"lambda",
                                        "lambda",
                                        {},
                                        "{}",
                                        "{}",
                                        "(plus {} {})",
                                        "let {} = {} in {} end",
                                        {"({} {})"},
                                        "(if (eq {} 0) {} {})",
                                        "",
                                        "let {} = lambda x.{} in {} end",
                                        "{};"},
                                       {"firstorder",
                                        "firstorder",
                                        {},
                                        "{}",
                                        "{}",
                                        "{{{} + {}}}",
                                        "{{let {} be {} in {}}}",
                                        {"{{{} ({})}}"},
                                        "{{ifz {} then {} else {}}}",
                                        "nothing",
                                        "[fun {} (x) = {}] {}",
                                        "{{define {{{}}} for {}}}",
                                        true},
                                       flangUnder("env"),
                                       flangUnder("dynamic"),
                                       flangUnder("lazy"),
                                       {"fr",
                                        "fr",
                                        {},
                                        "(zz {})",
                                        "(valof \"{}\")",
                                        "(add {} {})",
                                        "(vars \"{}\" {} {})",
                                        {"(call (valof \"{}\") (list {}))"},
                                        "(if-then-else (=? {} (zz 0)) {} {})",
                                        "(add (true) (zz 1))",
                                        "(vars \"{}\" (fun \"\" (list \"x\") {}) {})",
                                        "(fri {} null)"},
                                       plIn("untyped"),
                                       plIn("lazy"),
                                       plIn("dynamic")};

template <class... Arguments>
std::string spelt(const std::string& form, const Arguments&... arguments) {
  return formatArguments(form, fmt::make_format_args(arguments...));
}

class RandomProgram {
 public:
  // Each of the first `doublings` functions calls the one before it twice, so the trace is cut.
  RandomProgram(const Spelling& spelling, unsigned seed, std::size_t doublings)
      : as_(spelling), dice_(seed) {
    const std::string x = spelt(as_.variable, "x");
    bodies_.push_back(spelt(as_.sum, x, spelt(as_.number, 1)));
    while (bodies_.size() <= doublings) bodies_.push_back(spelt(as_.sum, call(x, 1), call(x, 1)));
    const std::string heavy = call(spelt(as_.number, 1), 1);
    bodies_.push_back(x);
    for (int i = 0; i < 2; ++i) bodies_.push_back(expression(3, {"x"}, i + 1));
    last_ = spelt(as_.sum, heavy, expression(3, {}, 3));
    bodies_.push_back(last_);
    last_ = call(spelt(as_.number, 2), 1);
  }

  std::string text() const { return around(last_); }

  // The same functions, with another last expression.
  std::string around(const std::string& expression) const {
    std::string text = as_.listsFunctions ? "" : expression;
    for (std::size_t i = bodies_.size(); i-- > 0;)
      text = spelt(as_.function, formatted("f{}", i), bodies_[i], text);
    return spelt(as_.program, text, expression);
  }

 private:
  std::size_t below(std::size_t count) { return dice_() % count; }

  // Of one of the newest few functions.
  std::string call(const std::string& argument, std::size_t few) {
    const std::string& form = as_.calls[below(as_.calls.size())];
    return spelt(form, formatted("f{}", bodies_.size() - 1 - below(few)), argument);
  }

  std::string expression(int depth, std::vector<std::string> names, std::size_t callable) {
    const auto part = [&] { return expression(depth - 1, names, callable); };
    const std::size_t choice = depth == 0 ? 0 : 1 + below(24);
    if (choice == 1 && !as_.fault.empty()) return as_.fault;
    if (choice <= 2)
      return names.empty() || below(3) == 0 ? spelt(as_.number, below(3))
                                            : spelt(as_.variable, names[below(names.size())]);
    const std::string first = part();
    if (choice <= 9) return call(first, callable);
    if (choice <= 15) {
      names.emplace_back(below(2) == 0 ? "x" : "y");
      return spelt(as_.let, names.back(), first, part());
    }
    const std::string second = part();
    return choice <= 20 || as_.ifZero.empty() ? spelt(as_.sum, first, second)
                                              : spelt(as_.ifZero, first, second, part());
  }

  const Spelling& as_;
  std::mt19937 dice_;
  std::vector<std::string> bodies_;
  std::string last_;
};

bool isNumber(const std::string& value) {
  return value.starts_with("(zz ") || value.find_first_not_of("0123456789") == std::string::npos;
}

class PageValues : public testing::TestWithParam<Spelling> {
 protected:
  // The step's source in the scope of its variables. Nothing if the value of one is not known.
  static std::optional<std::string> closed(const Data& data, const Data& step) {
    std::string text = textAt(data, step["span"]);
    const Data& drawing = data["drawings"][step["drawing"].get<int>()];
    for (int at = drawing.empty() ? -1 : 0; at >= 0; at = drawing[at]["outer"]) {
      const std::string name = drawing[at]["name"];
      const std::string value = drawing[at]["value"];
      if (name.starts_with('f') || value.empty() || drawing[at].contains("isShadowed")) continue;
      if (!isNumber(value)) return std::nullopt;
      text = spelt(GetParam().let, name, value, text);
    }
    return text;
  }

  void check(const RandomProgram& program) {
    SCOPED_TRACE(program.text());
    const Data data = pageDataOf(GetParam().language, program.text(), GetParam().flags);
    const Data& run = data["programs"][0]["runs"][0];
    std::map<std::string, Outcome> known;
    for (const Data& step : run["steps"]) {
      cuts_ += step["kind"] == "cut" ? 1 : 0;
      const bool fails = step.value("ending", "") == "error";
      const bool isExpression = step.contains("code") || step["kind"] == "result";
      if (!isExpression || !step.contains("drawing") ||
          !(fails || isNumber(step.value("value", "none"))))
        continue;
      const std::optional<std::string> text = closed(data, step);
      if (!text) continue;
      const auto [entry, isNew] = known.try_emplace(*text);
      if (isNew)
        entry->second = runInProcess(GetParam().language, program.around(*text), GetParam().flags);
      const Outcome& engine = entry->second;
      ASSERT_EQ(engine.status, fails ? 1 : 0) << step << '\n' << engine.out << engine.err;
      if (!fails) {
        ASSERT_EQ(engine.out.substr(0, engine.out.find_first_of(":\n")), step["value"]) << step;
      }
      ++(fails ? errors_ : values_);
    }
    if (run["fails"]) checkCalls(data["programs"][0]);
  }

  // The error's step has the calls that the answer names.
  static void checkCalls(const Data& program) {
    const Data& run = program["runs"][0];
    std::vector<std::string> named;
    for (const Data& piece : program["answer"]) {
      const std::string text = piece["text"];
      if (text.starts_with(": in the call ") || text.starts_with(": en la llamada "))
        named.push_back(text);
    }
    int call = run["steps"].back()["call"];
    for (const std::string& text : named) {
      ASSERT_GE(call, 0);
      EXPECT_NE(text.find(run["calls"][call]["text"].get<std::string>()), std::string::npos);
      call = run["calls"][call]["caller"];
    }
    EXPECT_EQ(call, -1);
  }

  int values_ = 0;
  int errors_ = 0;
  int cuts_ = 0;
};

TEST_P(PageValues, AreTheEngines) {
  const char* wanted = std::getenv("RANDOM_PAGES");
  const int count = wanted != nullptr ? std::atoi(wanted) : kIsSanitized ? 8 : 24;
  for (int seed = 0; seed < count && !HasFailure(); ++seed)
    check(RandomProgram(GetParam(), seed, seed % 24 == 0 && !kIsSanitized ? 11 : 1));
  EXPECT_GT(values_, 10 * count);
  if (kIsSanitized) return;
  EXPECT_GT(cuts_, 0);
  EXPECT_EQ(errors_ > 0, !GetParam().fault.empty());
}

INSTANTIATE_TEST_SUITE_P(Page, PageValues, testing::ValuesIn(kSpellings),
                         [](const auto& it) { return it.param.name; });

}  // namespace
}  // namespace interpretar::test
