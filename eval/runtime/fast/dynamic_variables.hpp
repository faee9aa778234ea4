#pragma once

// Dynamic scope as forms of code.

#include "eval/runtime/dynamic_scope.hpp"
#include "eval/runtime/fast/code.hpp"

namespace interpretar::rt {

struct DynamicRead {
  Name name;
};
// The binding lasts until the innermost Extent ends, so `body` may be a tail call.
struct DynamicBind {
  Symbol name;
  const Code* value;
  const Code* body;
};
// Surrounds each call or binding form that is not in tail position.
struct Extent {
  const Code* inner;
};
using DynamicForms = std::variant<DynamicRead, DynamicBind, Extent>;

// The language supplies:
//   static Value Evaluator::notInDynamicScope(Name)
template <class Evaluator, class Base>
class WithDynamicScope : public Base {
 public:
  using Base::operator();

  Value operator()(const DynamicRead& node) {
    const DynamicScope::Entry* entry = dynamicScope.find(node.name.symbol);
    return entry != nullptr
               ? entry->value
               : this->mayFail([&] { return Evaluator::notInDynamicScope(node.name); });
  }

  Value operator()(const DynamicBind& node) {
    dynamicScope.bind(node.name, this->eval(node.value));
    return this->eval(node.body);
  }

  Value operator()(const Extent& node) {
    const DynamicScope::Mark outside = dynamicScope.openExtent();
    const Value result = this->eval(node.inner);
    dynamicScope.restore(outside);
    return result;
  }
};

}  // namespace interpretar::rt
