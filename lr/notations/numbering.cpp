// From a file's names to a Grammar's numbers.

#include <algorithm>

#include "lr/constructions/relations.hpp"
#include "lr/notations/reading.hpp"
#include "support/spelling.hpp"

namespace interpretar::lr {
namespace {

// The sets of a grammar grow with the square of this.
constexpr std::size_t kMostSymbols = 10'000;

class Numbering {
 public:
  Numbering(GrammarFile& file, const std::string& start) : file_(file), tool_(file.notation) {
    grammar.notation = tool_;
    grammar.method = file.method == Method::Own ? Method::Lalr : file.method;
    grammar.symbols = {
        {"$", "$"}, {"error", tool_ == Notation::Book ? "" : "error"}, {"$invalid", ""}};
    if (tool_ != Notation::Book) numbers_["error"] = kError;
    declareTokens();
    grammar.terminalCount = grammar.symbolCount();
    const int added = addSymbol(primed(start));
    for (const GrammarFile::Alternative& it : file.alternatives) {
      if (grammar.isTerminal(addSymbol(it.left)))
        refused(it.head, it.left + " is a token, so it cannot have a rule");
    }
    if (grammar.symbols.size() > kMostSymbols)
      fail(tooLarge(formatted("the grammar has more than {} symbols", kMostSymbols)));
    grammar.rules.push_back({added, {numbers_.at(start), kEnd}});
    for (const GrammarFile::Alternative& it : file.alternatives) addRule(it);
    warnOfUnused();
    keepReachable();
    checkProductive();
  }

  Grammar grammar;

 private:
  int addSymbol(const std::string& name) {
    const auto [entry, isNew] = numbers_.try_emplace(name, grammar.symbols.size());
    if (isNew) grammar.symbols.push_back({withVisibleControls(name), name});
    return entry->second;
  }

  std::string primed(std::string name) const {
    const auto isTaken = [&] {
      return numbers_.contains(name) ||
             std::ranges::count(file_.alternatives, name, &GrammarFile::Alternative::left) > 0;
    };
    while (isTaken()) name.insert(name.size() - (name.ends_with('>') ? 1 : 0), "'");
    return name;
  }

  void declareTokens() {
    for (const GrammarFile::Declaration& it : file_.declarations) {
      if (it.directive.text != "%token") continue;
      for (const Word& word : it.words) {
        if (!declared_.emplace(addSymbol(word.text), word.span).second &&
            tool_ != Notation::Ocamlyacc)
          refused(word.span, word.text + " is declared twice");
      }
    }
    for (int level = 0; const GrammarFile::Declaration& it : file_.declarations) {
      if (!it.setsPrecedence()) continue;
      grammar.precedence[++level].associativity = it.directive.text.substr(1);
      for (const Word& word : it.words) giveLevel(word, level);
    }
  }

  void giveLevel(const Word& word, int level) {
    // Only a name matters to Happy and to PLY, so that of a rule can stand for a level.
    const bool hasRule =
        std::ranges::count(file_.alternatives, word.text, &GrammarFile::Alternative::left) > 0;
    const bool isOnlyAName = hasRule && tool_ != Notation::Ocamlyacc;
    const int token = addSymbol(isOnlyAName ? "%prec " + word.text : word.text);
    int& own = grammar.symbols[token].level;
    if (own != 0) {
      if (tool_ == Notation::Menhir) refused(word.span, word.text + " has a precedence already");
      const bool isLater = tool_ == Notation::Ocamlyacc;
      file_.warnings.push_back(
          warning(word.span, formatted("{} has a precedence already, and {} takes the {} one",
                                       word.text, toolOf(tool_), isLater ? "later" : "first")));
      if (!isLater) return;
      std::erase(grammar.precedence[own].tokens, token);
    }
    own = level;
    grammar.precedence[level].tokens.push_back(token);
  }

  int symbolOf(const std::string& name, Span span) const {
    const auto found = numbers_.find(name);
    const bool isOnlyALevel = found != numbers_.end() && found->second != kError &&
                              grammar.isTerminal(found->second) &&
                              !declared_.contains(found->second);
    if (found != numbers_.end() && (!isOnlyALevel || tool_ == Notation::Ocamlyacc))
      return found->second;
    std::vector<std::string> known;
    for (const auto& [other, number] : numbers_) {
      if (other != name) known.push_back(other);
    }
    refused(span, name + " is no token, and has no rule", nearestOf(name, known));
  }

  void addRule(const GrammarFile::Alternative& written) {
    Rule rule{.left = numbers_.at(written.left),
              .yields = written.precedence == "%shift",
              .rank = written.rank};
    for (std::size_t i = 0; i < written.right.size(); ++i) {
      const int symbol = rule.right.emplace_back(symbolOf(written.right[i], written.parts[i]));
      if (grammar.isTerminal(symbol) && (symbol != kError || tool_ != Notation::Happy))
        rule.precedence = symbol;
    }
    if (!written.precedence.empty() && !rule.yields) {
      auto found = numbers_.find("%prec " + written.precedence);
      if (found == numbers_.end()) found = numbers_.find(written.precedence);
      const bool needsLevel = tool_ == Notation::Ply || tool_ == Notation::Happy;
      if (found == numbers_.end() || !grammar.isTerminal(found->second) ||
          (needsLevel && grammar.symbols[found->second].level == 0))
        refused(written.body,
                formatted("{} comes after %prec, but has no precedence", written.precedence));
      rule.precedence = found->second;
    }
    grammar.rules.push_back(std::move(rule));
  }

