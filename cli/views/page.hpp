#pragma once

#include <cstdio>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "cli/language.hpp"
#include "cli/views/grammar_report.hpp"
#include "grammar/parse_log.hpp"

namespace interpretar::cli {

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
  // Opens the file at once, so that a wrong path is known before anything runs.
  explicit Page(std::string path);

  bool hasRoom() const;
  // Without a record, the program is only counted as left out.
  void add(std::optional<ProgramRecord> record);
  void write(const Language& language, const Source& source, const GrammarReport& grammar);

 private:
  std::string path_;
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
  std::vector<ProgramRecord> programs_;
  std::size_t steps_ = 0;
  std::size_t leftOut_ = 0;
};

}  // namespace interpretar::cli
