#pragma once

#include <vector>

#include "engine/output/event.hpp"
#include "trace/trace.hpp"
#include "views/page.hpp"

namespace interpretar::engine {

// Records one run of a program for the page. Each test in it becomes a run of its own, with its own
// budget: while the test lasts, its trace stands in the place of the program's.
class RunRecorder {
 public:
  // `current` is the trace that the evaluator writes to. `alsoTell` gets every step too.
  RunRecorder(views::Page& page, views::ProgramRecord& program, std::string_view model,
              Trace& current, Trace::Style style, Trace::Listener alsoTell);

  void receive(const Event& event);
  void beginTest(std::string_view name, Span span);
  void endTest();
  // With `givesAnswer`, the first evaluation is that of the whole program.
  void finish(bool givesAnswer);

 private:
  struct OpenRun {
    views::RunRecord* record;
    Trace outer;  // which it has replaced
    std::size_t eventsAllowed;
  };

  void begin(views::RunRecord record, TraceBudget budget);
  void end();

  views::Page& page_;
  views::ProgramRecord& program_;
  Trace& current_;
  Trace::Style style_;
  Trace::Listener alsoTell_;
  std::vector<OpenRun> open_;
};

}  // namespace interpretar::engine
