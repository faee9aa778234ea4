#include "lr/notations/templates.hpp"

#include <deque>
#include <set>

namespace interpretar::lr {
namespace {

// A rule that uses itself with a growing argument would go on forever.
constexpr int kDeepestTerm = 30;
constexpr std::size_t kLongestInstance = 2'000;
constexpr std::size_t kMostExpansions = 200'000;

std::string instanceName(const Term& term) {
  std::string name = term.name.text;
  for (const Term& it : term.arguments)
    name += (&it == term.arguments.data() ? "(" : ",") + instanceName(it);
  if (name.size() > kLongestInstance)
    notFollowed(term.span, "this rule's arguments grow without end");
  return term.arguments.empty() ? name : name + ')';
}

class Expander {
 public:
  Expander(const std::vector<Template>& rules, GrammarFile& file) : file_(file) {
    for (const Template& rule : rules) {
      const bool isNew = rules_.emplace(rule.name.text, &rule).second;
      if (isNew && rule.parameters.empty() && !rule.isInline)
        require({rule.name, {}, rule.name.span});
    }
    for (; !waiting_.empty(); waiting_.pop_front()) {
      for (Alternative& it : alternativesOf(waiting_.front()))
        file_.alternatives.push_back(std::move(it));
    }
  }

 private:
  using Alternative = GrammarFile::Alternative;

  void require(const Term& use) {
    if (required_.insert(instanceName(use)).second) waiting_.push_back(use);
  }

  // Null for a token.
  const Template* ruleOf(const Term& use) const {
    const auto found = rules_.find(use.name.text);
    const std::size_t wanted = found == rules_.end() ? 0 : found->second->parameters.size();
    if (found == rules_.end() && !use.arguments.empty())
      refused(use.name.span, use.name.text + " has no rule");
    if (wanted != use.arguments.size())
      refused(use.span, formatted("{} takes {}", use.name.text, counted(wanted, "argument")));
    return found == rules_.end() ? nullptr : found->second;
  }

  static Term substituted(const Term& term, const Template& rule, const Term& use) {
    std::vector<Term> arguments;
    for (const Term& it : term.arguments) arguments.push_back(substituted(it, rule, use));
    const auto parameter = std::ranges::find(rule.parameters, term.name.text, &Word::text);
    const Span span = rule.isFromLibrary ? use.span : term.span;
    if (parameter == rule.parameters.end())
      return applied({term.name.text, rule.isFromLibrary ? span : term.name.span},
                     std::move(arguments), span);
    const Term& given = use.arguments[parameter - rule.parameters.begin()];
    return arguments.empty() ? given : applied(given.name, std::move(arguments), span);
  }

  std::vector<Alternative> alternativesOf(const Term& use) {
    const Template& rule = *ruleOf(use);
    std::vector<Alternative> all;
    for (const Branch& branch : rule.branches) {
      std::vector<Alternative> ways{startOf(branch, rule, use)};
      for (const Term& term : branch.terms)
        ways =
            extended(std::move(ways), substituted(term, rule, use), &term == &branch.terms.back());
      std::ranges::move(ways, std::back_inserter(all));
    }
    return all;
  }

  static Alternative startOf(const Branch& branch, const Template& rule, const Term& use) {
    Alternative it{
        .left = instanceName(use), .span = use.span, .isEditable = rule.parameters.empty()};
    if (rule.isFromLibrary) {
      it.rank = -1 - static_cast<long>(UINT32_MAX - branch.body.end);
      return it;
    }
    it.span = branch.terms.empty() ? branch.opener
                                   : covering(branch.terms.front().span, branch.terms.back().span);
    it.precedence = branch.precedence ? branch.precedence->text : "";
    std::tie(it.action, it.risk, it.head, it.opener, it.body) =
        std::tie(branch.action, branch.risk, rule.name.span, branch.opener, branch.body);
    it.rank = 1 + static_cast<long>(it.span.begin);
    return it;
  }

  // The ways to write a branch, after one more of its terms.
  std::vector<Alternative> extended(std::vector<Alternative> ways, const Term& term, bool isLast) {
    const Template* rule = ruleOf(term);
    const std::string name = instanceName(term);
    std::vector<Alternative> endings{{.left = name, .right = {name}, .parts = {term.span}}};
    const bool isInline = rule != nullptr && rule->isInline;
    if (rule != nullptr && !isInline) require(term);
    if (isInline) {
      if (!open_.insert(name).second || open_.size() > kDeepestTerm)
        refused(term.span, name + " is inline, and uses itself");
      endings = alternativesOf(term);
      open_.erase(name);
    }
    std::vector<Alternative> longer;
    for (Alternative& way : ways) {
      for (const Alternative& ending : endings) {
        if (++expansions_ > kMostExpansions) notFollowed(term.span, "its rules expand to too many");
        // NOLINTNEXTLINE(bugprone-use-after-move): only its last use moves it
        Alternative& it = longer.emplace_back(&ending == &endings.back() ? std::move(way) : way);
        it.right.insert(it.right.end(), ending.right.begin(), ending.right.end());
        it.parts.insert(it.parts.end(), ending.parts.begin(), ending.parts.end());
        it.isEditable = it.isEditable && !isInline;
        if (!it.risk) it.risk = ending.risk;
        if (ending.precedence.empty()) continue;
        if (!isLast || !it.precedence.empty())
          refused(term.span,
                  name + " is inline and has a %prec, so it must end a rule that has none");
        it.precedence = ending.precedence;
      }
    }
    return longer;
  }

  GrammarFile& file_;
  std::map<std::string, const Template*> rules_;
  std::set<std::string> required_;
  std::deque<Term> waiting_;
  std::set<std::string> open_;  // the inline rules that are being written out
  std::size_t expansions_ = 0;
};

}  // namespace

Term applied(Word name, std::vector<Term> arguments, Span span) {
  int depth = 0;
  for (const Term& it : arguments) depth = std::max(depth, it.depth + 1);
  if (depth > kDeepestTerm)
    notFollowed(span, "these arguments nest too deeply, or grow without end");
  return {std::move(name), std::move(arguments), span, depth};
}

std::vector<Branch> joined(std::vector<Branch> branches, Span bar, std::vector<Branch> more) {
  if (more.front().opener == Span()) more.front().opener = bar;
  std::ranges::move(more, std::back_inserter(branches));
  return branches;
}

void expand(const std::vector<Template>& rules, GrammarFile& file) { Expander(rules, file); }

}  // namespace interpretar::lr
