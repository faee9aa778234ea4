#pragma once

// Curried application. `f a b` is one node: with as many arguments as f has parameters it is one
// call, and only a shorter application allocates.

#include <algorithm>

#include "eval/runtime/fast/code.hpp"

namespace interpretar::rt {

struct Argument {
  const Code* eager;
  const Code* byNeed;  // null in a language without lazy parameters
  Span applied;        // what it is passed to
  Span application;
};

struct Application {
  const Code* function;
  std::span<const Argument> arguments;
};

template <Position Where, std::size_t Count>
struct Apply : Application {};

// The language supplies:
//   static void Evaluator::failNotAFunction(Value, const Argument&)
//   static void Evaluator::checkPartial(const Function&, Values arguments, Span)
template <class Evaluator, class Base>
class WithCurrying : public Base {
 public:
  using Base::operator();

  template <Position Where, std::size_t Count>
  [[gnu::always_inline]] Value operator()(const Apply<Where, Count>& node) {
    const Value callee = this->template evalExpecting<Local, Captured>(node.function);
    if (Count != kAnyCount && callee.is<FlatClosure>()) {
      const Function& function = functionOf(callee);
      if (function.arity == Count && function.passing == nullptr) {
        return this->template call<Where, Count>(
            callee, function, Count, node.arguments[Count - 1].application,
            [&](std::size_t i) { return this->evalArgument(node.arguments[i].eager); });
      }
    }
    if constexpr (Count == 1) {
      if (callee.is<Partial>()) {
        const Partial& partial = callee.as<Partial>();
        const Function& function = functionOf(partial.closure);
        if (function.arity == partial.size + 1 && function.passing == nullptr) {
          if (partial.size == 1) return complete<Where, 2>(partial, node.arguments[0]);
          if (partial.size == 2) return complete<Where, 3>(partial, node.arguments[0]);
        }
      }
    }
    return applyInSteps<Where>(callee, node.arguments);
  }

 private:
  // The last argument of a partial application, as `map` and its like give it.
  template <Position Where, std::size_t Arity>
  [[gnu::always_inline]] Value complete(const Partial& partial, const Argument& last) {
    return this->template call<Where, Arity>(
        partial.closure, functionOf(partial.closure), Arity, last.application, [&](std::size_t i) {
          return i + 1 < Arity ? itemsOf(partial)[i] : this->eval(last.eager);
        });
  }

  template <Position Where>
  [[gnu::noinline]] Value applyInSteps(Value callee, std::span<const Argument> arguments) {
    Values held;
    if (callee.is<Partial>()) {
      held = itemsOf(callee.as<Partial>());
      callee = callee.as<Partial>().closure;
    } else if (!callee.is<FlatClosure>()) {
      this->eval(arguments.front().eager);
      Evaluator::failNotAFunction(callee, arguments.front());
    }
    const Function& function = functionOf(callee);
    const auto argument = [&](std::size_t i) __attribute__((always_inline)) {
      if (i < held.size()) return held[i];
      const Argument& next = arguments[i - held.size()];
      return this->eval(function.takesByNeed(i) ? next.byNeed : next.eager);
    };

    const std::size_t missing = function.arity - held.size();
    if (arguments.size() < missing) {
      auto* partial = createWithItems<Partial>(held.size() + arguments.size(), callee);
      for (std::size_t i = 0; i < partial->size; ++i) itemsOf(*partial)[i] = argument(i);
      Evaluator::checkPartial(function, itemsOf(*partial), arguments.back().application);
      return Value(partial);
    }
    const Span& span = arguments[missing - 1].application;
    if (arguments.size() == missing) {
      return this->template call<Where>(callee, function, function.arity, span, argument);
    }
    const Value result =
        this->template call<Position::Inner>(callee, function, function.arity, span, argument);
    return applyInSteps<Where>(result, arguments.subspan(missing));
  }
};

}  // namespace interpretar::rt
