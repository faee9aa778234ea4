#include "eval/runtime/rules/tracer.hpp"

#include "eval/runtime/escape.hpp"
#include "support/format.hpp"
#include "support/unicode.hpp"

namespace interpretar::rules {
namespace {

// In characters told and nodes rewritten. An environment is always shown whole, so a trace with
// huge ones ends sooner instead.
constexpr std::size_t kMostWork = 8'000'000;

}  // namespace

void Tracer::enter() {
  ++depth_;
  isFirstStep_ = true;
  if (witness() != nullptr) witness()->enter();
}

void Tracer::leave(rt::Value result, Span span) {
  if (isOn()) {
    if (const std::string shown = show(result); shown != evident_) tell("= " + shown, span, {});
    evident_.clear();
  }
  --depth_;
  if (witness() != nullptr) rt::escaping([&] { witness()->leave(result); });
}

void Tracer::spend(std::size_t work, Span span) {
  if (tracing_.trace == nullptr) return;
  work_ += work;
  if (work_ > kMostWork) tracing_.trace->cut(span);
  if (tracing_.stopsWhenCut && !isOn()) throw TraceWasCut();
}

void Tracer::tell(std::string text, Span span, ShownBindings bindings) {
  tellAt(depth_ - 1, std::move(text), span, std::move(bindings));
}

void Tracer::tellDetail(std::string text, Span span) { tellAt(depth_, std::move(text), span, {}); }

void Tracer::tellEval(std::string text, std::string_view expression, Span span,
                      ShownBindings bindings) {
  const bool isFirst = isFirstStep_;
  tell(std::move(text), span, std::move(bindings));
  if (isFirst) evident_ = expression;
}

void Tracer::tellEval(const std::string& expression, Span span, Environment env) {
  const ShownBindings bindings = showAll(env);
  tellEval(evalInEnvironment(expression, bindings), expression, span, bindings);
}

void Tracer::tellAt(std::size_t depth, std::string text, Span span, ShownBindings bindings) {
  const std::size_t length = text.size();
  isFirstStep_ = false;
  evident_.clear();
  tracing_.trace->depth = depth;
  tracing_.trace->step(std::move(text), span, std::move(bindings));
  spend(length, span);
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
