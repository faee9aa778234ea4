#include <algorithm>
#include <map>

#include "tests/grading/student/student.hpp"

namespace student {
namespace {

class FirstOrder {
 public:
  using Later = std::function<long()>;
  using Env = Scope<Later>;

  explicit FirstOrder(const Quirks& quirks) : quirk(quirks) {}

  long run(const Node& program) {
    requireShape(program, {"define", "(", "for", "_"});
    for (const Node& it : program[1].parts) {
      requireShape(it, {"fun", "x", "(", "=", "_"});
      functions_[it[1].tag] = &it;
    }
    for (const Node& it : program[1].parts) {
      Env parameters;
      for (const Node& name : it[2].parts) {
        check(isName(name), "bad parameter");
        parameters = extend<Later>(parameters, name.tag, {});
      }
      parse(it[4], parameters);
    }
    parse(program[3], {});
    Env empty;
    return eval(program[3], empty, nullptr);
  }

 private:
  static bool isName(const Node& it) { return !it.tag.empty() && !isNumeral(it.tag); }

  // _ is anything, x a name and ( a list.
  void requireShape(const Node& it, const std::vector<std::string>& shape) const {
    check(it.parts.size() == shape.size(), "parse: invalid input");
    for (std::size_t i = 0; i < shape.size(); ++i) {
      const bool isSkipped =
          shape[i] == "_" || (i > 0 && shape[i].size() > 1 && quirk("skips-words"));
      check(isSkipped ||
                (shape[i] == "x" ? isName(it[i]) : it[i].tag == (shape[i] == "(" ? "" : shape[i])),
            "parse: invalid input");
    }
  }

  void parse(const Node& e, const Env& env) {
    const bool checksNames = quirk("checks-beforehand");
    if (!e.tag.empty())
      return check(!checksNames || !isName(e) || find(env, e.tag) != nullptr, "free variable");
    check(!e.parts.empty(), "parse: invalid input");
    if (e[0].tag == "ifz") {
      requireShape(e, {"ifz", "_", "then", "_", "else", "_"});
      for (const int i : {1, 3, 5}) parse(e[i], env);
    } else if (e[0].tag == "let") {
      requireShape(e, {"let", "x", "be", "_", "in", "_"});
      parse(e[3], env);
      parse(e[5], extend<Later>(env, e[1].tag, {}));
    } else if (e.parts.size() == 3) {
      check(std::set<std::string>{"+", "-", "*", "<="}.contains(e[1].tag),
            "parse: unknown operator");
      for (const int i : {0, 2}) parse(e[i], env);
    } else {
      requireShape(e, {"x", "("});
      if (checksNames) calledBy(e, nullptr);
      for (const Node& argument : e[1].parts) parse(argument, env);
    }
  }

  const Node& calledBy(const Node& call, const Node* caller) const {
    check(functions_.contains(call[0].tag), "no such function");
    const Node& f = *functions_.at(call[0].tag);
    check(!quirk("only-earlier-functions") || caller == nullptr || &f <= caller,
          "no such function");
    const std::size_t given = call[1].parts.size();
    check(given == f[2].parts.size() || (quirk("extra-arguments") && given > f[2].parts.size()),
          "arity");
    return f;
  }

  Later bind(const Node& e, Env env, const Node* caller, bool isLazy) {
    if (isLazy) return [=, this, &e]() mutable { return eval(e, env, caller); };
    return [value = eval(e, env, caller)] { return value; };
  }

  long call(const Node& e, const Env& env, const Node* caller) {
    const Node& f = calledBy(e, caller);
    Env inner = quirk("dynamic-scope") ? env : nullptr;
    Env outer = env;
    const std::size_t count = f[2].parts.size();
    for (std::size_t step = 0; step < count; ++step) {
      const std::size_t i = quirk("right-to-left") ? count - 1 - step : step;
      const Later value = bind(e[1][quirk("reversed-arguments") ? count - 1 - i : i], outer, caller,
                               quirk("lazy-arguments"));
      inner = extend(inner, f[2][i].tag, value);
      if (quirk("sequential-arguments")) outer = extend(outer, f[2][i].tag, value);
    }
    return eval(f[4], inner, &f);
  }

  long eval(const Node& e, Env& env, const Node* caller) {
    const Frame frame(depth_);
    if (isNumeral(e.tag)) return std::stol(e.tag);
    if (!e.tag.empty()) {
      const Later* it = find(env, e.tag);
      check(it != nullptr || quirk("unbound-is-zero"), "free variable");
      return it != nullptr ? (*it)() : 0;
    }
    if (e[0].tag == "ifz") {
      if (quirk("strict-ifz")) eval(e[3], env, caller), eval(e[5], env, caller);
      const long test = eval(e[1], env, caller);
      return eval(e[test == 0 || (test < 0 && quirk("negative-is-zero")) ? 3 : 5], env, caller);
    }
    if (e[0].tag == "let") {
      Env inner = extend(env, e[1].tag, bind(e[3], env, caller, quirk("lazy-let")));
      return eval(e[5], quirk("leaky-let") ? env = inner : inner, caller);
    }
    if (e.parts.size() == 2) return call(e, env, caller);
    const long a = eval(e[0], env, caller);
    const long b = eval(e[2], env, caller);
    if (e[1].tag != "<=") return e[1].tag == "+" ? a + b : e[1].tag == "-" ? a - b : a * b;
    const bool holds = quirk("less-than") ? a < b : a <= b;
    return holds != quirk("true-is-one") ? 0 : quirk("false-is-42") ? 42 : 1;
  }

  const Quirks& quirk;
  std::map<std::string, const Node*> functions_;
  int depth_ = 0;
};

}  // namespace

std::string runFirstOrder(const std::string& text, const Quirks& quirk) {
  const long value = FirstOrder(quirk).run(readSExpression(text));
  return (quirk("prints-the-type") ? "- Number\n" : "") + std::to_string(value);
}

}  // namespace student
