#pragma once

#include <optional>
#include <string>
#include <vector>

#include "ast/outline.hpp"
#include "grammar/parsing.hpp"
#include "lr/grammar_report.hpp"
#include "lr/parse_log.hpp"

namespace interpretar::views {

// All that the page shows of one program.
struct ProgramRecord {
  void noteParse(const Parsing& parsing, Span whole);
  void noteStep(const TraceStep& step);

  Span span;
  std::vector<Token> tokens;
  std::vector<ParseStep> parse;
  bool parseWasCut = false;
  Outline tree;
  std::vector<TraceStep> types;
  std::vector<TraceStep> run;
  std::string transcript;
  std::optional<Diagnostic> error;
};

// The page of --explain.
class Page {
 public:
  bool hasRoom() const;
  // Without a record, the program is only counted as left out.
  void add(std::optional<ProgramRecord> record);
  std::string html(std::string_view title, bool hasTypes, const Source& source,
                   const GrammarReport& grammar) const;

 private:
  std::vector<ProgramRecord> programs_;
  std::size_t steps_ = 0;
  std::size_t leftOut_ = 0;
};

}  // namespace interpretar::views
