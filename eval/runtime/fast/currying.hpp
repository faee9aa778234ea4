#pragma once

// Curried application. `f a b` is one node: with as many arguments as f has parameters it is one
// call, and only a shorter application allocates.

#include <algorithm>

#include <alloca.h>

#include "eval/runtime/fast/code.hpp"
#include "support/stack_guard.hpp"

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
//   static bool Evaluator::surelyTakes(const Function&, std::size_t index, Value argument)
//   static void Evaluator::checkPartial(const Function&, Values arguments, Span)
// The last is asked only once the one before it has said no.
template <class Evaluator, class Base>
class WithCurrying : public Base {
 public:
  using Base::operator();

  template <Position Where, std::size_t Count>
  [[gnu::always_inline]] Value operator()(const Apply<Where, Count>& node) {
    const Value callee = this->template evalExpecting<Local, Captured>(node.function);
    if constexpr (Count != kAnyCount) {
      if (callee.is<FlatClosure>() && functionOf(callee).arity == Count) {
        const Function& function = functionOf(callee);
        if (!function.looksAtEachArgument) {
          return this->template call<Where, Count>(
              callee, function, Count, node.arguments[Count - 1].application,
              [&](std::size_t i) { return this->evalArgument(node.arguments[i].eager); });
        }
        if (function.passing == nullptr) return Value::fromBits(callChecking(node, callee));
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

  template <Position Where, std::size_t Count>
  [[gnu::noinline]] std::uintptr_t callChecking(const Apply<Where, Count>& node, Value callee) {
    return gather(node, callee, true).bits();
  }

  // Evaluates the next argument. The earlier ones go by value: taking an address would keep the
  // compiler from making a jump of the tail call.
  template <Position Where, std::size_t Count, class... Earlier>
  [[gnu::always_inline]] Value gather(const Apply<Where, Count>& node, Value callee, bool isSure,
                                      Earlier... earlier) {
    constexpr std::size_t kIndex = sizeof...(Earlier);
    const Function& function = functionOf(callee);
    const Argument& argument = node.arguments[kIndex];
    const Value next = this->evalArgument(argument.eager);
    if constexpr (kIndex + 1 == Count) {
      const std::array values{earlier..., next};
      return this->template call<Where, Count>(callee, function, Count, argument.application,
                                               [&](std::size_t i) { return values[i]; });
    } else {
      isSure = isSure && Evaluator::surelyTakes(function, kIndex, next);
      if (!isSure) [[unlikely]]
        check(function, argument, earlier..., next);
      return gather(node, callee, isSure, earlier..., next);
    }
  }

  template <class... Given>
  [[gnu::noinline]] static void check(const Function& function, const Argument& last,
                                      Given... given) {
    Evaluator::checkPartial(function, std::array{given...}, last.application);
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
    const std::size_t taken = std::min(arguments.size(), function.arity - held.size());
    const std::size_t count = held.size() + taken;
    if (count < function.arity) {
      auto* partial = createWithItems<Partial>(count, callee);
      evalAll(function, held, arguments, itemsOf(*partial));
      return Value(partial);
    }
    checkStack(count * sizeof(Value));
    auto* values = static_cast<Value*>(alloca(count * sizeof(Value)));
    evalAll(function, held, arguments, {values, count});
    const auto argument = [&](std::size_t i) { return values[i]; };
    const Span& span = arguments[taken - 1].application;
    if (taken == arguments.size())
      return this->template call<Where>(callee, function, count, span, argument);
    const Value result =
        this->template call<Position::Inner>(callee, function, count, span, argument);
    return applyInSteps<Where>(result, arguments.subspan(taken));
  }

  // Fills `values` with those held, and then with those of as many arguments as fit.
  [[gnu::always_inline]] void evalAll(const Function& function, Values held,
                                      std::span<const Argument> arguments,
                                      std::span<Value> values) {
    bool isSure = true;
    for (std::size_t i = 0; i < values.size(); ++i) {
      const Argument* next = i < held.size() ? nullptr : &arguments[i - held.size()];
      values[i] = next == nullptr
                      ? held[i]
                      : this->eval(function.takesByNeed(i) ? next->byNeed : next->eager);
      if (!function.looksAtEachArgument || i + 1 == function.arity) continue;
      isSure = isSure && Evaluator::surelyTakes(function, i, values[i]);
      if (!isSure && next != nullptr)
        Evaluator::checkPartial(function, values.first(i + 1), next->application);
    }
  }
};

}  // namespace interpretar::rt
