#pragma once

#include <functional>

#include "ast/firstorder.hpp"
#include "eval/racket/score.hpp"

namespace interpretar::firstorder {

// `run` returns the value of the test's program, or throws. A limit fails the test, and is thrown
// on.
void runTest(const Test& test, const std::function<rt::Value()>& run, racket::Score& score,
             rt::Context& context);

}  // namespace interpretar::firstorder
