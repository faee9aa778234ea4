#pragma once

#include <nlohmann/json_fwd.hpp>
#include <optional>
#include <string>
#include <vector>

#include "ast/outline.hpp"
#include "lr/steps/explanation.hpp"
#include "support/diagnostic.hpp"
#include "support/source.hpp"
#include "trace/step.hpp"

namespace interpretar::views {

// An inference, or an evaluation.
struct RunRecord {
  // `notes` is all of the error's message but its headline.
  void endWith(TraceStep failure, std::string_view notes);

  std::string_view model;
  std::vector<TraceStep> steps = {};
  std::optional<std::string> message = {};  // if it has failed
};

// All that the page shows of one program.
struct ProgramRecord {
  Span span;
  lr::ParseRecord parse;
  Outline tree;
  RunRecord types;
  std::vector<RunRecord> runs;
  std::string transcript;
  std::optional<Diagnostic> error;
};

struct PageFrame {
  std::string name;
  std::string_view language;
  std::vector<std::string> tabs;
  bool followsFile;                                  // for --watch
  const nlohmann::ordered_json* findings = nullptr;  // of a learner's files
};

// The page of --explain.
class Page {
 public:
  bool hasRoom() const;
  // Without a record, the program is only counted as left out.
  void add(std::optional<ProgramRecord> record);
  // Without a grammar, it has no programs either.
  std::string html(const PageFrame& frame, const Source& source, const lr::Grammar* grammar) const;

 private:
  std::vector<ProgramRecord> programs_;
  std::size_t steps_ = 0;
  std::size_t leftOut_ = 0;
};

}  // namespace interpretar::views
