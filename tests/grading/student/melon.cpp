#include <cstdint>

#include "tests/grading/student/melon_parser.hpp"

namespace student {
namespace {

struct Melon {
  enum class Kind { Integer, Boolean, Nil, Pair, Function, Fake };
  Kind kind = Kind::Fake;
  long number = 0;
  std::vector<Melon> items = {};  // a pair's parts, or the arguments so far
  const Node* code = nullptr;
  Scope<Melon> scope = {};
  std::shared_ptr<std::vector<Melon>> sharedArguments = {};
};

class MelonEvaluator {
 public:
  using Kind = Melon::Kind;
  using Env = Scope<Melon>;

  explicit MelonEvaluator(const Quirks& quirks) : quirk(quirks) {}

  Melon eval(const Node& e, Env& env) {
    const Frame frame(depth_);
    if (e.tag == "constant") return constant(e[0].tag);
    if (e.tag == "variable") return lookup(e[0].tag, env);
    if (e.tag == "neg") return integer(-number(eval(e[0], env)));
    if (e.tag == "!") return boolean(!truth(eval(e[0], env)));
    if (e.tag == "fun") return {Kind::Function, 0, {}, &e, env};
    if (e.tag == "let") return let(e, env);
    if (e.tag == "if") {
      if (quirk("strict-if")) both(e[1], e[2], env);
      const Melon condition = eval(e[0], env);
      return eval(e[(quirk("truthy-if") ? condition.number != 0 : truth(condition)) ? 1 : 2], env);
    }
    if (quirk("short-circuit") && (e.tag == "/\\" || e.tag == "\\/")) {
      const bool left = truth(eval(e[0], env));
      return boolean(left == (e.tag == "\\/") ? left : truth(eval(e[1], env)));
    }
    const auto [left, right] = both(e[0], e[1], env);
    if (e.tag == "apply") return apply(left, right, env);
    return e.tag == "::" ? Melon{Kind::Pair, 0, {left, right}} : operate(e.tag, left, right);
  }

 private:
  void require(bool condition, const std::string& kind) const {
    check(condition, quirk("shouts") ? "*** ERROR DE " + kind + " en la aplicación del tipo ***"
                                     : "Error de " + kind);
  }

  Melon integer(long n) const {
    const long in31Bits = static_cast<std::int32_t>(static_cast<std::uint32_t>(n) << 1U) >> 1;
    return {Kind::Integer, quirk("31-bits") ? in31Bits : quirk("16-bits") ? std::int16_t(n) : n};
  }

  static Melon boolean(bool truth) { return {Kind::Boolean, truth ? 1 : 0}; }

  Melon constant(const std::string& word) const {
    return word == "[]"      ? Melon{Kind::Nil}
           : isNumeral(word) ? integer(std::stol(word))
                             : boolean(word == "true");
  }

  long number(const Melon& it) const {
    require(it.kind == Kind::Integer || (it.kind == Kind::Boolean && quirk("booleans-are-numbers")),
            "tipos");
    return it.number;
  }

  bool truth(const Melon& it) const {
    require(it.kind == Kind::Boolean || quirk("truthy-logic"), "tipos");
    return it.number != 0;
  }

  Melon lookup(const std::string& name, const Env& env) const {
    const Melon* it = find(env, name);
    require(it != nullptr &&
                !(quirk("false-is-unbound") && it->kind == Kind::Boolean && it->number == 0),
            "lookup");
    require(it->kind != Kind::Fake, quirk("fake-is-lookup") ? "lookup" : "recursión");
    return *it;
  }

  std::pair<Melon, Melon> both(const Node& left, const Node& right, Env& env) {
    if (!quirk("right-to-left")) return {eval(left, env), eval(right, env)};
    const Melon second = eval(right, env);
    return {eval(left, env), second};
  }

  Melon operate(const std::string& op, const Melon& left, const Melon& right) const {
    if (op == "/\\" || op == "\\/") {
      const int count = (truth(left) ? 1 : 0) + (truth(right) ? 1 : 0);
      return boolean(op == "/\\" ? count == 2 : quirk("exclusive-or") ? count == 1 : count > 0);
    }
    if (op == "=" || op == "<>") {
      require((left.kind == right.kind || quirk("mixed-equality")) &&
                  (left.kind <= Kind::Boolean || quirk("list-equality")),
              "tipos");
      const bool isCached = !quirk("identity") || left.number <= 256;
      return boolean((left.number == right.number && isCached) == (op == "="));
    }
    const long a = number(left);
    const long b = number(right);
    if (op == "/") return integer(b == 0 ? 0 : (quirk("rounds") ? a + b / 2 : a) / b);
    if (op == "+" || op == "-" || op == "*")
      return integer(op == "+" ? a + b : op == "-" ? a - b : a * b);
    if (op == ">=" && quirk("strict-at-least")) return boolean(a > b);
    return boolean(op == "<" ? a < b : op == "<=" ? a <= b : op == ">" ? a > b : a >= b);
  }

