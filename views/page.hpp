#pragma once

#include <array>
#include <deque>
#include <nlohmann/json_fwd.hpp>
#include <string>
#include <vector>

#include "support/source.hpp"
#include "trace/budget.hpp"
#include "views/model_comparison.hpp"
#include "views/page_records.hpp"

namespace interpretar::views {

struct PageFrame {
  std::string name;
  std::string_view language = {};
  std::vector<std::string> tabs = {};
  std::string firstTab = {};              // for when nothing fails
  std::vector<const Source*> files = {};  // the input first
  const lr::Grammar* grammar = nullptr;   // without one, there are no programs either
  std::vector<Span> rulePlaces = {};
  ExplainParting explainParting = nullptr;
  const nlohmann::ordered_json* findings = nullptr;  // of a learner's files
  const nlohmann::ordered_json* course = nullptr;    // the constructions, step by step
};

// The page of --explain. It keeps itself small enough to open and to mail, whatever the input, and
// gives its room to what fails first.
class Page {
 public:
  // Returns the record to fill in. It is null once recording has cost too much.
  ProgramRecord* beginProgram();
  // With `wasFound` false, the input held no further program.
  void endProgram(bool wasFound = true);

  // What the next test may spend.
  TraceBudget testBudget() const;
  // The run is one of the current program's. `events` are those that it has spent after its cut.
  void endRun(RunRecord& run, std::size_t events);

  // As JSON, which views/page/data.d.ts describes.
  std::string data(const PageFrame& frame);

 private:
  void shareSteps();

  std::deque<ProgramRecord> programs_;
  bool isRecording_ = false;
  std::size_t programCount_ = 0;
  std::size_t keptStaticSteps_ = 0;
  std::size_t failuresBeyondRoom_ = 0;
  std::array<std::size_t, 2> testCounts_ = {};  // those that fail, and those that pass
  std::size_t stepsSpent_ = 0;
  std::size_t stepsSinceSharing_ = 0;
  std::size_t eventsSpent_ = 0;
};

// The file that shows a page's data.
std::string htmlOf(std::string_view data);

// What --watch is doing. A page that has one follows its file.
struct WatchStatus {
  std::string state;    // "ready", "running", "failed" or "stopped"
  std::string text;     // why the page is not that of the last save
  std::string version;  // it changes with the page's data
};

std::string withStatus(std::string page, const WatchStatus& status);

}  // namespace interpretar::views
