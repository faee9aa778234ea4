// The cures for conflicts that are not between operators.

#include <boost/algorithm/string/replace.hpp>
#include <charconv>

#include "lr/c/tokens.hpp"
#include "lr/conflicts/diagnosis.hpp"
#include "lr/cures/precedence_lines.hpp"
#include "lr/cures/proposals.hpp"
#include "lr/readers/cursor.hpp"
#include "lr/simulation/derivation.hpp"

namespace interpretar::lr {
namespace {

using Alternative = GrammarFile::Alternative;

// Whether every tree in which `left` has these parts can be rebuilt without the rule. It can if
// `left` derives them in another way, or if each rule that uses `left` does, up to some depth.
bool isNeedless(const Grammar& grammar, int rule, int left, const std::vector<int>& parts,
                int depth) {
  if (derives(grammar, {left, parts, rule}) == true) return true;
  if (depth == 0 || left == grammar.rules[0].left) return false;
  for (int user = 0; user < std::ssize(grammar.rules); ++user) {
    const Rule& it = grammar.rules[user];
    for (auto at = it.right.begin(); it.isUseful && user != rule && at != it.right.end(); ++at) {
      if (*at != left) continue;
      std::vector<int> whole(it.right.begin(), at);
      whole.insert(whole.end(), parts.begin(), parts.end());
      whole.insert(whole.end(), at + 1, it.right.end());
      if (!isNeedless(grammar, rule, it.left, whole, depth - 1)) return false;
    }
  }
  return true;
}

// Takes the blanks before it too, or its whole line if nothing else is there.
Edit removal(Span span, const Source& source) {
  const Span before{source.lineAround(span.begin).begin, span.begin};
  const Span after{span.end, source.lineAround(span.end).end};
  const std::size_t kept = source.text(before).find_last_not_of(" \t") + 1;
  if (kept == 0 && std::ranges::all_of(source.text(after), isSpace))
    return {{before.begin, std::min(after.end + 1, source.span().end)}, ""};
  return {{kept == 0 ? span.begin : static_cast<std::uint32_t>(before.begin + kept), span.end}, ""};
}

// An action or a comment is never lost, so a text with one becomes a comment.
Edit removalOrComment(Span span, const ProjectParser& parser) {
  const Source& source = parser.source;
  const std::string text(source.text(span));
  const Notation notation = parser.file.notation;
  if (notation == Notation::Book || notation == Notation::Ply) return removal(span, source);
  if (notation == Notation::Happy) return {span, "{- " + text + " -}"};
  const bool hasComment = text.find("/*") < text.size() || text.find("*/") < text.size() ||
                          text.find("//") < text.size();
  if (hasComment && notation != Notation::Ocamlyacc)
    return {span, "// " + boost::replace_all_copy(text, "\n", "\n// ") + '\n'};
  const c::Tokens tokens = c::tokenise(text, 0);
  return std::ranges::count(tokens, "{", &c::Token::text) > 0 ? Edit{span, "/* " + text + " */"}
                                                              : removal(span, source);
}

void removeAlternative(const Alternative& it, const ProjectParser& parser, Edits& edits) {
  const Source& source = parser.source;
  if (source.text(it.opener) == "|")
    return edits.push_back(removalOrComment(covering(it.opener, it.body), parser));
  const std::vector<Alternative>& all = parser.file.alternatives;
  const auto next = std::ranges::find_if(
      all, [&](const Alternative& each) { return each.head == it.head && &each > &it; });
  if (next == all.end()) {
    Cursor in(source.text({it.body.end, source.span().end}), it.body.end);
    in.takeWhile(isSpace);
    return edits.push_back(
        removalOrComment({it.head.begin, in.take(";") ? in.offset() : it.body.end}, parser));
  }
  const bool isPlain =
      !it.action && std::ranges::all_of(source.text({it.body.end, next->opener.begin}), isSpace);
  if (isPlain) return edits.push_back({{it.opener.end, next->opener.end}, ""});
  if (it.body.begin < it.body.end) edits.push_back(removalOrComment(it.body, parser));
  edits.push_back({next->opener, " "});
}

// A nonterminal that loses its only rule goes from the rules that use it, and from %type.
void removeUses(int symbol, const ProjectParser& parser, std::vector<int>& rules, Edits& edits) {
  for (int user = 1; user < std::ssize(parser.grammar.rules); ++user) {
    if (std::ranges::count(parser.grammar.rules[user].right, symbol) > 0) rules.push_back(user);
  }
  for (const GrammarFile::Declaration& it : parser.file.declarations) {
    const auto word = std::ranges::find(it.words, parser.spellingOf(symbol), &Word::text);
    if (word == it.words.end() || parser.file.notation != Notation::Bison) continue;
    const bool isAlone = it.words.size() == (it.words[0].text.starts_with('<') ? 2 : 1);
    edits.push_back(removal(isAlone ? it.span() : word->span, parser.source));
  }
}

// The code's $2, $<type>2 and @2, with the numbers that their symbols have after a change.
void renumber(Span code, const Source& source, const std::function<int(int)>& numberFor,
              Edits& edits) {
  for (const c::Token& it : c::tokenise(source.text(code), code.begin)) {
    const std::size_t start = it.text.find_last_not_of("0123456789") + 1;
    int number = 0;
    std::from_chars(it.text.data() + start, it.text.data() + it.text.size(), number);
    const bool isReference = it.text.find_first_of("$@") == 0 && it.isWord() &&
                             (start == 1 || it.text[start - 1] == '>');
    if (isReference && numberFor(number) != number)
      edits.push_back({{static_cast<std::uint32_t>(it.span.begin + start), it.span.end},
                       std::to_string(numberFor(number))});
  }
}

// Moves it after so many tokens. With none, removes it, which is right only for an empty action.
bool moveAction(int midRule, std::size_t tokens, const ProjectParser& parser, Edits& edits) {
  const Grammar& grammar = parser.grammar;
  const Source& source = parser.source;
  const auto user = std::ranges::find_if(
      grammar.rules, [&](const Rule& it) { return std::ranges::count(it.right, midRule) > 0; });
  const Alternative* written = parser.alternativeOf(static_cast<int>(user - grammar.rules.begin()));
  if (written == nullptr) return false;
  const std::size_t from = std::ranges::find(user->right, midRule) - user->right.begin();
  const std::size_t to = from + tokens;
  const std::string code(source.text(written->parts[from]));
  const auto passed = std::span(user->right).subspan(from + 1);
  // At the end of the rule, its $$ would be the rule's own.
  const bool wouldBeLast = to + 1 == user->right.size() && !written->action;
  if (tokens > passed.size() ||
      !std::ranges::all_of(passed.first(tokens), [&](int it) { return grammar.isTerminal(it); }) ||
      (tokens == 0 && code.find_first_not_of("{} \t\n") < code.size()) ||
      (wouldBeLast && code.find('$') < code.size()))
    return false;
  edits.push_back(removal(written->parts[from], source));
  if (tokens > 0) edits.push_back(insertion(written->parts[to].end, ' ' + code));
  const auto numberFor = [&](int number) {
    const int own = static_cast<int>(from) + 1;
    return number == own
               ? number + static_cast<int>(tokens)
               : number -
                     (number > own && (tokens == 0 || number <= static_cast<int>(to) + 1) ? 1 : 0);
  };
  for (std::size_t i = to + 1; i < user->right.size(); ++i) {
    if (grammar.isMidRule(user->right[i])) renumber(written->parts[i], source, numberFor, edits);
  }
  if (written->action) renumber(*written->action, source, numberFor, edits);
  return true;
}

}  // namespace

// The token goes at either end of the lines, since one of them may change other conflicts.
Proposals proposeShifting(const ConflictGroup& group, const ProjectParser& parser) {
  Proposals proposals;
  if (!parser.file.rulesStart) return proposals;
  for (const bool isTightest : {false, true}) {
    PrecedenceLines table(parser);
    const int rule = group.first().items[1].rule;
    const Alternative* written = parser.alternativeOf(rule);
    if (written == nullptr) return {};
    std::string name = table.symbolOf(rule).value_or("");
    if (written->precedence.empty() && table.find(name) == table.lines.end()) {
      const std::string usual =
          group.kind == ConflictGroup::Kind::DanglingElse ? "NO_ELSE" : "ENDS_EARLY";
      const bool isThere = !table.lines.empty() && table.lines.front().names == std::vector{usual};
      table.mark(rule, name = isThere ? usual : table.freshName(usual));
    }
    if (table.find(name) == table.lines.end()) table.lines.push_front({"%precedence", {name}});
    PrecedenceLines::Line tokens{"%precedence"};
    for (const Conflict& it : group.members) {
      const std::string& token = parser.spellingOf(it.token);
      if (table.find(token) == table.lines.end() && std::ranges::count(tokens.names, token) == 0)
        tokens.names.push_back(token);
      // On one line with the rule, it needs only an associativity.
      if (table.find(token) == table.find(name)) table.find(name)->directive = "%right";
    }
    if (!tokens.names.empty())
      table.lines.insert(isTightest ? table.lines.end() : std::next(table.find(name)), tokens);
    proposals.push_back(
        {table.cure(diagnose(group, parser.grammar).advice), Proposal::Keeps::Trees});
    if (tokens.names.empty()) break;
  }
  return proposals;
}

Proposals proposeRemovals(const ConflictGroup& group, const ProjectParser& parser) {
  constexpr int kDeepestUser = 3;
  const Grammar& grammar = parser.grammar;
  Proposals proposals;
  for (const int rule : group.differingRules) {
    const Rule& it = grammar.rules[rule];
    if (!isNeedless(grammar, rule, it.left, it.right, kDeepestUser)) continue;
    Cure cure{formatted("Remove {}. The other rules already allow all that it does.",
                        grammar.showRule(rule)),
              {}};
    std::vector<int> rules{rule};
    if (grammar.rulesOf[it.left].size() == 1) removeUses(it.left, parser, rules, cure.edits);
    if (std::ranges::any_of(rules, [&](int each) { return parser.alternativeOf(each) == nullptr; }))
      continue;
    for (const int each : rules) removeAlternative(*parser.alternativeOf(each), parser, cure.edits);
    if (std::ranges::any_of(
            rules, [&](int each) { return parser.alternativeOf(each)->action.has_value(); }))
      cure.question =
          formatted("The action of {} is left as a comment. Does another rule need its code?",
                    grammar.showRule(rule));
    proposals.push_back({cure});
  }
  std::ranges::stable_sort(proposals, {},
                           [](const Proposal& it) { return !it.cure.question.empty(); });
  return proposals;
}

Proposals proposeMovingActions(const ConflictGroup& group, const ProjectParser& parser) {
  constexpr std::size_t kFarthest = 3;
  std::set<int> midRules;
  for (const Conflict& it : group.members) {
    for (const Item& item : it.items) {
      const int left = parser.grammar.rules[item.rule].left;
      if (parser.grammar.isMidRule(left)) midRules.insert(left);
    }
  }
  Proposals proposals;
  for (std::size_t tokens = 0; tokens <= kFarthest; ++tokens) {
    Cure cure{
        "Such an action is an empty rule of its own, so the parser must choose its rule before it "
        "runs it. ",
        {}};
    cure.advice +=
        tokens == 0
            ? "This one does nothing, so remove it."
            : "Move it after the token that tells the rules apart. It then runs later, when "
              "the scanner has read further.";
    if (std::ranges::all_of(midRules,
                            [&](int it) { return moveAction(it, tokens, parser, cure.edits); }))
      proposals.push_back({cure});
  }
  return proposals;
}

Proposals proposeIelr(const ConflictGroup& group, const ProjectParser& parser) {
  if (parser.file.notation != Notation::Bison) return {};
  const std::string line = "%define lr.type ielr";
  const GrammarFile::Declaration* old = parser.file.find("%define", "lr.type");
  return {{{diagnose(group, parser.grammar).advice,
            {old != nullptr ? Edit{old->span(), line}
                            : insertionOfLines(parser.source, parser.file.rulesStart.value_or(0),
                                               line + '\n')},
            {line}}}};
}

}  // namespace interpretar::lr