  // By symbol.
  std::vector<bool> reachedFrom(const std::vector<int>& starts) const {
    std::vector<bool> reached(grammar.symbols.size());
    for (const int start : starts) reached[start] = true;
    untilNothingChanges(grammar, [&](const Rule& rule) {
      const auto isReached = [&](int symbol) { return reached[symbol]; };
      if (!reached[rule.left] || std::ranges::all_of(rule.right, isReached)) return false;
      for (const int symbol : rule.right) reached[symbol] = true;
      return true;
    });
    return reached;
  }

  // What another start symbol of the file needs is no fault.
  void warnOfUnused() {
    std::vector<int> starts{grammar.rules[0].left};
    for (const Word& it : file_.starts())
      starts.push_back(numbers_.at(startSymbolIn(file_, it.text, it.span)));
    std::vector<bool> isKnown = reachedFrom(starts);
    for (int number = 1; number < std::ssize(grammar.rules); ++number) {
      const Rule& rule = grammar.rules[number];
      if (!isKnown[rule.left])
        file_.warnings.push_back(
            warning(placeOfLeft(number),
                    grammar.nameOf(rule.left) +
                        " cannot be reached from the start symbol, so its rules are left out"));
      isKnown[rule.left] = isKnown[rule.precedence.value_or(kEnd)] = true;
    }
    for (const auto& [token, span] : declared_) {
      if (!isKnown[token] && tool_ != Notation::Book && grammar.nameOf(token) != "EOF")
        file_.warnings.push_back(warning(span, "no rule uses the token " + grammar.nameOf(token)));
    }
  }

  void keepReachable() {
    const std::vector<bool> reached = reachedFrom({grammar.rules[0].left});
    grammar.rulesOf.resize(grammar.symbols.size());
    for (int number = 0; number < std::ssize(grammar.rules); ++number) {
      Rule& rule = grammar.rules[number];
      rule.isUseful = reached[rule.left];
      if (!rule.isUseful) continue;
      grammar.rulesOf[rule.left].push_back(number);
      for (const int symbol : rule.right) grammar.symbols[symbol].isUsed = true;
    }
  }

  void checkProductive() {
    const std::vector<bool> productive = findProductive(grammar);
    for (const int symbol : grammar.columns(/*ofTerminals=*/false)) {
      if (productive[symbol]) continue;
      const std::string why = grammar.nameOf(symbol) +
                              " derives no text: each of its rules needs a symbol that never ends";
      const Span place = placeOfLeft(grammar.rulesOf[symbol].front());
      if (tool_ == Notation::Ply) refused(place, why);
      file_.doubts.push_back(warning(place, why));
    }
  }

  Span placeOfLeft(int rule) const {
    const GrammarFile::Alternative& it = file_.alternatives[rule - 1];
    return it.head == Span() ? it.span : it.head;
  }

  GrammarFile& file_;
  Notation tool_;
  std::map<std::string, int> numbers_;
  std::map<int, Span> declared_;
};

}  // namespace

Grammar grammarOf(GrammarFile& file, const std::string& start, Span wholeFile) {
  if (file.alternatives.empty())
    malformed(wholeFile, "it has no rule. A rule looks like this: E -> E + T | T");
  if (!start.empty()) return Numbering(file, startSymbolIn(file, start, wholeFile)).grammar;
  const std::vector<Word> starts = file.starts();
  if (starts.empty()) return Numbering(file, file.alternatives.front().left).grammar;
  if (starts.size() > 1)
    file.doubts.push_back(
        warning(starts[1].span,
                formatted("we build the table for {} alone. --start chooses another start symbol",
                          starts[0].text)));
  return Numbering(file, startSymbolIn(file, starts[0].text, starts[0].span)).grammar;
}

std::string startSymbolIn(const GrammarFile& file, const std::string& name, Span wholeFile) {
  std::vector<std::string> lefts;
  for (const GrammarFile::Alternative& it : file.alternatives) lefts.push_back(it.left);
  for (const std::string& it : {name, '<' + name + '>'}) {
    if (std::ranges::count(lefts, it) > 0) return it;
  }
  throw BadFile{BadFile::Kind::Malformed, wholeFile,
                formatted("the start symbol {} has no rule", name), nearestOf(name, lefts)};
}

std::optional<std::string> nearestOf(const std::string& name,
                                     const std::vector<std::string>& known) {
  std::vector<Symbol> symbols;
  for (const std::string& it : known) symbols.emplace_back(it);
  return spellingHint(Symbol(name), symbols);
}

Diagnostic BadFile::describe(const std::string& file, Notation notation) const {
  const bool hasTool = notation != Notation::Book && notation != Notation::Unknown;
  const std::string who = kind == Kind::NotFollowed ? "We cannot follow"
                          : kind == Kind::Refused && hasTool
                              ? formatted("{} refuses", toolOf(notation))
                              : "We cannot read";
  return warning(span, formatted("{} {}: {}", who, file, why)).hint(hint);
}

}  // namespace interpretar::lr
