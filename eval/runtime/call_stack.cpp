#include "eval/runtime/call_stack.hpp"

#include <algorithm>

#include "eval/runtime/thunk.hpp"
#include "support/source.hpp"
#include "support/unicode.hpp"
#include "support/view_limits.hpp"

namespace interpretar::rt {
namespace {

constexpr std::size_t kMostOfOneFunction = 3;
constexpr std::size_t kMostCalls = 8;
constexpr std::size_t kLongestPart = 30;
// If a function is on the call stack this many times at a limit, it is probably the cause.
constexpr std::size_t kRunaway = 1000;

}  // namespace

ActiveCall::ActiveCall(std::uintptr_t whose, Span where, Values given)
    : function(whose), place(where), count(given.size()) {
  std::ranges::copy(given.first(std::min(count, arguments.size())), arguments.begin());
}

std::string nameOf(const ActiveCall& call) {
  return call.name.empty()
             ? summarise(call.callee == Span() ? call.place : call.callee, kLongestPart)
             : abbreviate(call.name.text(), kLongestPart);
}

std::string show(const ActiveCall& call, const CallFormat& format) {
  if (call.name.empty() && (call.callee == Span() || call.callee == format.unwritten))
    return summarise(call.place, kLongestPart);
  std::string arguments;
  for (std::size_t i = 0; i < std::min(call.count, call.arguments.size() + 1); ++i) {
    // A fast walker clears the arguments that it will not read again.
    const Value value = i < call.arguments.size() ? peek(call.arguments[i]) : kUnassigned;
    (arguments += i > 0 ? " " : "") += value == kUnassigned ? "…"
                                       : value.is<Thunk>()  ? "<promise>"
                                                            : format.show(value);
  }
  const std::string name = nameOf(call);
  const std::string text = formatArguments(format.pattern, fmt::make_format_args(name, arguments));
  return arguments.empty() ? replaced(text, " )", ")") : text;
}

void CallSample::offer(const ActiveCall& call) {
  if (isLastSpare_) {
    const std::size_t dropped = 1 + kept_.back().leftOut;
    kept_.pop_back();
    kept_.back().leftOut += dropped;
  }
  isLastSpare_ = ++counts_[call.function] > kMostOfOneFunction || kept_.size() >= kMostCalls;
  kept_.push_back(call);
}

void CallSample::addTo(Diagnostic& error, const CallFormat& format) const {
  const ActiveCall* repeating = nullptr;
  for (const ActiveCall& call : kept_) {
    if (format.hidesMacros && call.callee == call.place) continue;
    const std::string shown = show(call, format);
    std::string text = localised("in the call {}", "en la llamada {}", shown);
    // A tail call has taken over the frame, and the place, of the call that was written there.
    if (summarise(call.place, kCodeWidth).find(call.name.text()) == std::string::npos)
      text += localised(", reached from here", ", a la que lleva esta");
    if (call.leftOut > 0) text += localised(", inside {} more", ", dentro de {} más", call.leftOut);
    error.notes.push_back({std::move(text), call.place, shown, call.leftOut});
    if (repeating == nullptr && counts_.at(call.function) >= kRunaway) repeating = &call;
  }
  if (error.kind == ErrorKind::Limit && repeating != nullptr)
    error.hint(localised("{} calls itself again and again. Does it reach a base case?",
                         "{} se llama una y otra vez. ¿Llega a un caso base?", nameOf(*repeating)));
}

}  // namespace interpretar::rt
