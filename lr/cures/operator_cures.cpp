// Precedence lines for the operators of one kind of operand.

#include <boost/algorithm/string/join.hpp>
#include <boost/algorithm/string/predicate.hpp>

#include "lr/c/tokens.hpp"
#include "lr/constructions/relations.hpp"
#include "lr/cures/precedence_lines.hpp"
#include "lr/cures/proposals.hpp"
#include "lr/readers/cursor.hpp"

namespace interpretar::lr {
namespace {

class OperatorOrder {
 public:
  OperatorOrder(const ConflictGroup& group, const ProjectParser& parser,
                const TokenSpellings& spellings)
      : parser_(parser),
        grammar_(parser.grammar),
        spellings_(spellings),
        operand_(grammar_.rules[group.first().items[1].rule].right.back()),
        table_(parser) {
    findLevelsOfWrittenLines();
    std::map<int, Level> tokens;
    std::set<int> rules;
    for (const Conflict& it : group.members) {
      rules.insert(it.items[1].rule);
      for (const int rule : rulesThatExtend(grammar_, it)) {
        // A token that can also start an operand, as '-' can, is placed as an infix one.
        const Level level = levelAfterOperand(grammar_.rules[rule], it.token);
        tokens[it.token] = std::min(tokens.try_emplace(it.token, level).first->second, level);
      }
    }
    for (const auto& [token, level] : tokens) {
      if (level != Level::Application) place(parser.spellingOf(token), level);
    }
    for (const int rule : rules) placeRule(rule);
    for (const auto& [token, level] : tokens) {
      if (level == Level::Application) placeStartOfArgument(parser.spellingOf(token));
    }
    // We cannot know on which side of such a line the new ones belong.
    for (const auto& [name, line] : unplaced_) {
      if (line->levels.empty() && addsInfixLine_) unknown_.push_back(name);
    }
  }

  Proposals proposals() const {
    if (isHopeless_) return {};
    Cure cure = table_.cure(
        std::string("Declare how tightly each operator binds, loosest first. ") +
        (applies_ ? "An application has no token, so it needs a %prec, and each token that can "
                    "start its argument needs a precedence too. "
                  : "") +
        (unknown_.empty()
             ? "This is the order of arithmetic and of C; check it against your language."
             : ""));
    if (!unknown_.empty()) {
      cure.question = formatted(
          "We do not know how tightly {} should bind, or which way it should group. "
          "What does your language say? Move or change {} to match.",
          boost::join(unknown_, ", "), unknown_.size() == 1 ? "its line" : "their lines");
    }
    return {{cure, Proposal::Keeps::Nothing}};
  }

 private:
  bool isOperand(int symbol) const {
    return !grammar_.isTerminal(symbol) &&
           (canBe(grammar_, symbol, operand_) || canBe(grammar_, operand_, symbol));
  }
  bool isSpelled(int token, c::Words texts) const {
    return std::ranges::any_of(spellings_[token],
                               [&](const std::string& it) { return c::isOneOf(it, texts); });
  }
  bool hasOperator(c::Words texts) const {
    return std::ranges::any_of(grammar_.rules, [&](const Rule& it) {
      return it.right.size() == 3 && grammar_.isTerminal(it.right[1]) &&
             isSpelled(it.right[1], texts);
    });
  }

  // The tokens that a symbol stands for, if it is a token or a choice of tokens.
  std::vector<int> tokensOf(int symbol) const {
    if (grammar_.isTerminal(symbol)) return {symbol};
    std::vector<int> tokens;
    for (const int rule : grammar_.rulesOf[symbol]) {
      const std::vector<int>& right = grammar_.rules[rule].right;
      if (right.size() != 1 || !grammar_.isTerminal(right[0])) return {};
      tokens.push_back(right[0]);
    }
    return tokens;
  }

  // Nothing if the symbol stands for operators of different levels.
  std::optional<Level> infixLevel(int symbol) const {
    std::set<Level> levels;
    for (const int token : tokensOf(symbol)) {
      bool isKnown = false;
      for (const std::string& text : spellings_[token]) {
        std::optional<Level> level = levelOfSign(text);
        if (text == "=" && !hasOperator({"=="}) && hasOperator({"<", ">", "<>", ":="}))
          level = Level::Equality;
        if (text == "^" && (hasOperator({"**"}) || hasWord(parser_.spellingOf(token), {"xor"}) ||
                            (hasOperator({"&&"}) && hasOperator({"&"}))))
          level = Level::BitXor;
        if (level) levels.insert(*level);
        isKnown = isKnown || level;
      }
      if (!isKnown)
        levels.insert(levelOfName(parser_.identifierOf(token)).value_or(Level::Unknown));
    }
    if (levels.contains(Level::Relation)) levels.erase(Level::Equality);
    if (levels.contains(Level::Relation) && !hasOperator({"=="})) levels.erase(Level::Assignment);
    // Pascal has `or` among its ADDOP, and `and` among its MULOP.
    if (levels.contains(Level::Sum)) levels.erase(Level::Or);
    if (levels.contains(Level::Product)) levels.erase(Level::And);
    return levels.size() == 1 ? std::optional(*levels.begin()) : std::nullopt;
  }

