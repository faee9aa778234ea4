#pragma once

// Compares other grammars with a reference.

#include "engine/learner/grammar_session.hpp"

namespace interpretar::engine {

class ComparisonSession {
 public:
  ComparisonSession(GrammarFiles reference, GrammarSettings settings);

  // Each runs the tools, and says why the grammar cannot be used. A grammar in Bison's notation
  // that has no scanner gets the one with its stem, and another's also the only one in its folder.
  std::vector<Message> loadReference();
  std::vector<Message> loadOther(GrammarFiles::File grammar,
                                 const std::optional<lr::CodeAccess>& ownFiles = {});

  // Of the grammar that was loaded last, less those of a scanner that it shares with the reference.
  std::vector<Message> savingFaults() const;

  // The others count from 0, in the order of their loading. Without a result, it gives the limit
  // that was reached.
  boost::variant2::variant<lr::Comparison, Message> compareWith(std::size_t other,
                                                                std::size_t count,
                                                                std::uint64_t seed);

 private:
  std::vector<Message> load(GrammarFiles files, lr::ToolOptions tools);
  std::optional<GrammarFiles::File> scannerFor(const GrammarFiles& files,
                                               lr::Notation notation) const;

  SessionTables tables_;
  GrammarFiles reference_;
  GrammarSettings settings_;
  std::deque<LoadedProject> projects_;  // the reference first
};

}  // namespace interpretar::engine
