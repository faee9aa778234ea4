// What `time` and `trace` expand to. They print as Racket does.

#include <chrono>

#include "eval/pl/builtins.hpp"
#include "eval/pl/module_instance.hpp"

namespace interpretar::pl {
namespace {

// In milliseconds. A program has one thread, so the wall clock serves for the processor's too.
Value clocks(const Arguments& /*none*/) {
  const auto now = std::chrono::steady_clock::now().time_since_epoch();
  return Value::small(std::chrono::duration_cast<std::chrono::milliseconds>(now).count());
}

Value printTimes(const Arguments& a) {
  return emit(
      formatted("cpu time: {0} real time: {0} gc time: 0\n", clocks(a).asSmall() - a[0].asSmall()));
}

// Whether the function has yet to be wrapped.
Value startTracing(const Arguments& a) {
  if (!isProcedure(a[1]))
    fail({ErrorKind::Runtime, "trace: the value is not a procedure", currentPlace,
          "it is " + showBriefly(a[1])});
  return Value::boolean(
      currentModule.isTraced.insert_or_assign(show(a[0], racket::Style::Display), true).second);
}

Value stopTracing(const Arguments& a) {
  const auto found = currentModule.isTraced.find(show(a[0], racket::Style::Display));
  if (found != currentModule.isTraced.end()) found->second = false;
  return rt::kVoid;
}

std::string marksFor(char mark, std::size_t depth) {
  constexpr std::size_t kDeepestDrawn = 9;
  std::string marks;
  for (std::size_t i = 0; i <= (depth > kDeepestDrawn ? 6 : depth); ++i)
    marks += i % 2 == 0 ? mark : ' ';
  return depth > kDeepestDrawn ? formatted("{}[{}] ", marks, depth) : marks;
}

void printCall(Value name, rt::Values arguments, std::size_t depth) {
  std::string line = marksFor('>', depth) + '(' + show(name, racket::Style::Write);
  for (const Value argument : arguments) line += ' ' + show(argument, racket::Style::Print);
  emit(line + ")\n");
}

// A tail call stays at its caller's depth, and has no result of its own.
Value callTraced(const Arguments& a) {
  const rt::LocalVector<> arguments = a.elements(2);
  if (!currentModule.isTraced.at(show(a[0], racket::Style::Display)))
    return tailCall(a[1], arguments);
  std::vector<const Value*>& open = currentModule.tracedFrames;
  const bool isTail = !open.empty() && open.back() == rt::frameStack.callersFrame();
  printCall(a[0], arguments, open.size() - (isTail ? 1 : 0));
  if (isTail) return tailCall(a[1], arguments);
  open.push_back(rt::frameStack.nextFrame());
  const Value result = call(a[1], arguments);
  open.pop_back();
  emit(marksFor('<', open.size()) + show(result, racket::Style::Print) + '\n');
  return result;
}

constexpr auto kObservingTable = std::to_array<Primitive>({
    {"#%clocks", 0, 0, clocks},
    {"#%print-times", 1, 1, printTimes},
    {"#%trace", 2, 2, startTracing},
    {"#%untrace", 1, 1, stopTracing},
    {"#%traced", 3, 3, callTraced},
});

}  // namespace

Primitives observingPrimitives() { return kObservingTable; }

}  // namespace interpretar::pl