  // For a rule that starts with an operand.
  Level levelAfterOperand(const Rule& rule, int token) {
    const std::vector<int>& right = rule.right;
    if (right.size() == 2)
      return grammar_.isTerminal(right[1]) ? Level::Postfix : Level::Application;
    if (!isOperand(right.back())) {
      const bool isKnown =
          isSpelled(token, {"[", "(", "{", ".", "->"}) || grammar_.isTerminal(right.back());
      return isKnown && !levelOfSign(spellings_[token][0])
                 ? Level::Postfix
                 : infixLevel(token).value_or(Level::Unknown);
    }
    if (right.size() == 5 && isOperand(right[2])) return Level::Conditional;
    const std::optional<Level> level = infixLevel(right[1]);
    isHopeless_ = isHopeless_ || !level;
    return level.value_or(Level::Unknown);
  }

  // For a rule that ends with an operand, and starts with something else.
  Level levelBeforeOperand(const Rule& rule) const {
    const std::vector<int>& right = rule.right;
    const int last = right[right.size() - 2];
    if (right.size() == 2)
      return grammar_.isTerminal(last) && boost::iequals(spellings_[last][0], "not") &&
                     spellings_[last][0] != parser_.identifierOf(last)
                 ? Level::NotWord
                 : Level::Prefix;
    const bool isCast =
        grammar_.isTerminal(last) &&
        (isSpelled(last, {")"}) || hasWord(parser_.identifierOf(last), {"rparen", "rpar", "rp"}));
    if (isCast && grammar_.isTerminal(right[0]) &&
        (isSpelled(right[0], {"("}) ||
         hasWord(parser_.identifierOf(right[0]), {"lparen", "lpar", "lp"})))
      return Level::Prefix;
    const bool assigns =
        right.size() == 3 && !tokensOf(last).empty() &&
        (infixLevel(last) == Level::Assignment || isSpelled(tokensOf(last)[0], {"="}));
    return assigns ? Level::Assignment : Level::OpenEnded;
  }

  bool startsWithOperand(const Rule& rule) const {
    return !grammar_.isTerminal(rule.right[0]) && canBe(grammar_, rule.right[0], rule.left);
  }
  Level levelOf(const Rule& rule) {
    if (!startsWithOperand(rule)) return levelBeforeOperand(rule);
    const std::vector<int> tokens = tokensOf(rule.right[1]);
    return levelAfterOperand(rule, tokens.empty() ? kEnd : tokens[0]);
  }

  void findLevelsOfWrittenLines() {
    for (int number = 1; number < std::ssize(grammar_.rules); ++number) {
      const Rule& rule = grammar_.rules[number];
      if (rule.right.size() < 2 || !isOperand(rule.left) ||
          !(startsWithOperand(rule) || isOperand(rule.right.back())))
        continue;
      std::optional<std::string> name = table_.symbolOf(number);
      if (startsWithOperand(rule) && grammar_.isTerminal(rule.right[1]))
        name = parser_.spellingOf(rule.right[1]);
      const auto line = name ? table_.find(*name) : table_.lines.end();
      const Level level = levelOf(rule);
      // A prefix rule with no %prec only borrows the line of an infix operator.
      const bool borrows = level == Level::Prefix && name && isInfix(*name);
      if (line == table_.lines.end() || borrows) continue;
      if (level == Level::Unknown) unplaced_[*name] = line;
      if (level != Level::Unknown) line->levels.insert(level);
    }
    isHopeless_ = false;
  }

  bool isInfix(const std::string& name) const {
    return std::ranges::any_of(grammar_.rules, [&](const Rule& it) {
      return it.right.size() > 1 && it.right[1] == parser_.symbolNamed(name) &&
             startsWithOperand(it);
    });
  }

