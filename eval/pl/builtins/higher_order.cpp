// The built-ins that call a function.

#include "eval/pl/builtins.hpp"
#include "eval/pl/module_instance.hpp"

namespace interpretar::pl {
namespace {

// Walks the lists from argument `first` on, side by side.
class Rows {
 public:
  [[gnu::noinline]] Rows(const Arguments& a, std::size_t first) : a_(a), count_(a.size() - first) {
    a.procedure(0, a.size() - 1);
    for (std::size_t i = first; i < a.size(); ++i) {
      state_.push_back(a.list(i));
      if (i > first && !currentModule.isLazy() && a.elements(i).size() != a.elements(first).size())
        refuse();
      a.letGoOf(i);
    }
    state_.resize(2 * count_ + 1);
  }

  // Moves to the next row; false if there is none.
  [[gnu::noinline]] bool next() {
    checkStack();
    std::size_t ended = 0;
    for (std::size_t i = 0; i < count_; ++i) {
      const Value rest = force(state_[i]);
      if (!rest.isPair()) {
        if (rest != rt::kNil) a_.violate("list?", rest);
        ++ended;
        continue;
      }
      state_[count_ + i] = rest.asPair().head;
      state_[i] = rest.asPair().tail;
    }
    if (ended != 0 && ended != count_) refuse();
    return ended == 0;
  }

  bool isLast() const { return state_[0] == rt::kNil; }
  rt::Values row() const { return {&state_[count_], count_}; }
  rt::Values rowWith(Value last) {
    state_.back() = last;
    return {&state_[count_], count_ + 1};
  }

 private:
  [[noreturn]] void refuse() const { a_.refuse("all lists must have same size"); }

  const Arguments& a_;
  std::size_t count_;
  // The rest of each list, then the current row, then one spare slot.
  rt::LocalVector<> state_;
};

static_assert(std::is_trivially_destructible_v<Rows>);

// Reverses a list that nothing else refers to.
Value reversedInPlace(Value list) {
  Value result = rt::kNil;
  while (list.isPair()) result = std::exchange(list, std::exchange(list.asPair().tail, result));
  return result;
}

Value map(const Arguments& a) {
  Value results = rt::kNil;
  for (Rows rows(a, 1); rows.next();) results = rt::cons(call(a[0], rows.row()), results);
  return reversedInPlace(results);
}

Value filter(const Arguments& a) {
  Value results = rt::kNil;
  for (Rows rows(a, 1); rows.next();) {
    if (call(a[0], rows.row()) != rt::kFalse) results = rt::cons(rows.row()[0], results);
  }
  return reversedInPlace(results);
}

Value forEach(const Arguments& a) {
  for (Rows rows(a, 1); rows.next();) call(a[0], rows.row());
  return rt::kVoid;
}

template <bool IsAnd>
Value mapUntilDecided(const Arguments& a) {
  Value result = Value::boolean(IsAnd);
  for (Rows rows(a, 1); (result != rt::kFalse) == IsAnd && rows.next();) {
    if (rows.isLast()) return tailCall(a[0], rows.row());
    result = call(a[0], rows.row());
  }
  return result;
}

Value foldLeft(const Arguments& a) {
  Value result = a[1];
  for (Rows rows(a, 2); rows.next();) result = call(a[0], rows.rowWith(result));
  return result;
}

Value foldRight(const Arguments& a) {
  const std::size_t width = a.size() - 2;
  rt::LocalVector<> stack;
  for (Rows rows(a, 2); rows.next();) stack.append(rows.row());
  stack.push_back(a[1]);
  while (stack.size() > 1) {
    const Value result = call(a[0], rt::Values(stack).last(width + 1));
    stack.resize(stack.size() - width);
    stack.back() = result;
  }
  return stack.back();
}

rt::LocalVector<> tabulate(const Arguments& a) {
  const auto count = static_cast<std::int64_t>(a.natural(0));
  a.procedure(1, 1);
  rt::LocalVector<> results;
  for (std::int64_t i = 0; i < count; ++i) results.push_back(call(a[1], {Value::small(i)}));
  return results;
}

// std::stable_sort is not safe here, because the collector would not see its buffer.
Value sort(const Arguments& a) {
  rt::LocalVector<> items = a.elements(0);
  rt::LocalVector<> merged{rt::Values(items)};
  const auto isBefore = [less = a.procedure(1, 2)](Value x, Value y) {
    return call(less, {x, y}) != rt::kFalse;
  };
  for (std::size_t width = 1; width < items.size(); width *= 2, items.swap(merged)) {
    const auto at = [&](std::size_t index) { return items.data() + std::min(index, items.size()); };
    for (std::size_t i = 0; i < items.size(); i += 2 * width) {
      std::merge(at(i), at(i + width), at(i + width), at(i + 2 * width), merged.data() + i,
                 isBefore);
    }
  }
  return racket::makeList(items);
}

Value apply(const Arguments& a) {
  rt::LocalVector<> arguments(a.subspan(1, a.size() - 2));
  arguments.append(a.elements(a.size() - 1));
  return tailCall(a[0], arguments);
}

Value callComposed(const Arguments& a) {
  const rt::Values functions = a.kept();
  Value result = call(functions.back(), a);
  for (std::size_t i = functions.size() - 2; i > 0; --i) result = call(functions[i], {result});
  return tailCall(functions.front(), {&result, 1});
}

Value compose(const Arguments& a) {
  for (std::size_t i = 0; i < a.size(); ++i) a.procedure(i);
  if (a.size() <= 1) return a.empty() ? *findBuiltIn(Symbol("identity")) : a[0];
  const auto [least, most] = arityOf(a.back());
  return makePrimitive({"composed", least, most, callComposed, Needs::Nothing}, a);
}

constexpr auto kHigherOrderTable = std::to_array<Primitive>({
    {"map", 2, kMany, map},
    {"for-each", 2, kMany, walking<forEach>},
    {"andmap", 2, kMany, walking<mapUntilDecided<true>>},
    {"ormap", 2, kMany, walking<mapUntilDecided<false>>},
    {"filter", 2, 2, filter},
    {"foldl", 3, kMany, walking<foldLeft>},
    {"foldr", 3, kMany, foldRight},
    {"build-list", 2, 2, [](const Arguments& a) { return racket::makeList(tabulate(a)); }},
    {"build-vector", 2, 2, [](const Arguments& a) { return racket::makeVector(tabulate(a)); }},
    {"sort", 2, 2, sort},
    {"apply", 2, kMany, apply},
    {"compose", 0, kMany, compose},
    {"identity", 1, 1, [](const Arguments& a) { return a[0]; }},
});

}  // namespace

Primitives higherOrderPrimitives() { return kHigherOrderTable; }

}  // namespace interpretar::pl
