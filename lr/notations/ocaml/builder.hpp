#pragma once

#include <set>

#include "lr/notations/templates.hpp"

namespace interpretar::lr::ocaml {

// What the parser's actions call.
class Builder {
 public:
  Builder(const Reading& in, GrammarFile& result) : file(result), in_(in) {}

  // Only Menhir can read this.
  void menhir(Span span) { menhirOnly_ = menhirOnly_.value_or(span); }

  void declare(Word directive, std::vector<Word> words);
  void declareTyped(Word directive, std::vector<Word> words);
  void declareAlias(const Word& token, const Word& alias);
  void giveTypes(const std::vector<Term>& symbols);

  void beginRule(Word name, std::vector<Word> parameters, bool isInline);
  void endRule(Span opener, std::vector<Branch> branches);
  std::vector<Branch> withAction(std::vector<Branch> branches, Span action,
                                 const std::optional<Word>& precedence) const;
  // An inline rule for branches that stand as an argument.
  Term anonymous(std::vector<Branch> branches, Span span);

  // Chooses the tool, and fills in the file's alternatives.
  void finish();

  GrammarFile& file;
  bool isPublic = false;  // the next rule

 private:
  void replaceAliases();
  void addLibrary();
  void joinRules();
  void check() const;
  void checkTypes() const;

  const Reading& in_;
  std::optional<Span> menhirOnly_;
  std::map<std::string, std::string> aliases_;  // by alias
  std::map<std::string, Span> typed_;
  std::set<std::string> public_;
  Template rule_;
  std::vector<Template> rules_;
  int anonymousRules_ = 0;
};

Branch preceded(Term first, Branch rest, Span span);

void parse(Reading& in, Builder& tree);

}  // namespace interpretar::lr::ocaml
