#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "trace/step.hpp"

namespace interpretar {

// A step that the page shows. If it begins or continues an evaluation, it says how that ended.
struct RecordedStep : TraceStep {
  enum class Ending { NotRecorded, Value, Error };

  bool isEvaluation() const { return kind == Kind::Begin || kind == Kind::Continue; }

  Ending ending = Ending::NotRecorded;  // with a Value, `value` holds it
  std::size_t bytesSoFar = 0;           // of text and drawings, in this step and those before it
  bool endsInTailCall = false;
  bool isConstant = false;  // its text is its value, so no step follows with its result
};

// Listens to a trace, and joins each evaluation to its end.
class Recording {
 public:
  void add(const TraceStep& step);
  std::size_t bytes() const { return steps.empty() ? 0 : steps.back().bytesSoFar; }
  // The first evaluation has this value, unless its end is known already.
  void settleFirst(std::string value);
  // Leaves about `most` steps, which must be 2 or more: the first ones and, if it ends in a
  // failure, the last ones. No step may be added afterwards.
  void shorten(std::size_t most);

  // How many of the first steps take no more than so many bytes.
  std::size_t countWithin(std::size_t most) const;

  std::vector<RecordedStep> steps;
  std::vector<ShownCall> calls;  // the trace's, once it has ended

 private:
  void addStep(const TraceStep& step);
  // Expressions that have one value, because each is in tail position in the one before it.
  struct Chain {
    std::size_t depth;
    std::vector<std::size_t> steps = {};
    std::shared_ptr<const Drawing> environment = {};
  };

  void addEvaluation(const TraceStep& step);
  void addResult(const TraceStep& step);
  void addTailCall(const TraceStep& step);
  void addRemark(const TraceStep& step);
  // Returns the chain at this depth, or null, after forgetting the deeper ones.
  Chain* chainAt(std::size_t depth);
  void endChain(RecordedStep::Ending ending, const std::string& value = {});

  std::vector<Chain> open_;
  bool isCut_ = false;
};

}  // namespace interpretar
