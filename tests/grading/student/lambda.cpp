#include <algorithm>
#include <map>

#include "tests/grading/student/student.hpp"

namespace student {
namespace {

const std::set<std::string> kLambdaKeywords{"lambda", "lazy", "rec", "let", "in", "end"};

std::string readName(Tokens& tokens) {
  std::string word = tokens.take();
  check(std::isalpha(word[0]) != 0 && !kLambdaKeywords.contains(word), "parse failed at " + word);
  return word;
}

Node readExp(Tokens& tokens) {
  const auto before = [&](const std::string& word) {
    Node node = readExp(tokens);
    tokens.expect(word);
    return node;
  };
  const auto nameBefore = [&](const std::string& word) {
    Node name{readName(tokens)};
    tokens.expect(word);
    return name;
  };
  if (isNumeral(tokens.peek())) return {"number", {{tokens.take()}}};
  if (tokens.take("(")) return {"apply", {readExp(tokens), before(")")}};
  if (tokens.take("let")) return {"let", {nameBefore("="), before("in"), before("end")}};
  for (const char* word : {"lambda", "lazy", "rec"}) {
    if (tokens.take(word)) return {word, {nameBefore("."), readExp(tokens)}};
  }
  return {"name", {{readName(tokens)}}};
}

// A type is a Node: int, bool, an arrow, or a variable, whose tag is a numeral.
class Inferrer {
 public:
  struct Scheme {
    Node type;
    std::set<std::string> generic = {};
  };
  using Env = Scope<Scheme>;

  explicit Inferrer(const Quirks& quirks) : quirk(quirks) {}

  std::string typeOf(const Node& program) {
    const Node integer{"int"};
    const Node any = fresh();
    const Node test = arrow(integer, arrow(integer, {"bool"}));
    Env env = extend<Scheme>({}, "plus", {arrow(integer, arrow(integer, integer))});
    env = extend(env, "neg", {arrow(integer, integer)});
    env = extend(env, "lt", {test});
    env = extend(env, "eq",
                 quirk("polymorphic-eq") ? Scheme{arrow(any, arrow(any, {"bool"})), {any.tag}}
                                         : Scheme{test});
    env = extend(
        env, "if",
        {arrow({"bool"}, arrow(any, arrow(any, any))), {quirk("monomorphic-if") ? "" : any.tag}});
    return show(solved(infer(program, env)), false);
  }

 private:
  Node fresh() { return {std::to_string(count_++)}; }
  static Node arrow(const Node& from, const Node& to) { return {"->", {from, to}}; }

  Node substituted(Node type, const std::map<std::string, Node>& by, bool again) {
    const Frame frame(depth_);
    if (by.contains(type.tag))
      return again ? substituted(by.at(type.tag), by, true) : by.at(type.tag);
    for (Node& part : type.parts) part = substituted(part, by, again);
    return type;
  }

  Node solved(const Node& type) { return substituted(type, solution_, true); }

  static std::set<std::string> variablesOf(const Node& type) {
    std::set<std::string> all;
    if (isNumeral(type.tag)) all.insert(type.tag);
    for (const Node& part : type.parts) all.merge(variablesOf(part));
    return all;
  }

  void unify(const Node& one, const Node& other) {
    const Node a = solved(one);
    const Node b = solved(other);
    const std::string refusal =
        quirk("ml-style") ? "Type: cannot unify int with bool" : "Type error";
    if (a.tag == b.tag && !(isNumeral(a.tag) && quirk("occurs-in-itself"))) {
      for (std::size_t i = 0; i < a.parts.size(); ++i) unify(a[i], b[i]);
    } else if (isNumeral(a.tag)) {
      check(!variablesOf(b).contains(a.tag) || quirk("no-occurs-check"), refusal);
      solution_[a.tag] = b;
    } else {
      check(isNumeral(b.tag) || (a.parts.empty() && b.parts.empty() && quirk("int-is-bool")),
            refusal);
      if (isNumeral(b.tag)) unify(b, a);
    }
  }

  Scheme generalised(const Node& definition, const Env& env) {
    Scheme scheme{solved(infer(definition, env))};
    const bool computes = definition.tag == "apply" || definition.tag == "let";
    if (quirk("monomorphic-let") || (quirk("value-restriction") && computes)) return scheme;
    scheme.generic = variablesOf(scheme.type);
    for (Env it = env; it && !quirk("generalises-everything"); it = it->outer) {
      const Node type = quirk("stale-environment") ? it->value.type : solved(it->value.type);
      for (const std::string& variable : variablesOf(type)) {
        if (!it->value.generic.contains(variable)) scheme.generic.erase(variable);
      }
    }
    return scheme;
  }

  Node infer(const Node& e, const Env& env) {
    if (e.tag == "number") return {"int"};
    if (e.tag == "let") return infer(e[2], extend(env, e[0].tag, generalised(e[1], env)));
    if (e.tag == "name") {
      const Scheme* scheme = find(env, e[0].tag);
      check(scheme != nullptr, "no such identifier: " + e[0].tag);
      std::map<std::string, Node> copies;
      for (const std::string& variable : scheme->generic) copies[variable] = fresh();
      return substituted(scheme->type, copies, false);
    }
    Node unknown = fresh();
    if (e.tag == "apply") {
      unify(infer(e[0], env), arrow(infer(e[1], env), unknown));
      return unknown;
    }
    Node body = infer(e[1], extend(env, e[0].tag, {unknown}));
    if (e.tag != "rec") return arrow(unknown, body);
    if (!quirk("untied-rec")) unify(unknown, body);
    return body;
  }

