#include "lr/notations/ocaml/builder.hpp"

namespace interpretar::lr::ocaml {
namespace {

// The shapes of the rules in Menhir's standard library.
constexpr std::string_view kLibrary = R"(%%
  %inline endrule(X): X {}    %inline anonymous(X): X {}    midrule(X): X {}    embedded(X): X {}
  option(X): {} | X {}    %inline ioption(X): {} | X {}    boption(X): {} | X {}    loption(X): {} | X {}
  %inline pair(X, Y): X Y {}    %inline separated_pair(X, S, Y): X S Y {}
  %inline preceded(L, X): L X {}    %inline terminated(X, R): X R {}    %inline delimited(L, X, R): L X R {}
  list(X): {} | X list(X) {}    nonempty_list(X): X {} | X nonempty_list(X) {}
  %inline separated_list(S, X): loption(separated_nonempty_list(S, X)) {}
  separated_nonempty_list(S, X): X {} | X S separated_nonempty_list(S, X) {}
  %inline rev(X): X {}    %inline flatten(X): X {}    %inline append(X, Y): X Y {})";

}  // namespace

void Builder::declare(Word directive, std::vector<Word> words) {
  file.declarations.push_back({std::move(directive), std::move(words)});
}

void Builder::declareTyped(Word directive, std::vector<Word> words) {
  for (const Word& it : words) typed_.emplace(it.text, it.span);
  declare(std::move(directive), std::move(words));
}

void Builder::declareAlias(const Word& token, const Word& alias) {
  menhir(alias.span);
  declare({"%token", token.span}, {token});
  aliases_[alias.text] = token.text;
  const std::string text = alias.text.substr(1, alias.text.size() - 2);
  if (!text.empty())
    file.typedTokens[replaced(replaced(text, "\\\"", "\""), "\\\\", "\\")] = token.text;
}

void Builder::giveTypes(const std::vector<Term>& symbols) {
  for (const Term& it : symbols) typed_.emplace(it.name.text, it.name.span);
}

void Builder::beginRule(Word name, std::vector<Word> parameters, bool isInline) {
  if (std::exchange(isPublic, false)) public_.insert(name.text);
  rule_ = {std::move(name), std::move(parameters), {}, isInline};
}

void Builder::endRule(Span opener, std::vector<Branch> branches) {
  rule_.branches = joined({}, opener, std::move(branches));
  rules_.push_back(rule_);
}

std::vector<Branch> Builder::withAction(std::vector<Branch> branches, Span action,
                                        const std::optional<Word>& precedence) const {
  for (Branch& it : branches) {
    it.action = action;
    it.risk = in_.riskIn(action);
    if (precedence) it.precedence = precedence;
  }
  branches.back().body.end = precedence ? precedence->span.end : action.end;
  return branches;
}

Term Builder::anonymous(std::vector<Branch> branches, Span span) {
  if (branches.size() == 1 && branches[0].terms.size() == 1 && !branches[0].action)
    return branches[0].terms[0];
  const Word name{formatted("__anonymous_{}", anonymousRules_++), span};
  rules_.push_back(
      {name, rule_.parameters, joined({}, span, std::move(branches)), /*isInline=*/true});
  std::vector<Term> arguments;
  for (const Word& it : rule_.parameters) arguments.push_back({it, {}, span});
  return applied(name, std::move(arguments), span);
}

Branch preceded(Term first, Branch rest, Span span) {
  rest.terms.insert(rest.terms.begin(), std::move(first));
  rest.body = span;
  return rest;
}

void Builder::finish() {
  if (file.notation == Notation::Unknown)
    file.notation = menhirOnly_ || in_.menhirComment ? Notation::Menhir : Notation::Ocamlyacc;
  if (file.notation == Notation::Menhir) file.method = Method::Pager;
  check();
  replaceAliases();
  if (file.notation == Notation::Menhir) {
    joinRules();
    addLibrary();
  }
  checkTypes();
  if (file.notation == Notation::Menhir) return expand(rules_, file);
  // A left side may come again, and the rules keep their order.
  for (const Template& rule : rules_) expand({rule}, file);
}

void Builder::check() const {
  if (file.notation == Notation::Ocamlyacc && menhirOnly_)
    refused(*menhirOnly_, "only Menhir can read this");
  if (file.find("%start") == nullptr)
    refused({*file.rulesStart, *file.rulesStart + 2}, "no %start comes before this");
  for (const Word& it : file.starts()) {
    if (!typed_.contains(it.text))
      refused(it.span, formatted("the start symbol {} has no %type", it.text));
  }
}

void Builder::checkTypes() const {
  std::map<std::string, Span> unknown = typed_;
  for (const Template& rule : rules_) unknown.erase(rule.name.text);
  for (const auto& [name, span] : unknown) {
    if (file.notation == Notation::Menhir || file.find("%token", name) == nullptr)
      refused(span, name + " has a %type, but no rule");
  }
}

// Menhir lets only a public symbol, or a start symbol, have its rules in several places.
void Builder::joinRules() {
  for (const Word& it : file.starts()) public_.insert(it.text);
  std::map<std::string, Template*> firsts;
  for (Template& rule : rules_) {
    const auto [entry, isNew] = firsts.emplace(rule.name.text, &rule);
    if (isNew) continue;
    Template& first = *entry->second;
    if (!public_.contains(rule.name.text))
      refused(rule.name.span, rule.name.text + " has a rule already");
    if (!std::ranges::equal(first.parameters, rule.parameters, {}, &Word::text, &Word::text))
      notFollowed(rule.name.span, "its first rule has other parameters");
    std::ranges::copy(rule.branches, std::back_inserter(first.branches));
    rule.branches.clear();
  }
  std::erase_if(rules_, [](const Template& it) { return it.branches.empty(); });
}

void Builder::replaceAliases() {
  const auto replace = [&](Word& word) {
    if (!word.text.starts_with('"')) return;
    if (!aliases_.contains(word.text)) refused(word.span, "no token has the alias " + word.text);
    word.text = aliases_.at(word.text);
  };
  const std::function<void(Term&)> replaceIn = [&](Term& term) {
    replace(term.name);
    std::ranges::for_each(term.arguments, replaceIn);
  };
  for (GrammarFile::Declaration& it : file.declarations) std::ranges::for_each(it.words, replace);
  for (Template& rule : rules_) {
    for (Branch& branch : rule.branches) {
      std::ranges::for_each(branch.terms, replaceIn);
      if (branch.precedence) replace(*branch.precedence);
    }
  }
}

// It comes last, so that the file's own rules hide its rules.
void Builder::addLibrary() {
  Reading in(kLibrary, 1);
  GrammarFile unused;
  Builder library(in, unused);
  parse(in, library);
  for (Template& rule : library.rules_) {
    rule.isFromLibrary = true;
    rules_.push_back(std::move(rule));
  }
}

}  // namespace interpretar::lr::ocaml

void interpretar::lr::readOcamlFile(const Source& source, GrammarFile& file) {
  Reading in(source.text(source.span()), source.span().begin);
  ocaml::Builder builder(in, file);
  ocaml::parse(in, builder);
  builder.finish();
}
