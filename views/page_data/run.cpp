#include "support/unicode.hpp"
#include "views/page_data/encoding.hpp"

namespace interpretar::views {
namespace {

const char* nameOf(TraceStep::Kind kind) {
  using enum TraceStep::Kind;
  switch (kind) {
    case Begin: return "begin";
    case Continue: return "continue";
    case Result: return "result";
    case Error: return "error";
    case Verdict: return "verdict";
    case Cut: return "cut";
    case Resume: return "resume";
    case Detail:
    case TailCall:  // a recording has neither of these two
    case Unwind: return "detail";
  }
  __builtin_unreachable();
}

const char* nameOf(RecordedStep::Ending ending) {
  switch (ending) {
    case RecordedStep::Ending::Value: return "value";
    case RecordedStep::Ending::Error: return "error";
    case RecordedStep::Ending::NotRecorded: return "notRecorded";
  }
  __builtin_unreachable();
}

PageData encodeDrawing(const Drawing& drawing) {
  PageData bindings = PageData::array();
  for (const DrawnBinding& it : drawing) {
    PageData& binding = bindings.emplace_back(
        PageData{{"name", it.binding.name}, {"value", it.binding.value}, {"outer", it.outer}});
    if (it.captured) binding["captured"] = *it.captured;
    if (it.isShadowed) binding["isShadowed"] = true;
  }
  return bindings;
}

class RunEncoder {
 public:
  RunEncoder(const RunRecord& run, SharedData& drawings) : run_(run), drawings_(drawings) {}

  PageData encodeSteps() {
    PageData steps = PageData::array();
    for (const RecordedStep& step : run_.steps) {
      if (step.opensCall) firstSteps_[step.call] = steps.size();
      steps.push_back(encode(step));
    }
    return steps;
  }

  PageData calls = PageData::array();  // only those that a step needs

 private:
  PageData encode(const RecordedStep& step) {
    PageData it{{"kind", nameOf(step.kind)},
                {"depth", step.depth},
                {"text", step.error ? abbreviate(step.text, kMaxViewSteps) : step.text},
                {"span", encodeSpan(step.span)},
                {"call", indexOfCall(step.call)}};
    if (step.isEvaluation()) it["ending"] = nameOf(step.ending);
    if (!step.value.empty()) it["value"] = step.value;
    if (!step.code.empty()) it["code"] = step.code;
    if (step.endsInTailCall) it["endsInTailCall"] = true;
    if (step.endsCall) it["endsCall"] = true;
    if (step.environment) it["drawing"] = indexOfDrawing(*step.environment);
    if (step.error) it["error"] = encodeMessage(*step.error);
    for (const auto& [name, type] : step.assumptions)
      it["assumptions"].push_back(PageData::array({name, type}));
    return it;
  }

  std::size_t indexOfDrawing(const Drawing& drawing) {
    const auto [entry, isNew] = drawingIndices_.try_emplace(&drawing);
    if (isNew) entry->second = drawings_.indexOf(encodeDrawing(drawing));
    return entry->second;
  }

  int indexOfCall(CallId innermost) {
    std::vector<CallId> missing;
    for (CallId id = innermost; !callIndices_.contains(id); id = run_.calls[id].caller)
      missing.push_back(id);
    for (; !missing.empty(); missing.pop_back()) {
      const ShownCall& call = run_.calls[missing.back()];
      callIndices_[missing.back()] = static_cast<int>(calls.size());
      PageData& it = calls.emplace_back(PageData{{"text", call.text},
                                                 {"place", encodeSpan(call.place)},
                                                 {"caller", callIndices_.at(call.caller)}});
      if (call.isTail) it["isTail"] = true;
      if (call.leftOut > 0) it["leftOut"] = call.leftOut;
      const auto first = firstSteps_.find(call.sameAs >= 0 ? call.sameAs : missing.back());
      if (first != firstSteps_.end()) it["step"] = first->second;
    }
    return callIndices_.at(innermost);
  }

  const RunRecord& run_;
  SharedData& drawings_;
  std::map<const Drawing*, std::size_t> drawingIndices_;
  std::map<CallId, int> callIndices_{{kNoCall, kNoCall}, {kUnknownCalls, kUnknownCalls}};
  std::map<CallId, std::size_t> firstSteps_;
};

PageData encodeTest(const TestRecord& it) {
  return {{"name", it.name},         {"span", encodeSpan(it.span)},
          {"passed", it.passed},     {"why", abbreviate(it.why, kMaxViewSteps)},
          {"expected", it.expected}, {"got", it.got}};
}

}  // namespace

PageData encodeRun(const RunRecord& run, SharedData& drawings) {
  RunEncoder encoder(run, drawings);
  PageData steps = encoder.encodeSteps();
  return {{"model", run.model},
          {"test", run.test ? encodeTest(*run.test) : PageData()},
          {"fails", run.fails()},
          {"answer", abbreviate(run.error ? run.error->headline : run.answer, kCodeWidth)},
          {"steps", std::move(steps)},
          {"calls", std::move(encoder.calls)}};
}

}  // namespace interpretar::views
