// What the page shows of each program.
#pragma once

#include <deque>
#include <optional>
#include <string>

#include "ast/outline.hpp"
#include "lr/steps/explanation.hpp"
#include "trace/recording.hpp"
#include "views/linked_text.hpp"

namespace interpretar::views {

struct TestRecord {
  std::string name;
  Span span;
  bool passed = true;
  std::string why = {};  // it has failed
  std::string expected = {};
  std::string got = {};
};

// An inference, an evaluation under one model, or one test.
struct RunRecord : Recording {
  bool fails() const { return error || (test && !test->passed); }

  std::string_view model = {};
  std::optional<TestRecord> test = {};
  std::optional<Message> error = {};  // that ended it
  std::string answer = {};
  bool isFinished = false;
};

struct ProgramRecord {
  std::size_t number = 0;  // in the input
  Span span = {};
  lr::ParseRecord parse = {};
  Outline tree = {};
  RunRecord types = {};
  std::deque<RunRecord> runs = {};
  std::size_t testsLeftOut = 0;
  LinkedText transcript = {};
  std::optional<Message> error = {};
};

}  // namespace interpretar::views
