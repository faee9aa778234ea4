#pragma once

#include <algorithm>

#include "eval/runtime/context.hpp"
#include "eval/runtime/rules/environment.hpp"

namespace interpretar::rules {

// Code, and the environment in which it was written.
template <class Code>
struct Closure : rt::Object {
  static constexpr rt::Kind kKind = rt::Kind::Closure;
  Environment env;
  Code code;
};

template <class Code>
rt::Value closure(Environment env, Code code) {
  return rt::create<Closure<Code>>(env, code);
}

// The arguments of a curried function, with one more.
inline rt::Values append(rt::Values earlier, rt::Value next) {
  auto* all = static_cast<rt::Value*>(rt::allocate(earlier.size_bytes() + sizeof next));
  *std::copy(earlier.begin(), earlier.end(), all) = next;
  return {all, earlier.size() + 1};
}

// Where a program starts: with what the REPL has kept.
inline Environment environmentOf(const rt::Definitions& kept) {
  Environment env;
  for (const auto& [name, value] : kept) env = env.extend(name, value);
  return env;
}

}  // namespace interpretar::rules