  std::string show(const Node& type, bool isDomain) const {
    if (isNumeral(type.tag))
      return quirk("one-variable") ? "'a" : (quirk("ml-style") ? "t" : "'a") + type.tag;
    if (type.parts.empty()) return type.tag;
    const std::string text = show(type[0], true) + " -> " + show(type[1], false);
    return (isDomain || !quirk("ml-style")) && !quirk("no-brackets") ? '(' + text + ')' : text;
  }

  const Quirks& quirk;
  std::map<std::string, Node> solution_;
  int count_ = 0;
  int depth_ = 0;
};

struct Term;
using Promise = std::function<Term()>;

struct Term {
  long number = 0;
  std::function<Term(const Promise&, const Scope<Promise>&)> function = {};
};

class LambdaEvaluator {
 public:
  using Env = Scope<Promise>;

  explicit LambdaEvaluator(const Quirks& quirks) : quirk(quirks) {}

  Term eval(const Node& e, const Env& env) {
    const Frame frame(depth_);
    if (e.tag == "number") return {std::stol(e[0].tag, nullptr, quirk("octal") ? 0 : 10)};
    if (e.tag == "name") {
      const bool isFixed = quirk("fixed-built-ins") && kArities.contains(e[0].tag);
      const Promise* it = isFixed ? nullptr : find(env, e[0].tag);
      check(it != nullptr || kArities.contains(e[0].tag), "KeyError");
      return it != nullptr ? (*it)() : builtIn(e[0].tag, {});
    }
    if (e.tag == "let") {
      const Promise later = [=, this, &e] { return eval(e[1], env); };
      return eval(e[2], extend(env, e[0].tag, quirk("lazy-let") ? later : now(later)));
    }
    if (e.tag == "rec")
      return eval(e[1], extend<Promise>(env, e[0].tag, [=, this, &e] { return eval(e, env); }));
    if (e.tag == "apply") return apply(e, env);
    return {0, [=, this, &e](const Promise& argument, const Env& caller) {
              const bool isLazy = e.tag == "lazy" && !quirk("eager-lazy");
              return eval(e[1], extend(quirk("dynamic-scope") ? caller : env, e[0].tag,
                                       isLazy ? argument : now(argument)));
            }};
  }

 private:
  static Promise now(const Promise& promise) {
    return [value = promise()] { return value; };
  }

  Term apply(const Node& e, const Env& env) {
    const bool isIf = e[0].tag == "apply" && e[0][0].tag == "apply" && e[0][0][0].tag == "name" &&
                      e[0][0][0][0].tag == "if" && find(env, "if") == nullptr;
    if (isIf && quirk("if-is-syntax"))
      return eval(eval(e[0][0][1], env).number != 0 ? e[0][1] : e[1], env);
    const Term f = eval(e[0], env);
    check(f.function != nullptr, "not callable");
    return f.function([=, this, &e] { return eval(e[1], env); }, env);
  }

  Term builtIn(const std::string& name, const std::vector<Promise>& given) {
    if (given.size() < kArities.at(name)) {
      return {0, [=, this](const Promise& next, const Env& /*caller*/) {
                std::vector<Promise> more = given;
                const bool isLazy = name == "if" && !quirk("strict-if") && !quirk("if-is-syntax");
                more.push_back(isLazy ? next : now(next));
                return builtIn(name, more);
              }};
    }
    const long a = given[0]().number;
    if (name == "neg") return {-a};
    if (name == "if") return given[a != 0 ? 1 : 2]();
    const long b = given[1]().number;
    const bool holds = name == "eq" ? a == b : quirk("lt-or-equal") ? a <= b : a < b;
    return {name == "plus" ? a + b : holds ? 1 : 0};
  }

  static inline const std::map<std::string, std::size_t> kArities{
      {"plus", 2}, {"neg", 1}, {"eq", 2}, {"lt", 2}, {"if", 3}};
  const Quirks& quirk;
  int depth_ = 0;
};

}  // namespace

std::string runLambda(const std::string& text, const Quirks& quirk) {
  std::vector<std::string> signs{"(", ")", ".", "=", ";"};
  if (quirk("keyword-prefixes"))
    signs.insert(signs.end(), kLambdaKeywords.begin(), kLambdaKeywords.end());
  Tokens tokens(text, signs, [](char letter) { return std::isalnum(letter) != 0; });
  std::string answers;
  do {
    const Node program = readExp(tokens);
    tokens.expect(";");
    const std::string type = Inferrer(quirk).typeOf(program);
    const long number = LambdaEvaluator(quirk).eval(program, {}).number;
    std::string value = type == "int" ? std::to_string(number) : number != 0 ? "true" : "false";
    if (type != "int" && type != "bool") value = quirk("ml-style") ? "<fun>" : "fn";
    if (quirk("ml-style") && type == "bool") value = number != 0 ? "yes" : "no";
    if (quirk("ml-style")) std::ranges::replace(value, '-', '~');
    ((answers += quirk("ml-style") ? "val it = " : "") += value) += " : " + type + '\n';
  } while (!tokens.peek().empty() && !quirk("one-program"));
  return answers;
}

}  // namespace student