  void place(const std::string& name, Level level) {
    const std::string directive(directiveFor(level));
    auto line = table_.find(name);
    if (line == table_.lines.end()) {
      line = std::ranges::find_if(table_.lines,
                                  [&](const auto& it) { return it.levels.contains(level); });
      if (line == table_.lines.end() || level == Level::Unknown) {
        const auto tighter = std::ranges::find_if(table_.lines, [&](const auto& it) {
          return !it.levels.empty() && *it.levels.begin() > level;
        });
        line = table_.lines.insert(level == Level::OpenEnded ? table_.lines.begin() : tighter,
                                   {directive});
        line->levels.insert(level);
        addsInfixLine_ = addsInfixLine_ || directive != "%precedence";
      }
      line->names.push_back(name);
      if (level == Level::Unknown || level == Level::NotWord) ask(*line, name);
    }
    if (line->directive == "%precedence") line->directive = directive;
  }

  void ask(PrecedenceLines::Line& line, const std::string& name) {
    unknown_.push_back(name);
    if (line.written == nullptr) line.comment = "a guess: is this its place?";
  }

  // Whether the rule's last token can give it its level, so that it needs no %prec.
  bool canLend(const std::string& token, const Rule& rule, Level level) {
    if (level == Level::Assignment && infixLevel(rule.right[1]) == level) return true;
    return !isInfix(token) && (table_.find(token) != table_.lines.end() || rule.right.size() == 2);
  }

  void placeRule(int number) {
    const Rule& rule = grammar_.rules[number];
    const Level level = levelOf(rule);
    const GrammarFile::Alternative* written = parser_.alternativeOf(number);
    const std::optional<std::string> own = table_.symbolOf(number);
    const bool isInfixRule = startsWithOperand(rule) && rule.right.size() > 2;
    std::string name;
    if (written != nullptr && !written->precedence.empty()) {
      name = written->precedence;
    } else if (isInfixRule && !tokensOf(rule.right[1]).empty()) {
      name = parser_.spellingOf(tokensOf(rule.right[1])[0]);
    } else if (own && canLend(*own, rule, level)) {
      name = *own;
    } else {
      name = nameFor(level);
    }
    isHopeless_ = isHopeless_ || (isInfixRule && tokensOf(rule.right[1]).empty());
    place(name, level);
    if (name != own) table_.mark(number, name);
    if (level == Level::Application) applies_ = name;
    // A keyword such as `print` may be meant to take all that follows.
    const bool isWord =
        level == Level::Prefix && rule.right.size() == 2 && grammar_.isTerminal(rule.right[0]) &&
        isWordPart(spellings_[rule.right[0]][0][0]) &&
        !levelOfName(grammar_.nameOf(rule.right[0])) &&
        !hasWord(grammar_.nameOf(rule.right[0]),
                 {"not", "neg", "uminus", "inc", "dec", "bang", "tilde", "sizeof", "incr", "decr"});
    if (isWord && table_.find(name)->written == nullptr)
      unknown_.push_back(parser_.spellingOf(rule.right[0]));
  }

  // A token for %prec: one that has this level already, or a new one.
  std::string nameFor(Level level) {
    for (const PrecedenceLines::Line& line : table_.lines) {
      for (const std::string& name :
           line.levels == std::set{level} ? line.names : std::vector<std::string>()) {
        const std::optional<int> token = parser_.symbolNamed(name);
        if (isWordPart(name[0]) && !isDigit(name[0]) &&
            (!token || !grammar_.symbols[*token].isUsed))
          return name;
      }
    }
    return table_.freshName(level == Level::Application  ? "APPLICATION"
                            : level == Level::OpenEnded  ? "OPEN_ENDED"
                            : level == Level::Assignment ? "ASSIGNING"
                                                         : "UNARY");
  }

  // Just looser than an application, so that `f a b` is `(f a) b`.
  void placeStartOfArgument(const std::string& name) {
    if (table_.find(name) != table_.lines.end()) return;
    if (!applies_) return place(name, Level::Application);
    if (!starts_) starts_ = table_.lines.insert(table_.find(*applies_), {"%precedence"});
    (*starts_)->names.push_back(name);
  }

  const ProjectParser& parser_;
  const Grammar& grammar_;
  const TokenSpellings& spellings_;
  int operand_;
  PrecedenceLines table_;
  std::vector<std::string> unknown_;
  std::map<std::string, PrecedenceLines::Place> unplaced_;  // declared, but not known to us
  bool addsInfixLine_ = false;
  std::optional<std::string> applies_;  // the token in an application's %prec
  std::optional<PrecedenceLines::Place> starts_;
  bool isHopeless_ = false;  // one token or rule stands for operators of different levels
};

}  // namespace

Proposals proposeOperatorOrder(const ConflictGroup& group, const ProjectParser& parser,
                               const TokenSpellings& spellings) {
  if (!parser.file.rulesStart) return {};
  return OperatorOrder(group, parser, spellings).proposals();
}

}  // namespace interpretar::lr
