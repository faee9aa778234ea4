#include "typecheck/inference.hpp"

#include "support/source.hpp"
#include "support/spelling.hpp"
#include "typecheck/scheme.hpp"

namespace interpretar::types {

void Inference::assume(Symbol name, Type* type) {
  assumptions_.push_back({name, type, std::exchange(environment_[name], type)});
}

void Inference::endScope(std::size_t mark) {
  for (; assumptions_.size() > mark; assumptions_.pop_back()) {
    environment_[assumptions_.back().name] = assumptions_.back().hidden;
  }
}

Type* Inference::use(Name name, Diagnostic (*unbound)(Name)) {
  Type* scheme = environment_[name.symbol];
  if (scheme == nullptr) {
    std::vector<Symbol> names;
    for (const Assumption& assumption : assumptions_) names.push_back(assumption.name);
    fail(unbound(name).hint(spellingHint(name.symbol, names)));
  }
  Type* type = instantiate(store, scheme);
  if (type == store.find(scheme) && holds_alternative<Variable>(type->form))
    openUses_[scheme] = name.span;
  if (isListening(trace) && type != store.find(scheme)) {
    record(formatted("instantiate {} as {}", shown(scheme), shown(type)), name.span);
  }
  return type;
}

std::optional<Span> Inference::decidingUse(Symbol name, Span now) {
  const auto found = openUses_.find(environment_[name]);
  return found != openUses_.end() && found->second != now ? std::optional(found->second)
                                                          : std::nullopt;
}

void Inference::generaliseSince(std::size_t mark, Span span) {
  for (const Assumption& assumption : std::span(assumptions_).subspan(mark)) {
    generalise(store, assumption.type);
    if (isListening(trace)) {
      record(formatted("generalise {} : {}", assumption.name.text(), shown(assumption.type)), span);
    }
  }
}

Unification Inference::equate(Type* left, Type* right, Span span) {
  if (!isListening(trace)) return unify(store, left, right);
  record(formatted("unify {} with {}", shown(left), shown(right)), span);
  return unify(store, left, right, [&](Type* variable, Type* value) {
    if (isListening(trace)) record(formatted("  {} := {}", shown(variable), shown(value)), span);
  });
}

void Inference::enterRule(std::string_view rule, Span span) {
  trace->enter();
  if (isListening(trace)) trace->record(stepOf(formatted("[{}] {}", rule, summarise(span)), span));
}

Type* Inference::leaveRule(Type* type, Span span) {
  TraceStep result;
  if (trace->wantsResult()) {
    const std::string value = shown(type);
    result = stepOf(formatted("{} : {}", summarise(span), value), span);
    result.value = value;
  }
  trace->leave(std::move(result));
  return type;
}

void Inference::record(std::string text, Span span) {
  trace->recordDetail(stepOf(std::move(text), span));
}

TraceStep Inference::stepOf(std::string text, Span span) {
  constexpr std::size_t kMostShown = 8;
  ShownBindings bindings;
  for (std::size_t i = assumptions_.size(); i-- > 0;) {
    const Assumption& it = assumptions_[i];
    if (it.type == nullptr) continue;
    if (bindings.size() == kMostShown) {
      bindings.push_back({"…", ""});
      break;
    }
    bindings.push_back({std::string(it.name.text()), shown(it.type)});
  }
  return {.text = std::move(text), .span = span, .assumptions = std::move(bindings)};
}

}  // namespace interpretar::types
