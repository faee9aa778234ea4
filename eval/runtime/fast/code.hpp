#pragma once

// The forms of resolved code that several languages have. A language lists those that it uses,
// with its own, in the variant of its Node.

#include <boost/mp11/algorithm.hpp>
#include <cstddef>
#include <cstdint>
#include <variant>

#include "eval/runtime/context.hpp"
#include "eval/runtime/fast/frames.hpp"

namespace interpretar::rt {

// Whether an expression's value is that of its whole function.
enum class Position : bool { Inner, Tail };

struct Constant {
  Value value;
};
struct Local {
  std::uint32_t slot;
};
struct Captured {
  std::uint32_t index;
};
struct Bind {
  std::uint32_t slot;
  const Code* value;
  const Code* body;
};
// A closure that captures few variables, with all that is needed to make it.
struct MakeClosure {
  static constexpr std::size_t kMostPlaces = 5;

  const Function* function;
  Object header;
  std::uint32_t granules;
  std::array<std::int32_t, kMostPlaces> places;  // a slot, or the complement of a captured index
};
struct MakeLargeClosure {
  const Function* function;
};
struct Fail {
  const Fault* fault;
};
// Inserted at intervals in deeply nested code, which could overflow the stack without making any
// call.
struct Checkpoint {
  const Code* inner;
};

// Counts of arguments up to 4 have nodes of their own, which need no loop.
constexpr std::size_t kAnyCount = 0;
constexpr std::size_t kLargestFixedCount = 4;

struct Arguments {
  const Code* const* codes;
  const CallSite* site;
  std::uint32_t count;
  bool areSimple = false;   // they are few, and all of SimpleForms
  bool areChecked = false;  // each may be refused before the next is evaluated
};

// A call of a function that the resolver knows, with the right number of arguments.
template <Position Where, std::size_t Count>
struct Call {
  const Code* closure;
  Arguments arguments;
  // A copy of the callee's body, which saves a load on every call.
  const Code* body = nullptr;
};

template <template <Position, std::size_t> class Form, Position... Where>
using InEveryShape = std::variant<Form<Where, kAnyCount>..., Form<Where, 1>..., Form<Where, 2>...,
                                  Form<Where, 3>..., Form<Where, 4>...>;
template <template <Position, std::size_t> class Form>
using CallForms = InEveryShape<Form, Position::Inner, Position::Tail>;

struct MakeCell {};
struct ReadCell {
  const Code* cell;
  Name name;
};

struct Delay {
  const Code* closure;
};
template <Position Where>
struct Force {
  const Code* operand;
  const CallSite* site;
};
using LazyForms = std::variant<Delay, Force<Position::Inner>, Force<Position::Tail>>;

// The forms that every language has, followed by those of the lists.
template <class... Lists>
using FormsWith = boost::mp11::mp_append<
    std::variant<Local, Captured, Constant, Bind, MakeClosure, MakeLargeClosure, Fail, Checkpoint>,
    Lists...>;

}  // namespace interpretar::rt
