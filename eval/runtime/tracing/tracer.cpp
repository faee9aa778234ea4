#include "eval/runtime/tracing/tracer.hpp"

#include <algorithm>
#include <unordered_set>

#include "eval/runtime/escape.hpp"
#include "eval/runtime/thunk.hpp"
#include "support/format.hpp"
#include "support/source.hpp"
#include "support/unicode.hpp"
#include "trace/wording.hpp"

namespace interpretar::rules {

void Tracer::enter() {
  isFirstStep_ = true;
  if (Trace* trace = tracing_.trace) {
    trace->depth = depth_;
    trace->enter();
  }
  ++depth_;
  if (tracing_.calls != nullptr) tracing_.calls->spend(1);
  if (listener() != nullptr) listener()->enter();
}

void Tracer::leave(rt::Value result, Span span) {
  if (Trace* trace = tracing_.trace) {
    trace->leave(trace->wantsResult() ? describe(result, span) : TraceStep());
    stopIfCut();
  }
  if (tracing_.calls != nullptr) tracing_.calls->close(depth_);
  isFirstStep_ = false;
  --depth_;
  if (listener() != nullptr) rt::escaping([&] { listener()->leave(result); });
}

TraceStep Tracer::describe(rt::Value result, Span span) {
  std::string shown = tracing_.trace->style().onlyCalls ? showInside(result) : show(result);
  const bool isEvident = shown == std::exchange(evident_, "");
  TraceStep step = resultStep(std::move(shown), span, isEvident);
  step.fingerprint = fingerprintOf(result);
  return step;
}

void Tracer::noteCall(Span place, Span callee, Span function, rt::Values arguments) {
  rt::ActiveCall call(function.begin, place, arguments);
  call.callee = callee;
  if (tracing_.counter != nullptr && tracing_.trace->style().onlyCalls) advance();
  if (tracing_.calls != nullptr) tracing_.calls->open(call, depth_);
  if (tracing_.trace == nullptr || tracing_.trace->wasCut()) return;
  tracing_.trace->call(rt::show(call, callFormat()), place);
  stopIfCut();
}

rt::CallFormat Tracer::callFormat() {
  return {callPattern_, [this](rt::Value it) { return showInside(it); }};
}

void Tracer::advance() {
  if (++tracing_.counter->count != tracing_.counter->resumesAt) return;
  tracing_.trace->resume(0);
  tracing_.calls->reopenIn(*tracing_.trace, callFormat());
}

void Tracer::spend(std::size_t work, Span span) {
  if (tracing_.calls != nullptr) tracing_.calls->spend(work);
  if (tracing_.trace == nullptr) return;
  tracing_.trace->spend(work, span);
  stopIfCut();
}

void Tracer::stopIfCut() const {
  if (tracing_.stopsWhenCut && tracing_.trace->wasCut()) throw TraceWasCut();
}

void Tracer::record(std::string text, Span span, Environment env, std::string_view expression) {
  TraceStep step{.text = std::move(text), .span = span, .code = std::string(expression)};
  if (tracing_.trace->style().isForPage) step.environment = std::make_shared<Drawing>(draw(env));
  evident_ = std::exchange(isFirstStep_, false) ? expression : "";
  tracing_.trace->record(std::move(step));
  stopIfCut();
}

void Tracer::recordDetail(std::string text, Span span) {
  isFirstStep_ = false;
  evident_.clear();
  tracing_.trace->recordDetail({.text = std::move(text), .span = span});
  stopIfCut();
}

void Tracer::recordEval(const std::string& expression, Span span, Environment env) {
  record(evalInEnvironment(expression, showAll(env)), span, env, expression);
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
  const std::size_t ownCount = drawn.size();
  std::unordered_set<Symbol> names;
  Drawing drawing;
  while (drawing.size() < drawn.size()) {
    const Environment env = drawn[drawing.size()];
    const auto [name, value] = env.newest();
    const auto closure = enclosedBy(rt::peek(value));
    drawing.push_back({{abbreviate(name.text(), kTraceWidth),
                        closure ? summarise(closure->code, kTraceWidth) : showBound(name, value)},
                       add(env.outer()),
                       closure ? std::optional(add(closure->env)) : std::nullopt,
                       drawing.size() < ownCount && !names.insert(name).second});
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
