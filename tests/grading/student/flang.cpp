#include <cmath>
#include <cstdio>
#include <map>

#include "tests/grading/student/student.hpp"

namespace student {
namespace {

struct Flang;
using Delayed = std::function<Flang()>;

struct Flang {
  std::optional<double> number = {};
  std::optional<Node> function = {};
  Scope<Delayed> scope = {};
  std::vector<Delayed> pair = {};
};

bool isIdentifier(const Node& it) { return !it.tag.empty() && !isNumeral(it.tag); }

void parseFlang(const Node& e, const Quirks& quirk) {
  if (!e.tag.empty()) return;
  const std::map<std::string, std::size_t> sizes{
      {"+", 3},   {"-", 3},    {"*", 3},    {"/", 3},     {"with", 3},
      {"fun", 3}, {"call", 3}, {"cons", 3}, {"first", 2}, {"second", 2}};
  check(!e.parts.empty() && sizes.contains(e[0].tag), "bad syntax");
  const std::size_t size = sizes.at(e[0].tag);
  check(e.parts.size() == size || (e.parts.size() > size && quirk("extra-operands")), "bad syntax");
  const bool binds = e[0].tag == "with" || e[0].tag == "fun";
  if (binds)
    check(e[1].parts.size() == (e[0].tag == "with" ? 2 : 1) && isIdentifier(e[1][0]), "bad syntax");
  parseFlang(binds ? e[1].parts.back() : e[1], quirk);
  parseFlang(e.parts.back(), quirk);
}

class FlangEvaluator {
 public:
  using Env = Scope<Delayed>;

  explicit FlangEvaluator(const Quirks& quirks) : quirk(quirks) {}

  Flang eval(const Node& e, const Env& env) {
    const Frame frame(depth_);
    if (e.tag == "#") return values_[std::stoul(e[0].tag)];
    if (isNumeral(e.tag)) return {std::stod(e.tag)};
    if (!e.tag.empty()) {
      const Delayed* it = find(env, e.tag);
      check(it != nullptr,
            quirk("own-words") ? "what is " + e.tag + "?" : "lookup: no binding for " + e.tag);
      return (*it)();
    }
    const std::string& word = e[0].tag;
    if (word == "fun") return {{}, e, env};
    if (word == "with")
      return bind(e[1][0].tag, operand(e[1][1], env, quirk("lazy-with")), e[2], env);
    if (word == "cons") return {{}, {}, {}, {operand(e[1], env), operand(e[2], env)}};
    if (word == "call") return call(e, env);
    if (word == "first" || word == "second") {
      const Flang pair = eval(e[1], env);
      check(!pair.pair.empty(), "no pair");
      return pair.pair[word == "first" || quirk("second-is-first") ? 0 : 1]();
    }
    const double b = number(e[2], env);
    const double a = number(e[1], env);
    if (word == "/") return {quirk("truncates") ? std::trunc(a / b) : a / b};
    return {word == "+" ? a + b : word == "*" ? a * b : quirk("swapped-minus") ? b - a : a - b};
  }

 private:
  double number(const Node& e, const Env& env) {
    const Flang it = eval(e, env);
    check(it.number || quirk("functions-are-zero"), "not numeric");
    return it.number.value_or(0);
  }

  Delayed operand(const Node& e, const Env& env, bool isLazy = false) {
    if (isLazy || quirk("lazy")) return [=, this] { return eval(e, env); };
    return [value = eval(e, env)] { return value; };
  }

  Flang call(const Node& e, const Env& env) {
    const Flang f = eval(e[1], env);
    check(f.function.has_value(),
          quirk("wrong-error") ? "arith-op: expects a number" : "not callable");
    const Delayed argument = operand(e[2], quirk("argument-in-closure") ? f.scope : env);
    return bind((*f.function)[1][0].tag, argument, (*f.function)[2],
                quirk("dynamic") ? env : f.scope);
  }

  Flang bind(const std::string& name, const Delayed& value, const Node& body, const Env& env) {
    if (!quirk("subst")) return eval(body, extend(env, name, value));
    values_.push_back(value());
    return eval(subst(body, name, {"#", {{std::to_string(values_.size() - 1)}}}), env);
  }

  // A value that has been put in is not entered again, so nothing is ever captured.
  Node subst(Node e, const std::string& name, const Node& value) const {
    if (!e.tag.empty()) return e.tag == name ? value : e;
    const std::string word = e[0].tag;
    if (word != "with" && word != "fun") {
      for (std::size_t i = 1; i < e.parts.size(); ++i) e.parts[i] = subst(e[i], name, value);
      return e;
    }
    const bool hides = e[1][0].tag == name;
    if (word == "with" && !(hides && quirk("skips-named-expression")))
      e.parts[1].parts[1] = subst(e[1][1], name, value);
    if (!hides || quirk("enters-" + word)) e.parts[2] = subst(e[2], name, value);
    return e;
  }

  const Quirks& quirk;
  std::vector<Flang> values_;
  int depth_ = 0;
};

}  // namespace

std::string runFlang(const std::string& text, const Quirks& quirk) {
  const Node program = readSExpression(text);
  parseFlang(program, quirk);
  const Flang it = FlangEvaluator(quirk).eval(program, {});
  check(it.number.has_value(), "run: evaluation returned a non-number");
  const std::string number = std::to_string(*it.number);
  return quirk("constructors") ? "(NumV " + number + ")" : number;
}

}  // namespace student
