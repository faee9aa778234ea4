#include "eval/runtime/tracing/tracer.hpp"

#include <algorithm>

#include "eval/runtime/escape.hpp"
#include "eval/runtime/thunk.hpp"
#include "support/format.hpp"
#include "support/source.hpp"
#include "support/unicode.hpp"
#include "trace/wording.hpp"

namespace interpretar::rules {

void Tracer::enter() {
  ++depth_;
  isFirstStep_ = true;
  if (tracing_.trace != nullptr) tracing_.trace->depth = depth_;
  if (tracing_.calls != nullptr) tracing_.calls->spend(1);
  if (listener() != nullptr) listener()->enter();
}

void Tracer::leave(rt::Value result, Span span) {
  if (Trace* trace = tracing_.trace) {
    std::string shown = isOn() ? show(result) : trace->wantsResult() ? showInside(result) : "";
    if (shown == std::exchange(evident_, "")) shown.clear();
    trace->leave(shown, span);
    spend(shown.size(), span);
  }
  if (tracing_.calls != nullptr) tracing_.calls->close(depth_);
  isFirstStep_ = false;
  --depth_;
  if (listener() != nullptr) rt::escaping([&] { listener()->leave(result); });
}

void Tracer::noteCall(Span place, Span callee, Span function, rt::Values arguments) {
  rt::ActiveCall call(function.begin, place, arguments);
  call.callee = callee;
  if (tracing_.calls != nullptr) tracing_.calls->open(call, depth_);
  if (tracing_.counter != nullptr && tracing_.trace->style().onlyCalls) advance();
  if (tracing_.trace == nullptr || tracing_.trace->wasCut()) return;
  tracing_.trace->call(
      rt::show(call, {callPattern_, [this](rt::Value it) { return showInside(it); }}), place);
  spend(1, place);
}

void Tracer::advance() {
  if (++tracing_.counter->count != tracing_.counter->resumesAt) return;
  tracing_.trace->resume();
  work_ = 0;
}

void Tracer::spend(std::size_t work, Span span) {
  if (tracing_.calls != nullptr) tracing_.calls->spend(work);
  if (tracing_.trace == nullptr) return;
  work_ += work;
  if (work_ > kMostTraceWork) tracing_.trace->cut(span);
  if (tracing_.stopsWhenCut && tracing_.trace->wasCut()) throw TraceWasCut();
}

void Tracer::record(std::string text, Span span, Environment env) {
  TraceStep step{depth_ - 1, std::move(text), span, !isFirstStep_};
  if (tracing_.trace->style().drawsEnvironments) step.environment = draw(env);
  record(std::move(step));
}

void Tracer::recordDetail(std::string text, Span span) { record({depth_, std::move(text), span}); }

void Tracer::recordEval(std::string text, std::string_view expression, Span span, Environment env) {
  const bool isFirst = isFirstStep_;
  record(std::move(text), span, env);
  if (isFirst) evident_ = expression;
}

void Tracer::recordEval(const std::string& expression, Span span, Environment env) {
  recordEval(evalInEnvironment(expression, showAll(env)), expression, span, env);
}

void Tracer::record(TraceStep step) {
  const auto [length, span] = std::pair(step.text.size(), step.span);
  isFirstStep_ = false;
  evident_.clear();
  tracing_.trace->record(std::move(step));
  spend(length, span);
}

Drawing Tracer::draw(Environment current) {
  std::vector<Environment> drawn;
  const auto add = [&](Environment env) {
    if (env == Environment()) return DrawnBinding::kNone;
    const auto index = std::ranges::find(drawn, env) - drawn.begin();
    for (; env != Environment() && std::ranges::count(drawn, env) == 0 &&
           drawn.size() < DrawnBinding::kMost;
         env = env.outer())
      drawn.push_back(env);
    return index < std::ssize(drawn) ? static_cast<int>(index) : DrawnBinding::kLeftOut;
  };
  add(current);
  Drawing drawing;
  while (drawing.size() < drawn.size()) {
    const Environment env = drawn[drawing.size()];
    const auto [name, value] = env.newest();
    const auto closure = enclosedBy(rt::peek(value));
    drawing.push_back({{abbreviate(name.text(), kTraceWidth),
                        closure ? summarise(closure->code, kTraceWidth) : showBound(name, value)},
                       add(env.outer()),
                       closure ? std::optional(add(closure->env)) : std::nullopt});
  }
  return drawing;
}

ShownBindings Tracer::showAll(Environment env) {
  ShownBindings shown;
  for (const auto& [name, value] : env.bindings()) {
    shown.push_back({abbreviate(name.text(), kTraceWidth), showBound(name, value)});
  }
  return shown;
}

std::string Tracer::showPromise(std::string_view expression) {
  return formatted("<promise {}>", abbreviate(expression, kTraceWidth));
}

std::string Tracer::labelOf(rt::Value closure, Symbol variable) {
  const auto [entry, isNew] = labels_.try_emplace(closure.bits());
  if (isNew) {
    labelled_.push_back(closure);
    const std::size_t count = ++labelCounts_[variable];
    entry->second = formatted("<{}{}>", abbreviate(variable.text(), kTraceWidth),
                              count > 1 ? formatted("#{}", count) : "");
  }
  return entry->second;
}

std::optional<std::string> Tracer::knownLabelOf(rt::Value closure) const {
  const auto found = labels_.find(closure.bits());
  return found != labels_.end() ? std::optional(found->second) : std::nullopt;
}

}  // namespace interpretar::rules
