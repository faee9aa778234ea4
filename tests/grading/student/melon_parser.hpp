#pragma once

#include <algorithm>
#include <map>

#include "tests/grading/student/student.hpp"

namespace student {

class MelonParser {
 public:
  MelonParser(const std::string& text, const Quirks& quirk)
      : quirk_(quirk),
        tokens_(text, signs(), [](char it) { return std::isalnum(it) != 0 || it == '_'; }) {
    if (quirk("flat-arithmetic")) levels_["*"] = levels_["/"] = levels_["+"];
    if (quirk("tight-division")) ++levels_["/"];
    if (quirk("flat-logic")) levels_["\\/"] = levels_["/\\"];
    if (quirk("loose-cons")) levels_["::"] = levels_["+"] - 1;
    if (quirk("loose-at-least")) levels_[">="] = 1;
  }

  Node program() {
    Node tree = expression(0);
    check(tokens_.peek().empty() || quirk_("ignores-the-rest"), "Error: sobra " + tokens_.peek());
    return tree;
  }

 private:
  static constexpr int kNot = 6;
  static constexpr int kComparison = 8;
  static constexpr int kNegation = 18;

  std::vector<std::string> signs() const {
    std::vector<std::string> all{"::", "<=", ">=", "<>", "/\\", "\\/", "->", "[]", "+", "-",
                                 "*",  "/",  "<",  ">",  "=",   "!",   "|",  "(",  ")"};
    if (quirk_("keyword-prefixes")) all.insert(all.end(), kKeywords.begin(), kKeywords.end());
    if (quirk_("boolean-prefixes")) all.insert(all.end(), {"true", "false"});
    if (quirk_("signed-numerals")) all.insert(all.begin(), "-1");
    return all;
  }

  Node expression(int least) {
    Node left = operand(least);
    for (int last = 0; levels_.contains(tokens_.peek()) && levels_[tokens_.peek()] >= least;) {
      const std::string op = tokens_.take();
      const int level = levels_[op];
      check(last != kComparison || level != last || quirk_("chained-comparisons"),
            "Error: no asocia");
      last = level;
      const bool isRight = op == "::" ? !quirk_("left-cons") : op == "-" && quirk_("right-minus");
      left = {op, {left, expression(isRight ? level : level + 1)}};
    }
    return left;
  }

  Node operand(int least) {
    if (tokens_.take("-"))
      return {"neg", {expression(quirk_("loose-negation") ? levels_["*"] : kNegation)}};
    if (least <= kNot && tokens_.take("!"))
      return {"!", {expression(quirk_("tight-not") ? kNot + 3 : kNot)}};
    if (quirk_("tight-not") && tokens_.take("!")) return {"!", {operand(least)}};
    Node call = atom();
    while (startsAnAtom(tokens_.peek()))
      call = {"apply", {call, quirk_("right-application") ? operand(least) : atom()}};
    return call;
  }

  static bool isName(const std::string& word) {
    return std::isalpha(word[0]) != 0 && !kKeywords.contains(word);
  }

  static bool startsAnAtom(const std::string& word) {
    return isName(word) || isNumeral(word) || word == "[]" || word == "(" || word == "fun" ||
           word == "let" || word == "if";
  }

  Node before(const std::string& word) {
    Node node = expression(0);
    tokens_.expect(word);
    return node;
  }

  Node atom() {
    if (tokens_.take("(")) return before(")");
    if (tokens_.take("if")) return {"if", {before("then"), before("else"), before("fi")}};
    if (tokens_.take("fun")) return function();
    if (!tokens_.take("let")) return leaf();
    const Node name = pattern();
    tokens_.expect("=");
    return {"let", {name, before("in"), before("tel")}};
  }

  Node leaf() {
    std::string word = tokens_.take();
    check(isName(word) || word == "[]" || (isNumeral(word) && word[0] != '0'),
          "Error: no va " + word);
    if (isNumeral(word) || word == "[]" || word == "true" || word == "false")
      return {"constant", {{word}}};
    if (quirk_("ignores-case")) std::ranges::transform(word, word.begin(), ::tolower);
    return {"variable", {{word}}};
  }

  Node function() {
    Node fun{"fun"};
    do {
      Node& clause = fun.parts.emplace_back();
      do clause.parts.push_back(pattern());
      while (!tokens_.take("->"));
      clause.parts.push_back(expression(0));
      check(clause.parts.size() == fun[0].parts.size() || quirk_("unequal-clauses"),
            "Error: cantidad");
    } while (tokens_.take("|"));
    tokens_.expect("nuf");
    return fun;
  }

  Node pattern() {
    const bool isBracketed = tokens_.take("(");
    Node head = isBracketed ? pattern() : leaf();
    if (isBracketed) tokens_.expect(")");
    return tokens_.take("::") ? Node{"::", {head, pattern()}} : head;
  }

  static inline const std::set<std::string> kKeywords{"fun", "nuf",  "let",  "in", "tel",
                                                      "if",  "then", "else", "fi"};
  const Quirks& quirk_;
  Tokens tokens_;
  std::map<std::string, int> levels_{{"\\/", 2}, {"/\\", 4}, {"<", 8},  {"<=", 8}, {">", 8},
                                     {">=", 8},  {"=", 8},   {"<>", 8}, {"+", 12}, {"-", 12},
                                     {"*", 14},  {"/", 14},  {"::", 16}};
};

}  // namespace student
