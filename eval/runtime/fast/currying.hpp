#pragma once

// Curried application. `f a b` is one node: with as many arguments as f has parameters it is one
// call, and only a shorter application allocates.

#include <algorithm>
#include <cstring>

#include "eval/runtime/fast/operators.hpp"

namespace interpretar::rt {

// Its call sites are stored in a row. The first has the span of the function, and each other has
// the span of the application to one argument. The last is the site of `arguments`.
struct Application {
  const Code* function;
  Arguments arguments;
  const Code* const* byNeed = nullptr;  // the arguments again, for lazy parameters
};
template <Position Where, std::size_t Count>
struct Apply : Application {};

// The language supplies
//   static void Evaluator::failNotAFunction(Value, Span)
// and, if its functions may refuse an argument before the last,
//   static void Evaluator::checkPartial(Value* frame, std::size_t count, const CallSite* last)
template <class Evaluator, class Base>
class WithCurrying : public Base {
 public:
  using Base::operator();

  template <Position Where, std::size_t Count>
  Value operator()(const Apply<Where, Count>& node) {
    Value callee;
    if (!node.arguments.areSimple ||
        !this->template tryToRead<VariableForms>(node.function, callee) || !takes(callee, Count)) {
      return Value::fromBits(apply(node));
    }
    return this->template callSimply<Where, Count>(callee, node.arguments, functionOf(callee).body,
                                                   [&] { return apply(node); });
  }

 private:
  static bool takes(Value callee, std::size_t count) {
    return callee.is<FlatClosure>() && functionOf(callee).arity == count &&
           functionOf(callee).passing == nullptr;
  }

  template <Position Where, std::size_t Count>
  [[gnu::noinline, gnu::flatten]] std::uintptr_t apply(const Apply<Where, Count>& node) {
    const Value callee = this->template evalExpecting<Local, Captured>(node.function);
    if (takes(callee, Base::template countOf<Count>(node.arguments))) {
      return this->template call<Where, Count>(callee, node.arguments, functionOf(callee).body)
          .bits();
    }
    if (Count == 1 && callee.is<Partial>()) {
      const Partial& partial = callee.as<Partial>();
      if (takes(partial.closure, partial.size + 1))
        return complete<Where>(partial, node.arguments).bits();
    }
    if constexpr (Count > 1) {
      if (takes(callee, Count - 1)) return applyTwice<Where, Count>(callee, node);
    }
    return applyInSteps<Where>(callee, node, 0);
  }

  // The callee takes all arguments but the last, and its result gets that one.
  template <Position Where, std::size_t Count>
  [[gnu::always_inline]] std::uintptr_t applyTwice(Value callee, const Application& node) {
    Arguments first = node.arguments;
    --first.site;
    callee =
        this->template call<Position::Inner, Count - 1>(callee, first, functionOf(callee).body);
    if (!takes(callee, 1)) return applyInSteps<Where>(callee, node, Count - 1);
    const Arguments last{node.arguments.codes + Count - 1, node.arguments.site, 1};
    return this->template call<Where, 1>(callee, last, functionOf(callee).body).bits();
  }

  // Applies a partial application to its last argument, which is the usual case in `map`.
  template <Position Where>
  [[gnu::always_inline]] Value complete(const Partial& partial, const Arguments& last) {
    const Value argument = this->evalArgument(last.codes[0]);
    Value* frame = this->slots() + last.site->offset;
    Value* next = frame;
    *next++ = partial.closure;
    for (const Value held : itemsOf(partial)) *next++ = held;
    *next = argument;
    return this->template callFilled<Where>(frame, partial.size + 1, *last.site,
                                            functionOf(partial.closure).body);
  }

  template <Position Where>
  [[gnu::noinline, gnu::flatten]] std::uintptr_t applyInSteps(Value callee, const Application& node,
                                                              std::size_t first) {
    const std::size_t count = node.arguments.count;
    const CallSite* sites = node.arguments.site - (count - 1);
    Value* frame = this->slots() + sites->offset;
    while (true) {
      if (!callee.is<Partial>() && !callee.is<FlatClosure>()) {
        this->eval(node.arguments.codes[first]);
        Evaluator::failNotAFunction(callee, (sites + first - 1)->span);
      }
      const Values held = callee.is<Partial>() ? itemsOf(callee.as<Partial>()) : Values();
      const Value closure = callee.is<Partial>() ? callee.as<Partial>().closure : callee;
      const Function& function = functionOf(closure);
      const std::size_t taken = std::min(count - first, function.arity - held.size());
      // Each value goes to its own argument's slot, since a later argument may use those above.
      Value* given = frame + 1 + first;
      for (std::size_t i = 0; i < taken; ++i) {
        given[i] = this->eval((
            function.takesByNeed(held.size() + i) ? node.byNeed : node.arguments.codes)[first + i]);
        if constexpr (Evaluator::kMayRefuseArguments) {
          if (!function.mayRefuseEarly || held.size() + i + 1 == function.arity) continue;
          Evaluator::checkPartial(layOut(given + i + 1, closure, held, {given, i + 1}),
                                  held.size() + i + 1, sites + first + i);
        }
      }
      layOut(frame, closure, held, {given, taken});
      first += taken;
      if (held.size() + taken < function.arity) return partialOf(frame, held.size() + taken).bits();
      const CallSite& site = sites[first - 1];
      if (first == count)
        return this->template callFilled<Where>(frame, function.arity, site, function.body).bits();
      callee =
          this->template callFilled<Position::Inner>(frame, function.arity, site, function.body);
    }
  }

  static Value* layOut(Value* frame, Value closure, Values held, Values given) {
    std::memmove(frame + 1 + held.size(), given.data(), given.size_bytes());
    std::copy(held.begin(), held.end(), frame + 1);
    frame[0] = closure;
    return frame;
  }

  static Value partialOf(const Value* frame, std::size_t count) {
    auto* partial = createWithItems<Partial>(count, frame[0]);
    std::copy_n(frame + 1, count, itemsOf(*partial).begin());
    return Value(partial);
  }
};

}  // namespace interpretar::rt
