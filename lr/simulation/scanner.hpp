#pragma once

// Flex's scanning loop, over its own tables and the learner's actions.

#include "lr/project/actions.hpp"
#include "lr/simulation/token_source.hpp"

namespace interpretar::lr {

// From --token: by the line of its rule, the token that an action gives, or nothing to skip.
using TokenOverrides = std::map<std::size_t, std::optional<int>>;

class Scanner final : public TokenSource {
 public:
  // The machine's input is scanned. Spans are kept within `place`.
  Scanner(const Project& project, const Actions& actions, c::Machine& machine, Span place,
          const TokenOverrides& overrides, bool explains);

  void scan() override;

 private:
  struct Rule {
    const c::Node& action;
    Span place;
    std::size_t line = 0;
    bool isAtEnd = false;
    c::Phase phase = c::Phase::Parse;
  };

  // Each of these gives true if that ends the call of yylex.
  bool scanText();
  bool scanEnd();
  bool takeUnmatched();
  bool conclude(const Rule& rule, const c::Machine::Followed& followed);
  bool concludeUnknown(const Rule& rule, const c::Path& path);
  bool give(int token, const Rule& rule);
  bool halt(ErrorKind kind, std::string headline, Span rule, std::string note);
  bool run(const Rule& rule) { return conclude(rule, follow(rule, skeleton_)); }

  c::Machine::Followed follow(const Rule& rule, const c::SkeletonState& skeleton);
  void noteDoubts(const Rule& rule, const c::Machine::Followed& followed);
  void noteReport(const Rule& rule, const c::Path& path);
  void guess(const Rule& rule, const std::string& outcome, Span cause, std::string why);
  std::string quotedText() const;
  Span textSpan() const;

  const ProjectParser& parser_;
  const ProjectScanner& scanner_;
  const Actions& actions_;
  c::Machine& machine_;
  std::string_view input_;
  Span place_;
  const TokenOverrides& overrides_;
  bool explains_;
  bool mayReject_;
  bool getsSingleBytes_;

  c::SkeletonState& skeleton_;
  bool hasStarted_ = false;
  std::size_t begin_ = 0;  // of the text being matched
  std::size_t furthest_ = 0;
  std::size_t idle_ = 0;  // matches since furthest_ last changed
  std::string winner_;
  std::string why_;
};

}  // namespace interpretar::lr
