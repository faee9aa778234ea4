// Schlac's converters, between its functions and the plain values that a test can compare.

#include "eval/pl/builtins.hpp"

namespace interpretar::pl {
namespace {

using racket::kOne;
using racket::kZero;

// A Schlac function that is written in C++. It takes `Count` arguments one by one, unforced, and
// then runs `Action` on them. `curried` returns it with the first few already taken.
using Action = Value (*)(rt::Values);

template <std::size_t Count, Action Run>
Value curried(rt::Values taken = {});

template <std::size_t Count, Action Run>
Value takeArgument(const Arguments& a) {
  std::array<Value, Count> taken;
  // They always fit, but GCC 15 warns unless it can see that.
  const std::size_t count = std::min(a.kept().size() + 1, Count);
  *std::copy_n(a.kept().begin(), count - 1, taken.begin()) = a[0];
  return count == Count ? Run(taken) : curried<Count, Run>({taken.data(), count});
}

template <std::size_t Count, Action Run>
Value curried(rt::Values taken) {
  return makePrimitive({"", 1, 1, takeArgument<Count, Run>, Needs::Nothing}, taken);
}

template <std::size_t Index>
Value argument(rt::Values taken) {
  return force(taken[Index]);
}

Value churchBoolean(bool holds) {
  return holds ? curried<2, argument<0>>() : curried<2, argument<1>>();
}

// The encoding that a converter expects of its argument.
struct Encoding {
  std::string_view converter;
  std::string_view name;

  [[noreturn, gnu::noinline]] void refuse(Value given) const {
    fail({ErrorKind::Runtime,
          formatted("{}: expected argument of type <{}>; given {}", converter, name,
                    showBriefly(given)),
          currentPlace, "this does not behave as that encoding should"});
  }

  Value apply(Value function, std::initializer_list<Value> arguments) const {
    for (const Value argument : arguments) {
      function = force(function);
      if (!isProcedure(function)) refuse(function);
      function = call(function, {argument});
    }
    return function;
  }
};

constexpr Encoding kNatural{"->nat", "church-encoded natural"};
constexpr Encoding kBoolean{"->bool", "church-encoded boolean"};
constexpr Encoding kList{"->listof", "church-encoded list"};
constexpr Encoding kPairNatural{"->nat*", "alternate-church-encoded natural"};
constexpr Encoding kCaseList{"->listof*", "alternate-church-encoded list"};
constexpr Encoding kCaseNatural{"->nat**", "alternate-church-encoded natural"};

Value successor(const Encoding& encoding, Value count) {
  if (!rt::isInteger(count)) encoding.refuse(count);
  return rt::integer::add(count, kOne);
}

Value countStep(rt::Values taken) { return successor(kNatural, force(taken[0])); }
Value toNatural(const Arguments& a) {
  return kNatural.apply(a[0], {curried<1, countStep>(), kZero});
}

bool isTrue(const Encoding& encoding, Value boolean) {
  const Value chosen = encoding.apply(boolean, {rt::kTrue, rt::kFalse});
  if (chosen != rt::kTrue && chosen != rt::kFalse) encoding.refuse(boolean);
  return chosen == rt::kTrue;
}

Value toList(rt::Values taken) {
  const Value whenPair = curried<4, argument<3>>();  // takes head and tail, and gives false
  rt::LocalVector<> items;
  for (Value list = taken[1]; !isTrue(kList, kList.apply(list, {whenPair}));
       list = kList.apply(list, {churchBoolean(false)})) {
    items.push_back(kList.apply(taken[0], {kList.apply(list, {churchBoolean(true)})}));
  }
  return racket::makeList(items);
}

Value pairsToNatural(const Arguments& a) {
  Value count = kZero;
  for (Value rest = a[0];
       kPairNatural.apply(rest, {churchBoolean(true), rt::kTrue, rt::kFalse}) == rt::kFalse;
       rest = kPairNatural.apply(rest, {churchBoolean(false)})) {
    count = successor(kPairNatural, count);
  }
  return count;
}

Value asPair(rt::Values taken) { return racket::makePair(taken[0], taken[1]); }

// The unforced items of a list that takes a value for the empty case and a function for the other.
rt::LocalVector<> itemsByCases(const Encoding& encoding, Value list) {
  const Value whenPair = curried<2, asPair>();
  rt::LocalVector<> items;
  while ((list = encoding.apply(list, {rt::kNil, whenPair})).isPair()) {
    items.push_back(list.asPair().head);
    list = list.asPair().tail;
  }
  if (list != rt::kNil) encoding.refuse(list);
  return items;
}

Value casesToList(rt::Values taken) {
  const rt::LocalVector<> items = itemsByCases(kCaseList, taken[1]);
  for (Value& item : items) item = kCaseList.apply(taken[0], {item});
  return racket::makeList(items);
}

// The arguments are n, the step and the start.
Value takeSteps(rt::Values taken) {
  if (taken[0] == kZero) return force(taken[2]);
  const Value fewer =
      curried<3, takeSteps>(std::array{rt::integer::subtract(taken[0], kOne), taken[1]});
  return tailCall(taken[1], std::array{delayCall(fewer, taken.last(1))});
}

// The arguments are n and a selector.
Value selectFromNumber(rt::Values taken) {
  if (taken[0] == kZero) return churchBoolean(true);
  const Value rest =
      curried<2, selectFromNumber>(std::array{rt::integer::subtract(taken[0], kOne)});
  return tailCall(call(taken[1], {churchBoolean(false)}), std::array{rest});
}

template <std::size_t Count, Action Run>
Value fromNatural(const Arguments& a) {
  if (!rt::isInteger(a[0]) || rt::integer::sign(a[0]) < 0)
    Encoding{a.callee().name, "nonnegative integer"}.refuse(a[0]);
  return curried<Count, Run>(a);
}

Value fromBoolean(const Arguments& a) {
  if (a[0] != rt::kTrue && a[0] != rt::kFalse) Encoding{a.callee().name, "boolean"}.refuse(a[0]);
  return churchBoolean(a[0] == rt::kTrue);
}

Value callKept(const Arguments& a) { return tailCall(a.kept()[0], a); }

// The same function under the name of a definition.
Value named(const Arguments& a) {
  if (!isProcedure(a[1])) return a[1];
  const bool isNamed = a[1].is<Primitive>() && a[1].as<Primitive>().code == callKept;
  return makePrimitive({a[0].asSymbol().text(), 1, 1, callKept, Needs::Nothing},
                       isNamed ? rt::itemsOf(a[1].as<Primitive>()) : a.subspan(1));
}

constexpr auto kSchlacTable = std::to_array<Primitive>({
    {"->nat", 1, 1, toNatural},
    {"nat->", 1, 1, fromNatural<3, takeSteps>},
    {"->bool", 1, 1, [](const Arguments& a) { return Value::boolean(isTrue(kBoolean, a[0])); }},
    {"bool->", 1, 1, fromBoolean},
    {"->listof", 1, 1, takeArgument<2, toList>, Needs::Nothing},
    {"->nat*", 1, 1, pairsToNatural},
    {"nat*->", 1, 1, fromNatural<2, selectFromNumber>},
    {"->listof*", 1, 1, takeArgument<2, casesToList>, Needs::Nothing},
    {"->nat**", 1, 1,
     [](const Arguments& a) { return Value::small(std::ssize(itemsByCases(kCaseNatural, a[0]))); }},
    {"#%named", 2, 2, named},
});

}  // namespace

Primitives schlacPrimitives() { return kSchlacTable; }

}  // namespace interpretar::pl