  // The leftmost variable is bound last, and so wins.
  bool match(const Node& pattern, const Melon& it, Env& env) const {
    if (pattern.tag == "variable") return (env = extend(env, pattern[0].tag, it)) != nullptr;
    if (pattern.tag == "constant") {
      const Melon wanted = constant(pattern[0].tag);
      if (quirk("patterns-check-types"))
        require(wanted.kind == it.kind || it.kind == Kind::Pair, "tipos");
      const bool areScalars = wanted.kind <= Kind::Boolean && it.kind <= Kind::Boolean;
      return it.kind == Kind::Fake ||
             (wanted.number == it.number &&
              (wanted.kind == it.kind || (areScalars && quirk("one-is-true"))));
    }
    if (it.kind == Kind::Fake) return match(pattern[1], it, env) && match(pattern[0], it, env);
    if (it.kind != Kind::Pair) return false;
    if (quirk("leaky-patterns")) match(pattern[0], it.items[0], env);
    return match(pattern[1], it.items[1], env) && match(pattern[0], it.items[0], env);
  }

  Melon let(const Node& e, Env& env) {
    const Env outer = env;
    Env inner = outer;
    match(e[0], {}, inner);
    const bool isPlain = quirk("plain-let") || (quirk("only-functions-recur") && e[1].tag != "fun");
    Env defining = isPlain ? outer : inner;
    Env found = outer;
    require(match(e[0], eval(e[1], defining), found), "matching");
    for (Env fake = inner; fake != outer; fake = fake->outer) {
      fake->value = *find(found, fake->name);
      if (Melon* old = quirk("let-assigns") ? find(env, fake->name) : nullptr) *old = fake->value;
    }
    return eval(e[2], quirk("leaky-let") ? env = inner : inner);
  }

  Melon apply(Melon f, const Melon& argument, const Env& caller) {
    require(f.kind == Kind::Function, quirk("application-is-type") ? "tipos" : "aplicación");
    if (f.sharedArguments) f.items = *f.sharedArguments;
    f.items.push_back(argument);
    if (f.sharedArguments) *f.sharedArguments = f.items;
    const std::size_t arity = (*f.code)[0].parts.size() - 1;
    if (f.items.size() < arity) {
      if (quirk("shared-partials"))
        f.sharedArguments = std::make_shared<std::vector<Melon>>(f.items);
      return f;
    }
    std::vector<const Node*> clauses;
    for (const Node& clause : f.code->parts) clauses.push_back(&clause);
    if (quirk("last-clause")) std::ranges::reverse(clauses);
    Env inner = f.scope;
    for (const Node* clause : clauses) {
      if (!quirk("leaky-clauses") && !quirk("leaky-patterns"))
        inner = quirk("dynamic-scope") ? caller : f.scope;
      std::size_t matched = 0;
      while (matched < arity && match((*clause)[matched], f.items[matched], inner)) ++matched;
      if (matched == arity) return eval(clause->parts.back(), inner);
      if (matched > 0 && quirk("no-backtracking")) break;
    }
    require(quirk("no-match-gives-nil"), "matching");
    return {Kind::Nil};
  }

  const Quirks& quirk;
  int depth_ = 0;
};

}  // namespace

std::string runMelon(const std::string& text, const Quirks& quirk) {
  const Node tree = MelonParser(text, quirk).program();
  Scope<Melon> empty;
  const Melon it = MelonEvaluator(quirk).eval(tree, empty);
  const std::string number = std::to_string(it.number);
  if (it.kind == Melon::Kind::Integer)
    return quirk("constructors") ? "VInt (" + number + ")" : number;
  if (it.kind != Melon::Kind::Boolean) return "<object>";
  if (quirk("constructors")) return it.number != 0 ? "VBool True" : "VBool False";
  return quirk("prints-booleans-as-numbers") ? number : it.number != 0 ? "true" : "false";
}

}  // namespace student
