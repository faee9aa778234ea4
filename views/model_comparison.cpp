#include "views/model_comparison.hpp"

#include <vector>

namespace interpretar::views {
namespace {

// What a run does, in terms that all models share.
struct Deed {
  bool agreesWith(const Deed& other) const {
    return kind == other.kind && span == other.span && fingerprint == other.fingerprint;
  }

  TraceStep::Kind kind;
  Span span;
  std::size_t step;
  std::string_view fingerprint = {};
};

// They end with a Cut, if the run's own end is not among them.
std::vector<Deed> deedsOf(const RunRecord& run) {
  using enum TraceStep::Kind;
  std::vector<Deed> deeds;
  std::vector<Span> around;  // by depth
  for (std::size_t i = 0; i < run.steps.size(); ++i) {
    const RecordedStep& step = run.steps[i];
    if (step.kind == Cut || (step.error && step.error->kind == ErrorKind::Limit)) {
      deeds.push_back({Cut, step.span, i});
      break;
    }
    around.resize(step.depth + 1);
    around[step.depth] = step.span;
    // Substitution writes a pair in a variable's place, and evaluates its parts again.
    if (step.kind != Error && step.depth > 0 && around[step.depth - 1] == step.span) continue;
    deeds.push_back(
        {step.kind, step.span, i, step.kind == Result ? step.fingerprint : std::string_view()});
    if (step.isConstant) deeds.push_back({Result, step.span, i, step.fingerprint});
  }
  return deeds;
}

}  // namespace

Parting findParting(const RunRecord& first, const RunRecord& second) {
  const std::vector<Deed> ours = deedsOf(first);
  const std::vector<Deed> theirs = deedsOf(second);
  Parting parting{Parting::Kind::Never, {&first, &second}};
  for (std::size_t i = 0; i < std::min(ours.size(), theirs.size()); ++i) {
    parting.steps = {ours[i].step, theirs[i].step};
    if (ours[i].kind == TraceStep::Kind::Cut || theirs[i].kind == TraceStep::Kind::Cut) {
      parting.kind = Parting::Kind::NotRecorded;
      break;
    }
    if (!ours[i].agreesWith(theirs[i])) {
      parting.kind = Parting::Kind::Found;
      break;
    }
  }
  return parting;
}

}  // namespace interpretar::views
